#include "ethics/courses/law_instances.hpp"

#include <utility>

#include "logic/arithmetic.hpp"

namespace gnomon::ethics {

void LawInstances::each(const Law& law, int now, const Given& given, const Visitor& visit) {
  now_ = now;
  given_ = given;
  instance_.grounds.clear();
  // Arithmetic in a head can be worked out only after the conditions.
  const bool narrows = law.sweeps || (given.head && !store_.contains(law.head, kNumericKinds));
  if (bindings_.start(law, now) && (!narrows || bindings_.match(law.head, given.head.value()))) {
    extend(law.body, visit);
  }
}

void LawInstances::each_within(const Body& exception, const Visitor& visit) {
  Instance outer = std::exchange(instance_, {});
  extend(exception, visit);
  instance_ = std::move(outer);
}

Expr LawInstances::pattern_of(const Condition& condition) const {
  return condition.test == Test::Comparison ? store_.arg(condition.pattern, 0) : condition.pattern;
}

// The condition is met just where its pattern matches one of these.
std::vector<Expr> LawInstances::candidates(const Condition& condition) {
  const Expr pattern = condition.pattern;
  if (condition.is_cause && given_.cause) {
    return {*given_.cause};
  }
  if (condition.test == Test::Comparison && !is_order(store_.kind(pattern))) {
    return bindings_.choices(pattern);
  }
  if (condition.test == Test::Comparison) {
    return bindings_.is_in_order(pattern) ? std::vector{bindings_.value(pattern_of(condition))}
                                          : std::vector<Expr>{};
  }
  const TermSet* known = course_.asked_by(condition, now_);
  if (known == nullptr || known->all().empty()) {
    return {};
  }
  if (bindings_.binds_all_of(pattern)) {
    const Expr only = bindings_.value(pattern);
    return known->contains(store_, only) ? std::vector{only} : std::vector<Expr>{};
  }
  const Args alike = known->like(store_, pattern);
  return {alike.begin(), alike.end()};
}

void LawInstances::extend(const Body& body, const Visitor& visit) {
  if (instance_.grounds.size() == body.conditions.size()) {
    instance_.consulted.clear();
    instance_.applies = !is_excepted(body);
    visit(instance_);
    return;
  }
  const Condition& condition = body.conditions[instance_.grounds.size()];
  const std::size_t mark = bindings_.mark();
  for (Expr candidate : candidates(condition)) {
    if (bindings_.match(pattern_of(condition), candidate)) {
      const bool is_ground = condition.test != Test::Comparison;
      instance_.grounds.push_back(is_ground ? std::optional(candidate) : std::nullopt);
      extend(body, visit);
      instance_.grounds.pop_back();
    }
    bindings_.undo(mark);
  }
}

bool LawInstances::is_excepted(const Body& body) {
  for (const Body& exception : body.exceptions) {
    if (is_met(exception, 0)) {
      return true;
    }
  }
  return false;
}

// Tries every candidate, so that what is consulted does not hang on their order.
bool LawInstances::is_met(const Body& exception, std::size_t from) {
  if (from == exception.conditions.size()) {
    return !is_excepted(exception);
  }
  const Condition& condition = exception.conditions[from];
  const std::size_t mark = bindings_.mark();
  bool met = false;
  for (Expr candidate : candidates(condition)) {
    const bool matches = bindings_.match(pattern_of(condition), candidate);
    if (matches && condition.test != Test::Comparison) {
      instance_.consulted.push_back(candidate);
    }
    met = (matches && is_met(exception, from + 1)) || met;
    bindings_.undo(mark);
  }
  return met;
}

}  // namespace gnomon::ethics
