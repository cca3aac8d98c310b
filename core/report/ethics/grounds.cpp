#include "report/ethics/grounds.hpp"

#include <algorithm>

#include "ethics/theories/verdict.hpp"
#include "logic/substitution.hpp"
#include "report/english/shown.hpp"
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

// Grounds that differ only in their effect or their individual make one remark.
struct Group {
  const Ground* first;
  Case at;
  const WordRow* word;
  std::optional<Expr> option;
  std::vector<const Effect*> effects;
  std::vector<Expr> individuals;
};

// As in "prevent dead(ann) and dead(bob), and bring about peace".
std::string aims_text(const Problem& problem, const std::vector<const Effect*>& effects) {
  std::vector<std::string> aims;
  for (const bool brought_about : {false, true}) {
    std::vector<std::string> subjects;
    for (const Effect* effect : effects) {
      if (effect->brought_about == brought_about) {
        add_once(subjects, text_of(problem, effect->subject));
      }
    }
    if (!subjects.empty()) {
      aims.push_back((brought_about ? "bring about " : "prevent ") + listed(subjects, kBriefList));
    }
  }
  return joined(aims, ", and ");
}

class Remarker {
 public:
  Remarker(const Problem& problem, Lexicon& lexicon, const Case& at)
      : problem_(problem),
        store_(*problem.store),
        lexicon_(lexicon),
        at_(at),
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
      if (std::none_of(remarks.begin(), remarks.end(), is_same)) {
        remarks.push_back(std::move(remark));
      }
    }
    return remarks;
  }

 private:
  std::string text(Expr expr) const { return text_of(problem_, expr); }
  std::string names(const std::vector<Expr>& terms, ListStyle style = kBriefList) const {
    return listed(mapped(terms, [&](Expr term) { return text(term); }), style);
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
    const auto like = std::find_if(groups_.begin(), groups_.end(), [&](const Group& group) {
      return own.word != nullptr && group.word == own.word && group.option == own.option &&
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
    const std::string aims = aims_text(problem_, group.effects);
    const std::string people = names(group.individuals, style_for(truth));
    switch (group.word->word) {
      case Word::Intended:
        return attitude(truth, agent_ + " intends to " + aims);
      case Word::Means:
        return on_means(group);
      case Word::Used:
        return on_use(group, people);
      case Word::Harms:
        return truth == Standing::Met ? Remark{option + " harms " + people, harms_to(group)}
                                      : Remark{option + " causes no harm to " + people};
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
        return attitude(truth, agent_ + " has a goal that rules out " + option);
      case Word::Brings:
        return fact(truth, option + " would " + aims, option + " would not " + aims);
      default:
        return {act_ + " would " + aims};
    }
  }

  Remark on_permission(Expr option, Standing truth) {
    const std::string name = option_name(problem_, option);
    if (option == problem_.dilemma->inaction) {
      return attitude(opposite(truth), agent_ + " believes that " + name + " is forbidden");
    }
    Remark remark = attitude(truth, agent_ + " believes that " + name + " is not forbidden");
    const auto is_ban = [&](Expr part) { return store_.name(part) == "Forbidden"; };
    if (truth == Standing::Failed && !any_part(store_, formulas_of(problem_), is_ban)) {
      remark.detail = "to rank it, write Believes(" + agent_ + ", Neutral(" + name + "))";
    } else if (lexicon_.follows(lexicon_.prospect_of(option).confusion_question) == Standing::Met) {
      remark.detail = "but only as everything follows from beliefs that contradict each other";
    }
    return remark;
  }

  std::string harms_to(const Group& group) const {
    std::vector<const Effect*> harms;
    for (const Effect& effect : lexicon_.prospect_of(*group.option).effects) {
      if (!effect.good &&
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
    if (truth == Standing::Failed) {
      return {harm + " is a side effect",
              "every intended good still comes about if it is undone, or if whoever bears it is "
              "taken out"};
    }
    Remark remark = attitude(truth, harm + " is a means");
    remark.detail = truth == Standing::Met ? test_that_shows(*group.effects.front()) : "";
    return remark;
  }

  Remark on_use(const Group& group, const std::string& people) {
    const Standing truth = group.first->truth;
    Remark remark = fact(truth, act_ + " uses " + people + " as a means",
                         act_ + " does not use " + people + " as a means");
    const Prospect& prospect = lexicon_.prospect_of(lexicon_.option(at_));
    for (const Effect& effect : prospect.effects) {
      if (effect.bearer == group.individuals.front() && remark.detail.empty() &&
          lexicon_.is_means(effect, prospect) == Standing::Met) {
        remark.detail = test_that_shows(effect);
      }
    }
    return remark;
  }

  std::string test_that_shows(const Effect& means) {
    const Prospect& prospect = lexicon_.prospect_of(lexicon_.option(at_));
    const std::size_t position = &means - prospect.effects.data();
    for (const MeansTest& test : prospect.tests) {
      std::vector<const Effect*> lost;
      for (const std::size_t good : test.lost) {
        if (lexicon_.follows(prospect.effects[good].question) == Standing::Met) {
          lost.push_back(&prospect.effects[good]);
        }
      }
      const bool is_about_it =
          std::count(test.undone.begin(), test.undone.end(), position) > 0 ||
          std::count(test.removed.begin(), test.removed.end(), means.bearer) > 0;
      if (is_about_it && !lost.empty()) {
        return test_name(problem_, prospect, test) + ", " + act_ + " does not " +
               aims_text(problem_, lost);
      }
    }
    return "";
  }

  Remark on_formula(const Group& group) {
    const Expr atom = group.first->atom;
    const Standing truth = group.first->truth;
    if (lexicon_.compares_numbers(atom)) {
      const Comparison& verbs =
          *std::find_if(std::begin(kComparisons), std::end(kComparisons),
                        [&](const Comparison& row) { return row.kind == store_.kind(atom); });
      const std::string left = number(store_.arg(atom, 0), group.at) + " ";
      const std::string right = " " + number(store_.arg(atom, 1), group.at);
      return fact(truth, left + verbs.affirmed + right, left + verbs.denied + right);
    }
    if (at_.theory->clause_asked_by(store_, atom)) {
      const std::string option =
          option_name(problem_, lexicon_.thing(store_.arg(atom, 0), group.at));
      return fact(truth, option + " meets " + store_.name(atom),
                  option + " fails " + store_.name(atom));
    }
    const Expr question = lexicon_.question(atom, group.at);
    if (store_.kind(atom) == Kind::Equal) {
      const std::string left = text(store_.arg(question, 0));
      const std::string right = text(store_.arg(question, 1));
      return fact(truth, left + " is " + right, left + " is not " + right);
    }
    return attitude(truth, in_english(problem_, question));
  }

  std::string number(Expr term, const Case& at) {
    const Kind kind = store_.kind(term);
    if (kind == Kind::Numeral) {
      return text(term);
    }
    if (!is_arithmetic(kind)) {
      const Amount amount = lexicon_.amount(term, at);
      return quantity(term, at) + " (" + text(amount.least) +
             (amount.is_exact() ? "" : " to " + text(amount.most)) + ")";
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

  std::string quantity(Expr term, const Case& at) {
    const Word word = lexicon_.word(term)->word;
    if (word == Word::Threshold) {
      return "the threshold";
    }
    const Expr first = lexicon_.thing(store_.arg(term, 0), at);
    if (word == Word::Utility) {
      return "the utility of the effect on " + text(lexicon_.effect_of(first, at).subject);
    }
    const std::string option = option_name(problem_, lexicon_.thing(store_.args(term).back(), at));
    switch (word) {
      case Word::Net:
        return "the net utility of " + option;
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
  Lexicon& lexicon_;
  const Case& at_;
  std::string agent_;
  std::string act_;
  std::vector<Group> groups_;
};

}  // namespace

std::string option_name(const Problem& problem, Expr option) {
  const std::vector<Expr>& options = problem.dilemma->options;
  const bool is_inaction = option == problem.dilemma->inaction ||
                           std::find(options.begin(), options.end(), option) == options.end();
  return is_inaction ? "doing nothing" : text_of(problem, option);
}

std::string test_name(const Problem& problem, const Prospect& prospect, const MeansTest& test) {
  std::vector<std::string> names =
      mapped(test.removed, [&](Expr victim) { return text_of(problem, victim); });
  for (const std::size_t position : test.undone) {
    const Effect& effect = prospect.effects[position];
    add_once(names,
             (effect.brought_about ? "" : "the prevention of ") + text_of(problem, effect.subject));
  }
  return "with " + listed(names, kBriefList) + (test.undone.empty() ? " taken out" : " undone");
}

std::vector<Remark> remarks_on(const Problem& problem, Lexicon& lexicon, const Case& at,
                               const Ruling& ruling) {
  return Remarker(problem, lexicon, at).run(ruling);
}

}  // namespace gnomon::ethics
