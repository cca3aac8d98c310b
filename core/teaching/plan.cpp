#include "teaching/plan.hpp"

#include <algorithm>

#include "tasks/deduction.hpp"
#include "text/deduction/books.hpp"

namespace gnomon {

std::optional<Plan> Plan::from(const Standpoint& start, Expr goal, RuleSet rules) {
  const Problem question = start.question(goal);
  Budget job = Budget::without_clock();
  const Result result = decide_briefly(question, job, kForOneAim);
  if (!result.proof) {
    return std::nullopt;
  }
  FitchOptions options = options_for(Effort::ForReader);
  options.rules = rules;
  options.avoided = start.granted();
  options.preferred = start.arbitrary_names();
  options.uses_all_premises = true;
  std::optional<FitchProof> proof =
      find_fitch_proof(question, *result.proof, book_of(question), options, job);
  if (!proof) {
    return std::nullopt;
  }
  return Plan(*proof, axioms_for(question, {.sorts = question.sorts}));
}

bool Plan::has(Expr formula) const {
  return std::any_of(proof_.lines.begin(), proof_.lines.end(),
                     [&](const FitchLine& line) { return line.formula == formula; });
}

std::size_t Plan::length() const {
  return std::count_if(proof_.lines.begin(), proof_.lines.end(),
                       [](const FitchLine& line) { return !is_premise(line.rule); });
}

bool Plan::is_indirect() const {
  return std::any_of(proof_.lines.begin(), proof_.lines.end(), [](const FitchLine& line) {
    return line.rule == FitchRule::IndirectProof || line.rule == FitchRule::ExcludedMiddle;
  });
}

std::optional<std::size_t> Plan::written_as(std::size_t line, const Standpoint& here) const {
  // A line before a strict subproof is of the world outside it.
  for (const Entered& subproof : entered_) {
    if (line < subproof.first && proof_.lines[subproof.first].is_strict) {
      return subproof.outside->line_with(proof_.lines[line].formula);
    }
  }
  return here.line_with(proof_.lines[line].formula);
}

std::vector<std::size_t> Plan::unwritten(const Standpoint& here) const {
  const Scopes scopes(proof_);
  const std::size_t last =
      entered_.empty() ? proof_.lines.size() - 1 : scopes.end_of(entered_.back().first);
  std::vector<bool> is_needed(last + 1);
  is_needed[last] = true;
  std::vector<std::size_t> lines;
  for (std::size_t line = last + 1; line-- > 0;) {
    const bool is_deeper = proof_.lines[line].depth > entered_.size();
    if (!is_needed[line] || (!is_deeper && written_as(line, here))) {
      continue;
    }
    lines.insert(lines.begin(), line);
    for (const auto& [first, end] : proof_.lines[line].cited) {
      is_needed[first] = true;
      is_needed[end.value_or(first)] = true;
    }
  }
  return lines;
}

Aim Plan::purpose_of(std::size_t supposition, const Standpoint& outside) const {
  const auto is_own = [&](const FitchCitation& cited) {
    return cited.last && cited.first == supposition;
  };
  const FitchLine& result =
      *std::find_if(proof_.lines.begin(), proof_.lines.end(), [&](const FitchLine& line) {
        return std::any_of(line.cited.begin(), line.cited.end(), is_own);
      });
  Aim aim{.conclusion = result.formula, .rule = result.rule};
  for (const FitchCitation& cited : result.cited) {
    const Expr first = proof_.lines[cited.first].formula;
    if (is_own(cited)) {
      aim.goal = proof_.lines[*cited.last].formula;
    } else if (cited.last) {
      aim.sibling = {first, proof_.lines[*cited.last].formula};
    } else {
      aim.cited_line = outside.line_with(first);
    }
  }
  return aim;
}

std::optional<Aim> Plan::enter(const FitchLine& supposition, const Standpoint& outside) {
  for (std::size_t position : unwritten(outside)) {
    const FitchLine& line = proof_.lines[position];
    if (line.rule != FitchRule::Supposition || line.depth != entered_.size() + 1 ||
        line.formula != supposition.formula || line.is_strict != supposition.is_strict) {
      continue;
    }
    const Aim aim = purpose_of(position, outside);
    if (aim.cited_line || (aim.rule != FitchRule::OrElim && aim.rule != FitchRule::SomeElim)) {
      entered_.push_back({position, &outside});
      return aim;
    }
  }
  return std::nullopt;
}

std::optional<PlannedStep> Plan::next_step(const Standpoint& here) const {
  const std::vector<std::size_t> lines = unwritten(here);
  if (lines.empty()) {
    return std::nullopt;
  }
  const std::size_t position = lines.front();
  const FitchLine& line = proof_.lines[position];
  const auto is_strict = [&](const Entered& subproof) {
    return proof_.lines[subproof.first].is_strict;
  };
  // A premise of the plan that is not written may enter the strict subproof, or else is an axiom.
  if (is_premise(line.rule) && std::none_of(entered_.begin(), entered_.end(), is_strict)) {
    if (const std::optional<FitchLine> entry = here.entry_for(line.formula)) {
      return PlannedStep{*entry};
    }
    const bool is_axiom = std::count(axioms_.begin(), axioms_.end(), line.formula) > 0;
    return is_axiom ? std::optional(PlannedStep{{line.formula, FitchRule::Axiom}}) : std::nullopt;
  }
  if (!entered_.empty() && position <= entered_.back().first) {
    return std::nullopt;
  }
  if (line.rule == FitchRule::Supposition) {
    return PlannedStep{line, purpose_of(position, here)};
  }
  const auto own_citation = [&](FitchCitation cited) {
    return FitchCitation{*written_as(cited.first, here)};
  };
  return PlannedStep{{line.formula, line.rule, mapped(line.cited, own_citation)}};
}

}  // namespace gnomon
