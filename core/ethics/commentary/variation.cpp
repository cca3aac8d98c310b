#include "ethics/commentary/variation.hpp"

#include "ethics/findings/effects.hpp"
#include "ethics/findings/expectation.hpp"
#include "logic/number.hpp"

namespace gnomon::ethics {

Variation::Variation(const Problem& problem, const Survey& survey, const Turn& varied,
                     Budget& budget)
    : store_(*problem.store),
      survey_(survey),
      varied_(varied),
      budget_(budget),
      stated_(problem.dilemma->threshold) {
  const Expr zero = numeral(store_, 0);
  if (const std::optional<EffectPlace>& place = varied.worth_of) {
    stated_ = survey.prospects[place->option].effects[place->effect].worth;
    limits_[exceeds(store_, zero, stated_)] = zero;
  } else if (varied.chance_of) {
    const Draw& draw = survey.scenarios.draws[varied.chance_of->draw];
    stated_ = draw.lots[varied.chance_of->lot].chance;
    limits_[0] = zero;
    limits_[1] = has_rest(draw) ? sum_of(store_, budget, std::vector{stated_, draw.lots[0].chance})
                                : numeral(store_, 1);
  }
}

bool Variation::allows(Expr value) const {
  return (!limits_[0] || exceeds(store_, value, *limits_[0])) &&
         (!limits_[1] || exceeds(store_, *limits_[1], value));
}

const Survey& Variation::survey_at(Expr value) {
  if (value == stated_ || (!varied_.worth_of && !varied_.chance_of)) {
    return survey_;
  }
  changed_ = survey_;
  if (varied_.chance_of) {
    set_chance(value);
  } else {
    for (Prospect& prospect : changed_.prospects) {
      revalue(prospect, value);
    }
    revalue(changed_.holdings, value);
  }
  take_expectations(store_, budget_, changed_);
  return changed_;
}

void Variation::revalue(Prospect& prospect, Expr worth) {
  const Effect& varied =
      survey_.prospects[varied_.worth_of->option].effects[varied_.worth_of->effect];
  for (Upshot& upshot : prospect.upshots) {
    budget_.spend(10 * upshot.effects.size());
    for (Effect& effect : upshot.effects) {
      if (effect.subject == varied.subject && effect.bearer == varied.bearer &&
          effect.worth == stated_) {
        budget_.spend(100);
        Expr& amount = effect.at_most ? *effect.at_most : effect.utility;
        amount = numeral(
            store_, value_of(store_, amount) * value_of(store_, worth) / value_of(store_, stated_));
      }
    }
  }
}

// In each instance of the line that has the same chances.
void Variation::set_chance(Expr chance) {
  const Draw& sample = survey_.scenarios.draws[varied_.chance_of->draw];
  const auto chances_of = [](const Draw& draw) {
    return mapped(draw.lots, [](const Lot& lot) { return lot.chance; });
  };
  const Number most = value_of(store_, *limits_[1]);
  const Number scale = (most - value_of(store_, chance)) / (most - value_of(store_, stated_));
  std::vector<Expr> chances = chances_of(sample);
  for (std::size_t lot = 0; lot < (has_rest(sample) ? 1 : chances.size()); ++lot) {
    chances[lot] = numeral(store_, scale * value_of(store_, chances[lot]));
  }
  chances[varied_.chance_of->lot] = chance;
  for (Draw& draw : changed_.scenarios.draws) {
    if (draw.law == sample.law && chances_of(draw) == chances_of(sample)) {
      for (std::size_t lot = 0; lot < chances.size(); ++lot) {
        draw.lots[lot].chance = chances[lot];
      }
    }
  }
}

}  // namespace gnomon::ethics
