// The order of a problem's ground terms at a world. It settles which times are earlier and which
// agents are the same, and so which boxes bind a diamond.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "logic/budget.hpp"
#include "logic/clause.hpp"
#include "logic/problem.hpp"

namespace gnomon::ground {

// A position in Orders::terms().
using TermId = std::uint32_t;
using OrderId = std::uint32_t;
// The place of each term. Terms of one rank are equal.
using Ranks = std::vector<std::uint32_t>;
// Literals of Less and Equal.
using Comparisons = std::span<const Literal>;
// Comparisons of which one holds in every order.
using OrderLaw = std::vector<Literal>;

class Orders {
 public:
  Orders(const Problem& problem, Budget& budget);

  const std::vector<Expr>& terms() const { return terms_; }
  TermId id_of(Expr term) const { return ids_.at(term); }
  const Ranks& ranks(OrderId order) const { return orders_[order]; }
  bool has_ties(OrderId order) const;

  // An order in which they all hold, with no tie that they do not force. Worlds share one as far
  // as they can, which saves sorting every term at every world.
  std::optional<OrderId> satisfy(Comparisons comparisons);
  // After satisfy() gave nothing: a law that they break.
  const OrderLaw& broken_law() const { return broken_law_; }

  // Laws by which `comparisons` rule out `time < other` by propagation, for each of `others` that
  // they put no later than `time`. The laws are short and shared, so a chain costs its length.
  std::vector<OrderLaw> laws_placing_before(Expr time, Args others, Comparisons comparisons);

  std::size_t bytes() const;

 private:
  // Leads to a term that is no later. The built-in order needs no reason.
  struct Edge {
    TermId from;
    TermId to;
    std::optional<Literal> reason;
  };
  using Graph = std::vector<std::vector<Edge>>;
  // For each term, the edge by which a search first reached it, or null.
  using Tree = std::vector<const Edge*>;

  bool holds(Literal comparison, const Ranks& ranks) const;
  Graph graph_of(Comparisons comparisons);
  Ranks ranks_in(const Graph& graph) const;
  Tree paths_from(TermId start, const Graph& graph) const;
  bool find_broken_law(Comparisons comparisons, const Graph& graph, const Ranks& ranks);
  void deny_path(TermId from, TermId to, const Graph& graph);

  Store& store_;
  Calculus calculus_;
  Budget& budget_;
  std::vector<Expr> terms_;
  std::unordered_map<Expr, TermId> ids_;
  std::vector<Edge> built_in_;
  std::vector<Ranks> orders_;
  OrderId last_without_ties_ = 0;
  OrderLaw broken_law_;
};

}  // namespace gnomon::ground
