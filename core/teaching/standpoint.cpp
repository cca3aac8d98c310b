#include "teaching/standpoint.hpp"

#include <algorithm>

#include "evidence/fitch/formulas.hpp"
#include "logic/constants.hpp"
#include "logic/substitution.hpp"

namespace gnomon {
namespace {

// The sort of a variable is not written, so one axiom of identity stands for those of all sorts.
bool is_written_alike(Store& store, Expr one, Expr other) {
  return one == other || without_sorts(store, one) == without_sorts(store, other);
}

}  // namespace

Standpoint::Standpoint(const WrittenProof& written, const Scopes& scopes, std::size_t end,
                       std::vector<std::size_t> subproofs)
    : written_(written), store_(*written.problem.store), granted_(formulas_of(written.problem)) {
  const std::vector<FitchLine>& all = written.proof.lines;
  std::vector<std::size_t> strict = subproofs;
  std::erase_if(strict, [&](std::size_t subproof) { return !all[subproof].is_strict; });
  for (std::size_t subproof : subproofs) {
    granted_.push_back(all[subproof].formula);
  }
  for (std::size_t line = 0; line < end; ++line) {
    const std::vector<std::size_t>& around = scopes.around(line);
    if (all[line].is_strict ||
        (!around.empty() && std::count(subproofs.begin(), subproofs.end(), around.back()) == 0)) {
      continue;
    }
    const std::size_t world = scopes.strict_around(line).size();
    if (world == strict.size()) {
      lines_.push_back(line);
    } else if (all[line].rule == FitchRule::Axiom) {
      entries_.push_back({all[line].formula, FitchRule::Reiteration, {{line}}});
    } else if (world + 1 == strict.size()) {
      add_entries(line, all[strict.back()].formula);
    }
  }
}

void Standpoint::add_entries(std::size_t line, Expr header) {
  const Expr formula = written_.proof.lines[line].formula;
  const bool is_denied = store_.kind(formula) == Kind::Not;
  const Expr subject = is_denied ? store_.arg(formula, 0) : formula;
  const Kind kind = store_.kind(subject);
  const Operator& fed = operator_of(store_.kind(header));
  const Logic& logic = written_.problem.logic;
  if (const FrameConditions own = frame_of(store_, header, logic);
      own.is_symmetric && !own.is_equivalence()) {
    const Expr opposite = is_denied ? subject : negated(store_, formula);
    entries_.push_back(
        {negated(store_, with_content(store_, header, opposite)), FitchRule::Symmetry, {{line}}});
  }
  if (!feeds(store_, subject, header)) {
    return;
  }
  const Operator& feeder = operator_of(kind);
  if (feeder.agents > 0 && store_.arg(subject, 0) != store_.arg(header, 0)) {
    return;
  }
  if (feeder.timed) {
    const std::optional<int> order = compare_constants(
        store_, store_.arg(subject, feeder.agents), store_.arg(header, fed.agents), logic.calculus);
    if (!order || *order > 0 || (*order < 0 && !feeder.persists)) {
      return;
    }
  }
  const FrameConditions frame = frame_of(store_, subject, logic);
  if (!is_denied) {
    entries_.push_back(
        {content_of(store_, subject), *strict_rule(Strictness::BringsContent, kind), {{line}}});
  }
  if (is_denied ? frame.is_euclidean : frame.is_transitive) {
    const FitchRule rule =
        is_denied ? FitchRule::Euclidean : *strict_rule(Strictness::BringsWhole, kind);
    entries_.push_back({formula, rule, {{line}}});
  }
}

std::optional<std::size_t> Standpoint::line_with(Expr formula) const {
  for (auto line = lines_.rbegin(); line != lines_.rend(); ++line) {
    if (is_written_alike(store_, written_.proof.lines[*line].formula, formula)) {
      return *line;
    }
  }
  return std::nullopt;
}

std::optional<FitchLine> Standpoint::entry_for(Expr formula) const {
  const auto found = std::find_if(entries_.begin(), entries_.end(), [&](const FitchLine& entry) {
    return is_written_alike(store_, entry.formula, formula);
  });
  return found == entries_.end() ? std::nullopt : std::optional(*found);
}

std::vector<Expr> Standpoint::arbitrary_names() const {
  const auto formulas =
      mapped(written_.proof.lines, [](const FitchLine& line) { return line.formula; });
  const std::vector<Expr> fixed = parts_of_kind(store_, granted_, kind_set(Kind::Function));
  std::vector<Expr> names;
  for (const Expr& formula : formulas) {
    for (Expr term : parts_of_kind(store_, Args(&formula, 1), kind_set(Kind::Function))) {
      if (store_.args(term).empty() && std::count(fixed.begin(), fixed.end(), term) == 0 &&
          std::count(names.begin(), names.end(), term) == 0) {
        names.push_back(term);
      }
    }
  }
  return names;
}

Problem Standpoint::question(Expr goal) const {
  std::vector<Assumption> given;
  std::vector<Expr> loose = arbitrary_names();
  std::erase_if(loose, [&](Expr name) { return mentions(store_, goal, name); });
  const auto assume = [&](const FitchLine& line) {
    if (std::none_of(loose.begin(), loose.end(),
                     [&](Expr name) { return mentions(store_, line.formula, name); })) {
      given.push_back({.formula = line.formula, .global = line.rule == FitchRule::Axiom});
    }
  };
  for (std::size_t line : lines_) {
    assume(written_.proof.lines[line]);
  }
  for (const FitchLine& entry : entries_) {
    assume(entry);
  }
  return question_on_lines(written_.problem, written_.proof, std::move(given), goal);
}

}  // namespace gnomon
