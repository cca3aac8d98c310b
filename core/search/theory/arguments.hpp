// Arithmetic in the arguments of ordinary symbols. Unification cannot see that P(x + 1) meets P(3),
// so where both stand in one place of one symbol, this solves for x and gives `2 + 1 = 3`.
#pragma once

#include <cstddef>
#include <deque>
#include <map>
#include <set>
#include <tuple>
#include <vector>

#include "search/theory/lemmas.hpp"
#include "search/theory/setting.hpp"

namespace gnomon {

class ArgumentSolver {
 public:
  ArgumentSolver(TheorySetting& setting, Lemmas& lemmas)
      : setting_(setting), store_(setting.store), lemmas_(lemmas) {}

  // Notes the arguments of a term, or of an atom with its sign. In a clause with `other_atoms`,
  // those will bind variables, so an argument with several variables waits for that.
  void note(Literal holder, bool other_atoms);

  // Tries one new argument against those that it could meet.
  void step();
  bool is_idle() const { return waiting_.empty(); }
  std::size_t bytes() const { return 80 * noted_.size(); }

 private:
  // A symbol, a position, and for a predicate the sign under which patterns stand.
  using Place = std::tuple<Symbol, std::size_t, bool>;
  struct Occupants {
    std::vector<Expr> patterns;
    std::vector<Expr> targets;
  };

  void solve(Expr pattern, Expr target);

  TheorySetting& setting_;
  Store& store_;
  Lemmas& lemmas_;
  std::set<std::pair<Place, Expr>> noted_;
  std::deque<std::pair<Place, Expr>> waiting_;
  std::map<Place, Occupants> places_;
};

}  // namespace gnomon
