#include "search/finite/specification.hpp"

#include <utility>

#include "logic/modalities.hpp"
#include "search/finite/groups.hpp"
#include "search/finite/parts.hpp"
#include "search/finite/required.hpp"

namespace gnomon::finite {
namespace {

// Passes down from each requirement how its parts are wanted.
void mark_wanted(Specification& specification) {
  std::vector<bool> has_parent(specification.parts.size());
  const auto want = [&](Signed wanted, bool as_written, bool negated, bool everywhere) {
    Part& part = specification.parts[wanted.part];
    part.is_wanted_true |= wanted.positive ? as_written : negated;
    part.is_wanted_false |= wanted.positive ? negated : as_written;
    part.is_wanted_everywhere |= everywhere;
    part.is_shared |= has_parent[wanted.part];
    has_parent[wanted.part] = true;
  };
  for (const Requirement& requirement : specification.requirements) {
    want(requirement.formula, true, false, requirement.everywhere);
  }
  for (auto part = specification.parts.rbegin(); part != specification.parts.rend(); ++part) {
    const bool both = part->form == Form::Iff;
    for (Signed arg : part->args) {
      want(arg, both || part->is_wanted_true, both || part->is_wanted_false,
           part->is_wanted_everywhere || part->form == Form::Box);
    }
  }
}

}  // namespace

Specification specify(const Problem& problem, Taste taste, Budget& budget) {
  Store& store = *problem.store;
  const std::vector<Assumption> required = all_that_must_hold(problem, taste, budget);
  Guesses guesses;
  if (taste.guessed_numbers) {
    const auto formulas = mapped(required, [&](const Assumption& each) { return each.formula; });
    guesses = guess_numbers(store, formulas, budget);
    taste.guessed_numbers = !guesses.empty();
  }
  const auto specification_of = [&](bool names_close_moments) {
    Specification specification{problem.logic, taste};
    specification.modalities = mapped(modalities_in_play(problem), [&](Symbol head) {
      return Modality{store.kind(head), head, frame_of(store, head, problem.logic)};
    });
    add_parts(problem, required, guesses, names_close_moments, specification, budget);
    mark_wanted(specification);
    infer_groups(problem, specification, budget);
    return specification;
  };
  Specification specification = specification_of(false);
  return specification.needs_time_stretches ? specification_of(true) : std::move(specification);
}

}  // namespace gnomon::finite
