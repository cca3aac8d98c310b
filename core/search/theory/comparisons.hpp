// The way in for clauses of comparisons. It settles what it can at once, from the built-in order,
// by evaluation, or along a path of known facts, and passes the rest on to be split into cases.
#pragma once

#include <cstddef>
#include <optional>
#include <unordered_map>
#include <vector>

#include "search/theory/cases.hpp"
#include "search/theory/instances.hpp"
#include "search/theory/lemmas.hpp"
#include "search/theory/order_graph.hpp"

namespace gnomon {

class ComparisonReasoner {
 public:
  ComparisonReasoner(TheorySetting& setting, Lemmas& lemmas);

  // One of the prover's clauses.
  void add(const Comparisons& clause);
  // One of the prover's terms, and one that is an argument of an ordinary symbol.
  void note_term(Expr term) { instances_.add_term(term, true); }
  void share(Expr term) { cases_.share(term); }

  // Gives the terms that new instances have brought in.
  std::vector<Expr> step();
  bool is_idle() const;
  std::size_t bytes() const;

 private:
  bool is_valid_in_any_order(const Literals& clause);
  bool admit(const Comparisons& clause);
  std::optional<Literals> open_part(const Literals& clause);
  void take(const Instance& instance, std::vector<Expr>& new_terms);
  std::vector<Expr> take_all(const std::vector<Instance>& batch);

  TheorySetting& setting_;
  Store& store_;
  Lemmas& lemmas_;
  OrderGraph facts_;
  CaseSearch cases_;
  Instances instances_;

  // The clauses seen that hold outright, and the optional ones.
  ClauseSet certain_;
  ClauseSet optional_;
  std::vector<Instance> waiting_;
  // Equations between plain terms are the prover's own business, until something else turns up.
  std::vector<Instance> plain_equations_;
  bool is_awake_ = false;
  std::unordered_map<Expr, std::size_t> times_compared_;
  std::size_t steps_since_sweep_ = 0;
};

}  // namespace gnomon
