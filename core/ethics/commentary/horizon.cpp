// Judges the dilemma again at later horizons, without proving the clauses.
#include <algorithm>
#include <deque>
#include <map>

#include "ethics/commentary/commentary.hpp"
#include "ethics/courses/simulator.hpp"
#include "ethics/findings/inquiry.hpp"
#include "ethics/theories/evaluator.hpp"
#include "ethics/theories/verdict.hpp"
#include "text/ethics/option_names.hpp"

namespace gnomon::ethics {
namespace {

constexpr Work kAllowanceForHorizons = 10'000'000;
// The furthest horizon that is tried, in lengths of the one that was given, and moments more.
constexpr int kHorizonFactor = 4;
constexpr int kHorizonMargin = 10;

struct Reversal {
  int horizon;
  std::size_t theory;
  std::size_t option;
  Standing standing;
};

class HorizonProbe {
 public:
  HorizonProbe(const Problem& problem, const Judgement& judgement, Budget& job)
      : problem_(problem), judgement_(judgement), budget_(job.part(kAllowanceForHorizons)) {
    remember(judgement.survey, answers_of(judgement));
  }

  std::optional<Reversal> reversal_at(int horizon) {
    const auto causation = std::make_shared<Causation>(*problem_.causation);
    causation->horizon = horizon;
    Problem longer = problem_;
    longer.causation = causation;
    std::deque<Timeline> timelines;
    const auto run = [&](const Supposition& supposition) {
      return &timelines.emplace_back(simulate(longer, supposition, budget_));
    };
    Weighing weighing = weigh_options(longer, run, budget_);
    std::vector<Finding> findings;
    Inquiry inquiry(longer, weighing, findings, budget_, recall(weighing.survey));
    inquiry.run();
    remember(weighing.survey, inquiry.answers());

    Lexicon lexicon(longer, weighing.survey, inquiry.answers(), budget_);
    for (std::size_t theory = 0; theory < judgement_.appraisals.size(); ++theory) {
      Evaluator evaluator(*longer.store, lexicon, longer.dilemma->theories[theory], budget_);
      const Appraisal& appraisal = judgement_.appraisals[theory];
      for (std::size_t option = 0; option < appraisal.size(); ++option) {
        const Standing before = standing_of(appraisal[option]);
        const Standing after = evaluator.standing(option);
        if (before != Standing::Undecided && after != before) {
          return Reversal{horizon, theory, option, after};
        }
      }
    }
    return std::nullopt;
  }

 private:
  void remember(const Survey& survey, const std::vector<Standing>& answers) {
    for (std::size_t question = 0; question < answers.size(); ++question) {
      known_[{survey.questions[question].scope, survey.questions[question].formula}] =
          answers[question];
    }
  }

  std::vector<Standing> recall(const Survey& survey) const {
    return mapped(survey.questions, [&](const Question& question) {
      const auto found = known_.find({question.scope, question.formula});
      return found == known_.end() ? Standing::Undecided : found->second;
    });
  }

  const Problem& problem_;
  const Judgement& judgement_;
  Budget budget_;
  std::map<std::pair<std::size_t, Expr>, Standing> known_;
};

// Past the last moment and the longest delay that a law names, if that can be afforded.
int furthest_horizon(const Causation& causation, Work work) {
  int reach = 0;
  for (const Law& law : causation.laws) {
    reach = std::max(reach, law.only_at.value_or(0));
    for (const Condition& condition : law.body.conditions) {
      reach = std::max(reach, condition.lag);
    }
  }
  const int wanted =
      std::min(kHorizonFactor * causation.horizon + kHorizonMargin + reach, kMaxHorizon);
  const Work affordable = causation.horizon * (kAllowanceForHorizons / 2) / std::max<Work>(work, 1);
  return static_cast<int>(std::min<Work>(wanted, affordable));
}

}  // namespace

std::optional<Diagnostic> hint_on_horizon(const Problem& problem, const Judgement& judgement,
                                          Work work, Budget& job) {
  int same_until = problem.causation->horizon;
  const int furthest = furthest_horizon(*problem.causation, work);
  std::optional<Reversal> found;
  try {
    HorizonProbe probe(problem, judgement, job);
    found = furthest > same_until ? probe.reversal_at(furthest) : std::nullopt;
    while (found && found->horizon > same_until + 1) {
      const int middle = (same_until + found->horizon) / 2;
      const std::optional<Reversal> sooner = probe.reversal_at(middle);
      if (sooner) {
        found = sooner;
      } else {
        same_until = middle;
      }
    }
  } catch (const LimitReached&) {
    // What was found so far stands.
  } catch (const LawError&) {
    // The laws need not make sense past their horizon.
  }
  if (!found) {
    return std::nullopt;
  }
  const Dilemma& dilemma = *problem.dilemma;
  // In the order of Standing.
  constexpr const char* kOutcomes[] = {"be permitted", "not be permitted", "be undecided"};
  const bool counts_moments =
      std::any_of(dilemma.worths.begin(), dilemma.worths.end(),
                  [](const Worth& worth) { return !worth.once && !worth.is_of_event; });
  return Diagnostic{
      problem.goal_span,
      "The verdict turns on the horizon. With “horizon: " + std::to_string(found->horizon) + "”, " +
          option_name(problem, dilemma.options[found->option]) + " would " +
          kOutcomes[static_cast<std::size_t>(found->standing)] + " under " +
          dilemma.theories[found->theory].name + "." +
          (counts_moments ? " A worth counts at each moment, unless it says “once”, as in “is "
                            "worth -1 once to p”."
                          : "")};
}

}  // namespace gnomon::ethics
