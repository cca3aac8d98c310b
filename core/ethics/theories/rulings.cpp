#include "ethics/theories/rulings.hpp"

#include <map>

#include "ethics/theories/evaluator.hpp"
#include "ethics/theories/instance.hpp"
#include "ethics/theories/verdict.hpp"
#include "tasks/decide.hpp"
#include "tasks/keeping.hpp"

namespace gnomon::ethics {
namespace {

constexpr Work kAllowancePerClause = 50'000'000;

class Ruler {
 public:
  Ruler(const Problem& problem, Judgement& judgement, Budget& budget)
      : problem_(problem),
        judgement_(judgement),
        budget_(budget),
        lexicon_(problem, judgement.survey, answers_of(judgement), budget) {}

  void rule(const Theory& theory, Appraisal& appraisal) {
    Evaluator evaluator(*problem_.store, lexicon_, theory, budget_);
    for (std::size_t clause = 0; clause < theory.clauses.size(); ++clause) {
      for (std::size_t option = 0; option < appraisal.size(); ++option) {
        Ruling ruling = evaluator.ruling(option, clause);
        if (ruling.standing != Standing::Undecided) {
          ClauseInstance instance = instance_of(problem_, lexicon_, {&theory, option}, appraisal,
                                                clause, ruling, budget_);
          ruling.questions = std::move(instance.questions);
          ruling.derivation = derive(std::move(instance.problem));
          ruling = ruling.derivation ? std::move(ruling) : Ruling();
        }
        if (ruling.standing == Standing::Undecided) {
          lexicon_.take_consulted();
          Evaluator(*problem_.store, lexicon_, theory, budget_).standing(option, clause);
          ruling.questions = lexicon_.take_consulted();
        }
        appraisal[option].rulings[clause] = std::move(ruling);
      }
    }
  }

 private:
  // Theories share clauses, and options share findings, so many instances are the same.
  std::optional<std::size_t> derive(Problem instance) {
    const auto [place, is_new] = derived_.try_emplace(formulas_of(instance));
    if (is_new) {
      Result result = decide(instance, budget_, kAllowancePerClause, Sought::Proof);
      if (lacked_memory(result)) {
        throw LimitReached{Reason::Memory};
      }
      if (result.status == Status::Proved) {
        keep_evidence(budget_, instance, result);
        place->second = judgement_.derivations.size();
        judgement_.derivations.push_back({std::move(instance), std::move(*result.proof)});
      }
    }
    return place->second;
  }

  const Problem& problem_;
  Judgement& judgement_;
  Budget& budget_;
  Lexicon lexicon_;
  std::map<std::vector<Expr>, std::optional<std::size_t>> derived_;
};

}  // namespace

void rule_on_clauses(const Problem& problem, Judgement& judgement, Budget& budget) {
  const Dilemma& dilemma = *problem.dilemma;
  judgement.appraisals = mapped(dilemma.theories, [&](const Theory& theory) {
    return Appraisal(dilemma.options.size(), {std::vector<Ruling>(theory.clauses.size())});
  });
  Ruler ruler(problem, judgement, budget);
  for (std::size_t theory = 0; theory < dilemma.theories.size(); ++theory) {
    ruler.rule(dilemma.theories[theory], judgement.appraisals[theory]);
  }
}

}  // namespace gnomon::ethics
