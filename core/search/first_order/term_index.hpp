// A discrimination tree: finds the stored terms that may match or unify with a query.
//
// All variables look alike to it, and it reads only the start of a long term, so what it finds
// must still be tested. Retired clauses are dropped as it comes across them.
#pragma once

#include <cstdint>
#include <vector>

#include "logic/budget.hpp"
#include "search/first_order/features.hpp"
#include "search/first_order/kept.hpp"

namespace gnomon::first_order {

// A term in a kept clause.
struct Site {
  Kept* owner;
  Position position;

  Term term() const { return owner->clause.at(position); }
};

class TermIndex {
 public:
  explicit TermIndex(Budget& budget) : budget_(budget) {}

  void insert(Site site, const Features& features = {});
  bool empty() const { return nodes_.empty(); }

  // These last until the next query.
  // Only sites whose features may embed in `within`.
  const std::vector<Site>& generalisations(Term query, const Features& within = {});
  const std::vector<Site>& unifiable(Term query);

  std::size_t bytes() const;

 private:
  // The root is node 0, which also stands for no node.
  using NodeId = std::uint32_t;

  struct Node {
    NodeId parent = 0;
    Head head = 0;
    std::uint32_t arity = 0;
    NodeId variable_child = 0;
    NodeId first_child = 0;
    NodeId next_sibling = 0;
    // A bit for the head of each child, to spare most failing look-ups.
    std::uint32_t child_heads = 0;
    // One more than the index of a leaf's bucket.
    std::uint32_t bucket = 0;
  };
  struct Entry {
    Features features;
    Site site;
  };

  std::size_t first_slot(NodeId parent, Head head) const;
  NodeId child(NodeId parent, Head head) const;
  NodeId make_child(NodeId parent, Term term);
  void link(NodeId node);
  void find_general(NodeId node, Term query);
  void find_unifiable(NodeId node, Term query, std::uint32_t to_skip);

  const std::vector<Site>& gather(const Features& within);

  Budget& budget_;
  std::vector<Node> nodes_;
  // Open addressing, by parent and head.
  std::vector<NodeId> edges_;
  std::vector<std::vector<Entry>> buckets_;
  std::size_t entries_ = 0;
  std::vector<std::uint32_t> found_buckets_;
  std::vector<Site> found_;
};

}  // namespace gnomon::first_order
