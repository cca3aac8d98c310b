#include "check/check.hpp"

#include <algorithm>

#include "check/model/model.hpp"
#include "evidence/answer.hpp"
#include "logic/counterfactual.hpp"

namespace gnomon {
namespace {

void check_proved(const Problem& problem, const Result& result) {
  require(result.proof || !result.answers.empty(), "the result has no proof");
  require(result.answers.empty() || !problem.answer_variables.empty(), "nothing was asked for");
  for (const Answer& answer : result.answers) {
    check_answer_terms(problem, answer.terms);
    require(std::none_of(answer.and_earlier.begin(), answer.and_earlier.end(),
                         [&](std::size_t place) { return answer.has_later(place); }),
            "an answer is open on both sides");
    check_proof(answer_problem(problem, answer), answer.proof);
  }
  for (const std::vector<Expr>& terms : result.alternatives) {
    check_answer_terms(problem, terms);
  }
  require(result.proof || result.alternatives.empty(), "the alternatives have no proof");
  if (result.proof) {
    check_proof(indefinite_problem(problem, result.alternatives), *result.proof);
  }
}

}  // namespace

void check_answer_terms(const Problem& problem, Args terms) {
  const Store& store = *problem.store;
  require(terms.size() == problem.answer_variables.size(), "an answer binds other variables");
  for (Expr term : terms) {
    constexpr KindSet kInternal = kind_set(Kind::Witness, Kind::ActualWorld);
    require(is_term(store.kind(term)) && store.loose_limit(term) == 0 &&
                !store.contains(term, kInternal),
            "an answer is not a term of the problem's language");
  }
  require(fit_answer_variables(problem, terms), "an answer is not of the sort that is asked for");
}

void check_result(const Problem& problem, const Result& result) {
  require(!problem.causation, "causal laws need a timeline, which this checker does not replay");
  if (has_counterfactual_goal(problem)) {
    return check_counterfactual(problem, result);
  }
  if (result.status == Status::Proved) {
    require(!result.model, "a proved result has a countermodel");
    return check_proved(problem, result);
  }
  require(!result.proof && result.answers.empty() && result.alternatives.empty(),
          "a result that is not proved has a proof");
  require((result.status == Status::Refuted) == (result.model != nullptr),
          "a result is refuted exactly if it has a countermodel");
  if (result.model) {
    check_model(existence_problem(problem), *result.model);
  }
}

}  // namespace gnomon
