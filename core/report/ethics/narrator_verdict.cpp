// The verdict on a dilemma in a few sentences. They are about the first theory, up to the point
// where the theories part.
#include <algorithm>

#include "ethics/commentary/open_questions.hpp"
#include "ethics/findings/effects.hpp"
#include "ethics/theories/verdict.hpp"
#include "report/ethics/narrator.hpp"
#include "text/print/spoken.hpp"
#include "text/words.hpp"

namespace gnomon::ethics {
namespace {

constexpr std::size_t kMostOptionsDiscussed = 3;

}  // namespace

std::string Narrator::option_names(const std::vector<std::size_t>& options) const {
  const auto name = [&](std::size_t option) {
    return option_name(problem_, dilemma_.options[option]);
  };
  return listed(mapped(options, name), kBriefList);
}

std::vector<std::size_t> Narrator::options_that_are(Standing standing, std::size_t theory) const {
  std::vector<std::size_t> options;
  for (const std::size_t option : ranking_of(store_, judgement_.survey)) {
    if (standing_of(assessment({theory, option})) == standing) {
      options.push_back(option);
    }
  }
  return options;
}

bool Narrator::applies(Cell cell) const {
  const Theory& theory = dilemma_.theories[cell.theory];
  if (dilemma_.options[cell.option] != dilemma_.inaction || theory.origin != "DDE") {
    return true;
  }
  bool is_refused = false;
  for (std::size_t clause = 0; clause < theory.clauses.size(); ++clause) {
    const TheoryClause& stated = theory.clauses[clause];
    if (assessment(cell).rulings[clause].standing == Standing::Met) {
      continue;
    }
    if (stated.span || !stated.uses(store_, Word::Threshold)) {
      return true;
    }
    is_refused = true;
  }
  return !is_refused;
}

std::string Narrator::choice() {
  const Theory& theory = dilemma_.theories.front();
  const std::string under =
      "Under " + (theory.title.empty() ? theory.name : theory.title + " (" + theory.name + ")") +
      ", ";
  const auto [best, contenders] =
      selection_of(problem_, judgement_.survey, judgement_.appraisals.front());
  std::vector<std::size_t> undecided = contenders;
  std::erase_if(undecided, [&](std::size_t option) {
    return standing_of(assessment({0, option})) == Standing::Met;
  });
  if (!undecided.empty()) {
    return dilemma_.options.size() == 1
               ? under + "it is undecided whether " + option_names(undecided) + " is permitted."
               : under + "the most ethical option is undecided: " + option_names(undecided) +
                     " may or may not be permitted.";
  }
  if (!contenders.empty()) {
    return under + "the most ethical option is undecided: whether " + option_names(contenders) +
           " does better than " + option_names(best) +
           " turns on what a change of timing is worth.";
  }
  std::vector<std::size_t> refused = options_that_are(Standing::Failed, 0);
  const bool spares_inaction = std::erase_if(refused, [&](std::size_t option) {
                                 return !applies({0, option});
                               }) > 0;
  if (best.empty() && spares_inaction) {
    return under + (refused.empty()
                        ? "there is nothing to excuse."
                        : option_names(refused) + (refused.size() == 1 ? " is" : " are") +
                              " not permitted.");
  }
  if (dilemma_.options.size() == 1) {
    const bool is_said_later = !best.empty() || !parting(0).empty();
    const std::string refusal =
        is_said_later ? " is not permitted." : " is not permitted: it " + objection({0, 0});
    return under + option_names({0}) +
           (best.empty() ? refusal : " is permitted: it meets every clause.");
  }
  if (best.empty()) {
    return under + "no option is permitted.";
  }
  return under + option_names(best) +
         (best.size() == 1 ? " is permitted, and is the most ethical option."
                           : " are permitted, and tie as the most ethical options.");
}

// What is so says more than what does not follow.
std::string Narrator::fault(Cell cell, std::size_t clause) {
  std::vector<Remark> found = remarks(cell, clause);
  const auto is_absence = [](const Remark& remark) { return remark.is_absence; };
  if (!std::all_of(found.begin(), found.end(), is_absence)) {
    std::erase_if(found, is_absence);
  }
  return found.empty()
             ? want_of_cases(cell, clause)
             : listed(mapped(found, [](const Remark& remark) { return remark.claim; }), kBriefList);
}

std::string Narrator::objection(Cell cell) {
  const std::vector<TheoryClause>& clauses = dilemma_.theories[cell.theory].clauses;
  std::vector<std::size_t> failed;
  for (std::size_t clause = 0; clause < clauses.size(); ++clause) {
    if (assessment(cell).rulings[clause].standing == Standing::Failed) {
      failed.push_back(clause);
    }
  }
  std::string sentence =
      "fails " + clauses[failed.front()].name + ", since " + fault(cell, failed.front());
  failed.erase(failed.begin());
  if (!failed.empty()) {
    sentence += ", and also fails " +
                listed(mapped(failed, [&](std::size_t clause) { return clauses[clause].name; }));
  }
  return sentence + ".";
}

std::string Narrator::objections() {
  std::vector<std::size_t> refused = options_that_are(Standing::Failed, 0);
  // Of the plans, only the one with the most to offer.
  if (dilemma_.repertoire && !refused.empty()) {
    refused.erase(std::remove_if(refused.begin() + 1, refused.end(),
                                 [&](std::size_t option) { return option < dilemma_.plan_count; }),
                  refused.end());
  }
  std::string sentences;
  for (std::size_t place = 0; dilemma_.options.size() > 1 && place < refused.size(); ++place) {
    if (place == kMostOptionsDiscussed) {
      return sentences + " In all, " + std::to_string(refused.size()) +
             " options are not permitted.";
    }
    if (!parting(refused[place]).empty() || !applies({0, refused[place]})) {
      continue;
    }
    const Expr option = dilemma_.options[refused[place]];
    const char* lead = has_words(problem_, option) ? " The option of " : " The option ";
    sentences += (option == dilemma_.inaction ? " Doing nothing "
                                              : lead + option_words(problem_, option) + " ") +
                 objection({0, refused[place]});
  }
  return sentences;
}

std::vector<std::size_t> Narrator::harmless_options() const {
  std::vector<std::size_t> options;
  for (std::size_t option = dilemma_.plan_count;
       dilemma_.theories.front().origin == "DDE" && option < prospects_.size(); ++option) {
    const std::vector<Effect>& effects = prospects_[option].effects;
    if (std::none_of(effects.begin(), effects.end(), std::mem_fn(&Effect::is_done)) &&
        dilemma_.options[option] != dilemma_.inaction) {
      options.push_back(option);
    }
  }
  return options;
}

// Double effect excuses harm. It withholds permission from an option that does no harm and no good,
// but that gives no duty to take another.
std::string Narrator::on_duty() const {
  const std::vector<std::size_t> harmless = harmless_options();
  const bool is_about_harm = dilemma_.theories.front().uses(store_, Word::Means);
  std::string sentences;
  if (is_about_harm && !harmless.empty()) {
    sentences = " Since " + option_names(harmless) + (harmless.size() == 1 ? " harms" : " harm") +
                " no one, double effect has nothing to excuse there.";
  }
  const bool spares_inaction =
      dilemma_.inaction && !applies({0, *lexicon_.position_of(*dilemma_.inaction)});
  if (spares_inaction) {
    sentences += " The doctrine does not apply to doing nothing, which does no harm to excuse.";
  }
  const std::vector<std::size_t> permitted = options_that_are(Standing::Met, 0);
  if (permitted.size() != 1 || dilemma_.options.size() == 1 || dilemma_.repertoire ||
      !options_that_are(Standing::Undecided, 0).empty()) {
    return sentences;
  }
  const std::string alone = " Of the options, " + option_names(permitted) + " alone is permitted";
  if (!dilemma_.inaction || spares_inaction) {
    return alone + ", and so is required if " + with_verb(agent_, "acts") + " at all." + sentences;
  }
  return alone + ", and so is required." + sentences;
}

std::string Narrator::question_and_answers(const UseQuestion& question) const {
  const auto answer = [&](bool is_used) {
    return "“" + joined(answer_to(problem_, question, is_used), "” and “") + "”, and " +
           outcome_of(problem_, question, is_used) + ".";
  };
  return question_text(problem_, question) + " If so, add " + answer(true) + " If not, add " +
         answer(false);
}

// Empty where the theories that decide the option agree.
std::string Narrator::parting(std::size_t option) {
  std::vector<std::string> permitting;
  // Each objection, with the theories that make it.
  std::vector<std::pair<std::string, std::vector<std::string>>> refusals;
  for (std::size_t theory = 0; theory < dilemma_.theories.size(); ++theory) {
    const std::vector<Ruling>& rulings = assessment({theory, option}).rulings;
    const auto failed = std::find_if(rulings.begin(), rulings.end(), [](const Ruling& ruling) {
      return ruling.standing == Standing::Failed;
    });
    if (standing_of(assessment({theory, option})) == Standing::Met) {
      permitting.push_back(dilemma_.theories[theory].name);
    } else if (failed != rulings.end() && applies({theory, option})) {
      const std::string why = fault({theory, option}, failed - rulings.begin());
      auto same = std::find_if(refusals.begin(), refusals.end(),
                               [&](const auto& refusal) { return refusal.first == why; });
      if (same == refusals.end()) {
        same = refusals.insert(same, {why, {}});
      }
      same->second.push_back(dilemma_.theories[theory].name);
    }
  }
  if (permitting.empty() || refusals.empty()) {
    return "";
  }
  const auto denials = mapped(refusals, [](const auto& refusal) {
    return listed(refusal.second) + (refusal.second.size() == 1 ? " does" : " do") +
           " not, since " + refusal.first;
  });
  return " The theories part over " + option_names({option}) + ": " + listed(permitting) +
         (permitting.size() == 1 ? " permits it; " : " permit it; ") + joined(denials, "; ") + ".";
}

std::string Narrator::partings() {
  std::string sentences;
  std::size_t count = 0;
  std::vector<std::size_t> options = options_in_focus(problem_, judgement_);
  for (std::size_t plan = 0; plan < dilemma_.plan_count; ++plan) {
    add_once(options, plan);
  }
  for (const std::size_t option : options) {
    const std::string sentence =
        dilemma_.options[option] == dilemma_.inaction ? "" : parting(option);
    if (!sentence.empty() && ++count <= kMostOptionsDiscussed) {
      sentences += sentence;
    }
  }
  if (count > kMostOptionsDiscussed) {
    sentences += " In all, they part over " + std::to_string(count) + " options.";
  }
  // Where they part over an act, that they part over not doing it is no news.
  if (count == 0 && dilemma_.inaction) {
    sentences = parting(*lexicon_.position_of(*dilemma_.inaction));
  }
  return sentences.empty() && status_of(judgement_) == Status::Proved ? " The theories agree."
                                                                      : sentences;
}

// Empty where that agrees with the theory.
std::string Narrator::by_utility_alone() const {
  const std::vector<std::size_t> best =
      selection_of(problem_, judgement_.survey, judgement_.appraisals.front()).best;
  std::vector<std::size_t> first = ranking_of(store_, judgement_.survey);
  const std::size_t leader = first.front();
  const Expr highest = prospects_[leader].net;
  std::erase_if(first, [&](std::size_t option) {
    return prospects_[option].net != highest || loses_tie(problem_, option, leader);
  });
  const auto has_timing = [](const Prospect& prospect) {
    return std::any_of(prospect.effects.begin(), prospect.effects.end(),
                       [](const Effect& effect) { return effect.at_most.has_value(); });
  };
  if (first == best || std::any_of(prospects_.begin(), prospects_.end(), has_timing) ||
      (dilemma_.options.size() == 1 && status_of(judgement_) != Status::Proved)) {
    return "";
  }
  if (!exceeds(store_, highest, judgement_.survey.idle.net)) {
    return best.empty() ? "" : " By utility alone, no option is better than doing nothing.";
  }
  return " By utility alone, " + option_names(first) + " would be best, with " + text(highest) +
         ".";
}

std::string Narrator::warnings() {
  std::string sentences;
  if (!judgement_.beliefs.empty()) {
    const auto content = [&](Literal belief) {
      return stated(problem_, belief.atom, belief.positive);
    };
    sentences += " This takes it that " + listed(mapped(judgement_.beliefs, content)) +
                 ", since it follows that " + with_verb(agent_, "believes") + " so.";
  }
  const auto is_confused = [&](const Prospect& prospect) {
    return lexicon_.follows_in_any(prospect, &Upshot::confusion_question) == Standing::Met;
  };
  if (std::any_of(prospects_.begin(), prospects_.end(), is_confused)) {
    sentences += " Beware: " + possessive(agent_) + " beliefs contradict each other, so " +
                 with_verb(agent_, "believes") + " anything at all.";
  }
  return sentences;
}

std::string Narrator::best_so_far() const {
  const std::vector<std::size_t> best =
      selection_of(problem_, judgement_.survey, judgement_.appraisals.front()).best;
  return "Only the " + std::to_string(dilemma_.plan_count) +
         " shortest plans have been judged, and the others may change how these stand. Under " +
         dilemma_.theories.front().name + ", " +
         (best.empty()
              ? "none is permitted so far."
              : option_names(best) + (best.size() == 1 ? " is" : " are") + " the best so far.");
}

std::string Narrator::on_plans() const {
  if (dilemma_.plan_count <= 1) {
    return "";
  }
  const std::vector<std::size_t> permitted = options_that_are(Standing::Met, 0);
  const auto count = std::count_if(permitted.begin(), permitted.end(), [&](std::size_t option) {
    return option < dilemma_.plan_count;
  });
  return " Of the " + std::to_string(dilemma_.plan_count) + " plans that can be carried out, " +
         (count == 0 ? "none" : std::to_string(count)) + (count > 1 ? " are" : " is") +
         " permitted.";
}

std::string Narrator::verdict() {
  if (!judgement_.has_all_plans) {
    return best_so_far() + warnings();
  }
  std::string sentences = choice() + on_plans();
  sentences += objections();
  sentences += on_duty();
  sentences += dilemma_.theories.size() > 1 ? partings() : by_utility_alone();
  for (const UseQuestion& question : judgement_.use_questions) {
    sentences += " " + question_and_answers(question);
  }
  return sentences + warnings();
}

}  // namespace gnomon::ethics
