// Goes through the ways in which clauses of comparisons could hold, and gives a lemma against each
// way that order or arithmetic rules out. This is lazy SMT solving, with one difference: the prover
// needs the lemmas for every choice of tags, so a tagged clause is optional, and the search visits
// each largest consistent set of optional clauses.
#pragma once

#include <cstddef>
#include <optional>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "search/sat/solver.hpp"
#include "search/theory/lemmas.hpp"
#include "search/theory/setting.hpp"

namespace gnomon {

class CaseSearch {
 public:
  CaseSearch(TheorySetting& setting, Lemmas& lemmas)
      : setting_(setting), store_(setting.store), lemmas_(lemmas), solver_(setting.budget) {}

  // Its variables count as constants.
  void add(const Literals& clause, bool optional);
  // Asks to be told, by a lemma, when the term equals a numeral or another such term.
  void share(Expr term);

  // Looks at one case.
  void step();
  bool is_idle() const { return is_contradictory_ || !(is_busy_ || has_news_); }
  // Whether the clauses that are not optional have been refuted.
  bool is_contradictory() const { return is_contradictory_; }
  std::size_t bytes() const;

 private:
  struct Entry {
    Literals literals;
    // The clause is in force where this holds.
    std::optional<sat::Lit> selector;
  };

  sat::Lit encode(Literal literal);
  std::vector<sat::Lit> encode(const Literals& clause);
  bool holds(Literal literal) const;
  void prefer_false(Literal literal);

  void start_round();
  void give_up_an_option();
  Literals chosen_facts() const;
  std::vector<Literals> consequences(const Literals& facts);
  bool learn(const std::vector<Literals>& clauses);
  void leave_case();

  TheorySetting& setting_;
  Store& store_;
  Lemmas& lemmas_;
  sat::Solver solver_;
  std::unordered_map<Expr, sat::Var> variables_;
  std::vector<Entry> entries_;
  std::vector<Expr> shared_;
  bool has_arithmetic_ = false;

  // What a case should make true if it can: selectors, and the opposites of equality literals.
  std::vector<sat::Lit> options_;
  std::unordered_set<std::uint32_t> preferred_;
  // The options still asked for, after the literal that switches on this round's exclusions.
  std::vector<sat::Lit> assumptions_;
  std::size_t cases_in_round_ = 0;

  bool has_news_ = false;
  bool is_busy_ = false;
  bool is_contradictory_ = false;
};

}  // namespace gnomon
