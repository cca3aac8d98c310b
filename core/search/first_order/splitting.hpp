// Clause splitting on the SAT solver, after Voronkov's AVATAR.
//
// Each component of a split clause gets a propositional name, and the solver picks which to assume.
// A clause carries the assumptions that it rests on as its conditions. An empty clause with
// conditions becomes a clause for the solver, which then picks again or shows that nothing will do.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "search/first_order/components.hpp"
#include "search/first_order/workbench.hpp"
#include "search/sat/solver.hpp"

namespace gnomon::first_order {

class Splitting {
 public:
  // Clauses that come or return to the search are appended to `fresh`.
  Splitting(Workbench& bench, std::vector<Inference>& fresh);

  // Takes over a draft that has several components, or that is empty and has conditions.
  bool take(const Draft& draft);
  // Set once no choice of components is left.
  std::optional<sat::ClauseId> refutation() const { return refutation_; }

  bool are_assumed(const Conditions& conditions) const;
  // The clause is retired as soon as one of its conditions is given up.
  void watch(const Kept& kept);
  // The inference, which rests on `own`, was set aside because of `used`. It is made again when
  // one of the extra conditions is given up.
  void suspend(const Inference& inference, const Conditions& own, const Conditions& used);

  // For the proof: the clause that stands behind one that the solver was given.
  ClauseId source_of(sat::ClauseId given) const { return sources_.at(given); }
  const sat::Derivations& derivations() const { return derivations_; }

  std::size_t bytes() const;

 private:
  // What is known of one literal of the solver.
  struct Assumption {
    bool is_assumed = false;
    bool in_model = false;
    std::vector<ClauseId> dependants;
    // Indices into suspended_.
    std::vector<std::uint32_t> suspended;
    // Indices into cases_, of those that it is a part of and of those that it is a condition of.
    std::vector<std::uint32_t> parts_of;
    std::vector<std::uint32_t> condition_of;
  };
  // While all the conditions are assumed, one of the parts must be.
  struct Cases {
    std::vector<sat::Lit> parts;
    Conditions conditions;
  };

  Assumption& operator[](sat::Lit lit) { return assumptions_[lit.code()]; }

  sat::Lit name(Component component, const Draft& whole);
  void add_cases(Cases cases, ClauseId source, sat::Var first_new);
  bool extend_model(const std::vector<sat::Lit>& clause, sat::Var first_new);
  void find_model();
  void give_up(sat::Lit lit);
  void cover_open_cases();

  Workbench& bench_;

  std::vector<Inference>& fresh_;
  sat::Derivations derivations_;
  sat::Solver solver_;
  std::unordered_map<std::string, sat::Var> names_;
  std::unordered_map<sat::ClauseId, ClauseId> sources_;
  // By the literal's code.
  std::vector<Assumption> assumptions_;
  std::vector<Cases> cases_;
  // Those of cases_ that may lack an assumed part.
  std::vector<std::uint32_t> open_cases_;
  // Nothing where it has been made again.
  std::vector<std::optional<Inference>> suspended_;
  std::optional<sat::ClauseId> refutation_;
};

}  // namespace gnomon::first_order
