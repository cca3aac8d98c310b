// The atoms of a theory.
#include <algorithm>

#include "ethics/findings/effects.hpp"
#include "ethics/theories/lexicon.hpp"
#include "ethics/theories/verdict.hpp"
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
    return standing_of(without_stars(store_, argument(atom, 0, at)) ==
                       without_stars(store_, argument(atom, 1, at)));
  }
  return truth_of_question(question(atom, at), at);
}

Standing Lexicon::truth_of_question(Expr formula, const Case& at) {
  if (problem_.causation->listed.contains(store_.head(formula))) {
    return standing_of(std::binary_search(survey_.facts.begin(), survey_.facts.end(), formula));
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
      return standing_of(effect_of(first, at).good);
    case Word::Bad:
      return standing_of(!effect_of(first, at).good);
    case Word::Befalls:
      return standing_of(effect_of(first, at).bearer == argument(atom, 1, at));
    case Word::Prevention:
      return standing_of(!effect_of(first, at).brought_about);
    case Word::Intended:
      return follows(effect_of(first, at).question);
    case Word::Means:
      return effect_of(first, at).good ? Standing::Failed : is_means(effect_of(first, at), own);
    case Word::Used:
      return is_used(first, own);
    case Word::Harms: {
      const std::vector<Effect>& effects = prospect_of(first).effects;
      const Expr victim = argument(atom, 1, at);
      budget_.spend(effects.size() / 2);
      return standing_of(std::any_of(effects.begin(), effects.end(), [&](const Effect& effect) {
        return !effect.good && effect.bearer == victim;
      }));
    }
    case Word::Allows: {
      const std::vector<const Effect*> goods = goods_forgone(prospect_of(first));
      const Expr victim = argument(atom, 1, at);
      return standing_of(std::any_of(goods.begin(), goods.end(),
                                     [&](const Effect* good) { return good->bearer == victim; }));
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
  const Standing answer = follows(prospect_of(option).permission_question);
  return option == dilemma_.inaction ? opposite(answer) : answer;
}

Standing Lexicon::is_means(const Effect& effect, const Prospect& prospect) {
  Standing standing = effect.is_untested ? Standing::Undecided : Standing::Failed;
  for (const std::size_t good : effect.serves) {
    standing = either(standing, follows(prospect.effects[good].question));
  }
  return standing;
}

Standing Lexicon::is_used(Expr individual, const Prospect& prospect) {
  budget_.spend(prospect.effects.size() / 2);
  Standing standing = Standing::Failed;
  for (const Effect& effect : prospect.effects) {
    if (effect.bearer == individual) {
      standing = either(standing, is_means(effect, prospect));
    }
  }
  return standing;
}

bool Lexicon::brings(const Prospect& prospect, const Effect& effect) {
  budget_.spend(1 + prospect.effects.size() / 4);
  return std::any_of(prospect.effects.begin(), prospect.effects.end(),
                     [&](const Effect& other) { return includes(other, effect); });
}

Standing Lexicon::brings_same_good(const Prospect& rival, const Prospect& own) {
  Standing standing = Standing::Met;
  for (const Effect& effect : own.effects) {
    if (standing != Standing::Failed && effect.good && !brings(rival, effect)) {
      standing = both(standing, opposite(follows(effect.question)));
    }
  }
  return standing;
}

}  // namespace gnomon::ethics
