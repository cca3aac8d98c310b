// The atoms of a theory.
#include <algorithm>

#include "ethics/findings/effects.hpp"
#include "ethics/theories/lexicon.hpp"
#include "logic/sort_by.hpp"

namespace gnomon::ethics {

Standing Lexicon::follows(std::optional<std::size_t> question) {
  if (!question) {
    return Standing::Undecided;
  }
  if (!is_consulted_[*question]) {
    is_consulted_[*question] = true;
    consulted_.push_back(*question);
  }
  return answers_[*question];
}

// If she intends not to take the option, to add that she intends it would make her intend
// everything. Then only the conditional intentions that are written count.
std::size_t Lexicon::question_of(const Intention& intention, const Upshot& upshot) {
  if (!intention.with_option) {
    return intention.outright;
  }
  const Standing refuses = follows(upshot.refusal_question);
  if (refuses == Standing::Undecided) {
    return *upshot.refusal_question;
  }
  return refuses == Standing::Met ? intention.outright : *intention.with_option;
}

std::size_t Lexicon::question_of(const Effect& effect, const Prospect& prospect) {
  std::optional<std::size_t> found;
  for (const Showing& showing : effect.showings) {
    const std::size_t question =
        question_of(prospect.effect_at(showing).intention, prospect.upshots[showing.upshot]);
    const Standing answer = follows(question);
    if (!found || either(answers_[*found], answer) != answers_[*found]) {
      found = question;
    }
  }
  budget_.spend(effect.showings.size());
  return *found;
}

Standing Lexicon::follows_in_any(const Prospect& prospect,
                                 std::optional<std::size_t> Upshot::*question) {
  budget_.spend(prospect.upshots.size());
  return for_any(prospect.upshots, [&](const Upshot& upshot) {
    return upshot.*question ? follows(upshot.*question) : Standing::Failed;
  });
}

std::vector<std::size_t> Lexicon::take_consulted() {
  for (const std::size_t question : consulted_) {
    is_consulted_[question] = false;
  }
  sort_by(consulted_);
  return std::exchange(consulted_, {});
}

Standing Lexicon::truth(Expr atom, const Case& at) {
  budget_.spend(4);
  if (const WordRow* row = word(atom)) {
    return truth_of_word(row->word, atom, at);
  }
  if (store_.kind(atom) == Kind::Equal) {
    return standing_of(usual_name(argument(atom, 0, at)) == usual_name(argument(atom, 1, at)));
  }
  return truth_of_question(question(atom, at), at);
}

// What differs from one scenario to another is undecided. So is what is said of a plan as a whole,
// since the problem speaks only of its steps.
Standing Lexicon::truth_of_question(Expr formula, const Case& at) {
  const auto is_whole_plan = [&](Expr part) { return is_plan(store_, part); };
  if (any_part(store_, Args(&formula, 1), is_whole_plan)) {
    return Standing::Undecided;
  }
  if (problem_.causation->listed.contains(store_.head(formula))) {
    const Expr wanted = usual_name(formula);
    const auto is_among = [&](const std::vector<Expr>& facts) {
      budget_.spend(facts.size() / 2);
      return std::any_of(facts.begin(), facts.end(),
                         [&](Expr fact) { return usual_name(fact) == wanted; });
    };
    return either(standing_of(is_among(survey_.facts)),
                  is_among(survey_.chancy_facts) ? Standing::Undecided : Standing::Failed);
  }
  std::vector<std::size_t> scopes;
  for (const Upshot& upshot : survey_.prospects[at.option].upshots) {
    add_once(scopes, upshot.scope);
  }
  const auto answers = mapped(scopes, [&](std::size_t scope) { return answer_in(scope, formula); });
  const bool all_agree = std::equal(answers.begin() + 1, answers.end(), answers.begin());
  return all_agree ? answers.front() : Standing::Undecided;
}

Standing Lexicon::answer_in(std::size_t scope, Expr formula) {
  if (questions_.empty()) {
    for (std::size_t question = 0; question < answers_.size(); ++question) {
      const Question& asked = survey_.questions[question];
      questions_.emplace(std::pair(asked.scope, asked.formula), question);
    }
  }
  const auto found = questions_.find({scope, formula});
  if (found == questions_.end()) {
    unasked_.push_back({scope, formula, true});
    return Standing::Undecided;
  }
  return follows(found->second);
}

Standing Lexicon::truth_of_word(Word word, Expr atom, const Case& at) {
  const Expr first = argument(atom, 0, at);
  const Prospect& own = survey_.prospects[at.option];
  switch (word) {
    case Word::Good:
      return standing_of(effect_of(first, at).role == Role::Good);
    case Word::Bad:
      return standing_of(effect_of(first, at).role == Role::Bad);
    case Word::IsHarm:
      return standing_of(effect_of(first, at).is_harm());
    case Word::IsDone:
      return standing_of(effect_of(first, at).is_done());
    case Word::Befalls:
      return standing_of(befalls(effect_of(first, at), argument(atom, 1, at)));
    case Word::Prevention:
      return standing_of(!effect_of(first, at).is_so);
    case Word::Intended:
      return intends(effect_of(first, at), own);
    case Word::Means:
      return effect_of(first, at).is_harm() ? is_means(effect_of(first, at), own)
                                            : Standing::Failed;
    case Word::Used:
      return is_used(first, own);
    case Word::Harms: {
      const std::vector<Effect>& effects = prospect_of(first).effects;
      const Expr victim = argument(atom, 1, at);
      budget_.spend(effects.size() / 2);
      return standing_of(std::any_of(effects.begin(), effects.end(), [&](const Effect& effect) {
        return effect.is_done() && befalls(effect, victim);
      }));
    }
    case Word::Allows: {
      const std::vector<const Effect*> goods = goods_forgone(prospect_of(first));
      const Expr victim = argument(atom, 1, at);
      return standing_of(std::any_of(goods.begin(), goods.end(),
                                     [&](const Effect* good) { return befalls(*good, victim); }));
    }
    case Word::Brings:
      return standing_of(brings(prospect_of(first), effect_of(argument(atom, 1, at), at)));
    case Word::SameGood:
      return brings_same_good(prospect_of(first), own);
    case Word::BelievesAllowed:
      return believes_allowed(first);
    default:
      return position_of(first) ? follows_in_any(prospect_of(first), &Upshot::goal_question)
                                : Standing::Undecided;
  }
}

// Nobody says that doing nothing is allowed: it is, unless she believes otherwise.
Standing Lexicon::believes_allowed(Expr option) {
  if (!position_of(option)) {
    return Standing::Undecided;
  }
  const Prospect& prospect = prospect_of(option);
  const bool is_inaction = option == dilemma_.inaction;
  const Standing is_in_doubt = for_any(prospect.upshots, [&](const Upshot& upshot) {
    return for_any(upshot.permission_questions, [&](std::size_t question) {
      return is_inaction ? follows(question) : opposite(follows(question));
    });
  });
  return opposite(is_inaction
                      ? is_in_doubt
                      : either(is_in_doubt, follows_in_any(prospect, &Upshot::ban_question)));
}

std::optional<Expr> Lexicon::step_in_doubt(Expr option) const {
  std::vector<Expr> steps = steps_of(store_, option);
  std::erase(steps, dilemma_.pause);
  for (const Upshot& upshot : prospect_of(option).upshots) {
    for (std::size_t place = 0; place < upshot.permission_questions.size(); ++place) {
      if (answers_[upshot.permission_questions[place]] != Standing::Met) {
        return place < steps.size() ? steps[place] : option;
      }
    }
  }
  return std::nullopt;
}

Standing Lexicon::is_used(Expr individual, const Prospect& prospect) {
  budget_.spend(prospect.effects.size() / 2);
  return for_any(prospect.effects, [&](const Effect& effect) {
    return befalls(effect, individual) ? is_means(effect, prospect) : Standing::Failed;
  });
}

bool Lexicon::brings(const Prospect& prospect, const Effect& effect) {
  budget_.spend(1 + prospect.effects.size() / 4);
  const Effect* other = counterpart_of(effect, prospect.effects);
  const auto is_within = [](const Moments& own, const Moments& others) {
    return without(own, others).empty();
  };
  return other != nullptr && is_within(effect.moments, other->moments) &&
         std::equal(effect.timings.begin(), effect.timings.end(), other->timings.begin(),
                    is_within);
}

// At least as much of each intended good, whenever it comes.
Standing Lexicon::brings_same_good(const Prospect& rival, const Prospect& own) {
  const Expr zero = survey_.idle.net;
  Standing standing = Standing::Met;
  for (const Effect& good : own.effects) {
    if (good.is_harm() || standing == Standing::Failed) {
      break;
    }
    budget_.spend(1 + rival.effects.size() / 4);
    const Effect* other = counterpart_of(good, rival.effects);
    const Expr least = other != nullptr ? other->utility : zero;
    const Expr most = other != nullptr ? other->at_most.value_or(least) : zero;
    const bool is_the_same = other != nullptr && is_same_shift(good, *other);
    if (!is_the_same && exceeds(store_, good.at_most.value_or(good.utility), least)) {
      const Standing has_enough =
          exceeds(store_, good.utility, most) ? Standing::Failed : Standing::Undecided;
      standing = both(standing, either(has_enough, opposite(intends(good, own))));
    }
  }
  return standing;
}

}  // namespace gnomon::ethics
