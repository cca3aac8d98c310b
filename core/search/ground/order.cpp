#include "search/ground/order.hpp"

#include <algorithm>
#include <utility>

#include "logic/components.hpp"
#include "logic/constants.hpp"
#include "logic/sort_by.hpp"
#include "logic/substitution.hpp"

namespace gnomon::ground {
namespace {

constexpr Work kWorkPerTerm = 20;

}  // namespace

Orders::Orders(const Problem& problem, Budget& budget)
    : store_(*problem.store), calculus_(problem.logic.calculus), budget_(budget) {
  for_each_part(store_, formulas_of(problem), [&](Expr part) {
    budget_.spend(kWorkPerTerm);
    if (is_term(store_.kind(part)) && store_.is_ground(part)) {
      ids_.emplace(part, terms_.size());
      terms_.push_back(part);
    }
    return store_.contains(part, kind_set(Kind::Function, Kind::Sum));
  });
  for (const std::vector<Expr>& chain : constant_chains(store_, terms_, calculus_)) {
    for (std::size_t place = 1; place < chain.size(); ++place) {
      built_in_.push_back({id_of(chain[place]), id_of(chain[place - 1])});
    }
  }
  orders_.push_back(ranks_in(graph_of({})));
}

bool Orders::has_ties(OrderId order) const {
  const Ranks& all = ranks(order);
  return !all.empty() && *std::max_element(all.begin(), all.end()) + 1 < all.size();
}

std::optional<OrderId> Orders::satisfy(Comparisons comparisons) {
  budget_.spend(3 * comparisons.size());
  const auto holds_already = [&](Literal it) { return holds(it, ranks(last_without_ties_)); };
  if (std::all_of(comparisons.begin(), comparisons.end(), holds_already)) {
    return last_without_ties_;
  }
  const Graph graph = graph_of(comparisons);
  Ranks found = ranks_in(graph);
  if (find_broken_law(comparisons, graph, found)) {
    return std::nullopt;
  }
  const auto order = static_cast<OrderId>(orders_.size());
  orders_.push_back(std::move(found));
  if (!has_ties(order)) {
    last_without_ties_ = order;
  }
  return order;
}

bool Orders::holds(Literal comparison, const Ranks& ranks) const {
  const std::uint32_t left = ranks[id_of(store_.arg(comparison.atom, 0))];
  const std::uint32_t right = ranks[id_of(store_.arg(comparison.atom, 1))];
  const bool is_less = store_.kind(comparison.atom) == Kind::Less;
  return (is_less ? left < right : left == right) == comparison.positive;
}

Orders::Graph Orders::graph_of(Comparisons comparisons) {
  budget_.spend(kWorkPerTerm * (terms_.size() + comparisons.size()));
  Graph graph(terms_.size());
  for (Literal comparison : comparisons) {
    const TermId left = id_of(store_.arg(comparison.atom, 0));
    const TermId right = id_of(store_.arg(comparison.atom, 1));
    if (comparison.positive) {
      graph[right].push_back({right, left, comparison});
    }
    if (comparison.positive == (store_.kind(comparison.atom) == Kind::Equal)) {
      graph[left].push_back({left, right, comparison});
    }
  }
  for (const Edge& edge : built_in_) {
    graph[edge.from].push_back(edge);
  }
  return graph;
}

// Ties only the terms of a cycle.
Ranks Orders::ranks_in(const Graph& graph) const {
  Successors later(graph.size());
  for (const std::vector<Edge>& edges : graph) {
    for (const Edge& edge : edges) {
      later[edge.to].push_back(edge.from);
    }
  }
  const std::vector<std::size_t> components = strong_components(later);
  // Without gaps, so that the greatest rank tells whether there are ties.
  std::vector<std::size_t> used = components;
  sort_by(used);
  used.erase(std::unique(used.begin(), used.end()), used.end());
  Ranks ranks;
  for (std::size_t component : components) {
    const auto place = std::lower_bound(used.begin(), used.end(), component);
    ranks.push_back(static_cast<std::uint32_t>(place - used.begin()));
  }
  return ranks;
}

Orders::Tree Orders::paths_from(TermId start, const Graph& graph) const {
  Tree tree(graph.size());
  std::vector<TermId> reached = {start};
  for (std::size_t next = 0; next < reached.size(); ++next) {
    for (const Edge& edge : graph[reached[next]]) {
      if (edge.to != start && tree[edge.to] == nullptr) {
        tree[edge.to] = &edge;
        reached.push_back(edge.to);
      }
    }
  }
  return tree;
}

// All that can fail is that a cycle ties two terms which must differ.
bool Orders::find_broken_law(Comparisons comparisons, const Graph& graph, const Ranks& ranks) {
  broken_law_.clear();
  for (Literal comparison : comparisons) {
    if (!holds(comparison, ranks)) {
      const TermId left = id_of(store_.arg(comparison.atom, 0));
      const TermId right = id_of(store_.arg(comparison.atom, 1));
      broken_law_.push_back(~comparison);
      deny_path(left, right, graph);
      if (store_.kind(comparison.atom) == Kind::Equal) {
        deny_path(right, left, graph);
      }
      return true;
    }
  }
  for (const Edge& edge : built_in_) {
    if (ranks[edge.from] == ranks[edge.to]) {
      deny_path(edge.to, edge.from, graph);
      return true;
    }
  }
  return false;
}

void Orders::deny_path(TermId from, TermId to, const Graph& graph) {
  const Tree tree = paths_from(from, graph);
  for (const Edge* edge = tree[to]; edge != nullptr; edge = tree[edge->from]) {
    if (edge->reason) {
      broken_law_.push_back(~*edge->reason);
    }
  }
}

std::vector<OrderLaw> Orders::laws_placing_before(Expr time, Args others, Comparisons comparisons) {
  const auto is_later = [&](TermId term) {
    return Literal{store_.make(Kind::Less, {time, terms_[term]})};
  };
  const auto is_settled = [&](TermId term) {
    return compare_constants(store_, time, terms_[term], calculus_).has_value();
  };
  const Graph graph = graph_of(comparisons);
  Tree tree = paths_from(id_of(time), graph);
  std::vector<OrderLaw> laws;
  for (Expr other : others) {
    for (TermId term = id_of(other); tree[term] != nullptr && !is_settled(term);) {
      const Edge& edge = *std::exchange(tree[term], nullptr);
      OrderLaw& law = laws.emplace_back(1, ~is_later(term));
      if (edge.reason) {
        law.push_back(~*edge.reason);
      }
      if (!is_settled(edge.from)) {
        law.push_back(is_later(edge.from));
      }
      term = edge.from;
    }
  }
  return laws;
}

std::size_t Orders::bytes() const {
  constexpr std::size_t kPerTerm = 64;
  return terms_.size() * (kPerTerm + orders_.size() * sizeof(Ranks::value_type));
}

}  // namespace gnomon::ground
