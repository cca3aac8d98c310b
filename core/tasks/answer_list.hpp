// The answers that a `find` has so far, of which none covers another.
#pragma once

#include <vector>

#include "evidence/result.hpp"

namespace gnomon {

class AnswerList {
 public:
  // All three must outlive it.
  AnswerList(const Problem& problem, std::vector<Answer>& answers, Budget& budget)
      : problem_(problem), store_(*problem.store), answers_(answers), budget_(budget) {}

  const std::vector<Answer>& all() const { return answers_; }
  // Drops those that it covers.
  void add(Answer answer);

  // Whether they are an instance of an answer, or lie on the open side of one.
  bool covers(const std::vector<Expr>& terms);
  // The same with `a` for each `a*`. Without `may_prove`, only the built-in order counts.
  bool covers_up_to_stars(const std::vector<Expr>& terms, bool may_prove);

 private:
  bool covers(const Answer& wide, Args wide_terms, const Answer& narrow, bool may_prove);
  bool is_no_later(Expr first, Expr second, bool may_prove);

  const Problem& problem_;
  Store& store_;
  std::vector<Answer>& answers_;
  Budget& budget_;
};

}  // namespace gnomon
