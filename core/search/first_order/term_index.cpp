#include "search/first_order/term_index.hpp"

#include <algorithm>

namespace gnomon::first_order {
namespace {

constexpr std::uint32_t kLongestKey = 24;

std::uint32_t bit_for(Head head) {
  return 1U << (static_cast<std::uint32_t>(head) % 32);
}

std::uint32_t arity_of(Term term) {
  std::uint32_t arity = 0;
  for (Term arg = term + 1; arg != after(term); arg = after(arg)) {
    ++arity;
  }
  return arity;
}

}  // namespace

std::size_t TermIndex::first_slot(NodeId parent, Head head) const {
  const std::uint32_t hash =
      (parent * 0x9E3779B1U + static_cast<std::uint32_t>(head)) * 0x85EBCA6BU;
  return (hash ^ hash >> 15) & (edges_.size() - 1);
}

inline TermIndex::NodeId TermIndex::child(NodeId parent, Head head) const {
  if ((nodes_[parent].child_heads & bit_for(head)) == 0) {
    return 0;
  }
  if (const NodeId first = nodes_[parent].first_child; nodes_[first].head == head) {
    return first;
  }
  for (std::size_t slot = first_slot(parent, head);; slot = (slot + 1) & (edges_.size() - 1)) {
    const NodeId node = edges_[slot];
    if (node == 0 || (nodes_[node].parent == parent && nodes_[node].head == head)) {
      return node;
    }
  }
}

void TermIndex::link(NodeId node) {
  std::size_t slot = first_slot(nodes_[node].parent, nodes_[node].head);
  while (edges_[slot] != 0) {
    slot = (slot + 1) & (edges_.size() - 1);
  }
  edges_[slot] = node;
}

TermIndex::NodeId TermIndex::make_child(NodeId parent, Term term) {
  budget_.spend(5);
  const auto node = static_cast<NodeId>(nodes_.size());
  if (edges_.size() <= std::size_t{2} * node) {
    edges_.assign(std::max<std::size_t>(16, 2 * edges_.size()), 0);
    for (NodeId old = 1; old < node; ++old) {
      link(old);
    }
  }
  nodes_.push_back({.parent = parent, .head = term->head, .arity = arity_of(term)});
  link(node);
  if (is_variable(term)) {
    nodes_[parent].variable_child = node;
  } else {
    nodes_[node].next_sibling = nodes_[parent].first_child;
    nodes_[parent].first_child = node;
    nodes_[parent].child_heads |= bit_for(term->head);
  }
  return node;
}

void TermIndex::insert(Site site, const Features& features) {
  if (nodes_.empty()) {
    nodes_.emplace_back();
  }
  const auto key = cells_of(site.term()).first(std::min(site.term()->size, kLongestKey));
  budget_.spend(10 + key.size());
  NodeId node = 0;
  for (const Cell& cell : key) {
    const NodeId next = is_variable(&cell) ? nodes_[node].variable_child : child(node, cell.head);
    node = next != 0 ? next : make_child(node, &cell);
  }
  if (nodes_[node].bucket == 0) {
    buckets_.emplace_back();
    nodes_[node].bucket = static_cast<std::uint32_t>(buckets_.size());
  }
  buckets_[nodes_[node].bucket - 1].push_back({features, site});
  ++entries_;
}

void TermIndex::find_general(NodeId node, Term query) {
  while (nodes_[node].bucket == 0) {
    budget_.spend(1);
    const NodeId by_symbol = is_variable(query) ? 0 : child(node, query->head);
    const NodeId by_variable = nodes_[node].variable_child;
    if (by_variable != 0) {
      if (by_symbol != 0) {
        find_general(by_symbol, query + 1);
      }
      node = by_variable;
      query = after(query);
    } else if (by_symbol != 0) {
      node = by_symbol;
      ++query;
    } else {
      return;
    }
  }
  found_buckets_.push_back(nodes_[node].bucket - 1);
}

// `to_skip` stored terms come first, which a variable of the query stood for.
void TermIndex::find_unifiable(NodeId node, Term query, std::uint32_t to_skip) {
  budget_.spend(1);
  const Node& here = nodes_[node];
  if (here.bucket != 0) {
    found_buckets_.push_back(here.bucket - 1);
  } else if (to_skip > 0) {
    if (here.variable_child != 0) {
      find_unifiable(here.variable_child, query, to_skip - 1);
    }
    for (NodeId next = here.first_child; next != 0; next = nodes_[next].next_sibling) {
      find_unifiable(next, query, to_skip - 1 + nodes_[next].arity);
    }
  } else if (is_variable(query)) {
    find_unifiable(node, query + 1, 1);
  } else {
    if (here.variable_child != 0) {
      find_unifiable(here.variable_child, after(query), 0);
    }
    if (const NodeId next = child(node, query->head); next != 0) {
      find_unifiable(next, query + 1, 0);
    }
  }
}

const std::vector<Site>& TermIndex::gather(const Features& within) {
  found_.clear();
  for (std::uint32_t index : found_buckets_) {
    std::vector<Entry>& bucket = buckets_[index];
    budget_.spend(1 + bucket.size() / 4);
    for (std::size_t i = 0; i < bucket.size();) {
      if (!bucket[i].features.may_embed_in(within)) {
        ++i;
      } else if (bucket[i].site.owner->state != State::Retired) {
        found_.push_back(bucket[i++].site);
      } else {
        bucket[i] = bucket.back();
        bucket.pop_back();
      }
    }
  }
  budget_.spend(found_.size());
  return found_;
}

const std::vector<Site>& TermIndex::generalisations(Term query, const Features& within) {
  found_buckets_.clear();
  if (!empty()) {
    find_general(0, query);
  }
  return gather(within);
}

const std::vector<Site>& TermIndex::unifiable(Term query) {
  found_buckets_.clear();
  if (!empty()) {
    find_unifiable(0, query, 0);
  }
  return gather({});
}

std::size_t TermIndex::bytes() const {
  return nodes_.capacity() * sizeof(Node) + edges_.size() * sizeof(NodeId) +
         buckets_.capacity() * sizeof(std::vector<Entry>) + entries_ * sizeof(Entry) * 3 / 2;
}

}  // namespace gnomon::first_order
