#include "search/first_order/relevance.hpp"

#include <algorithm>
#include <unordered_map>

#include "logic/substitution.hpp"

namespace gnomon::first_order {

Relevance::Relevance(const Store& store, Args formulas, Budget& budget) : budget_(budget) {
  std::unordered_map<Symbol, std::uint32_t> numbers;
  for (const Expr formula : formulas) {
    const auto index = static_cast<std::uint32_t>(symbols_.size());
    symbols_.emplace_back();
    for (Expr part : all_parts(store, Args(&formula, 1))) {
      budget.spend(8);
      if (is_named(store.kind(part))) {
        const std::uint32_t symbol =
            numbers.try_emplace(store.head(part), numbers.size()).first->second;
        holders_.resize(numbers.size());
        if (holders_[symbol].empty() || holders_[symbol].back() != index) {
          holders_[symbol].push_back(index);
          symbols_[index].push_back(symbol);
        }
      }
    }
  }
}

std::vector<std::uint32_t> Relevance::distances(std::uint32_t tolerance_percent) const {
  const auto goal = static_cast<std::uint32_t>(symbols_.size() - 1);
  std::vector<std::uint32_t> distance(symbols_.size(), kUnrelated);
  std::vector<std::size_t> rarest(symbols_.size(), symbols_.size());
  distance[goal] = 0;
  for (std::uint32_t formula = 0; formula < goal; ++formula) {
    budget_.spend(1 + symbols_[formula].size());
    for (std::uint32_t symbol : symbols_[formula]) {
      rarest[formula] = std::min(rarest[formula], holders_[symbol].size());
    }
    // Pure equality bears on everything.
    distance[formula] = symbols_[formula].empty() ? 1 : kUnrelated;
  }
  std::vector<std::uint32_t> reached{goal};
  std::vector<bool> is_followed(holders_.size());
  for (std::size_t next = 0; next < reached.size(); ++next) {
    const std::uint32_t from = reached[next];
    for (std::uint32_t symbol : symbols_[from]) {
      if (is_followed[symbol]) {
        continue;
      }
      is_followed[symbol] = true;
      for (std::uint32_t formula : holders_[symbol]) {
        const bool is_about = 100 * holders_[symbol].size() <= tolerance_percent * rarest[formula];
        if (is_about && distance[formula] == kUnrelated) {
          distance[formula] = distance[from] + 1;
          reached.push_back(formula);
        }
      }
    }
  }
  distance.pop_back();
  return distance;
}

}  // namespace gnomon::first_order
