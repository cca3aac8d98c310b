// A countermodel as data: possible worlds over one domain. docs/models.md gives its meaning.
//
// It is sparse. What is not listed is false, and accessibility is the least relation that contains
// the listed arrows and meets the calculus's conditions.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "logic/store.hpp"

namespace gnomon {

using ElementId = std::uint32_t;
using WorldId = std::uint32_t;
using FactId = std::uint32_t;
using Tuple = std::vector<ElementId>;

// The elements of one sort fall into groups, which only shorten tables. Each place of a table has a
// group, and takes an element of any other as it takes the first element of its own. Groups count
// from 0, and none is empty.
using Group = std::uint32_t;

struct TupleHash {
  std::size_t operator()(const Tuple& tuple) const {
    std::uint64_t hash = tuple.size();
    for (ElementId element : tuple) {
      hash = ((hash >> 29) ^ hash ^ element) * 0x9E3779B97F4A7C15ULL;
    }
    return static_cast<std::size_t>(hash >> 32);
  }
};

struct Element {
  Group group = 0;
  // The Numeral that it is.
  std::optional<Expr> number;
  // Among numbers, it stands for all the rationals in a gap that the listed ones leave. If there
  // are any such elements, there is one for each gap, in rising order. Elsewhere it stands for one
  // or more individuals that are next to each other in the order, such as the moments after t3.
  bool is_stretch = false;
};

constexpr bool has_table(Kind kind) {
  constexpr KindSet kTabled = kind_set(Kind::Function) | kind_set(Kind::Moment) |
                              kind_set(Kind::Self) | kind_set(Kind::EmptyList, Kind::Sum);
  return (kind_set(kind) & kTabled) != 0;
}

// Of a symbol that has_table(). Numerals need none. Self has no use for `places` and `otherwise`:
// an element without an entry is its own self.
struct FunctionTable {
  struct Entry {
    Tuple args;
    ElementId value;
  };

  Symbol symbol;
  std::vector<Group> places;
  std::vector<Entry> entries;
  ElementId otherwise = 0;
};

// A predicate, or one shape of an operator that holds as written.
struct Relation {
  // As shape_of() gives it, for an atom too: Variable i stands in place i.
  Expr pattern;
  std::vector<Group> places;
};

// Something that may be true at a world.
struct Fact {
  // A position in Model::relations.
  std::uint32_t relation;
  Tuple args;
};

// An arrow of Believes, Knows or Common holds at its time and at every earlier one; an arrow of
// Intends only at its time. Each holds for all that are equal to its agent where it starts.
//
// These need not be listed: Knows, at each world itself and along Believes; Common, along Knows
// and along paths; any loop of a reflexive attitude; and those of a box that follow from others by
// its frame conditions.
struct Arrow {
  // A closed operator other than Possibly.
  Kind kind;
  WorldId to;
  // Ignored where the operator has no such place.
  ElementId agent = 0;
  ElementId time = 0;
  // Which box it is of, if it is of one.
  Symbol box = Store::builtin(Kind::Necessarily);

  Symbol modality() const { return kind == Kind::Necessarily ? box : Store::builtin(kind); }
};

struct World {
  // The true ones, in rising order.
  std::vector<FactId> facts;
  std::vector<Arrow> arrows;
  // If not empty, these hold here instead of Model::ranks.
  std::vector<std::uint32_t> ranks;
  // Each pair of a better and a worse world, as seen from here. Unless the system is centred, the
  // actual world's hold everywhere.
  std::vector<std::pair<WorldId, WorldId>> betterness = {};
};

struct Model {
  // At least one.
  std::vector<Element> elements;
  // Of each group. A quantifier ranges over the groups of its sort's category. If this is empty,
  // each element does duty for every sort.
  std::vector<Category> categories;
  // The place of each element in the order, from 0 to below the number of elements. Elements of
  // one rank are equal, and must be of one group.
  std::vector<std::uint32_t> ranks;
  // The groups of the agent and time places of the closed operators.
  Group agent_group = 0;
  Group time_group = 0;

  // A symbol without a table has element 0 as its value.
  std::vector<FunctionTable> functions;
  std::vector<Relation> relations;
  std::vector<Fact> facts;
  // The actual world is the first.
  std::vector<World> worlds;

  bool has_split_sorts() const {
    return std::any_of(kCategories.begin(), kCategories.end(), [&](Category category) {
      return std::count(categories.begin(), categories.end(), category) > 1;
    });
  }
  bool is_of(ElementId element, Category category) const {
    return categories.empty() || categories[elements[element].group] == category;
  }
  const std::vector<std::uint32_t>& ranks_at(WorldId world) const {
    return worlds[world].ranks.empty() ? ranks : worlds[world].ranks;
  }
};

}  // namespace gnomon
