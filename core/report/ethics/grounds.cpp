#include "report/ethics/grounds.hpp"

#include <algorithm>

#include "ethics/theories/evaluator.hpp"
#include "ethics/theories/verdict.hpp"
#include "logic/substitution.hpp"
#include "report/english/shown.hpp"
#include "text/ethics/option_names.hpp"
#include "text/words.hpp"

namespace gnomon::ethics {
namespace {

struct Comparison {
  Kind kind;
  const char* affirmed;
  const char* denied;
};

constexpr Comparison kComparisons[] = {
    {Kind::Equal, "equals", "differs from"},
    {Kind::Less, "is less than", "is no less than"},
    {Kind::LessEqual, "is no more than", "is more than"},
    {Kind::Greater, "exceeds", "does not exceed"},
    {Kind::GreaterEqual, "is at least", "is less than"},
};

// Grounds that differ only in their effect, their individual or their clause make one remark.
struct Group {
  const Ground* first;
  Case at;
  const WordRow* word;
  std::optional<Expr> option;
  std::vector<const Effect*> effects;
  std::vector<Expr> individuals;
};

// As in "prevent dead(ann) and dead(bob), and bring about peace".
std::string aims_text(const Problem& problem, const std::vector<const State*>& states,
                      std::string_view joint = "and") {
  std::vector<std::string> aims;
  for (const bool is_so : {false, true}) {
    std::vector<Expr> subjects;
    for (const State* state : states) {
      if (state->is_so == is_so) {
        add_once(subjects, state->subject);
      }
    }
    if (!subjects.empty()) {
      aims.push_back((is_so ? "bring about " : "prevent ") + as_nouns(problem, subjects, joint));
    }
  }
  return joined(aims, joint == "or" ? ", or " : ", and ");
}

class Remarker {
 public:
  Remarker(const Problem& problem, const Judgement& judgement, Lexicon& lexicon, const Case& at,
           Budget& budget)
      : problem_(problem),
        store_(*problem.store),
        judgement_(judgement),
        lexicon_(lexicon),
        at_(at),
        own_(lexicon.prospect_of(lexicon.option(at))),
        evaluator_(*problem.store, lexicon, *at.theory, budget),
        agent_(text(problem.dilemma->agent)),
        act_(option_name(problem, lexicon.option(at))) {}

  std::vector<Remark> run(const Ruling& ruling) {
    for (const Ground& ground : ruling.grounds) {
      note(ground);
    }
    // That an effect is good or bad goes without saying, once more is said of it.
    const auto is_plain = [](const Group& group) {
      return group.word != nullptr && sorts_effects(group.word->word);
    };
    if (!std::all_of(groups_.begin(), groups_.end(), is_plain)) {
      std::erase_if(groups_, is_plain);
    }
    std::vector<Remark> remarks;
    for (const Group& group : groups_) {
      Remark remark = group.word != nullptr ? on_word(group) : on_formula(group);
      const auto is_same = [&](const Remark& other) { return other.claim == remark.claim; };
      if (!remark.claim.empty() && std::none_of(remarks.begin(), remarks.end(), is_same)) {
        remarks.push_back(std::move(remark));
      }
    }
    if (remarks.empty() && !groups_.empty()) {
      remarks.push_back({act_ + " is compared only with itself"});
    }
    return remarks;
  }

 private:
  std::string text(Expr expr) const { return spoken(problem_, expr); }
  std::string names(const std::vector<Expr>& terms, ListStyle style = kBriefList) const {
    return spoken(problem_, terms, style);
  }
  static ListStyle style_for(Standing truth) {
    ListStyle style = kBriefList;
    style.last_joint = truth == Standing::Met ? "and" : "or";
    return style;
  }

