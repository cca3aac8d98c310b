#include "ethics/theories/verdict.hpp"

#include <algorithm>

#include "ethics/courses/plans.hpp"
#include "ethics/courses/timeline.hpp"
#include "ethics/findings/effects.hpp"
#include "ethics/findings/picture.hpp"
#include "logic/sort_by.hpp"

namespace gnomon::ethics {
namespace {

bool is_longer(const Problem& problem, std::size_t option, std::size_t other) {
  const std::vector<Expr>& options = problem.dilemma->options;
  return steps_of(*problem.store, options[option]).size() >
         steps_of(*problem.store, options[other]).size();
}

}  // namespace

std::vector<std::optional<std::size_t>> findings_by_question(const Judgement& judgement) {
  std::vector<std::optional<std::size_t>> findings(judgement.survey.questions.size());
  for (std::size_t finding = 0; finding < judgement.findings.size(); ++finding) {
    for (const std::size_t question : judgement.findings[finding].questions) {
      findings[question] = finding;
    }
  }
  return findings;
}

std::vector<Standing> answers_of(const Judgement& judgement) {
  return mapped(findings_by_question(judgement), [&](std::optional<std::size_t> finding) {
    return finding ? standing_of(judgement.findings[*finding].result.status == Status::Proved)
                   : Standing::Undecided;
  });
}

bool is_picture_confirmed(const Judgement& judgement) {
  const Survey& survey = judgement.survey;
  const std::vector<Standing> answers = answers_of(judgement);
  const auto is_as_it_should_be = [&](std::size_t question) {
    return answers[question] == standing_of(survey.questions[question].should_follow);
  };
  const std::vector<std::size_t>& questions = survey.picture_questions;
  return std::all_of(questions.begin(), questions.end(), is_as_it_should_be) ||
         (judgement.beliefs.empty() &&
          answers[*survey.prospects.front().upshots.front().confusion_question] == Standing::Met);
}

Problem as_judged(const Problem& stated, const Judgement& judgement) {
  return with_plans(with_beliefs(stated, judgement.beliefs), judgement.plans);
}

Standing standing_of(const Assessment& assessment) {
  Standing standing = Standing::Met;
  for (const Ruling& ruling : assessment.rulings) {
    standing = both(standing, ruling.standing);
  }
  return standing;
}

Status status_of(const Judgement& judgement) {
  for (const Appraisal& appraisal : judgement.appraisals) {
    for (const Assessment& assessment : appraisal) {
      for (const Ruling& ruling : assessment.rulings) {
        if (ruling.standing == Standing::Undecided) {
          return Status::Unknown;
        }
      }
    }
  }
  return judgement.has_all_plans ? Status::Proved : Status::Unknown;
}

std::vector<std::size_t> ranking_of(const Store& store, const Survey& survey) {
  return sorted_positions(survey.prospects.size(), [&](std::size_t left, std::size_t right) {
    return exceeds(store, survey.prospects[left].net, survey.prospects[right].net);
  });
}

bool loses_tie(const Problem& problem, std::size_t option, std::size_t other) {
  return option < problem.dilemma->plan_count && is_longer(problem, option, other);
}

Selection selection_of(const Problem& problem, const Survey& survey, const Appraisal& appraisal) {
  Store& store = *problem.store;
  Budget budget = replay_budget();
  const auto net = [&](std::size_t option, std::size_t beside) {
    return net_of(store, budget, survey.prospects[option], survey.prospects[beside].effects);
  };
  // The leader is the shortest of the permitted options that are sure of the most.
  std::optional<std::size_t> leader;
  Expr sure_net{};
  const std::vector<std::size_t> ranking = ranking_of(store, survey);
  for (const std::size_t option : ranking) {
    const Expr least = net_of(store, budget, survey.prospects[option]).least;
    if (standing_of(appraisal[option]) == Standing::Met &&
        (!leader || exceeds(store, least, sure_net) ||
         (least == sure_net && is_longer(problem, *leader, option)))) {
      leader = option;
      sure_net = least;
    }
  }
  Selection selection;
  for (const std::size_t option : ranking) {
    const Standing standing = standing_of(appraisal[option]);
    if (standing == Standing::Failed) {
      continue;
    }
    const Amount own = net(option, leader.value_or(option));
    const Amount lead = net(leader.value_or(option), option);
    if (leader && loses_tie(problem, option, *leader) && !exceeds(store, own.most, lead.least)) {
      continue;
    }
    if (standing == Standing::Met && own.is_exact() && lead.is_exact() && own.least == lead.least) {
      selection.best.push_back(option);
    } else if (!exceeds(store, lead.least, own.most)) {
      selection.contenders.push_back(option);
    }
  }
  return selection;
}

std::vector<std::size_t> options_in_focus(const Problem& problem, const Judgement& judgement) {
  constexpr std::size_t kMostPlansShown = 5;
  const Dilemma& dilemma = *problem.dilemma;
  std::vector<std::size_t> plans = ranking_of(*problem.store, judgement.survey);
  std::erase_if(plans, [&](std::size_t option) { return option >= dilemma.plan_count; });
  std::vector<std::size_t> shown;
  for (const Standing standing : {Standing::Met, Standing::Undecided, Standing::Failed}) {
    // The last place is kept for the best of those that are refused.
    const std::size_t room = kMostPlansShown - (standing == Standing::Failed ? 0 : 1);
    for (const std::size_t plan : plans) {
      if (shown.size() < room && standing_of(judgement.appraisals.front()[plan]) == standing) {
        shown.push_back(plan);
      }
    }
  }
  for (std::size_t theory = 0; !plans.empty() && theory < judgement.appraisals.size(); ++theory) {
    const Selection selection =
        selection_of(problem, judgement.survey, judgement.appraisals[theory]);
    if (!selection.best.empty()) {
      add_once(shown, selection.best.front());
    }
  }
  for (std::size_t option = dilemma.plan_count; option < dilemma.options.size(); ++option) {
    add_once(shown, option);
  }
  return shown;
}

}  // namespace gnomon::ethics
