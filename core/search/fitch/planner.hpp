// The goal-directed search, in the manner of Sieg's intercalation calculus. Facts draws what
// follows line by line, and this chooses the subproofs.
//
// At foresight 0 it makes only moves that lose nothing, so it is a tableau and never backtracks. At
// foresight n it tries each move, finishes it at foresight n - 1, and goes on with the shortest.
#pragma once

#include <optional>
#include <vector>

#include "search/fitch/facts.hpp"

namespace gnomon::fitch {

struct Move {
  enum class Type : std::uint8_t {
    // The introduction of the goal's main operator, where there is only one way.
    Introduce,
    // The goal from `formula`, by a rule that cites one line.
    Reduce,
    // ∃E and ∨E on `formula`.
    Witness,
    Cases,
    // Proves `formula` first, and then the goal.
    Lemma,
    Indirect,
    ExcludedMiddle,
  };

  Type type;
  Expr formula{};
  FitchRule rule{};

  bool operator==(const Move&) const = default;
};

class Planner {
 public:
  // All must outlive it.
  Planner(const Problem& problem, const Guide& guide, Names& names, Derivation& derivation,
          Facts& facts, Budget& budget);

  // Gives a derivation of the goal, or None. Throws LimitReached.
  Node derive(Expr goal, int foresight);
  // In quarters of a line, with a little more for what is hard to follow.
  std::size_t cost_of(Node node, Expr goal);

  // How deep strict subproofs may nest.
  std::size_t deepest = 0;
  // When the budget has spent this much, the rest is done without foresight.
  Work foresight_ends = 0;

 private:
  struct Supposed {
    Node supposition = Node::None;
    // Of the subproof's goal, or of ⊥.
    Node result = Node::None;
  };
  // What a subproof that has come to ⊥ is to end in, and the line outside that this contradicts.
  struct Outlet {
    Expr formula;
    Node opposite = Node::None;
  };
  struct Task {
    Expr goal;
    Facts::World world;

    bool operator==(const Task&) const = default;
  };

  // planner.cpp
  // Gives a derivation of the goal, or of ⊥, or None.
  Node prove(Expr goal, int foresight);
  Node prove_plainly(Expr goal);
  Node prove_with_foresight(Expr goal, int foresight);
  Node refute_by_strict_subproof();
  bool is_pending(Expr formula) const;

  // planner_moves.cpp
  Node make(const Move& move, Expr goal, int foresight);
  Node introduce(Expr goal, int foresight);
  Node introduce_pair(Expr goal, int foresight);
  Node introduce_universal(Expr goal, int foresight);
  Node introduce_strictly(Expr goal, int foresight);
  Node by_barcan(Expr goal, Expr universal, int foresight);
  Node by_contradiction(Expr supposed, Expr goal, FitchRule rule, int foresight);
  Node by_witness(Expr existential, Expr goal, int foresight);
  Node by_cases(std::optional<Expr> disjunction, Args cases, Expr goal, int foresight);
  Node after_lemma(Expr lemma, Expr goal, int foresight);
  Supposed suppose(Expr formula, Expr goal, int foresight);
  bool does_without(const Supposed& supposed) const;
  Node subproof(const Supposed& supposed, Expr goal);
  bool is_falsum(Node node) const;

  // planner_absurdity.cpp
  Node or_explosion(Node result, Expr goal);
  Node as_pair(Node contradiction);
  Outlet outlet_beside(std::optional<Expr> source, Expr goal);
  Outlet outlet_of_witness(const Supposed& supposed, Expr existential, Expr goal);
  Node through(const Outlet& outlet, Node reached);

  // planner_choices.cpp
  std::vector<Move> moves_for(Expr goal);
  void add_reductions(Expr goal, std::vector<Move>& moves);
  void add_lemmas_for(Expr fact, std::vector<Move>& moves);
  std::optional<Move> unopened_witness();
  std::optional<Move> narrowest_split(bool only_cases);
  std::optional<Move> split_of(Expr fact, bool only_cases);
  std::vector<Expr> lemmas_against(Expr denied);
  std::vector<Move> cuts();
  bool is_worth_proving(Expr lemma);
  bool may_enter(Expr modal);
  int ways(Expr formula, bool value);
  int ways_by_parts(Expr formula, bool value);

  Store& store_;
  const Logic& logic_;
  const Guide& guide_;
  Names& names_;
  Derivation& derivation_;
  Facts& facts_;
  Budget& budget_;
  const Expr falsum_;
  // The goals that are being proved, and the existential facts that have their witness.
  std::vector<Task> pending_;
  std::vector<Task> witnessed_;
  // The instances of its contexts that by_barcan() has asked for.
  std::vector<Expr> further_contexts_;
};

}  // namespace gnomon::fitch