  void note(const Ground& ground) {
    Group own{&ground, {at_.theory, at_.option, ground.values}, lexicon_.word(ground.atom)};
    for (std::size_t place = 0; own.word != nullptr && place < own.word->arity; ++place) {
      const Expr thing = lexicon_.thing(store_.arg(ground.atom, place), own.at);
      if (own.word->places[place] == Domain::Option) {
        own.option = thing;
      } else if (own.word->places[place] == Domain::Effect) {
        own.effects.push_back(&lexicon_.effect_of(thing, own.at));
      } else {
        own.individuals.push_back(thing);
      }
    }
    const bool is_clause =
        own.word == nullptr && at_.theory->clause_asked_by(store_, ground.atom).has_value();
    if (is_clause) {
      own.option = lexicon_.thing(store_.arg(ground.atom, 0), own.at);
      own.individuals.push_back(ground.atom);
    }
    const bool may_join = is_clause || (own.word != nullptr && own.word->word != Word::Permits);
    const auto like = std::find_if(groups_.begin(), groups_.end(), [&](const Group& group) {
      return may_join && group.word == own.word && group.option == own.option &&
             group.first->truth == ground.truth;
    });
    if (like == groups_.end()) {
      groups_.push_back(std::move(own));
      return;
    }
    for (const Effect* effect : own.effects) {
      add_once(like->effects, effect);
    }
    for (Expr individual : own.individuals) {
      add_once(like->individuals, individual);
    }
  }

  // For what must follow from the assumptions.
  static Remark attitude(Standing truth, const std::string& claim) {
    if (truth == Standing::Failed) {
      return {"it does not follow that " + claim, "", true};
    }
    return {(truth == Standing::Met ? "" : "it is not known whether ") + claim};
  }

  static Remark fact(Standing truth, const std::string& affirmed, const std::string& denied) {
    return truth == Standing::Failed ? Remark{denied} : attitude(truth, affirmed);
  }

  Remark on_word(const Group& group) {
    const Standing truth = group.first->truth;
    const std::string option = group.option ? option_name(problem_, *group.option) : act_;
    const std::string aims =
        aims_text(problem_, std::vector<const State*>(group.effects.begin(), group.effects.end()),
                  style_for(truth).last_joint);
    const std::string people = names(group.individuals, style_for(truth));
    switch (group.word->word) {
      case Word::Intended:
        return attitude(truth, with_verb(agent_, "intends to ") + aims);
      case Word::Means:
        return on_means(group);
      case Word::Used:
        return on_use(group, people);
      case Word::Harms:
        return truth == Standing::Met ? Remark{option + " harms " + people, harms_to(group)}
                                      : Remark{option + " does no harm to " + people};
      case Word::Allows:
        return fact(truth,
                    option + " leaves " + people + " without a good that another option brings",
                    option + " forgoes no good to " + people);
      case Word::SameGood:
        return fact(truth, option + " brings the same intended good",
                    option + " lacks some of the intended good");
      case Word::BelievesAllowed:
        return on_permission(*group.option, truth);
      case Word::HasGoalAgainst:
        return attitude(truth,
                        with_verb(agent_, "has a goal or a duty that ") + option + " breaks");
      case Word::Permits:
        return fact(truth, store_.name(group.individuals.front()) + " permits " + option,
                    store_.name(group.individuals.front()) + " does not permit " + option);
      case Word::IsDone:
        return fact(truth, act_ + " would itself " + aims, act_ + " would not itself " + aims);
      case Word::Brings:
        return fact(truth, option + " would " + aims, option + " would not " + aims);
      default:
        return {act_ + " would " + aims};
    }
  }

