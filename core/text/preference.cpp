#include "text/preference.hpp"

#include "logic/attached.hpp"
#include "logic/modalities.hpp"
#include "logic/substitution.hpp"

namespace gnomon {
namespace {

struct Misfit {
  KindSet kinds;
  const char* what;
};

constexpr Misfit kMisfits[] = {
    {kind_set(Kind::Believes, Kind::Communicates) | kind_set(Kind::Self),
     "attitudes, such as belief or an agent's obligation"},
    {kind_set(Kind::Counterfactual), "the counterfactual “~>”"},
    {kind_set(Kind::Numeral, Kind::Moment) | kind_set(Kind::Add, Kind::Sum) |
         kind_set(Kind::Less, Kind::Member),
     "numbers, times, lists or “<”. A name in quotes is an ordinary name"},
};

const char* misfit_in(const Store& store, Expr formula) {
  for (const Misfit& misfit : kMisfits) {
    if (store.contains(formula, misfit.kinds)) {
      return misfit.what;
    }
  }
  const auto is_named_box = [&](Expr part) {
    return is_box_or_diamond(store.kind(part)) && !store.name(part).empty();
  };
  return any_part(store, Args(&formula, 1), is_named_box) ? "a box with a name" : nullptr;
}

const char* misfit_among_settings(const Problem& problem) {
  const Logic& logic = problem.logic;
  if (problem.causation || problem.dilemma) {
    return "causal laws or dilemmas";
  }
  if (logic.domains != Domains::Constant) {
    return "domains that vary";
  }
  const bool has_own_box = logic.system != kSystems.front() && logic.system != kSystems.back();
  if (has_own_box || !logic.box_systems.empty() || !logic.attitude_systems.empty()) {
    return "a second system, since its □ ranges over all worlds";
  }
  if (problem.justification) {
    return "a line “by:”";
  }
  return uses_attachments(problem) ? "attached functions" : nullptr;
}

}  // namespace

std::vector<Diagnostic> misfits_with_preference(const Problem& problem) {
  const Preference* system = problem.logic.preference;
  if (system == nullptr) {
    return {};
  }
  const char* way_out =
      system->is_centred ? " The counterfactual “~>” orders no worlds, and needs no system." : "";
  std::vector<Diagnostic> errors;
  const auto refuse = [&](Span span, const char* what) {
    if (what != nullptr) {
      errors.push_back({span, "The system " + std::string(system->name) + " does not go with " +
                                  what + "." + way_out});
    }
  };
  refuse(problem.goal_span, misfit_among_settings(problem));
  if (errors.empty()) {
    for (const Assumption& assumption : problem.assumptions) {
      refuse(assumption.span, misfit_in(*problem.store, assumption.formula));
    }
    refuse(problem.goal_span, misfit_in(*problem.store, problem.goal));
  }
  return errors;
}

}  // namespace gnomon
