// The modal formulas that a context would gain from, and how much each is in doubt.
#include <cassert>
#include <utility>

#include "logic/modalities.hpp"
#include "logic/power.hpp"
#include "search/modal/context.hpp"

namespace gnomon::modal {
namespace {

// An atom whose arguments are constants.
constexpr std::uint32_t kDepthOfFlatShadow = 2;
constexpr std::size_t kMostAncestorsSearched = 32;

}  // namespace

void Context::demand_instances(const Clause& clause) {
  if (is_on_the_way_) {
    return;
  }
  const bool is_outright = clause.literals.size() == 1 && clause.tags.empty();
  for (const Literal& literal : clause.literals) {
    if (!literal.positive && store_.is_ground(literal.atom)) {
      add_demand({clause.world, literal.atom, setting_.shadows.reveal(literal.atom)},
                 is_outright ? kNoDoubt : setting_.tactics.doubt_of_alternative);
    }
  }
}

void Context::add_demand(const Occurrence& occurrence, double doubt) {
  assert(is_normal(store_.kind(occurrence.formula)) && doubt > 0);
  if (!setting_.allows_context(store_.kind(occurrence.formula)) ||
      !demanded_.insert(key(occurrence)).second) {
    return;
  }
  if (is_inside_context_for(store_.head(occurrence.shadow))) {
    doubt *= setting_.tactics.doubt_of_repetition;
  }
  if (store_.contains(occurrence.shadow, kind_set(Kind::Witness))) {
    doubt *= whole_power(setting_.tactics.doubt_per_nested_witness,
                         store_.depth(occurrence.shadow) - kDepthOfFlatShadow);
  }
  if (!store_.is_ground(occurrence.shadow)) {
    doubt *= setting_.tactics.doubt_of_generality;
  }
  if (is_atom(store_.kind(content_of(store_, occurrence.formula)))) {
    doubt *= setting_.tactics.doubt_of_atom;
  }
  demands_.push_back({standardised(occurrence), doubt});
}

bool Context::is_inside_context_for(Symbol shape) const {
  const Context* context = this;
  for (std::size_t count = 0; context->demand_ && count < kMostAncestorsSearched; ++count) {
    if (store_.head(context->demand_->shadow) == shape) {
      return true;
    }
    context = context->outer_;
  }
  return false;
}

std::vector<Demand> Context::take_demands() {
  return pending_.empty() ? std::exchange(demands_, {}) : std::vector<Demand>();
}

}  // namespace gnomon::modal