  Remark on_permission(Expr option, Standing truth) {
    const std::string name = option_name(problem_, option);
    if (option == problem_.dilemma->inaction) {
      return attitude(opposite(truth),
                      with_verb(agent_, "believes that ") + name + " is forbidden");
    }
    const Prospect& prospect = lexicon_.prospect_of(option);
    const bool has_steps = is_plan(store_, option);
    const std::optional<Expr> in_doubt = lexicon_.step_in_doubt(option);
    if (lexicon_.follows_in_any(prospect, &Upshot::ban_question) == Standing::Met) {
      return {
          with_verb(agent_, "believes that ") + (has_steps ? "one of its steps" : name) +
              ", or an event that it triggers, is forbidden",
          has_steps && in_doubt ? as_noun(problem_, *in_doubt) + " is not believed allowed" : ""};
    }
    const std::string step =
        in_doubt ? as_noun(problem_, *in_doubt) : (has_steps ? "each step of " : "") + name;
    Remark remark =
        attitude(truth, with_verb(agent_, "believes that ") + step + " is not forbidden");
    const auto is_ban = [&](Expr part) { return store_.name(part) == "Forbidden"; };
    if (truth == Standing::Failed && !any_part(store_, formulas_of(problem_), is_ban)) {
      remark.detail = "to rank it, write " + rank_to_write(problem_, in_doubt.value_or(option));
    } else if (lexicon_.follows_in_any(prospect, &Upshot::confusion_question) == Standing::Met) {
      remark.detail =
          "that holds only as everything follows from beliefs that contradict each other";
    }
    return remark;
  }

  std::string harms_to(const Group& group) const {
    std::vector<const State*> harms;
    for (const Effect& effect : lexicon_.prospect_of(*group.option).effects) {
      if (effect.is_done() &&
          std::count(group.individuals.begin(), group.individuals.end(), effect.bearer) > 0) {
        harms.push_back(&effect);
      }
    }
    return "it would " + aims_text(problem_, harms);
  }

  Remark on_means(const Group& group) {
    std::vector<Expr> victims;
    for (const Effect* effect : group.effects) {
      add_once(victims, effect->bearer);
    }
    const Standing truth = group.first->truth;
    const std::string harm = "the harm to " + names(victims);
    Remark remark = fact(truth, harm + " is a means", harm + " is a side effect");
    std::vector<std::string> details;
    for (const Effect* effect : group.effects) {
      if (details.empty() || truth == Standing::Failed) {
        add_once(details, why_means_or_not(*effect));
      }
    }
    remark.detail = listed(details, kBriefList);
    return remark;
  }

  Remark on_use(const Group& group, const std::string& people) {
    const Standing truth = group.first->truth;
    Remark remark = fact(truth, act_ + " uses " + people + " as a means",
                         act_ + " does not use " + people + " as a means");
    for (const Effect& effect : own_.effects) {
      if (effect.bearer == group.individuals.front() && remark.detail.empty() &&
          truth != Standing::Failed && lexicon_.is_means(effect, own_) == truth) {
        remark.detail = why_means_or_not(effect);
      }
    }
    return remark;
  }

  std::string why_means_or_not(const Effect& effect) {
    const Showing showing = lexicon_.telling_showing(effect, own_);
    const std::string why = why_means_or_not(own_.effect_at(showing), own_.upshots[showing.upshot]);
    if (own_.upshots.size() == 1 || why.empty() ||
        lexicon_.is_means(effect, own_) == Standing::Failed) {
      return why;
    }
    const Timeline& idle = judgement_.timelines.at({own_.scenario_of(showing.upshot)});
    return scenario_text(problem_, idle) + ", " + why;
  }

  std::string why_means_or_not(const Effect& effect, const Upshot& upshot) {
    const Trial* trial = lexicon_.deciding_trial(effect, upshot);
    if (const MeansTest* test = trial ? test_that_decides(lexicon_, *trial, upshot) : nullptr) {
      std::vector<const State*> lost;
      for (const std::size_t aim : test->lost) {
        if (lexicon_.intends(upshot.aims[aim].intention, upshot) == Standing::Met) {
          lost.push_back(&upshot.aims[aim]);
        }
      }
      return test_name(problem_, upshot, *trial, *test) + ", " + act_ + " does not " +
             aims_text(problem_, lost);
    }
    if (trial == nullptr || !lexicon_.is_both_harm_and_help(*trial, upshot)) {
      return lexicon_.is_means(effect, upshot) == Standing::Failed
                 ? "no aim is lost if it is undone, and none for anyone else if the event that "
                   "gives it is stopped"
                 : "";
    }
    const std::string blow =
        as_noun(problem_, trial->blows.front().event) + " both harms and helps, and ";
    if (trial->said) {
      const Use& use = problem_.dilemma->stated_uses[*trial->said];
      return blow + "line " + std::to_string(use.when.span.line) + " says that it " +
             (use.is_affirmed ? "uses " : "does not use ") + names(trial->bearers);
    }
    return blow + (lexicon_.is_means(effect, upshot) == Standing::Failed
                       ? "the harm is the agent's own"
                       : "nothing says whether it works by way of " + names(trial->bearers));
  }

