#include "search/theory/order_graph.hpp"

#include <algorithm>
#include <utility>

#include "logic/components.hpp"

namespace gnomon {
namespace {

// Resolving away the n literals of one lemma would cost the prover n * n, so longer paths are cut.
constexpr std::size_t kLongestPathInLemma = 4;

}  // namespace

OrderGraph::Node OrderGraph::node(Expr term) {
  const auto [entry, is_new] = nodes_.try_emplace(term, terms_.size());
  if (is_new) {
    terms_.push_back(term);
    outgoing_.emplace_back();
    is_stale_ = true;
  }
  return entry->second;
}

void OrderGraph::mention(Expr term) {
  if (is_constant(store_, term)) {
    node(term);
  }
}

OrderGraph::Link OrderGraph::link_stating(Literal literal) {
  const Node left = node(store_.arg(literal.atom, 0));
  const Node right = node(store_.arg(literal.atom, 1));
  return literal.positive ? Link{left, right, true, literal} : Link{right, left, false, literal};
}

void OrderGraph::add_link(const Link& link) {
  outgoing_[link.from].push_back(links_.size());
  links_.push_back(link);
}

void OrderGraph::add(Literal fact) {
  setting_.budget.spend(15);
  const Link link = link_stating(fact);
  if (store_.kind(fact.atom) == Kind::Less) {
    add_link(link);
  } else if (fact.positive) {
    add_link({link.from, link.to, false, fact});
    add_link({link.to, link.from, false, fact});
  } else {
    different_.emplace_back(link.from, link.to);
    return;
  }
  is_stale_ = true;
}

void OrderGraph::refresh() {
  if (!std::exchange(is_stale_, false)) {
    return;
  }
  setting_.budget.spend(25 * terms_.size() + 3 * links_.size());
  Successors graph(terms_.size());
  next_constant_.assign(terms_.size(), std::nullopt);
  for (const auto& chain : constant_chains(store_, terms_, setting_.problem.logic.calculus)) {
    for (std::size_t place = 1; place < chain.size(); ++place) {
      const Node earlier = nodes_.at(chain[place - 1]);
      next_constant_[earlier] = nodes_.at(chain[place]);
      graph[earlier].push_back(*next_constant_[earlier]);
    }
  }
  for (const Link& link : links_) {
    graph[link.from].push_back(link.to);
  }
  component_ = strong_components(graph);
}

// Breadth first, over pairs of a node and whether the path to it is as strict as it must be.
std::optional<OrderGraph::Path> OrderGraph::find_path(Node from, Node to, bool strict) {
  refresh();
  struct Visit {
    Link link;
    bool is_strict_enough;
    std::size_t previous;
  };
  std::vector<Visit> visits = {{{from, from, false, std::nullopt}, !strict, 0}};
  std::vector<bool> seen(2 * terms_.size());
  const auto has_arrived = [&] {
    return visits.back().link.to == to && visits.back().is_strict_enough;
  };
  for (std::size_t next = 0; next < visits.size() && !has_arrived(); ++next) {
    const Node here = visits[next].link.to;
    const auto follow = [&](const Link& link) {
      const bool is_strict_enough = visits[next].is_strict_enough || link.strict;
      const std::size_t state = 2 * link.to + (is_strict_enough ? 1 : 0);
      if (!has_arrived() && !seen[state] && component_[link.to] <= component_[to]) {
        seen[state] = true;
        visits.push_back({link, is_strict_enough, next});
      }
    };
    setting_.budget.spend(2 + outgoing_[here].size());
    for (const std::size_t link : outgoing_[here]) {
      follow(links_[link]);
    }
    if (next_constant_[here]) {
      follow({here, *next_constant_[here], true, std::nullopt});
    }
  }
  if (!has_arrived()) {
    return std::nullopt;
  }
  Path path;
  for (std::size_t at = visits.size() - 1; at != 0; at = visits[at].previous) {
    if (!path.empty() && !path.back().reason && !visits[at].link.reason) {
      path.back().from = visits[at].link.from;
    } else {
      path.push_back(visits[at].link);
    }
  }
  std::reverse(path.begin(), path.end());
  return path;
}

// Joins links at one end of a long path, two at a time, with a lemma for each join.
OrderGraph::Path OrderGraph::shortened(Path path, bool meet_at_later, bool keep_shortcuts,
                                       Lemmas& lemmas) {
  if (!meet_at_later) {
    std::reverse(path.begin(), path.end());
  }
  while (path.size() > kLongestPathInLemma) {
    const Link outer = path.back();
    path.pop_back();
    const Link inner = path.back();
    const Expr earlier = terms_[meet_at_later ? inner.from : outer.from];
    const Expr later = terms_[meet_at_later ? outer.to : inner.to];
    const Literal joined = outer.strict || inner.strict
                               ? Literal{store_.make(Kind::Less, {earlier, later})}
                               : Literal{store_.make(Kind::Less, {later, earlier}), false};
    conclude({{inner, outer}}, joined, lemmas);
    path.back() = link_stating(joined);
    if (keep_shortcuts) {
      add_link(path.back());
    }
  }
  return path;
}

Literals OrderGraph::conclude(const std::vector<Path>& paths, std::optional<Literal> conclusion,
                              Lemmas& lemmas) {
  const auto deny = [](const Path& path, Literals& clause) {
    for (const Link& link : path) {
      if (link.reason) {
        clause.push_back(~*link.reason);
      }
    }
  };
  Literals whole;
  Literals last_lemma;
  for (const Path& path : paths) {
    deny(path, whole);
    deny(shortened(path, true, false, lemmas), last_lemma);
  }
  if (conclusion) {
    whole.push_back(*conclusion);
    last_lemma.push_back(*conclusion);
  }
  Literals distinct;
  for (const Literal& literal : last_lemma) {
    if (std::find(distinct.begin(), distinct.end(), literal) == distinct.end()) {
      distinct.push_back(literal);
    }
  }
  lemmas.add(Rule::Order, std::move(distinct));
  return whole;
}

bool OrderGraph::entails(Literal literal) {
  const auto is_known = [&](std::size_t side) {
    return nodes_.contains(store_.arg(literal.atom, side));
  };
  if (links_.empty() || !is_known(0) || !is_known(1)) {
    return false;
  }
  const Link wanted = link_stating(literal);
  return find_path(wanted.from, wanted.to, wanted.strict).has_value();
}

void OrderGraph::derive(Literal literal, bool meet_at_later, Lemmas& lemmas) {
  const Link wanted = link_stating(literal);
  const Path path = find_path(wanted.from, wanted.to, wanted.strict).value();
  if (path.size() == 1 && path[0].reason == literal) {
    return;
  }
  conclude({shortened(path, meet_at_later, true, lemmas)}, literal, lemmas);
  add_link(wanted);
}

Literals OrderGraph::equate(Node left, Node right, Lemmas& lemmas) {
  const Literal equal{equation(store_, terms_[left], terms_[right])};
  return conclude({find_path(left, right, false).value(), find_path(right, left, false).value()},
                  equal, lemmas);
}

std::optional<Literals> OrderGraph::find_conflict(Lemmas& lemmas) {
  refresh();
  std::vector<Link> candidates = links_;
  for (Node constant = 0; constant < terms_.size(); ++constant) {
    if (next_constant_[constant]) {
      candidates.push_back({constant, *next_constant_[constant], true, std::nullopt});
    }
  }
  for (const Link& link : candidates) {
    if (link.strict && component_[link.from] == component_[link.to]) {
      return conclude({{link}, find_path(link.to, link.from, false).value()}, std::nullopt, lemmas);
    }
  }
  for (const auto& [left, right] : different_) {
    if (component_[left] == component_[right]) {
      return equate(left, right, lemmas);
    }
  }
  return std::nullopt;
}

std::vector<Literals> OrderGraph::find_equations(Lemmas& lemmas) {
  refresh();
  std::vector<Literals> clauses;
  for (const Link& link : links_) {
    const bool is_new = link.from != link.to && store_.kind(link.reason->atom) == Kind::Less;
    if (is_new && component_[link.from] == component_[link.to]) {
      clauses.push_back(equate(link.from, link.to, lemmas));
    }
  }
  return clauses;
}

}  // namespace gnomon
