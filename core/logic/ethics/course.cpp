#include "logic/ethics/course.hpp"

#include <algorithm>
#include <utility>

#include "logic/constants.hpp"

namespace gnomon::ethics {
namespace {

auto place_of(const Store& store, const std::vector<Expr>& terms, Expr term) {
  return std::lower_bound(terms.begin(), terms.end(), term, [&](Expr left, Expr right) {
    return std::pair(store.head(left), left) < std::pair(store.head(right), right);
  });
}

}  // namespace

bool TermSet::contains(const Store& store, Expr term) const {
  const auto place = place_of(store, terms_, term);
  return place != terms_.end() && *place == term;
}

bool TermSet::insert(const Store& store, Expr term) {
  if (contains(store, term)) {
    return false;
  }
  terms_.insert(place_of(store, terms_, term), term);
  return true;
}

bool TermSet::erase(const Store& store, Expr term) {
  if (!contains(store, term)) {
    return false;
  }
  terms_.erase(place_of(store, terms_, term));
  return true;
}

Args TermSet::like(const Store& store, Expr pattern) const {
  const Kind kind = store.kind(pattern);
  if (kind != Kind::Function && kind != Kind::Predicate) {
    return terms_;
  }
  const Symbol head = store.head(pattern);
  const auto first = std::partition_point(terms_.begin(), terms_.end(),
                                          [&](Expr term) { return store.head(term) < head; });
  const auto last = std::partition_point(first, terms_.end(),
                                         [&](Expr term) { return store.head(term) == head; });
  return all().subspan(first - terms_.begin(), last - first);
}

int History::next_change(int moment, int end) const {
  const auto next = states_.upper_bound(moment);
  return next == states_.end() ? end : std::min(next->first, end);
}

const TermSet& Course::changed_by(LawKind kind, int moment) const {
  if (kind == LawKind::Fact) {
    return facts;
  }
  return kind == LawKind::Happens ? happens[moment]
                                  : holds[kind == LawKind::Initially ? 0 : moment + 1];
}

TermSet& Course::state_from(History& history, int moment) {
  constexpr std::size_t kPerState = 100;
  const auto [state, is_new] = history.states().try_emplace(moment, history[moment]);
  if (is_new) {
    const std::size_t terms = state->second.all().size();
    budget_->spend(10 + terms / 8);
    // A vector that grows may be twice as large as it need be.
    memory_->add(kPerState + 2 * terms * sizeof(Expr));
    budget_->require_memory(0);
  }
  return state->second;
}

bool Course::apply(const Store& store, LawKind kind, int moment, Expr subject) {
  if (changed_by(kind, moment).contains(store, subject) == (kind != LawKind::Terminates)) {
    return false;
  }
  if (kind == LawKind::Fact) {
    return facts.insert(store, subject);
  }
  if (kind == LawKind::Happens) {
    // An event does not last.
    if (moment < horizon_) {
      state_from(happens, moment + 1);
    }
    return state_from(happens, moment).insert(store, subject);
  }
  TermSet& state = state_from(holds, kind == LawKind::Initially ? 0 : moment + 1);
  return kind == LawKind::Terminates ? state.erase(store, subject) : state.insert(store, subject);
}

const TermSet* Course::asked_by(const Condition& condition, int now) const {
  if (condition.test == Test::Fact) {
    return &facts;
  }
  const int moment = condition.test == Test::Initially ? 0 : now - condition.lag;
  if (moment < 0) {
    return nullptr;
  }
  return condition.test == Test::Happens ? &happens[moment] : &holds[moment];
}

bool reads_before(const Store& store, Expr left, Expr right) {
  if (store.kind(left) != store.kind(right)) {
    return store.kind(left) < store.kind(right);
  }
  if (store.kind(left) == Kind::Numeral) {
    return compare_constants(store, left, right, Calculus::Dcec) < 0;
  }
  if (store.name(left) != store.name(right)) {
    return store.name(left) < store.name(right);
  }
  const Args lefts = store.args(left);
  const Args rights = store.args(right);
  const auto [one, other] = std::mismatch(lefts.begin(), lefts.end(), rights.begin(), rights.end());
  return other != rights.end() && (one == lefts.end() || reads_before(store, *one, *other));
}

}  // namespace gnomon::ethics
