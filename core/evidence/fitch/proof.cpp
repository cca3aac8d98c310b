#include "evidence/fitch/proof.hpp"

#include <algorithm>
#include <unordered_set>

#include "logic/axioms.hpp"
#include "logic/substitution.hpp"

namespace gnomon {

bool closes_subproof(const FitchLine& line) {
  return std::any_of(line.cited.begin(), line.cited.end(),
                     [](FitchCitation cited) { return cited.last.has_value(); });
}

std::size_t leading_premises(const FitchProof& proof) {
  const auto is_given = [](const FitchLine& line) { return is_premise(line.rule); };
  return std::find_if_not(proof.lines.begin(), proof.lines.end(), is_given) - proof.lines.begin();
}

Scopes::Scopes(const FitchProof& proof) : proof_(proof), ends_(proof.lines.size()) {
  std::vector<std::size_t> open;
  for (std::size_t position = 0; position < proof.lines.size(); ++position) {
    const FitchLine& line = proof.lines[position];
    const bool opens = line.rule == FitchRule::Supposition;
    const std::size_t kept = opens && line.depth > 0 ? line.depth - 1 : line.depth;
    open.resize(std::min(kept, open.size()));
    if (opens) {
      open.push_back(position);
    }
    for (std::size_t subproof : open) {
      ends_[subproof] = position;
    }
    around_.push_back(open);
  }
}

std::vector<std::size_t> Scopes::strict_around(std::size_t line) const {
  std::vector<std::size_t> strict = around_[line];
  std::erase_if(strict, [&](std::size_t subproof) { return !proof_.lines[subproof].is_strict; });
  return strict;
}

std::optional<std::size_t> Scopes::line_before(std::size_t line) const {
  const std::size_t first = around_[line].empty() ? 0 : around_[line].back();
  for (std::size_t earlier = line; earlier-- > first;) {
    if (around_[earlier] == around_[line]) {
      return earlier;
    }
  }
  return std::nullopt;
}

bool Scopes::reaches(std::size_t line, std::size_t earlier) const {
  return earlier <= line && (around_[earlier].empty() || is_inside(line, around_[earlier].back()));
}

Problem question_on_lines(const Problem& problem, const FitchProof& proof,
                          std::vector<Assumption> lines, Expr goal) {
  const Problem setting{.store = problem.store,
                        .sorts = proof.sorts,
                        .dialect = problem.dialect,
                        .logic = problem.logic};
  return question_in(setting, std::move(lines), goal);
}

Problem theory_question(const Problem& problem, const FitchProof& proof, std::size_t line) {
  const auto cited = mapped(proof.lines[line].cited, [&](FitchCitation citation) {
    return Assumption{.formula = proof.lines[citation.first].formula};
  });
  Problem question = question_on_lines(problem, proof, cited, proof.lines[line].formula);
  // No axiom of the settings is a comparison.
  question.assumptions = cited;
  question.does_without_de_se = true;
  return question;
}

std::vector<Expr> axioms_for(const Problem& problem, const FitchProof& proof) {
  std::vector<Assumption> all = problem.assumptions;
  for (const FitchLine& line : proof.lines) {
    all.push_back({.formula = line.formula});
  }
  const Problem whole = question_on_lines(problem, proof, std::move(all), problem.goal);
  return mapped(axioms_of(whole), [](const Assumption& axiom) { return axiom.formula; });
}

// A line must not change what the problem means, so only new symbols take their sorts from lines.
void give_sorts(const Problem& problem, FitchProof& proof) {
  Store& store = *problem.store;
  proof.sorts = problem.sorts;
  if (problem.sorts->is_unsorted) {
    return;
  }
  Problem with_lines;
  with_lines.store = problem.store;
  with_lines.assumptions = problem.assumptions;
  with_lines.goal = problem.goal;
  for (const FitchLine& line : proof.lines) {
    with_lines.assumptions.push_back({.formula = line.formula});
  }
  infer_sorts(with_lines);
  std::unordered_set<Symbol> own;
  for (Expr part : all_parts(store, formulas_of(problem))) {
    own.insert(store.head(part));
  }
  Sorts sorts = *problem.sorts;
  for (const auto& [symbol, symbol_sorts] : with_lines.sorts->symbols) {
    if (!own.contains(symbol)) {
      sorts.symbols.emplace(symbol, symbol_sorts);
    }
  }
  for (Sort sort : with_lines.sorts->used) {
    const auto place = std::lower_bound(sorts.used.begin(), sorts.used.end(), sort);
    if (place == sorts.used.end() || *place != sort) {
      sorts.used.insert(place, sort);
    }
  }
  for (FitchLine& line : proof.lines) {
    line.formula = with_sorts(store, sorts, line.formula);
  }
  proof.sorts = std::make_shared<Sorts>(std::move(sorts));
}

std::string citation_text(const FitchProof& proof, FitchCitation citation) {
  const std::string first = std::to_string(proof.lines[citation.first].number);
  return citation.last ? first + "-" + std::to_string(proof.lines[*citation.last].number) : first;
}

std::string reason_text(const Book& book, const FitchProof& proof, const FitchLine& line) {
  std::string text = book.name_of(line.rule);
  for (const FitchCitation& citation : line.cited) {
    text += &citation == line.cited.data() ? " " : ", ";
    text += citation_text(proof, citation);
  }
  return text;
}

}  // namespace gnomon
