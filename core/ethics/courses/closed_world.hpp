// What a timeline says of atoms at the actual world.
//
// The predicates of the event calculus, and those that laws ask about, hold only where the timeline
// has them. Different standard terms are different things. A term is standard if it is built from
// numerals, the symbols of the laws, and other names of things that no assumption equates or
// compares.
#pragma once

#include <optional>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "ethics/courses/law_instances.hpp"

namespace gnomon::ethics {

class ClosedWorld {
 public:
  ClosedWorld(const Problem& problem, const Course& course, Budget& budget);

  bool is_closed(Expr atom) const;
  // Whether all its true instances can be listed: it is closed, or asks about a list that is given.
  bool is_tabled(Expr atom);
  // Whether its truth could hang on which standard terms are the same thing.
  bool compares_standard_terms(Expr atom);
  // The same whatever its variables stand for, or nothing.
  std::optional<bool> truth(Expr atom);

  // For a ground atom of which only the time is not known: that it is one of those that would do.
  std::optional<Expr> by_cases_of_time(Expr atom);
  // Whether a tabled atom is false unless `variable` is one of values_for().
  bool confines(Expr atom, Expr variable);
  std::vector<Expr> values_for(Expr atom, Expr variable);
  // The standard terms that the problem names as individuals.
  const std::vector<Expr>& names() const { return names_; }

  // Whether the laws name something other than a thing, as `at(ann, home)` does beside `at(ann,
  // 3)`.
  bool names_other_sorts() const { return names_other_sorts_; }
  bool is_constructor(Expr expr) const;
  bool is_standard(Expr term) const;

  // Without stars, with aliases replaced, and with ground arithmetic worked out.
  Expr normal(Expr expr);
  // The terms with this normal form, itself first. Only modal content can tell them apart.
  std::vector<Expr> spellings(Expr term);

 private:
  // In closed_world_names.cpp.
  void sort_symbols(const Problem& problem);
  void find_aliases(Expr assumption, bool may_merge);
  void find_synonyms(const Problem& problem);
  void merge_names_in_course();

  bool stands_rigidly(Expr variable, Expr expr) const;
  bool fits(Expr pattern, Expr target, std::optional<Expr> variable, std::optional<Expr>& value);
  bool has_rows(Expr atom);
  std::vector<Expr> rows(Expr atom);
  std::vector<int> moments_like(Expr time);
  std::optional<bool> compare(Expr atom) const;

  // In closed_world_effects.cpp.
  const std::optional<std::vector<Expr>>& effect_rows(Expr atom);
  bool add_effect_rows(const Law& law, Expr atom, std::vector<Expr>& rows);
  bool may_be_same(Expr left, Expr right) const;
  std::vector<Expr> causes_and_effects() const;

  Store& store_;
  const Causation& causation_;
  Course course_;
  Budget& budget_;
  LawInstances instances_;
  std::unordered_set<Symbol> constructors_;
  // Constants that an assumption sets equal to a standard term.
  std::unordered_map<Expr, Expr> aliases_;
  // The other way round, with the starred terms of the problem.
  std::unordered_map<Expr, std::vector<Expr>> synonyms_;
  bool names_other_sorts_ = false;
  // Whether a variable has a star.
  bool stars_anything_ = false;
  // Whether the course here is no longer in the words of the laws.
  bool has_merged_ = false;
  std::vector<Expr> names_;
  std::unordered_map<Expr, std::optional<std::vector<Expr>>> effect_rows_;
};

}  // namespace gnomon::ethics
