// The worlds met so far, found again by what they were asked to satisfy. Sharing them keeps the
// search and its countermodel small, and closes the loops of S4, of common knowledge and of
// global assumptions.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <vector>

#include "evidence/model.hpp"
#include "logic/callback.hpp"
#include "search/ground/order.hpp"
#include "search/sat/literal.hpp"

namespace gnomon::ground {

struct Successor {
  WorldId world;
  // The diamond that it meets.
  sat::Lit diamond;
};

class Worlds {
 public:
  // A demand is sorted, and `content` is the part of it that a diamond asked for. A world that is
  // still open is trusted to meet its own. `can_bear` is asked about its boxes that look back.
  using Test = Callback<bool(sat::Lits boxes)>;
  std::optional<WorldId> reuse(sat::Lits demand, sat::Lit content, const Test& can_bear);
  // For the latest assignment of an open world. If it has a new box, the worlds that trusted the
  // old ones are forgotten.
  void set_looking_back(WorldId world, std::vector<sat::Lit> boxes);
  WorldId open(sat::Lits demand, sat::Lit content);
  void close(WorldId world, sat::Lits facts, OrderId order, std::span<const Successor> successors);
  // Also forgets every later world, if some trusted this one.
  void fail(WorldId world);
  // Forgets it and every later world.
  void forget_from(WorldId world);

  sat::Lits demand(WorldId world) const { return slice(literals_, entries_[world].demand); }
  sat::Lits facts(WorldId world) const { return slice(literals_, entries_[world].facts); }
  OrderId order(WorldId world) const { return entries_[world].order; }
  std::span<const Successor> successors(WorldId world) const {
    return slice(successors_, entries_[world].successors);
  }

  std::size_t size() const { return entries_.size(); }
  std::size_t bytes() const;

 private:
  static constexpr WorldId kNone = std::numeric_limits<WorldId>::max();

  enum class State : std::uint8_t { Open, Trusted, Closed, Failed };
  struct Slice {
    std::uint32_t begin = 0;
    std::uint32_t size = 0;
  };
  struct Entry {
    std::uint32_t hash;
    // The last earlier world in the same bucket.
    WorldId previous = kNone;
    sat::Lit content;
    WorldId previous_with_content;
    State state = State::Open;
    OrderId order = 0;
    Slice demand;
    Slice facts;
    Slice successors;
  };

  template <typename Item>
  static std::span<const Item> slice(const std::vector<Item>& pool, Slice part) {
    return {pool.data() + part.begin, part.size};
  }
  template <typename Item>
  static Slice append(std::vector<Item>& pool, std::span<const Item> items) {
    const auto begin = static_cast<std::uint32_t>(pool.size());
    pool.insert(pool.end(), items.begin(), items.end());
    return {begin, static_cast<std::uint32_t>(items.size())};
  }

  WorldId& bucket(std::uint32_t hash) { return buckets_[hash & (buckets_.size() - 1)]; }
  void link(WorldId world);
  bool is_usable(WorldId world, const Test& can_bear) const;
  WorldId with_demand(sat::Lits wanted, const Test& can_bear);
  WorldId with_more_than(sat::Lits wanted, sat::Lit content, const Test& can_bear) const;

  std::vector<Entry> entries_;
  std::vector<WorldId> buckets_ = std::vector<WorldId>(16, kNone);
  std::vector<WorldId> last_with_content_;
  std::vector<sat::Lit> literals_;
  std::vector<Successor> successors_;
  // By world, and sorted. It is empty where no box looks back.
  std::vector<std::vector<sat::Lit>> looking_back_;
  std::size_t looking_back_size_ = 0;
};

}  // namespace gnomon::ground
