#include "ethics/findings/expectation.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "ethics/findings/effects.hpp"
#include "logic/number.hpp"
#include "logic/sort_by.hpp"

namespace gnomon::ethics {
namespace {

constexpr Work kWorkOfFraction = 60;

using Weights = std::vector<std::vector<Number>>;

Weights weights_of(const Store& store, Budget& budget, const Scenarios& scenarios) {
  Weights weights(scenarios.cases.size(), {Number(1)});
  for (const Draw& draw : scenarios.draws) {
    std::vector<Number>& own = weights[draw.group];
    budget.spend(kWorkOfFraction * own.size() * draw.lots.size());
    // A later draw changes more slowly from one scenario to the next.
    std::vector<Number> longer;
    for (const Lot& lot : draw.lots) {
      const Number chance = value_of(store, lot.chance);
      for (const Number& weight : own) {
        longer.push_back(weight * chance);
      }
    }
    own = std::move(longer);
  }
  return weights;
}

class Expecter {
 public:
  Expecter(Store& store, Budget& budget, const Scenarios& scenarios)
      : store_(store),
        budget_(budget),
        is_certain_(!scenarios.are_several()),
        weights_(weights_of(store, budget, scenarios)) {}

  void fill_in(Prospect& prospect) {
    gather_effects(prospect);
    if (!is_certain_) {
      const Weights shares = shares_of_upshots(prospect);
      for (Effect& effect : prospect.effects) {
        weigh(effect, prospect, shares[effect.group]);
      }
      sort_by(prospect.effects, [&](const Effect& left, const Effect& right) {
        return is_listed_before(store_, left, right);
      });
    }
    add_up(store_, budget_, prospect);
    if (is_certain_) {
      prospect.worst = prospect.best = net_of(store_, budget_, prospect);
    } else {
      find_extremes(prospect);
    }
  }

 private:
  // A harm takes the gravest role that it has in any scenario.
  void gather_effects(Prospect& prospect) {
    const Expr one = store_.named(Kind::Numeral, "1");
    std::vector<Effect>& effects = prospect.effects = {};
    std::map<std::tuple<std::uint64_t, Expr, bool>, std::size_t> positions;
    for (std::size_t upshot = 0; upshot < prospect.upshots.size(); ++upshot) {
      const std::vector<Effect>& own = prospect.upshots[upshot].effects;
      budget_.spend(40 + 40 * own.size());
      for (std::size_t position = 0; position < own.size(); ++position) {
        const Effect& shown = own[position];
        const std::tuple key(shown.key(), shown.bearer, shown.is_harm());
        const std::size_t place =
            is_certain_ ? position : positions.try_emplace(key, effects.size()).first->second;
        Effect& effect = place == effects.size() ? effects.emplace_back(shown) : effects[place];
        effect.role = std::min(effect.role, shown.role);
        effect.showings.push_back({upshot, position});
        effect.chance = one;
      }
    }
  }

  // For each group, the chance of each upshot.
  Weights shares_of_upshots(const Prospect& prospect) {
    return mapped(weights_, [&](const std::vector<Number>& cases) {
      budget_.spend(kWorkOfFraction * cases.size() + prospect.upshots.size());
      std::vector<Number> shares(prospect.upshots.size());
      for (std::size_t scenario = 0; scenario < cases.size(); ++scenario) {
        shares[prospect.upshot_of[scenario]] += cases[scenario];
      }
      return shares;
    });
  }

  void weigh(Effect& effect, const Prospect& prospect, const std::vector<Number>& shares) {
    budget_.spend(4 * kWorkOfFraction * effect.showings.size() + prospect.upshot_of.size());
    budget_.keep(prospect.upshot_of.size() * (sizeof(Moments) + 4 * sizeof(Interval)), 0);
    Number chance;
    Number utility;
    Number at_most;
    std::vector<Moments> timings(prospect.upshots.size());
    effect.moments.clear();
    for (const Showing& showing : effect.showings) {
      const Effect& shown = prospect.effect_at(showing);
      const Number& share = shares[showing.upshot];
      if (shown.is_done() == effect.is_done()) {
        chance += share;
      }
      if (shown.role == effect.role) {
        const Number least = share * value_of(store_, shown.utility);
        utility += least;
        at_most += shown.at_most ? share * value_of(store_, *shown.at_most) : least;
        effect.moments = united(effect.moments, shown.moments);
        timings[showing.upshot] = shown.moments;
      }
    }
    effect.chance = numeral(store_, chance);
    effect.utility = numeral(store_, utility);
    effect.at_most = at_most == utility ? std::nullopt : std::optional(numeral(store_, at_most));
    effect.timings = mapped(prospect.upshot_of, [&](std::size_t each) { return timings[each]; });
  }

  // The groups are independent, so each can be at its worst at once.
  void find_extremes(Prospect& prospect) {
    const auto nets = mapped(prospect.upshots, [&](const Upshot& upshot) {
      return nets_by_group(store_, budget_, upshot, weights_.size());
    });
    const auto extreme = [&](Expr Amount::*end, bool wants_most) {
      std::vector<Expr> parts;
      for (std::size_t group = 0; group < weights_.size(); ++group) {
        budget_.spend(20 * nets.size());
        Expr found = nets.front()[group].*end;
        for (const std::vector<Amount>& net : nets) {
          found = exceeds(store_, net[group].*end, found) == wants_most ? net[group].*end : found;
        }
        parts.push_back(found);
      }
      return sum_of(store_, budget_, parts);
    };
    prospect.worst = {extreme(&Amount::least, false), extreme(&Amount::most, false)};
    prospect.best = {extreme(&Amount::least, true), extreme(&Amount::most, true)};
  }

  Store& store_;
  Budget& budget_;
  bool is_certain_;
  Weights weights_;
};

}  // namespace

void take_expectations(Store& store, Budget& budget, Survey& survey) {
  Expecter expecter(store, budget, survey.scenarios);
  for (Prospect& prospect : survey.prospects) {
    expecter.fill_in(prospect);
  }
  expecter.fill_in(survey.idle);
  if (!survey.holdings.upshots.empty()) {
    expecter.fill_in(survey.holdings);
  }
}

std::vector<std::vector<Expr>> chances_of_cases(Store& store, Budget& budget,
                                                const Scenarios& scenarios) {
  return mapped(weights_of(store, budget, scenarios), [&](const std::vector<Number>& cases) {
    return mapped(cases, [&](const Number& chance) { return numeral(store, chance); });
  });
}

std::vector<Amount> nets_by_group(Store& store, Budget& budget, const Upshot& upshot,
                                  std::size_t groups) {
  const Expr zero = store.named(Kind::Numeral, "0");
  std::vector<Amount> nets(groups, {zero, zero});
  for (const Effect& effect : upshot.effects) {
    Amount& net = nets[effect.group];
    const Expr far = effect.at_most.value_or(effect.utility);
    net.least =
        sum_of(store, budget, std::vector{net.least, effect.is_harm() ? far : effect.utility});
    net.most =
        sum_of(store, budget, std::vector{net.most, effect.is_harm() ? effect.utility : far});
  }
  return nets;
}

}  // namespace gnomon::ethics
