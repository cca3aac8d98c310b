#include "search/ground/worlds.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

namespace gnomon::ground {
namespace {

std::uint32_t hash_of(sat::Lits demand) {
  constexpr std::uint64_t kGoldenRatio = 0x9E3779B97F4A7C15;
  std::uint64_t hash = 0;
  for (sat::Lit lit : demand) {
    hash = (hash + lit.code() + 1) * kGoldenRatio;
  }
  return static_cast<std::uint32_t>(hash >> 32);
}

}  // namespace

std::optional<WorldId> Worlds::reuse(sat::Lits wanted, sat::Lit content) {
  assert(std::is_sorted(wanted.begin(), wanted.end()));
  WorldId world = with_demand(wanted);
  if (world == kNone) {
    world = with_more_than(wanted, content);
  }
  if (world == kNone) {
    return std::nullopt;
  }
  if (entries_[world].state == State::Open) {
    entries_[world].state = State::Trusted;
  }
  return world;
}

WorldId Worlds::with_demand(sat::Lits wanted) {
  const std::uint32_t hash = hash_of(wanted);
  for (WorldId world = bucket(hash); world != kNone; world = entries_[world].previous) {
    const sat::Lits met = demand(world);
    if (entries_[world].hash == hash && entries_[world].state != State::Failed &&
        std::equal(met.begin(), met.end(), wanted.begin(), wanted.end())) {
      return world;
    }
  }
  return kNone;
}

// Looks only at the latest few, so that a search of many worlds stays linear.
WorldId Worlds::with_more_than(sat::Lits wanted, sat::Lit content) const {
  constexpr int kMostTries = 16;
  WorldId world =
      content.code() < last_with_content_.size() ? last_with_content_[content.code()] : kNone;
  for (int tries = 0; world != kNone && tries < kMostTries; ++tries) {
    const sat::Lits met = demand(world);
    if (met.size() > wanted.size() && entries_[world].state != State::Failed &&
        std::includes(met.begin(), met.end(), wanted.begin(), wanted.end())) {
      return world;
    }
    world = entries_[world].previous_with_content;
  }
  return kNone;
}

WorldId Worlds::open(sat::Lits demand, sat::Lit content) {
  if (content.code() >= last_with_content_.size()) {
    last_with_content_.resize(content.code() + 1, kNone);
  }
  if (size() == buckets_.size()) {
    buckets_.assign(2 * size(), kNone);
    for (WorldId world = 0; world < size(); ++world) {
      link(world);
    }
  }
  const auto world = static_cast<WorldId>(size());
  entries_.push_back(
      {.hash = hash_of(demand),
       .content = content,
       .previous_with_content = std::exchange(last_with_content_[content.code()], world),
       .demand = append(literals_, demand),
       .successors = append(successors_, {})});
  link(world);
  return world;
}

void Worlds::close(WorldId world, sat::Lits facts, OrderId order,
                   std::span<const Successor> successors) {
  Entry& entry = entries_[world];
  assert(entry.state == State::Open || entry.state == State::Trusted);
  entry.state = State::Closed;
  entry.order = order;
  entry.facts = append(literals_, facts);
  entry.successors = append(successors_, successors);
}

// The search is depth first, so all that was stored since a world was opened is its descendants'.
void Worlds::fail(WorldId world) {
  if (entries_[world].state != State::Trusted && world + 1 < size()) {
    entries_[world].state = State::Failed;
    return;
  }
  literals_.resize(entries_[world].demand.begin);
  successors_.resize(entries_[world].successors.begin);
  while (size() > world) {
    bucket(entries_.back().hash) = entries_.back().previous;
    last_with_content_[entries_.back().content.code()] = entries_.back().previous_with_content;
    entries_.pop_back();
  }
}

void Worlds::link(WorldId world) {
  entries_[world].previous = std::exchange(bucket(entries_[world].hash), world);
}

std::size_t Worlds::bytes() const {
  return entries_.capacity() * sizeof(Entry) + literals_.capacity() * sizeof(sat::Lit) +
         buckets_.capacity() * sizeof(WorldId) + successors_.capacity() * sizeof(Successor);
}

}  // namespace gnomon::ground
