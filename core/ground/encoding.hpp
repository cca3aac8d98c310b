// A problem as clauses that hold at every world, so that one solver and its lemmas serve them all.
//
// A variable stands for a formula. A literal has requirements: clauses that make its formula true.
// Only the polarities that occur get any, and a part that occurs once gets no variable.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <unordered_map>
#include <vector>

#include "ground/origin.hpp"
#include "logic/budget.hpp"
#include "logic/clause.hpp"
#include "logic/problem.hpp"
#include "sat/solver.hpp"

namespace gnomon::ground {

class Encoding {
 public:
  // Requirements are numbered, and those of one literal are consecutive.
  struct Range {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
  };

  Encoding(const Problem& problem, Budget& budget, sat::Solver& solver, Origins& origins);

  // These stand for no formula. They require the problem's statements at the actual world, the
  // global ones, and in S5 a truth value for every box.
  static constexpr sat::Lit kActual{0};
  static constexpr sat::Lit kEverywhere{1};
  static constexpr sat::Lit kBoxesSettled{2};

  // In D: the diamond that holds at every world.
  std::optional<sat::Lit> seriality() const { return seriality_; }

  Literal formula(sat::Lit lit) const { return {meanings_[lit.var()].formula, lit.positive()}; }
  bool is_atom(sat::Lit lit) const { return meanings_[lit.var()].kind == Kind::Predicate; }
  // A box, or a diamond, which is a denied box.
  bool is_modal(sat::Lit lit) const { return meanings_[lit.var()].kind == Kind::Necessarily; }
  // What holds at every successor for a box, and at some successor for a diamond.
  sat::Lit content(sat::Lit modal) const {
    const sat::Lit of_box = meanings_[modal.var()].content;
    return modal.positive() ? of_box : ~of_box;
  }

  Range requirements(sat::Lit lit) const { return requirements_[lit.code()]; }
  // The literals that would meet it, those that ask least of other worlds first.
  sat::Lits choices(std::uint32_t requirement) const {
    return {choices_.data() + starts_[requirement], choices_.data() + starts_[requirement + 1]};
  }

  std::size_t variable_count() const { return meanings_.size(); }
  std::size_t bytes() const;

 private:
  struct Meaning {
    Expr formula{};
    Kind kind = Kind::True;
    sat::Lit content;
  };

  void count_occurrences(Args statements);
  void encode_statements(sat::Lit head, bool global);
  void encode(sat::Lit lit);
  void encode_modal(sat::Lit lit);
  void settle_boxes();

  void require_all(sat::Lit head, Literal whole, const Origin& origin);
  void require_any(sat::Lit head, std::vector<Literal> open, const Origin& origin);
  void add_requirement(sat::Lit head, sat::Lits choices);
  void add_clause(sat::Lit head, std::vector<sat::Lit> choices, const Origin& origin);

  bool is_inlined(Expr formula) const;
  int burden(sat::Lit lit) const;
  sat::Lit add_variable(Meaning meaning);
  sat::Lit named(Literal literal);
  void enqueue(sat::Lit lit);

  const Problem& problem_;
  Store& store_;
  Budget& budget_;
  sat::Solver& solver_;
  Origins& origins_;

  std::unordered_map<Expr, std::uint32_t> occurrences_;
  std::unordered_map<Expr, sat::Var> variables_;
  std::vector<Meaning> meanings_;
  std::optional<sat::Lit> seriality_;
  std::vector<sat::Lit> queue_;
  std::vector<bool> queued_;

  std::vector<Range> requirements_;
  std::vector<std::uint32_t> starts_ = {0};
  std::vector<sat::Lit> choices_;
};

}  // namespace gnomon::ground
