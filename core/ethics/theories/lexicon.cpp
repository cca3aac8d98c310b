// The ranges and the terms of a theory.
#include "ethics/theories/lexicon.hpp"

#include <algorithm>
#include <unordered_set>

#include "ethics/findings/effects.hpp"
#include "logic/connectives.hpp"
#include "logic/ethics/course.hpp"
#include "logic/substitution.hpp"
#include "text/text.hpp"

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
  take_in_equations();
}

// One equation may change the arguments in another, which is then taken in again.
void Lexicon::take_in_equations() {
  for (bool has_news = true; std::exchange(has_news, false);) {
    for (Expr equation : dilemma_.equations) {
      Expr kept = usual_name(store_.arg(equation, 0));
      Expr dropped = usual_name(store_.arg(equation, 1));
      if (store_.size(dropped) == store_.size(kept) ? reads_before(store_, dropped, kept)
                                                    : store_.size(dropped) < store_.size(kept)) {
        std::swap(kept, dropped);
      }
      if (kept != dropped) {
        equations_.emplace(dropped, kept);
        has_news = true;
      }
    }
  }
}

Expr Lexicon::usual_name(Expr term) {
  if (store_.kind(term) == Kind::Self) {
    return usual_name(store_.arg(term, 0));
  }
  if (equations_.empty() && !store_.contains(term, kind_set(Kind::Self))) {
    return term;
  }
  budget_.spend(4);
  const auto args = mapped(store_.args(term), [&](Expr arg) { return usual_name(arg); });
  term = store_.rebuild(term, args);
  const auto equal = equations_.find(term);
  return equal == equations_.end() ? term : usual_name(equal->second);
}

const WordRow* Lexicon::word(Expr expr) {
  const auto [place, is_new] = words_.try_emplace(store_.head(expr));
  if (is_new) {
    place->second = word_of(store_, expr);
  }
  return place->second;
}

bool Lexicon::compares_numbers(Expr atom, const Case& at) {
  if (store_.kind(atom) != Kind::Equal) {
    return is_order(store_.kind(atom));
  }
  const auto is_number = [&](Expr side) {
    const WordRow* row = word(side);
    if (row != nullptr) {
      return row->result == Domain::Number;
    }
    return is_arithmetic(store_.kind(side)) || is_aggregate(store_, side) ||
           store_.kind(thing(side, at)) == Kind::Numeral;
  };
  return is_number(store_.arg(atom, 0)) && is_number(store_.arg(atom, 1));
}

Args Lexicon::range(Expr quantified, const Case& at) {
  const Extent& extent = at.theory->extents.at(quantified);
  if (extent.domain == Domain::Option) {
    return dilemma_.options;
  }
  if (extent.domain == Domain::Effect) {
    const EffectNames& names = effects_of(at.option);
    return Args(names.terms).first(extent.has_all_harms ? names.terms.size() : names.effect_count);
  }
  return extent.domain == Domain::Number ? extent.others : individuals_of(quantified, extent);
}

const Lexicon::EffectNames& Lexicon::effects_of(std::size_t option) {
  const auto [place, is_new] = effects_.try_emplace(option);
  EffectNames& names = place->second;
  if (is_new) {
    for (const Effect& effect : survey_.prospects[option].effects) {
      const char* of_fluent = effect.is_so ? "bringing_about" : "preventing";
      const char* of_event = effect.is_so ? "setting_off" : "averting";
      const Expr parts[] = {effect.subject, effect.bearer};
      Expr name = store_.named(Kind::Function, effect.is_event ? of_event : of_fluent, parts);
      // What is good in one scenario may be a harm in another.
      if (names.positions.contains(name)) {
        name = store_.named(Kind::Function, "as_a_harm", Args(&name, 1));
      }
      names.terms.push_back(name);
      names.positions.emplace(names.terms.back(), names.positions.size());
      names.effect_count += effect.is_effect() ? 1 : 0;
    }
  }
  return names;
}

