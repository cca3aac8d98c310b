// Facts about a total order, as a graph. Following paths does the work of transitivity and
// totality, which as axioms would swamp the first-order search.
#pragma once

#include <cstddef>
#include <optional>
#include <unordered_map>
#include <vector>

#include "search/theory/lemmas.hpp"
#include "search/theory/setting.hpp"

namespace gnomon {

class OrderGraph {
 public:
  explicit OrderGraph(TheorySetting& setting) : setting_(setting), store_(setting.store) {}

  // A literal of Less or Equal.
  void add(Literal fact);
  // Makes room for a constant that questions will name. Doing so ahead of them saves time.
  void mention(Expr term);

  // Whether the facts give `literal`, which is of Less.
  bool entails(Literal literal);
  // Gives lemmas that lead from the facts to an entailed literal. They meet at one of its terms,
  // and later questions about that term reuse them.
  void derive(Literal literal, bool meet_at_later, Lemmas& lemmas);

  // If the facts contradict each other: a clause that denies some, with its lemmas given.
  std::optional<Literals> find_conflict(Lemmas& lemmas);
  // For consistent facts: clauses by which they make terms equal, with their lemmas given.
  // The equation comes last in each.
  std::vector<Literals> find_equations(Lemmas& lemmas);

  std::size_t bytes() const { return 100 * terms_.size() + 48 * links_.size(); }

 private:
  using Node = std::size_t;
  // `from` is at most `to`, or before it. The built-in order needs no reason.
  struct Link {
    Node from;
    Node to;
    bool strict;
    std::optional<Literal> reason;
  };
  using Path = std::vector<Link>;

  Node node(Expr term);
  Link link_stating(Literal literal);
  void add_link(const Link& link);
  void refresh();
  std::optional<Path> find_path(Node from, Node to, bool strict);
  Path shortened(Path path, bool meet_at_later, bool keep_shortcuts, Lemmas& lemmas);
  Literals conclude(const std::vector<Path>& paths, std::optional<Literal> conclusion,
                    Lemmas& lemmas);
  Literals equate(Node left, Node right, Lemmas& lemmas);

  TheorySetting& setting_;
  Store& store_;
  std::unordered_map<Expr, Node> nodes_;
  std::vector<Expr> terms_;
  std::vector<Link> links_;
  std::vector<std::vector<std::size_t>> outgoing_;
  std::vector<std::pair<Node, Node>> different_;

  // Worked out by refresh().
  bool is_stale_ = false;
  std::vector<std::optional<Node>> next_constant_;
  std::vector<std::size_t> component_;
};

}  // namespace gnomon
