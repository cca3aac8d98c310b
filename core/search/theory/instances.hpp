// Chooses instances of the clauses of comparisons that have variables. A variable under a function
// gets its values by matching the terms seen; one that is compared directly, from the clause's own
// bounds and from the terms seen. Only lemmas about an instance reach the prover, which finds the
// instance again by unification.
#pragma once

#include <cstddef>
#include <deque>
#include <optional>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "logic/substitution.hpp"
#include "search/theory/setting.hpp"

namespace gnomon {

// A clause of comparisons. An optional one holds only under its tags.
struct Comparisons {
  Literals literals;
  bool optional = false;
};

struct Instance {
  Comparisons clause;
  // Whether the variables that are left should get values too.
  bool is_partial;
};

class Instances {
 public:
  explicit Instances(TheorySetting& setting) : setting_(setting), store_(setting.store) {}

  void add_clause(const Comparisons& clause);
  // A term for the clauses' functions to match. A ground one of the prover's own is also a value.
  void add_term(Expr term, bool is_value);

  // The next generation: what the clauses and the terms added so far give.
  std::vector<Instance> sweep();
  bool is_idle() const { return !has_news_ || schemas_.empty() || has_given_up(); }
  std::size_t bytes() const {
    return 200 * schemas_.size() + 50 * (known_terms_.size() + values_.size());
  }

 private:
  struct Trigger {
    Expr pattern;
    std::size_t terms_tried = 0;
  };
  struct Schema {
    Comparisons clause;
    std::vector<Trigger> triggers;
    // The variable that takes the values, if one does.
    std::optional<Expr> ranging;
    std::size_t values_tried = 0;
  };

  bool has_given_up() const;
  void choose_points(Schema& schema, const std::vector<Expr>& compared);
  void try_terms(Schema& schema);
  void try_values(Schema& schema);
  void try_value(const Comparisons& clause, Expr variable, Expr value);
  void emit(const Comparisons& clause, const Substitution& substitution, bool is_partial);

  TheorySetting& setting_;
  Store& store_;
  std::deque<Schema> schemas_;
  std::unordered_map<Symbol, std::vector<Expr>> terms_;
  std::vector<Expr> values_;
  std::unordered_set<Expr> known_terms_;
  std::unordered_set<Expr> known_values_;
  bool has_constants_ = false;

  std::vector<Instance> ready_;
  std::size_t emitted_ = 0;
  std::size_t sweeps_ = 0;
  bool has_news_ = false;
};

}  // namespace gnomon