// Each once, by the first of its names.
const std::vector<Expr>& Lexicon::individuals_of(Expr quantified, const Extent& extent) {
  const auto [place, is_new] = individuals_.try_emplace(quantified);
  std::vector<Expr>& individuals = place->second;
  if (!is_new) {
    return individuals;
  }
  std::unordered_set<Expr> seen;
  for (const std::vector<Expr>* names : {&survey_.bearers, &extent.others}) {
    for (Expr name : *names) {
      if (seen.insert(usual_name(name)).second) {
        individuals.push_back(name);
      }
    }
  }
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

const Theory& Lexicon::theory_named(Expr name) const {
  return *std::find_if(dilemma_.cited.begin(), dilemma_.cited.end(), [&](const Theory& theory) {
    return same_word(theory.name, store_.name(name));
  });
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
  return with_sorts(store_, *problem_.sorts,
                    with_ranks_of_steps(transform(store_, formula, value)));
}

// A plan is forbidden if a step is, and has any other rank if each step has.
Expr Lexicon::with_ranks_of_steps(Expr formula) {
  return transform(store_, formula, [&](Expr part, std::uint32_t) -> std::optional<Expr> {
    if (!is_rank(store_, part)) {
      return std::nullopt;
    }
    std::vector<Expr> steps = steps_of(store_, store_.arg(part, 0));
    if (steps.size() > 1) {
      std::erase(steps, dilemma_.pause);
    }
    return junction(
        store_, store_.name(part) == kRanks[0] ? Kind::Or : Kind::And,
        mapped(steps, [&](Expr step) { return store_.apply(store_.head(part), {step}); }));
  });
}

Amount Lexicon::amount(Expr term, const Case& at, const std::vector<Effect>& shared) {
  budget_.spend(4);
  const WordRow* row = word(term);
  if (row == nullptr || row->word == Word::Threshold) {
    const Expr value = row == nullptr ? thing(term, at) : threshold_;
    return {value, value};
  }
  const Expr first = argument(term, 0, at);
  const Prospect& prospect =
      prospect_of(row->word == Word::Utility ? option(at) : thing(store_.args(term).back(), at));
  const auto total = [&](Expr sum, const Callback<bool(const Effect&)>& counts) {
    return with_timing(store_, budget_, sum, prospect.effects, counts, shared);
  };
  const auto is_theirs = [&](const Effect& effect) { return befalls(effect, first); };
  switch (row->word) {
    case Word::Utility: {
      const Effect& effect = effect_of(first, at);
      return total(effect.utility, [&](const Effect& each) { return &each == &effect; });
    }
    case Word::Net:
      return net_of(store_, budget_, prospect, shared);
    case Word::Worst:
      return prospect.worst;
    case Word::Best:
      return prospect.best;
    case Word::Benefit:
      return total(prospect.benefit, [](const Effect& effect) { return !effect.is_harm(); });
    case Word::Harm: {
      const Amount loss =
          total(prospect.harm, [](const Effect& effect) { return effect.is_harm(); });
      return {size_of(loss.most), size_of(loss.least)};
    }
    case Word::IntendedBenefit:
      return intended_benefit(prospect);
    case Word::AllowedHarm: {
      const std::vector<const Effect*> goods = goods_forgone(prospect);
      const auto least = [](const Effect* good) { return good->utility; };
      const auto most = [](const Effect* good) { return good->at_most.value_or(good->utility); };
      return {sum_of(store_, budget_, mapped(goods, least)),
              sum_of(store_, budget_, mapped(goods, most))};
    }
    case Word::Gain:
      return total(total_for(first, prospect.effects), is_theirs);
    default: {
      const Expr parts[] = {total_for(first, survey_.holdings.effects),
                            total_for(first, prospect.effects)};
      return total(sum_of(store_, budget_, parts), is_theirs);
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
    if (befalls(effect, bearer)) {
      utilities.push_back(effect.utility);
    }
  }
  return sum_of(store_, budget_, utilities);
}

Amount Lexicon::intended_benefit(const Prospect& prospect) {
  const auto is_aimed_at = [&](const Effect& effect) {
    return effect.is_harm() ? Standing::Failed : intends(effect, prospect);
  };
  std::vector<Expr> surely;
  std::vector<Expr> perhaps;
  for (const Effect& effect : prospect.effects) {
    if (const Standing intended = is_aimed_at(effect); intended != Standing::Failed) {
      (intended == Standing::Met ? surely : perhaps)
          .push_back(intended == Standing::Met ? effect.utility
                                               : effect.at_most.value_or(effect.utility));
    }
  }
  const auto is_sure = [&](const Effect& effect) { return is_aimed_at(effect) == Standing::Met; };
  Amount amount =
      with_timing(store_, budget_, sum_of(store_, budget_, surely), prospect.effects, is_sure);
  perhaps.push_back(amount.most);
  amount.most = sum_of(store_, budget_, perhaps);
  return amount;
}

const Lexicon::Goods& Lexicon::greatest_goods() {
  if (greatest_goods_) {
    return *greatest_goods_;
  }
  Goods greatest;
  for (const Prospect& other : survey_.prospects) {
    budget_.spend(8 * other.effects.size());
    for (const Effect& effect : other.effects) {
      if (effect.is_harm()) {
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
    if (!own.is_harm()) {
      forgone.erase({own.subject, own.bearer});
    }
  }
  return mapped(forgone, [](const auto& entry) { return entry.second; });
}

}  // namespace gnomon::ethics