  Remark on_formula(const Group& group) {
    const Expr atom = group.first->atom;
    const Standing truth = group.first->truth;
    if (lexicon_.compares_numbers(atom, group.at)) {
      const Comparison& verbs =
          *std::find_if(std::begin(kComparisons), std::end(kComparisons),
                        [&](const Comparison& row) { return row.kind == store_.kind(atom); });
      const std::string left = number(store_.arg(atom, 0), group.at);
      const std::string right = number(store_.arg(atom, 1), group.at);
      // A clause about all options also compares the one at hand with itself.
      const bool is_with_itself = left == right && left.ends_with(')');
      return is_with_itself ? Remark{}
                            : fact(truth, left + " " + verbs.affirmed + " " + right,
                                   left + " " + verbs.denied + " " + right);
    }
    if (group.option) {
      const std::string option = option_name(problem_, *group.option);
      const std::string clauses =
          listed(mapped(group.individuals, [&](Expr clause) { return store_.name(clause); }));
      return fact(truth, option + " meets " + clauses, option + " fails " + clauses);
    }
    const Expr question = lexicon_.question(atom, group.at);
    if (store_.kind(atom) == Kind::Equal) {
      const std::string left = text(store_.arg(question, 0));
      const std::string right = text(store_.arg(question, 1));
      return fact(truth, with_verb(left, "is ") + right, with_verb(left, "is not ") + right);
    }
    return attitude(truth, in_english(problem_, question));
  }

  std::string number(Expr term, Case at) {
    const Kind kind = store_.kind(term);
    if (kind == Kind::Numeral || kind == Kind::Bound) {
      return text(lexicon_.thing(term, at));
    }
    if (!is_arithmetic(kind)) {
      const std::optional<Amount> amount = evaluator_.bounds(term, at);
      return quantity(term, at) + " (" + (amount ? amount_text(problem_, *amount) : "no value") +
             ")";
    }
    const auto operands = mapped(store_.args(term), [&](Expr arg) {
      return is_arithmetic(store_.kind(arg)) ? "[" + number(arg, at) + "]" : number(arg, at);
    });
    // In the order of Kind.
    constexpr const char* kJoints[] = {" plus ", " less ", " times ", " over "};
    return kind == Kind::Negate
               ? "minus " + operands[0]
               : joined(operands, kJoints[static_cast<int>(kind) - static_cast<int>(Kind::Add)]);
  }

  // With the options that it is about, as in "the least over p, for share".
  std::string aggregate_name(Expr term, const Case& at) {
    const Expr filled = evaluator_.with_values(term, at);
    const std::vector<Expr>& all = problem_.dilemma->options;
    std::vector<std::string> options;
    std::vector<std::string> findings;
    for (Expr part : all_parts(store_, Args(&filled, 1))) {
      const WordRow* row = lexicon_.word(part);
      if (std::count(all.begin(), all.end(), part) > 0 || store_.name(part) == kInaction) {
        options.push_back(option_name(problem_, part));
      } else if (row != nullptr && row->arity > 0 && row->places[0] != Domain::Number) {
        add_once(findings, std::string(row->name));
      }
    }
    const std::string& name = store_.name(term);
    return "the " +
           (name == "min"   ? "least"
            : name == "max" ? "greatest"
                            : name) +
           (findings.empty() ? "" : (name[0] == 'm' ? " " : " by ") + listed(findings)) +
           (options.empty() ? "" : " for " + listed(options));
  }

