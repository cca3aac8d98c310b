// The instances of a causal law in a course of events that is already spelled out.
#pragma once

#include <optional>
#include <vector>

#include "logic/callback.hpp"
#include "logic/ethics/bindings.hpp"
#include "logic/ethics/course.hpp"

namespace gnomon::ethics {

// One way to meet a law's conditions.
struct Instance {
  // False if an exception is met too.
  bool applies = false;
  // The fact, fluent or event that each condition found, or nothing for a comparison.
  std::vector<std::optional<Expr>> grounds;
  // All that was found while the exceptions were tried.
  std::vector<Expr> consulted;
};

class LawInstances {
 public:
  using Visitor = Callback<void(const Instance&)>;

  // Narrows the instances that are visited.
  struct Given {
    // A ground term. A law that sweeps needs it. One with arithmetic in its head ignores it.
    std::optional<Expr> head;
    // Taken as the cause, whether or not it happens.
    std::optional<Expr> cause;
  };

  LawInstances(Store& store, const Course& course, Budget& budget)
      : store_(store), course_(course), bindings_(store, budget) {}

  void each(const Law& law, int now, const Given& given, const Visitor& visit);
  // During a visit: the ways to meet the conditions of one of its exceptions.
  void each_within(const Body& exception, const Visitor& visit);

  // During a visit, these are the instance's.
  Bindings& bindings() { return bindings_; }

 private:
  std::vector<Expr> candidates(const Condition& condition);
  Expr pattern_of(const Condition& condition) const;
  void extend(const Body& body, const Visitor& visit);
  bool is_met(const Body& exception, std::size_t from);
  bool is_excepted(const Body& body);

  Store& store_;
  const Course& course_;
  Bindings bindings_;
  int now_ = 0;
  Given given_;
  Instance instance_;
};

}  // namespace gnomon::ethics
