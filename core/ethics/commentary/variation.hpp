// The survey of a dilemma as it would be if one of its numbers were another.
#pragma once

#include <optional>
#include <vector>

#include "ethics/judgement.hpp"

namespace gnomon::ethics {

class Variation {
 public:
  // Of the number that `varied` names. The other arguments must outlive it.
  Variation(const Problem& problem, const Survey& survey, const Turn& varied, Budget& budget);

  Expr stated() const { return stated_; }
  // A value stays short of this: a worth keeps its sign, and each scenario stays possible.
  std::optional<Expr> limit(bool is_rising) const { return limits_[is_rising]; }
  bool allows(Expr value) const;

  // It lasts until the next call.
  const Survey& survey_at(Expr value);

 private:
  void revalue(Prospect& prospect, Expr worth);
  void set_chance(Expr chance);

  Store& store_;
  const Survey& survey_;
  Turn varied_;
  Budget& budget_;
  Expr stated_;
  std::optional<Expr> limits_[2];
  Survey changed_;
};

// A chance grows at the cost of the case that no alternative is so, if there is that case, and else
// at the cost of the other alternatives.
inline bool has_rest(const Draw& draw) {
  return !draw.lots.front().term;
}

}  // namespace gnomon::ethics