  std::string quantity(Expr term, const Case& at) {
    if (is_aggregate(store_, term)) {
      return aggregate_name(term, at);
    }
    const Word word = lexicon_.word(term)->word;
    if (word == Word::Min || word == Word::Max) {
      return std::string(word == Word::Min ? "the lesser of " : "the greater of ") +
             number(store_.arg(term, 0), at) + " and " + number(store_.arg(term, 1), at);
    }
    if (word == Word::Threshold) {
      return "the threshold";
    }
    const Expr first = lexicon_.thing(store_.arg(term, 0), at);
    if (word == Word::Utility) {
      return "the utility of the effect on " +
             as_noun(problem_, lexicon_.effect_of(first, at).subject);
    }
    const std::string option = option_name(problem_, lexicon_.thing(store_.args(term).back(), at));
    switch (word) {
      case Word::Net:
        return (judgement_.survey.scenarios.are_several() ? "the expected net utility of "
                                                          : "the net utility of ") +
               option;
      case Word::Worst:
        return "the worst case of " + option;
      case Word::Best:
        return "the best case of " + option;
      case Word::Benefit:
        return "the good done by " + option;
      case Word::Harm:
        return "the harm done by " + option;
      case Word::IntendedBenefit:
        return "the good intended by " + option;
      case Word::AllowedHarm:
        return "the harm allowed by " + option;
      case Word::Gain:
        return "the gain of " + text(first) + " from " + option;
      default:
        return "the welfare of " + text(first) + " after " + option;
    }
  }

  const Problem& problem_;
  const Store& store_;
  const Judgement& judgement_;
  Lexicon& lexicon_;
  const Case& at_;
  const Prospect& own_;
  Evaluator evaluator_;
  std::string agent_;
  std::string act_;
  std::vector<Group> groups_;
};

}  // namespace

std::string amount_text(const Problem& problem, const Amount& amount) {
  return text_of(problem, amount.least) +
         (amount.is_exact() ? "" : " to " + text_of(problem, amount.most));
}

std::string rank_to_write(const Problem& problem, Expr step) {
  return "Believes(" + text_of(problem, problem.dilemma->agent) + ", Neutral(" +
         option_text(problem, step) + "))";
}

std::string test_name(const Problem& problem, const Upshot& upshot, const Trial& trial,
                      const MeansTest& test) {
  // "with the man being dead undone" would be hard to follow.
  const auto quoted = [&](Expr subject, bool is_so) {
    const Saying saying = saying_about(problem, subject);
    return saying.verb.empty() ? saying.as_noun(is_so) : "“" + saying.as_state(is_so, false) + "”";
  };
  std::vector<std::string> names;
  if (test.step == Step::TakeOut) {
    names = mapped(trial.bearers, [&](Expr victim) { return spoken(problem, victim); });
  } else if (test.step == Step::Undo) {
    for (const std::size_t position : trial.suspects) {
      const Effect& effect = upshot.effects[position];
      add_once(names, quoted(effect.subject, effect.is_so));
    }
  } else {
    for (const Blow& blow : trial.blows) {
      add_once(names, quoted(blow.event, true));
    }
  }
  // In the order of Step.
  constexpr const char* kEndings[] = {" undone", " stopped", " stopped from then on", " taken out"};
  return "with " + listed(names, kBriefList) + kEndings[static_cast<std::size_t>(test.step)];
}

const MeansTest* test_that_decides(Lexicon& lexicon, const Trial& trial, const Upshot& upshot) {
  const auto found =
      std::find_if(trial.tests.begin(), trial.tests.end(), [&](const MeansTest& test) {
        return (test.step == Step::Undo || test.step == Step::TakeOut) &&
               lexicon.loses_aim(test, upshot) == Standing::Met;
      });
  const bool decides =
      found != trial.tests.end() && lexicon.shows_means(trial, upshot) == Standing::Met;
  return decides ? &*found : nullptr;
}

std::vector<Remark> remarks_on(const Problem& problem, const Judgement& judgement, Lexicon& lexicon,
                               const Case& at, const Ruling& ruling, Budget& budget) {
  return Remarker(problem, judgement, lexicon, at, budget).run(ruling);
}

}  // namespace gnomon::ethics
