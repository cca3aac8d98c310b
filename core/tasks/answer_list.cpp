#include "tasks/answer_list.hpp"

#include <algorithm>

#include "evidence/answer.hpp"
#include "logic/constants.hpp"
#include "logic/substitution.hpp"
#include "tasks/decide.hpp"

namespace gnomon {

void AnswerList::add(Answer answer) {
  std::erase_if(answers_,
                [&](const Answer& other) { return covers(answer, answer.terms, other, true); });
  answers_.push_back(std::move(answer));
}

bool AnswerList::covers(const std::vector<Expr>& terms) {
  const Answer narrow{terms};
  return std::any_of(answers_.begin(), answers_.end(),
                     [&](const Answer& wide) { return covers(wide, wide.terms, narrow, true); });
}

bool AnswerList::covers_up_to_stars(const std::vector<Expr>& terms, bool may_prove) {
  const auto plain = [&](Expr term) { return without_stars(store_, term); };
  const Answer narrow{mapped(terms, plain)};
  return std::any_of(answers_.begin(), answers_.end(), [&](const Answer& wide) {
    return covers(wide, mapped(wide.terms, plain), narrow, may_prove);
  });
}

bool AnswerList::covers(const Answer& wide, Args wide_terms, const Answer& narrow, bool may_prove) {
  budget_.spend(5);
  Substitution instance;
  for (std::size_t place = 0; place < wide_terms.size(); ++place) {
    const Expr term = wide_terms[place];
    if (!wide.is_open(place) && (!match(store_, term, narrow.terms[place], instance) ||
                                 (narrow.is_open(place) && store_.is_ground(term)))) {
      return false;
    }
  }
  const auto reaches_later = [&](std::size_t place) {
    return !narrow.has_earlier(place) &&
           is_no_later(wide_terms[place], narrow.terms[place], may_prove);
  };
  const auto reaches_earlier = [&](std::size_t place) {
    return !narrow.has_later(place) &&
           is_no_later(narrow.terms[place], wide_terms[place], may_prove);
  };
  return std::all_of(wide.and_later.begin(), wide.and_later.end(), reaches_later) &&
         std::all_of(wide.and_earlier.begin(), wide.and_earlier.end(), reaches_earlier);
}

bool AnswerList::is_no_later(Expr first, Expr second, bool may_prove) {
  constexpr Work kForOneComparison = 5'000'000;
  if (const auto order = compare_constants(store_, first, second, problem_.logic.calculus)) {
    return *order <= 0;
  }
  if (!may_prove || !store_.is_ground(first) || !store_.is_ground(second)) {
    return false;
  }
  Problem question = existence_problem(problem_);
  question.goal = store_.make(Kind::LessEqual, {first, second});
  return decide(question, budget_, kForOneComparison).status == Status::Proved;
}

}  // namespace gnomon
