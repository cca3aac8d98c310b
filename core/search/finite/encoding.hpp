// "There is a countermodel of this size", as clauses.
//
// A formula gets one variable for being true and another for being false, each only where it is
// wanted. Definitions wait in a queue, so that the encoding can be built a little at a time and
// without deep recursion.
#pragma once

#include <array>
#include <deque>
#include <optional>
#include <vector>

#include "search/finite/frame.hpp"
#include "search/finite/terms.hpp"

namespace gnomon::finite {

class Encoding {
 public:
  Encoding(const Store& store, const Specification& specification, Numbers& numbers,
           const Size& size, Budget& budget);

  // Adds a few more clauses. False once they are all there.
  bool extend();

  Clauses& clauses() { return clauses_; }
  const std::vector<Lit>& facts() const { return tables_.choices(); }
  // What a tidy model has as few of as it can, the most conspicuous first.
  std::array<const std::vector<Lit>*, 3> clutter() const {
    return {&frame_.choices(), &order_.ties(), &facts()};
  }
  Model decode(const Assignment& holds) const;
  std::size_t bytes() const;

 private:
  // If `guard` is true, `formula` is to be true at `world`.
  struct Demand {
    Lit guard;
    Signed formula;
    WorldId world;
    Environment environment;
  };

  void add_requirements(WorldId world);
  void meet(Demand& demand);
  void meet_conjunction(const Demand& demand, const Part& part);
  void meet_equivalence(const Demand& demand, const Part& part);
  void meet_quantifier(Demand& demand, const Part& part);
  void meet_box(const Demand& demand, const Part& part);
  void meet_diamond(const Demand& demand, const Part& part);
  void meet_atom(const Demand& demand, const Part& part);

  // Completes `clause` to say that the box looks at some world.
  void add_consistency(const Demand& demand, const Part& box, const Tuple& places,
                       std::vector<Lit> clause);
  void imply(const Demand& parent, Signed formula);
  void add_disjuncts(const Demand& parent, Signed formula, std::vector<Lit>& clause);
  // A literal that makes `formula` true.
  Lit literal(Signed formula, WorldId world, const Environment& environment);
  // The truth of an atom at these values of its arguments. Nothing where that is open.
  std::optional<Lit> atom_literal(const Part& atom, WorldId world, const Tuple& values);
  Lit arrow_literal(const Part& box, WorldId from, WorldId to, const Tuple& places) const;
  // What excuses a formula from having no value: more numbers may give it one.
  Lit open_escape();

  const Specification& spec_;
  Numbers& numbers_;
  Budget& budget_;
  std::uint32_t worlds_;
  Domain domain_;
  Clauses clauses_;
  Order order_;
  Frame frame_;
  Tables tables_;
  Terms terms_;

  WorldId worlds_added_ = 0;
  WorldId worlds_required_ = 0;
  // The worlds up to this one may have been chosen as witnesses. The rest are interchangeable.
  WorldId last_witness_ = 0;
  std::deque<Demand> demands_;
  TupleTable instances_;
  // For each instance: the variables for its being false and true, or kFalse.
  std::vector<std::array<Lit, 2>> literals_;
  Tuple key_;
};

}  // namespace gnomon::finite
