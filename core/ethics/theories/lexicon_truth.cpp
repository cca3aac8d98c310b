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
std::size_t Lexicon::question_of(const Intention& intention, const Prospect& prospect) {
  if (!intention.with_option) {
    return intention.outright;
  }
  const Standing refuses = follows(prospect.refusal_question);
  if (refuses == Standing::Undecided) {
    return *prospect.refusal_question;
  }
  return refuses == Standing::Met ? intention.outright : *intention.with_option;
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

Standing Lexicon::truth_of_question(Expr formula, const Case& at) {
  if (problem_.causation->listed.contains(store_.head(formula))) {
    budget_.spend(survey_.facts.size() / 2);
    const Expr wanted = usual_name(formula);
    return standing_of(std::any_of(survey_.facts.begin(), survey_.facts.end(),
                                   [&](Expr fact) { return usual_name(fact) == wanted; }));
  }
  if (questions_.empty()) {
    for (std::size_t question = 0; question < answers_.size(); ++question) {
      const Question& asked = survey_.questions[question];
      questions_.emplace(std::pair(asked.scope, asked.formula), question);
    }
  }
  const std::size_t scope = survey_.prospects[at.option].scope;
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
      return intends(effect_of(first, at).intention, own);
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
    default: {
      const std::optional<std::size_t> goal = prospect_of(first).goal_question;
      return goal || !position_of(first) ? follows(goal) : Standing::Failed;
    }
  }
}

// Nobody says that doing nothing is allowed: it is, unless she believes otherwise.
Standing Lexicon::believes_allowed(Expr option) {
  const Prospect& prospect = prospect_of(option);
  const Standing answer = follows(prospect.permission_question);
  if (option == dilemma_.inaction) {
    return opposite(answer);
  }
  return prospect.ban_question ? both(answer, opposite(follows(prospect.ban_question))) : answer;
}

Standing Lexicon::is_used(Expr individual, const Prospect& prospect) {
  budget_.spend(prospect.effects.size() / 2);
  Standing standing = Standing::Failed;
  for (const Effect& effect : prospect.effects) {
    if (befalls(effect, individual)) {
      standing = either(standing, is_means(effect, prospect));
    }
  }
  return standing;
}

bool Lexicon::brings(const Prospect& prospect, const Effect& effect) {
  budget_.spend(1 + prospect.effects.size() / 4);
  const Effect* other = counterpart_of(effect, prospect.effects);
  return other != nullptr && without(effect.moments, other->moments).empty();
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
    const bool is_same_shift =
        other != nullptr && other->at_most && good.at_most && other->moments == good.moments;
    if (!is_same_shift && exceeds(store_, good.at_most.value_or(good.utility), least)) {
      const Standing has_enough =
          exceeds(store_, good.utility, most) ? Standing::Failed : Standing::Undecided;
      standing = both(standing, either(has_enough, opposite(intends(good.intention, own))));
    }
  }
  return standing;
}

}  // namespace gnomon::ethics
