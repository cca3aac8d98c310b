// The ranges and the terms of a theory.
#include "ethics/theories/lexicon.hpp"

#include <unordered_set>

#include "ethics/findings/effects.hpp"
#include "logic/sort_by.hpp"
#include "logic/substitution.hpp"

namespace gnomon::ethics {

Lexicon::Lexicon(const Problem& problem, const Survey& survey, std::vector<Standing> answers,
                 Budget& budget)
    : problem_(problem),
      store_(*problem.store),
      dilemma_(*problem.dilemma),
      survey_(survey),
      answers_(std::move(answers)),
      budget_(budget),
      threshold_(dilemma_.threshold),
      is_consulted_(answers_.size()) {
  for (Expr option : dilemma_.options) {
    options_.emplace(option, options_.size());
  }
}

const WordRow* Lexicon::word(Expr expr) {
  const auto [place, is_new] = words_.try_emplace(store_.head(expr));
  if (is_new) {
    place->second = word_of(store_, expr);
  }
  return place->second;
}

bool Lexicon::compares_numbers(Expr atom) {
  if (store_.kind(atom) != Kind::Equal) {
    return is_order(store_.kind(atom));
  }
  const Expr left = store_.arg(atom, 0);
  const WordRow* row = word(left);
  return store_.kind(left) == Kind::Numeral || is_arithmetic(store_.kind(left)) ||
         (row != nullptr && row->result == Domain::Number);
}

const std::vector<Expr>& Lexicon::range(Expr quantified, const Case& at) {
  const Domain domain = at.theory->domains.at(quantified);
  if (domain == Domain::Option) {
    return dilemma_.options;
  }
  return domain == Domain::Effect ? effects_of(at.option).terms : individuals_of(*at.theory);
}

const Lexicon::EffectNames& Lexicon::effects_of(std::size_t option) {
  const auto [place, is_new] = effects_.try_emplace(option);
  EffectNames& names = place->second;
  if (is_new) {
    for (const Effect& effect : survey_.prospects[option].effects) {
      const char* of_fluent = effect.brought_about ? "bringing_about" : "preventing";
      const char* of_event = effect.brought_about ? "setting_off" : "averting";
      const Expr parts[] = {effect.subject, effect.bearer};
      names.terms.push_back(
          store_.named(Kind::Function, effect.is_event ? of_event : of_fluent, parts));
      names.positions.emplace(names.terms.back(), names.positions.size());
    }
  }
  return names;
}

// Those whom some option affects. Welfare is also about those whom none does.
const std::vector<Expr>& Lexicon::individuals_of(const Theory& theory) {
  const auto [place, is_new] = individuals_.try_emplace(&theory);
  std::vector<Expr>& individuals = place->second;
  if (!is_new) {
    return individuals;
  }
  std::unordered_set<Expr> seen;
  const auto add_bearers = [&](const std::vector<Effect>& effects) {
    for (const Effect& effect : effects) {
      if (seen.insert(effect.bearer).second) {
        individuals.push_back(effect.bearer);
      }
    }
  };
  for (const Prospect& prospect : survey_.prospects) {
    add_bearers(prospect.effects);
  }
  if (theory.uses(store_, Word::Welfare)) {
    add_bearers(survey_.holdings);
  }
  sort_by(individuals, [&](Expr left, Expr right) { return reads_before(store_, left, right); });
  return individuals;
}

std::optional<std::size_t> Lexicon::position_of(Expr option) const {
  const auto found = options_.find(option);
  return found == options_.end() ? std::nullopt : std::optional(found->second);
}

const Prospect& Lexicon::prospect_of(Expr option) const {
  const std::optional<std::size_t> position = position_of(option);
  return position ? survey_.prospects[*position] : survey_.idle;
}

const Effect& Lexicon::effect_of(Expr effect, const Case& at) {
  return survey_.prospects[at.option].effects[effects_of(at.option).positions.at(effect)];
}

Expr Lexicon::argument(Expr expr, std::size_t place, const Case& at) {
  return thing(store_.arg(expr, place), at);
}

Expr Lexicon::thing(Expr term, const Case& at) {
  if (store_.kind(term) == Kind::Bound) {
    return at.values[at.values.size() - 1 - store_.number(term)];
  }
  const WordRow* row = word(term);
  if (row == nullptr || row->result == Domain::Number) {
    const auto args = mapped(store_.args(term), [&](Expr arg) { return thing(arg, at); });
    return args.empty() ? term : store_.rebuild(term, args);
  }
  if (row->arity == 0) {
    return row->word == Word::Act ? option(at) : dilemma_.agent;
  }
  const Effect& effect = effect_of(argument(term, 0, at), at);
  return row->word == Word::Bearer ? effect.bearer : effect.subject;
}

Expr Lexicon::question(Expr formula, const Case& at) {
  // Gives a value to each variable of the clause, and to each word that names a thing.
  const auto value = [&](Expr part, std::uint32_t binders) -> std::optional<Expr> {
    const WordRow* row = is_term(store_.kind(part)) ? word(part) : nullptr;
    const bool is_variable = store_.kind(part) == Kind::Bound && store_.number(part) >= binders;
    if (!is_variable && (row == nullptr || row->result == Domain::Number)) {
      return std::nullopt;
    }
    Case inside = at;
    inside.values.resize(at.values.size() + binders);
    return thing(part, inside);
  };
  budget_.spend(8 * Work{store_.size(formula)});
  return with_sorts(store_, *problem_.sorts, transform(store_, formula, value));
}

Amount Lexicon::amount(Expr term, const Case& at) {
  budget_.spend(4);
  if (store_.kind(term) == Kind::Numeral) {
    return {term, term};
  }
  const Word meaning = word(term)->word;
  if (meaning == Word::IntendedBenefit) {
    return intended_benefit(prospect_of(argument(term, 0, at)));
  }
  const Expr value = exact_amount(meaning, term, at);
  return {value, value};
}

Expr Lexicon::exact_amount(Word word, Expr term, const Case& at) {
  if (word == Word::Threshold) {
    return threshold_;
  }
  if (word == Word::Utility) {
    return effect_of(argument(term, 0, at), at).utility;
  }
  const Prospect& prospect = prospect_of(thing(store_.args(term).back(), at));
  switch (word) {
    case Word::Net:
      return prospect.net;
    case Word::Benefit:
      return prospect.benefit;
    case Word::Harm:
      return size_of(prospect.harm);
    case Word::AllowedHarm:
      return sum_of(store_, budget_, mapped(goods_forgone(prospect), [](const Effect* good) {
                      return good->utility;
                    }));
    case Word::Gain:
      return total_for(argument(term, 0, at), prospect.effects);
    default: {
      const Expr bearer = argument(term, 0, at);
      return sum_of(
          store_, budget_,
          std::vector{total_for(bearer, survey_.holdings), total_for(bearer, prospect.effects)});
    }
  }
}

Expr Lexicon::size_of(Expr numeral) {
  const auto [place, is_new] = sizes_.try_emplace(numeral, numeral);
  if (const std::string_view digits = store_.name(numeral); is_new && digits.starts_with('-')) {
    place->second = store_.named(Kind::Numeral, digits.substr(1));
  }
  return place->second;
}

Expr Lexicon::total_for(Expr bearer, const std::vector<Effect>& effects) {
  budget_.spend(effects.size() / 2);
  std::vector<Expr> utilities;
  for (const Effect& effect : effects) {
    if (effect.bearer == bearer) {
      utilities.push_back(effect.utility);
    }
  }
  return sum_of(store_, budget_, utilities);
}

Amount Lexicon::intended_benefit(const Prospect& prospect) {
  std::vector<Expr> surely;
  std::vector<Expr> perhaps;
  for (const Effect& effect : prospect.effects) {
    const Standing intended = effect.good ? follows(effect.question) : Standing::Failed;
    if (intended != Standing::Failed) {
      (intended == Standing::Met ? surely : perhaps).push_back(effect.utility);
    }
  }
  const Expr least = sum_of(store_, budget_, surely);
  perhaps.push_back(least);
  return {least, sum_of(store_, budget_, perhaps)};
}

const Lexicon::Goods& Lexicon::greatest_goods() {
  if (greatest_goods_) {
    return *greatest_goods_;
  }
  Goods greatest;
  for (const Prospect& other : survey_.prospects) {
    budget_.spend(8 * other.effects.size());
    for (const Effect& effect : other.effects) {
      if (!effect.good) {
        continue;
      }
      const Effect*& known = greatest[{effect.subject, effect.bearer}];
      if (known == nullptr || exceeds(store_, effect.utility, known->utility)) {
        known = &effect;
      }
    }
  }
  return greatest_goods_.emplace(std::move(greatest));
}

// The good effects that another option has and this one lacks.
std::vector<const Effect*> Lexicon::goods_forgone(const Prospect& prospect) {
  Goods forgone = greatest_goods();
  budget_.spend(8 * forgone.size());
  for (const Effect& own : prospect.effects) {
    if (own.good) {
      forgone.erase({own.subject, own.bearer});
    }
  }
  return mapped(forgone, [](const auto& entry) { return entry.second; });
}

}  // namespace gnomon::ethics
