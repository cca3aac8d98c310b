#include "search/modal/supplies.hpp"

#include "logic/substitution.hpp"

namespace gnomon::modal {
namespace {

constexpr std::size_t kFewSupplies = 24;
constexpr std::size_t kMostPartsIndexed = 40;

}  // namespace

std::vector<Symbol> Supplies::symbols_in_content(Expr formula) const {
  std::vector<Symbol> symbols;
  std::size_t parts = 0;
  for_each_part(store_, store_.args(formula).last(1), [&](Expr part) {
    if (is_named(store_.kind(part))) {
      symbols.push_back(store_.head(part));
    }
    return ++parts < kMostPartsIndexed;
  });
  return symbols;
}

const std::vector<std::size_t>& Supplies::having(Symbol symbol) {
  for (; indexed_ < all_.size(); ++indexed_) {
    for (Symbol own : symbols_in_content(all_[indexed_].formula)) {
      by_symbol_[own].push_back(indexed_);
    }
  }
  return by_symbol_[symbol];
}

void SupplyCursor::follow(Expr formula) {
  for (Symbol symbol : supplies_.symbols_in_content(formula)) {
    if (followed_.insert(symbol).second) {
      leads_.push({supplies_.having(symbol).size(), symbol, 0});
    }
  }
}

std::optional<std::size_t> SupplyCursor::next_related() {
  if (followed_.empty()) {
    follow(formula_);
  }
  while (!leads_.empty()) {
    const Lead lead = leads_.top();
    leads_.pop();
    const std::vector<std::size_t>& positions = supplies_.having(lead.symbol);
    if (lead.next == positions.size()) {
      continue;
    }
    const std::size_t position = positions[lead.next];
    leads_.push({lead.count, lead.symbol, lead.next + 1});
    if (taken_.insert(position).second) {
      follow(supplies_[position].formula);
      return position;
    }
  }
  return std::nullopt;
}

std::optional<std::size_t> SupplyCursor::next() {
  if (is_at_end()) {
    return std::nullopt;
  }
  if (const auto related = supplies_.size() > kFewSupplies ? next_related() : std::nullopt) {
    return related;
  }
  while (!taken_.insert(next_in_order_).second) {
    ++next_in_order_;
  }
  return next_in_order_;
}

}  // namespace gnomon::modal
