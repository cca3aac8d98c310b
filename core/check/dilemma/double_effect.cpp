// The clauses C1 to C5, and the most ethical option.
#include "check/dilemma/double_effect.hpp"

#include <algorithm>
#include <numeric>

#include "check/dilemma/effects.hpp"
#include "check/timeline/timeline.hpp"

namespace gnomon::ethics {
namespace {

Standing standing_of(bool is_met, bool is_failed) {
  if (is_failed) {
    return Standing::Failed;
  }
  return is_met ? Standing::Met : Standing::Undecided;
}

Standing both(Standing left, Standing right) {
  return standing_of(left == Standing::Met && right == Standing::Met,
                     left == Standing::Failed || right == Standing::Failed);
}

bool covers(const std::vector<Interval>& whole, const std::vector<Interval>& part) {
  auto around = whole.begin();
  return std::all_of(part.begin(), part.end(), [&](const Interval& inner) {
    around = std::find_if(around, whole.end(),
                          [&](const Interval& outer) { return outer.last >= inner.last; });
    return around != whole.end() && around->first <= inner.first;
  });
}

// Effects come in one order for every option.
bool brings_the_same_good(const Prospect& rival, const Prospect& own) {
  auto match = rival.effects.begin();
  return std::all_of(own.effects.begin(), own.effects.end(), [&](const Effect& effect) {
    if (!effect.good) {
      return true;
    }
    match = std::find_if(match, rival.effects.end(), [&](const Effect& other) {
      return other.good && other.fluent == effect.fluent && other.bearer == effect.bearer;
    });
    return match != rival.effects.end() && covers(match->moments, effect.moments);
  });
}

class Assessor {
 public:
  Assessor(const Problem& problem, const Judgement& judgement)
      : store_(*problem.store),
        threshold_(problem.dilemma->threshold),
        judgement_(judgement),
        prospects_(judgement.prospects),
        budget_(replay_budget()) {}

  Verdict run() {
    verdict_.answers.resize(judgement_.questions.size());
    for (std::size_t finding = 0; finding < judgement_.findings.size(); ++finding) {
      for (const std::size_t question : judgement_.findings[finding].questions) {
        verdict_.answers[question] = finding;
      }
    }
    for (const Prospect& prospect : prospects_) {
      verdict_.options.push_back(assess(prospect));
    }
    rank();
    choose();
    return std::move(verdict_);
  }

 private:
  Standing requiring(Status wanted, std::size_t question) const {
    const Status answer = answer_to(judgement_, verdict_, question);
    return standing_of(answer == wanted, answer != wanted && answer != Status::Unknown);
  }

  Assessment assess(const Prospect& prospect) {
    Assessment assessment;
    const bool is_worth_it = exceeds(store_, prospect.net, threshold_);
    assessment.clauses[kC1] = is_not_forbidden(prospect);
    assessment.clauses[kC2] = standing_of(is_worth_it, !is_worth_it);
    assessment.clauses[kC3a] = intends_enough_good(prospect, assessment.intended_net);
    assessment.clauses[kC3b] = intends_no_harm(prospect);
    assessment.clauses[kC4] = harm_is_no_means(prospect);
    assessment.clauses[kC5] = harm_is_unavoidable(prospect, assessment.rival);
    assessment.overall =
        std::accumulate(assessment.clauses.begin(), assessment.clauses.end(), Standing::Met, both);
    return assessment;
  }

  Standing is_not_forbidden(const Prospect& prospect) const {
    return requiring(Status::Proved, prospect.permission_question);
  }

  Standing intends_enough_good(const Prospect& prospect, Expr& intended_net) {
    std::vector<Expr> surely = {prospect.harm};
    std::vector<Expr> possibly = {prospect.harm};
    for (const Effect& effect : prospect.effects) {
      const Standing intended = requiring(Status::Proved, effect.question);
      if (effect.good && intended == Standing::Met) {
        surely.push_back(effect.utility);
      }
      if (effect.good && intended != Standing::Failed) {
        possibly.push_back(effect.utility);
      }
    }
    intended_net = sum_of(store_, budget_, surely);
    const Expr at_most = sum_of(store_, budget_, possibly);
    return standing_of(surely.size() > 1 && exceeds(store_, intended_net, threshold_),
                       possibly.size() == 1 || !exceeds(store_, at_most, threshold_));
  }

