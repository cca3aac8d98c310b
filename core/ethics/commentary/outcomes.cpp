#include "ethics/commentary/outcomes.hpp"

#include <algorithm>
#include <cmath>

#include "ethics/findings/expectation.hpp"
#include "logic/number.hpp"
#include "logic/sort_by.hpp"

namespace gnomon::ethics {
namespace {

constexpr std::size_t kMostShown = 12;
constexpr std::size_t kMostKept = 200;
// Of many independent chances, the far tails would crowd out the rest.
constexpr double kNegligible = 1e-9;

double rounded(const Store& store, Expr number) {
  return value_of(store, number).convert_to<double>();
}

// Joins those that are equal, and then neighbours, until there are at most so many.
std::vector<Outcome> binned(std::vector<Outcome> outcomes, std::size_t most) {
  sort_by(outcomes,
          [](const Outcome& left, const Outcome& right) { return left.least < right.least; });
  const double first = outcomes.front().least;
  const double range = outcomes.back().least - first;
  // The first bins are so narrow that they only make up for rounding.
  for (const double bins : {1e9, static_cast<double>(most - 1)}) {
    const auto bin_of = [&](const Outcome& each) {
      return range > 0 ? std::round((each.least - first) / range * bins) : 0;
    };
    std::vector<Outcome> joined;
    for (const Outcome& next : outcomes) {
      if (joined.empty() || bin_of(joined.back()) != bin_of(next)) {
        joined.push_back(next);
        continue;
      }
      Outcome& last = joined.back();
      last = {last.least, std::max(last.most, next.most), last.chance + next.chance};
    }
    outcomes = std::move(joined);
    if (outcomes.size() <= most) {
      break;
    }
  }
  return outcomes;
}

}  // namespace

std::vector<Outcome> outcomes_of(Store& store, Budget& budget, const Scenarios& scenarios,
                                 const Prospect& prospect) {
  const std::vector<std::vector<Expr>> chances = chances_of_cases(store, budget, scenarios);
  const auto nets = mapped(prospect.upshots, [&](const Upshot& upshot) {
    return nets_by_group(store, budget, upshot, chances.size());
  });
  std::vector<Outcome> totals = {{0, 0, 1}};
  for (std::size_t group = 0; group < chances.size(); ++group) {
    std::vector<Outcome> sums;
    for (std::size_t scenario = 0; scenario < chances[group].size(); ++scenario) {
      const Amount& net = nets[prospect.upshot_of[scenario]][group];
      const Outcome own{rounded(store, net.least), rounded(store, net.most),
                        rounded(store, chances[group][scenario])};
      for (const Outcome& total : totals) {
        Outcome sum{total.least + own.least, total.most + own.most, total.chance * own.chance};
        if (scenarios.are_all_run()) {
          sum.scenario = scenario;
        }
        if (sum.scenario || sum.chance > kNegligible) {
          sums.push_back(sum);
        }
      }
    }
    totals = binned(std::move(sums), kMostKept);
  }
  return binned(std::move(totals), kMostShown);
}

}  // namespace gnomon::ethics
