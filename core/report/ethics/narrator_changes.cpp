// What would change an option's standing: the numbers at which it turns, and the lines that decide
// the clauses which no number does.
#include <algorithm>

#include "ethics/commentary/open_questions.hpp"
#include "ethics/commentary/variation.hpp"
#include "ethics/theories/verdict.hpp"
#include "report/english/shown.hpp"
#include "report/ethics/narrator.hpp"
#include "text/words.hpp"

namespace gnomon::ethics {
namespace {

constexpr std::size_t kMostCausesOfClause = 3;

std::string line_at(Span span) {
  return "line " + std::to_string(span.line);
}

}  // namespace

std::string Narrator::describe(Cell cell, const Turn& turn) const {
  const std::string direction = turn.is_rising ? "more" : "less";
  const std::string values = turn.is_inclusive ? text(turn.value) + " or " + direction
                                               : direction + " than " + text(turn.value);
  const bool is_permitted = standing_of(assessment(cell)) == Standing::Met;
  const std::string outcome =
      is_permitted ? "It would not be permitted if " : "It would be permitted if ";
  if (turn.chance_of) {
    return outcome + describe_chance(turn, values);
  }
  if (!turn.worth_of) {
    return outcome + "the threshold were " + values + ". It is " + text(dilemma_.threshold) + ".";
  }
  const Effect& effect = prospects_[turn.worth_of->option].effects[turn.worth_of->effect];
  return outcome + as_noun(problem_, effect.subject) + " were worth " + values + " to " +
         text(effect.bearer) + ". It is worth " + text(effect.worth) + ".";
}

Expr Narrator::fact_of(LotOfDraw place) const {
  return judgement_.survey.scenarios.draws[place.draw].lots[place.lot].fact;
}

std::string Narrator::describe_chance(const Turn& turn, const std::string& values) const {
  const std::vector<Draw>& draws = judgement_.survey.scenarios.draws;
  const Draw& draw = draws[turn.chance_of->draw];
  const auto is_of_its_line = [&](const Draw& other) { return other.law == draw.law; };
  const bool has_others = std::count_if(draws.begin(), draws.end(), is_of_its_line) > 1;
  return "the chance of " + as_noun(problem_, fact_of(*turn.chance_of)) +
         (has_others ? ", and of each like it," : "") + " were " + (turn.is_exact ? "" : "about ") +
         values + (has_rest(draw) ? "" : ", with the rest going to its alternatives") + ". It is " +
         text(draw.lots[turn.chance_of->lot].chance) + ".";
}

// As in "hit(man) puts an end to moving".
std::string Narrator::step_text(const State& from, const State& to) const {
  const std::string cause =
      from.is_so ? option_words(problem_, from.subject) : as_noun(problem_, from.subject, false);
  const char* verb = !to.is_so ? " stops " : to.is_event ? " sets off " : " brings about ";
  return cause + verb + as_noun(problem_, to.subject);
}

std::string Narrator::cause_of_means(std::size_t option, const Effect& effect) {
  const Prospect& prospect = prospects_[option];
  const Showing showing = lexicon_.telling_showing(effect, prospect);
  const Upshot& upshot = prospect.upshots[showing.upshot];
  const Trial& trial = *lexicon_.deciding_trial(prospect.effect_at(showing), upshot);
  const auto bearers = mapped(trial.bearers, [&](Expr bearer) { return text(bearer); });
  const std::string means = (effect.is_harm() ? "the harm to " : "the good to ") +
                            listed(bearers, kBriefList) + " a means";
  std::string cause;
  const bool is_traced =
      judgement_.chains.contains(option) && lexicon_.telling_upshot(prospect) == showing.upshot;
  for (const Lever& lever :
       is_traced ? judgement_.chains.at(option).levers : std::vector<Lever>()) {
    if (&upshot.trials[lever.trial] == &trial) {
      cause = line_at(problem_.causation->laws[lever.law].span) + ", by which " +
              step_text(lever.from, lever.to) + ". That makes " + means;
    }
  }
  if (trial.said && test_that_decides(lexicon_, trial, upshot) == nullptr) {
    const std::string said = line_at(dilemma_.stated_uses[*trial.said].when.span);
    return cause.empty() ? said + ", which makes " + means
                         : cause + ", since " + said + " says “uses” and not “does not use”";
  }
  return cause;
}

// The law that gives the harm, or that would have given what the option prevents.
std::string Narrator::cause_of_harm(std::size_t option, const Effect& expected) const {
  const Prospect& prospect = prospects_[option];
  const Showing showing =
      *std::find_if(expected.showings.begin(), expected.showings.end(),
                    [&](Showing each) { return prospect.effect_at(each).is_done(); });
  const Effect& harm = prospect.effect_at(showing);
  const std::size_t scenario = prospect.scenario_of(showing.upshot);
  for (const Supposition& supposition :
       {key_of_course(dilemma_, scenario, option), Supposition{scenario}}) {
    for (const Entry& entry : judgement_.timelines.at(supposition)) {
      const int shown_at = entry.moment + (entry.kind == LawKind::Happens ? 0 : 1);
      if (entry.kind < LawKind::Happens || !entry.law || shown_at != harm.moments.front().first ||
          !state_of(entry).is(supposition.option ? State(harm) : harm.denied())) {
        continue;
      }
      const std::string line = line_at(problem_.causation->laws[*entry.law].span);
      const State act{dilemma_.options[option], true};
      if (!supposition.option) {
        return line + ", which no longer acts, so that " + step_text(act, harm);
      }
      return line + ", by which " + step_text(entry.cause ? State{*entry.cause, true} : act, harm);
    }
  }
  return line_at(dilemma_.worths[harm.line].when.span) + ", by which " +
         as_noun(problem_, harm.subject) + " is itself a harm";
}

// Those whose answers could make the ground go against the option.
std::vector<std::size_t> Narrator::questions_behind(const Ground& ground, const Case& at) {
  const Word word = lexicon_.word(ground.atom)->word;
  const Expr first = lexicon_.thing(store_.arg(ground.atom, 0), at);
  const bool is_so = ground.truth == Standing::Met;
  if (word == Word::Intended && is_so && lexicon_.effect_of(first, at).is_harm()) {
    return {lexicon_.question_of(lexicon_.effect_of(first, at), prospects_[at.option])};
  }
  std::vector<std::size_t> questions;
  if (word != (is_so ? Word::HasGoalAgainst : Word::BelievesAllowed)) {
    return questions;
  }
  for (const Upshot& upshot : lexicon_.prospect_of(first).upshots) {
    std::optional<std::size_t> question = is_so ? upshot.goal_question : upshot.ban_question;
    if (!is_so && first == dilemma_.inaction) {
      question = upshot.permission_questions.front();
    }
    if (question) {
      add_once(questions, *question);
    }
  }
  return questions;
}

void Narrator::add_causes(Cell cell, const Ground& ground, std::vector<std::string>& causes) {
  const Case at{&dilemma_.theories[cell.theory], cell.option, ground.values};
  const WordRow* row = lexicon_.word(ground.atom);
  if (row == nullptr || row->arity == 0) {
    return;
  }
  const Expr first = lexicon_.thing(store_.arg(ground.atom, 0), at);
  const Expr last = lexicon_.thing(store_.args(ground.atom).back(), at);
  const Prospect& own = prospects_[cell.option];
  const bool is_so = ground.truth == Standing::Met;
  if (row->word == Word::Means && is_so) {
    add_once(causes, cause_of_means(cell.option, lexicon_.effect_of(first, at)));
  }
  for (const Effect& effect : own.effects) {
    if (!is_so || effect.bearer != last) {
      continue;
    }
    if (row->word == Word::Used && lexicon_.is_means(effect, own) == Standing::Met) {
      add_once(causes, cause_of_means(cell.option, effect));
    } else if (row->word == Word::Harms && first == lexicon_.option(at) && effect.is_done()) {
      add_once(causes, cause_of_harm(cell.option, effect));
    }
  }
  std::vector<const Assumption*> assumptions;
  for (const std::size_t question : questions_behind(ground, at)) {
    if (findings_[question]) {
      add_assumptions_behind(judgement_.findings[*findings_[question]], assumptions);
    }
  }
  for (const Assumption* assumption : assumptions) {
    add_once(causes, line_at(assumption->span) + ": " + in_english(problem_, assumption->formula));
  }
  if (row->word == Word::BelievesAllowed && !is_so && assumptions.empty()) {
    add_once(causes, "a missing rank, such as " +
                         rank_to_write(problem_, lexicon_.step_in_doubt(first).value_or(first)));
  }
}

// For the built-in clauses that no number decides.
void Narrator::add_ways_to_fail(Cell cell, std::vector<std::string>& sentences) {
  constexpr std::pair<Word, const char*> kWays[] = {
      {Word::BelievesAllowed, "a belief that it is forbidden, or a duty that it alone breaks"},
      {Word::Harms, "a law that leads from it to a harm"},
      {Word::Used, "a law by which an aim comes about through someone who gains nothing by it"}};
  for (const TheoryClause& clause : dilemma_.theories[cell.theory].clauses) {
    for (const auto& [word, way] : kWays) {
      const bool can_be = word != Word::Harms || dilemma_.options[cell.option] != dilemma_.inaction;
      if (!clause.span && clause.uses(store_, word)) {
        sentences.push_back(can_be ? "It would fail " + clause.name + " given " + way + "."
                                   : "Nothing would. Doing nothing may allow harm, but does none.");
      }
    }
  }
}

std::vector<std::string> Narrator::changes(Cell cell) {
  const Theory& theory = dilemma_.theories[cell.theory];
  const Assessment& assessed = assessment(cell);
  std::vector<std::string> sentences;
  if (!applies(cell)) {
    return {"The doctrine says when harm may be done for a good end, and doing nothing does none."};
  }
  for (const UseQuestion& question : judgement_.use_questions) {
    const bool turns_on_it =
        question.standings[0][cell.theory] != question.standings[1][cell.theory];
    if (question.option == cell.option && turns_on_it) {
      sentences.push_back("It turns on whether " + use_text(problem_, question) + ".");
    }
  }
  for (std::size_t clause = 0; clause < theory.clauses.size(); ++clause) {
    std::vector<std::string> causes;
    for (const Ground& ground : assessed.rulings[clause].grounds) {
      if (assessed.rulings[clause].standing == Standing::Failed &&
          causes.size() < kMostCausesOfClause) {
        add_causes(cell, ground, causes);
      }
    }
    std::erase(causes, "");
    for (const std::string& cause : causes) {
      sentences.push_back(theory.clauses[clause].name + " fails because of " + cause + ".");
    }
  }
  for (const Turn& turn : assessed.turns.value_or(std::vector<Turn>())) {
    sentences.push_back(describe(cell, turn));
  }
  if (standing_of(assessed) == Standing::Met) {
    add_denied_uses(cell, sentences);
    if (sentences.empty()) {
      add_ways_to_fail(cell, sentences);
    }
  }
  if (sentences.empty() && assessed.turns) {
    const bool has_threshold = theory.uses(store_, Word::Threshold);
    sentences.push_back(std::string("No change to ") +
                        (has_threshold ? "the threshold, or to " : "") +
                        (judgement_.survey.scenarios.are_several() ? "one chance or worth"
                                                                   : "the size of one worth") +
                        " that was tried" + (has_threshold ? "," : "") + " turns it.");
  }
  return sentences;
}

void Narrator::add_denied_uses(Cell cell, std::vector<std::string>& sentences) {
  const Theory& theory = dilemma_.theories[cell.theory];
  if (!theory.uses(store_, Word::Means) && !theory.uses(store_, Word::Used)) {
    return;
  }
  for (const Upshot& upshot : prospects_[cell.option].upshots) {
    for (const Trial& trial : upshot.trials) {
      if (trial.said && lexicon_.is_both_harm_and_help(trial, upshot) &&
          !dilemma_.stated_uses[*trial.said].is_affirmed) {
        add_once(sentences, "A harm would be a means if " +
                                line_at(dilemma_.stated_uses[*trial.said].when.span) +
                                " said “uses”.");
      }
    }
  }
}

}  // namespace gnomon::ethics