  Standing intends_no_harm(const Prospect& prospect) const {
    Standing standing = Standing::Met;
    for (const Effect& effect : prospect.effects) {
      if (!effect.good) {
        standing = both(standing, requiring(Status::Refuted, effect.question));
      }
    }
    return standing;
  }

  Standing harm_is_no_means(const Prospect& prospect) const {
    if (prospect.sacrifice_question) {
      return requiring(Status::Proved, *prospect.sacrifice_question);
    }
    return prospect.uses_harm() ? Standing::Failed : Standing::Met;
  }

  // An option without bad effects has no harm that another could lessen.
  Standing harm_is_unavoidable(const Prospect& prospect, std::optional<std::size_t>& rival) const {
    for (std::size_t other = 0; other < prospects_.size(); ++other) {
      const Standing allowed = is_not_forbidden(prospects_[other]);
      if (allowed != Standing::Failed && brings_the_same_good(prospects_[other], prospect) &&
          exceeds(store_, prospects_[other].harm, prospect.harm)) {
        rival = other;
        if (allowed == Standing::Met) {
          return Standing::Failed;
        }
      }
    }
    return rival ? Standing::Undecided : Standing::Met;
  }

  bool is_better(std::size_t left, std::size_t right) const {
    return exceeds(store_, prospects_[left].net, prospects_[right].net);
  }

  void rank() {
    for (std::size_t option = 0; option < prospects_.size(); ++option) {
      const auto place =
          std::partition_point(verdict_.ranking.begin(), verdict_.ranking.end(),
                               [&](std::size_t ranked) { return !is_better(option, ranked); });
      verdict_.ranking.insert(place, option);
    }
  }

  void choose() {
    for (const std::size_t option : verdict_.ranking) {
      if (!verdict_.best.empty() && is_better(verdict_.best.front(), option)) {
        return;
      }
      const Standing overall = verdict_.options[option].overall;
      if (overall != Standing::Failed) {
        (overall == Standing::Met ? verdict_.best : verdict_.contenders).push_back(option);
      }
    }
  }

  Store& store_;
  Expr threshold_;
  const Judgement& judgement_;
  const std::vector<Prospect>& prospects_;
  Budget budget_;
  Verdict verdict_;
};

}  // namespace

Verdict verdict_on(const Problem& problem, const Judgement& judgement) {
  return Assessor(problem, judgement).run();
}

Status answer_to(const Judgement& judgement, const Verdict& verdict, std::size_t question) {
  const std::optional<std::size_t> finding = verdict.answers[question];
  return finding ? judgement.findings[*finding].result.status : Status::Unknown;
}

bool is_picture_confirmed(const Judgement& judgement) {
  const auto answer = [&](std::size_t question) {
    return answer_to(judgement, judgement.verdict, question);
  };
  const auto is_as_it_should_be = [&](std::size_t question) {
    return answer(question) ==
           (judgement.questions[question].should_follow ? Status::Proved : Status::Refuted);
  };
  const std::vector<std::size_t>& questions = judgement.picture_questions;
  return std::all_of(questions.begin(), questions.end(), is_as_it_should_be) ||
         (judgement.beliefs.empty() &&
          answer(judgement.prospects.front().confusion_question) == Status::Proved);
}

Status status_of(const Verdict& verdict) {
  const auto is_open = [](const Assessment& option) {
    return std::count(option.clauses.begin(), option.clauses.end(), Standing::Undecided) > 0;
  };
  return std::any_of(verdict.options.begin(), verdict.options.end(), is_open) ? Status::Unknown
                                                                              : Status::Proved;
}

}  // namespace gnomon::ethics
