#include "ethics/commentary/open_questions.hpp"

#include <algorithm>

#include "ethics/theories/evaluator.hpp"
#include "ethics/theories/verdict.hpp"
#include "text/ethics/option_names.hpp"
#include "text/print/print.hpp"
#include "text/print/spoken.hpp"
#include "text/words.hpp"

namespace gnomon::ethics {
namespace {

constexpr std::size_t kMostUseQuestions = 3;
constexpr std::size_t kMostBearersNamed = 12;

// Whether the lexicon decides a clause that the judgement leaves undecided.
bool decides_more(const Problem& problem, const Judgement& judgement, Lexicon& lexicon,
                  Budget& budget) {
  const std::vector<Theory>& theories = problem.dilemma->theories;
  for (std::size_t theory = 0; theory < judgement.appraisals.size(); ++theory) {
    Evaluator evaluator(*problem.store, lexicon, theories[theory], budget);
    const Appraisal& appraisal = judgement.appraisals[theory];
    for (std::size_t option = 0; option < appraisal.size(); ++option) {
      for (std::size_t clause = 0; clause < appraisal[option].rulings.size(); ++clause) {
        if (appraisal[option].rulings[clause].standing == Standing::Undecided &&
            evaluator.standing(option, clause) != Standing::Undecided) {
          return true;
        }
      }
    }
  }
  return false;
}

// The joint trial is asked about only when no harm alone raises the question.
std::vector<Blow> blows_in_question(const Prospect& prospect, Lexicon& lexicon) {
  std::vector<Blow> blows;
  for (const Upshot& upshot : prospect.upshots) {
    for (const Trial& trial : upshot.trials) {
      if ((trial.suspects.size() == 1 || blows.empty()) && lexicon.asks_about_use(trial, upshot)) {
        for (const Blow& blow : trial.blows) {
          add_once(blows, {{blow.event}, blow.bearer});
        }
      }
    }
  }
  return blows;
}

std::vector<std::string> names_in(const Problem& problem, const std::vector<Blow>& blows,
                                  Expr Blow::*part) {
  std::vector<std::string> names;
  for (const Blow& blow : blows) {
    add_once(names,
             part == &Blow::event ? as_noun(problem, blow.event) : spoken(problem, blow.bearer));
  }
  return names;
}

}  // namespace

std::vector<UseQuestion> use_questions(const Problem& problem, const Judgement& judgement,
                                       Budget& budget) {
  std::vector<UseQuestion> questions;
  if (status_of(judgement) == Status::Proved) {
    return questions;
  }
  const std::vector<Prospect>& prospects = judgement.survey.prospects;
  Lexicon lexicon(problem, judgement.survey, answers_of(judgement), budget);
  for (const std::size_t option : options_in_focus(problem, judgement)) {
    lexicon.suppose_use({}, false);
    UseQuestion question{option, blows_in_question(prospects[option], lexicon)};
    if (question.blows.empty() || questions.size() == kMostUseQuestions) {
      continue;
    }
    bool matters = false;
    for (const bool is_used : {false, true}) {
      lexicon.suppose_use(question.blows, is_used);
      matters = matters || decides_more(problem, judgement, lexicon, budget);
      question.standings[is_used] = mapped(problem.dilemma->theories, [&](const Theory& theory) {
        return Evaluator(*problem.store, lexicon, theory, budget).standing(option);
      });
    }
    if (matters) {
      questions.push_back(std::move(question));
    }
  }
  return questions;
}

std::vector<std::string> answer_to(const Problem& problem, const UseQuestion& question,
                                   bool is_used) {
  const auto typed = [&](Expr term) { return print(problem, term, {Style::Plain}); };
  std::vector<Expr> events;
  for (const Blow& blow : question.blows) {
    add_once(events, blow.event);
  }
  return mapped(events, [&](Expr event) {
    std::vector<std::string> bearers;
    for (const Blow& blow : question.blows) {
      if (blow.event == event) {
        bearers.push_back(typed(blow.bearer));
      }
    }
    const std::string start = typed(event) + (is_used ? " uses " : " does not use ");
    return bearers.size() > kMostBearersNamed ? "forall anyone. " + start + "anyone"
                                              : start + joined(bearers, ", ");
  });
}

std::string use_text(const Problem& problem, const UseQuestion& question) {
  const std::vector<std::string> events = names_in(problem, question.blows, &Blow::event);
  return listed(events, kBriefList) + (events.size() == 1 ? " works" : " work") + " by way of " +
         listed(names_in(problem, question.blows, &Blow::bearer), kBriefList);
}

std::string question_text(const Problem& problem, const UseQuestion& question) {
  const std::vector<std::string> events = names_in(problem, question.blows, &Blow::event);
  const std::vector<std::string> bearers = names_in(problem, question.blows, &Blow::bearer);
  const std::string people = listed(bearers, kBriefList);
  const bool is_in_words = has_words(problem, question.blows.front().event);
  return (is_in_words          ? "Here "
          : events.size() == 1 ? "The event "
                               : "The events ") +
         listed(events, kBriefList) + (events.size() == 1 ? " both harms " : " both harm ") +
         people + (events.size() == 1 ? " and serves" : " and serve") +
         " an aim, and the laws do not say " +
         (events.size() == 1 ? "how. Does it" : "how. Do they") + " work by way of " + people + "?";
}

std::string outcome_of(const Problem& problem, const UseQuestion& question, bool is_used) {
  const Dilemma& dilemma = *problem.dilemma;
  // In the order of Standing.
  constexpr const char* kOutcomes[] = {"permitted", "not permitted", "still undecided"};
  const std::vector<Standing>& standings = question.standings[is_used];
  const bool makes_difference = standings != question.standings[!is_used];
  std::vector<std::string> parts;
  for (const Standing standing : {Standing::Met, Standing::Failed, Standing::Undecided}) {
    std::vector<std::string> theories;
    for (std::size_t theory = 0; theory < standings.size(); ++theory) {
      if (standings[theory] == standing &&
          (!makes_difference || standing != question.standings[!is_used][theory])) {
        theories.push_back(dilemma.theories[theory].name);
      }
    }
    if (!theories.empty()) {
      parts.push_back(kOutcomes[static_cast<std::size_t>(standing)] +
                      (" under " + listed(theories)));
    }
  }
  return option_name(problem, dilemma.options[question.option]) + " is " + joined(parts, ", and ");
}

std::vector<std::size_t> worths_left_open(const Problem& problem, const Judgement& judgement,
                                          Budget& budget) {
  std::vector<std::size_t> lines;
  for (const Prospect& prospect : judgement.survey.prospects) {
    for (const Effect& effect : prospect.effects) {
      if (effect.at_most) {
        add_once(lines, effect.line);
      }
    }
  }
  if (lines.empty()) {
    return lines;
  }
  for (const Appraisal& appraisal : judgement.appraisals) {
    for (const std::size_t option : selection_of(problem, judgement.survey, appraisal).contenders) {
      if (standing_of(appraisal[option]) == Standing::Met) {
        return lines;
      }
    }
  }
  Survey settled = judgement.survey;
  for (Prospect& prospect : settled.prospects) {
    for (Effect& effect : prospect.effects) {
      effect.at_most.reset();
    }
    prospect.worst.most = prospect.worst.least;
    prospect.best.most = prospect.best.least;
  }
  Lexicon lexicon(problem, settled, answers_of(judgement), budget);
  return decides_more(problem, judgement, lexicon, budget) ? lines : std::vector<std::size_t>();
}

}  // namespace gnomon::ethics
