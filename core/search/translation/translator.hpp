// Turns a problem of S4 or S5 into first-order clauses whose atoms have a world as an argument.
// Nothing trusts the translation. Each clause names the steps of a modal proof that it stands for,
// so that a refutation says which of their instances are needed.
#pragma once

#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "logic/problem.hpp"
#include "search/first_order/clausifier.hpp"
#include "search/translation/translated.hpp"
#include "search/translation/world_terms.hpp"

namespace gnomon::translation {

class Translator {
 public:
  // Adds its steps to `proof`.
  Translator(const Problem& problem, Worlds worlds, Budget& budget, Proof& proof);

  // Gives none if they would be too many: each `↔` around a box doubles that box's clauses.
  std::vector<Translated> translate();
  // The step of a use, given values for the variables of its clause.
  Step instance(const Use& use, Args values);
  // The predicate by which the clauses say that a thing exists, if they do.
  std::optional<Symbol> guard() const { return guard_; }
  const WitnessTable& witnesses() const { return shadows_.witnesses(); }

 private:
  using Clauses = std::vector<Translated>;

  // Where a literal stands in its clause.
  struct Place {
    Expr world;
    bool is_alone;
    // The clause holds at every world, and its other literals are false at all later worlds if they
    // are false at one. So a box here gives no more than its content does.
    bool recurs;
  };

  bool has_given_up() const { return budget_.spent() > deadline_; }
  void note_predicates();
  void finish(const Translated& clause);
  Clauses clauses_of(Step step, bool recurs, std::optional<Expr> box = std::nullopt);
  Clauses flattened(const InputClause& input, std::uint32_t first_new, bool recurs,
                    std::optional<Expr> box);
  Clauses named(const Clauses& clauses, Expr world, Expr formula);
  Clauses meaning_of(Literal literal, const Place& place);
  Clauses content_at(Expr box, Expr world, bool recurs);
  Translated by_its_box(Literal existence, Expr world);
  Literal flat_literal(Literal literal, Expr world);
  void define(Symbol shadow);
  Step reflexivity(Expr box, Expr world) const;
  bool is_about_existence(Expr formula) const;
  bool persists(Expr formula) const;
  bool is_rigid(Expr formula) const;
  Expr fresh_variable() { return store_.variable(next_variable_++); }

  const Problem& problem_;
  Store& store_;
  const Worlds worlds_;
  Budget& budget_;
  Proof& proof_;
  const Work deadline_;
  const Expr actual_;
  Shadows shadows_;
  Clausifier clausifier_;
  WorldTerms world_terms_;

  // The predicates that stand somewhere other than directly in a box.
  std::unordered_set<Symbol> bare_;
  // Where domains never shrink: E(x) and □E(x), and the steps by which each gives the other.
  struct Existence {
    Expr atom;
    Expr box;
    StepId gives_box;
    StepId gives_atom;
  };
  std::optional<Existence> existence_;

  std::unordered_map<Symbol, Symbol> predicates_;
  std::optional<Symbol> guard_;
  std::unordered_set<Symbol> defined_;
  std::vector<Symbol> undefined_;
  std::vector<InputClause> definitions_of_names_;
  std::uint32_t source_ = 0;
  std::uint32_t next_variable_ = 0;
  Clauses laws_;
  Clauses finished_;
};

}  // namespace gnomon::translation
