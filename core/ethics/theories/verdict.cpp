#include "ethics/theories/verdict.hpp"

#include <algorithm>

#include "ethics/courses/timeline.hpp"
#include "ethics/findings/effects.hpp"
#include "logic/sort_by.hpp"
#include "text/print/print.hpp"

namespace gnomon::ethics {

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
          answers[*survey.prospects.front().confusion_question] == Standing::Met);
}

std::string option_name(const Problem& problem, Expr option) {
  const std::vector<Expr>& options = problem.dilemma->options;
  const bool is_inaction = option == problem.dilemma->inaction ||
                           std::find(options.begin(), options.end(), option) == options.end();
  return is_inaction ? "doing nothing" : print(problem, option, {.longest = 300});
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
  return Status::Proved;
}

std::vector<std::size_t> ranking_of(const Store& store, const Survey& survey) {
  return sorted_positions(survey.prospects.size(), [&](std::size_t left, std::size_t right) {
    return exceeds(store, survey.prospects[left].net, survey.prospects[right].net);
  });
}

Selection selection_of(Store& store, const Survey& survey, const Appraisal& appraisal) {
  Budget budget = replay_budget();
  const auto net = [&](std::size_t option, std::size_t beside) {
    return net_of(store, budget, survey.prospects[option], survey.prospects[beside].effects);
  };
  // The leader is the permitted option that is sure of the most.
  std::optional<std::size_t> leader;
  Expr sure_net{};
  const std::vector<std::size_t> ranking = ranking_of(store, survey);
  for (const std::size_t option : ranking) {
    const Expr least = net_of(store, budget, survey.prospects[option]).least;
    if (standing_of(appraisal[option]) == Standing::Met &&
        (!leader || exceeds(store, least, sure_net))) {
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
    if (standing == Standing::Met && own.is_exact() && lead.is_exact() && own.least == lead.least) {
      selection.best.push_back(option);
    } else if (!exceeds(store, lead.least, own.most)) {
      selection.contenders.push_back(option);
    }
  }
  return selection;
}

}  // namespace gnomon::ethics
