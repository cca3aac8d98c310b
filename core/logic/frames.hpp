// The conditions on accessibility, and the table of modal systems that they make up. All other code
// asks for a condition, and never for a system.
#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace gnomon {

struct FrameConditions {
  bool is_serial = false;      // D: □p → ◇p
  bool is_reflexive = false;   // T: □p → p
  bool is_symmetric = false;   // B: p → □◇p
  bool is_transitive = false;  // 4: □p → □□p
  bool is_euclidean = false;   // 5: ◇p → □◇p

  // The worlds then fall into clusters, in which each sees each.
  constexpr bool is_equivalence() const { return is_reflexive && is_symmetric && is_transitive; }
  // Whether each world must be given a successor, since it is not its own.
  constexpr bool needs_successor() const { return is_serial && !is_reflexive; }

  bool operator==(const FrameConditions&) const = default;
};

// Adds each condition that follows from the others, so that no one who asks has to work it out.
constexpr FrameConditions with_consequences(FrameConditions frame) {
  frame.is_symmetric |= frame.is_reflexive && frame.is_euclidean;
  frame.is_transitive |= frame.is_symmetric && frame.is_euclidean;
  frame.is_euclidean |= frame.is_symmetric && frame.is_transitive;
  frame.is_reflexive |= frame.is_serial && frame.is_symmetric && frame.is_transitive;
  frame.is_serial |= frame.is_reflexive;
  return frame;
}

struct System {
  // Stable: problems and results name it.
  std::string_view name;
  FrameConditions frame;
  // For the reader of a countermodel: the arrows that hold without being drawn.
  std::string_view implied_arrows;

  bool operator==(const System&) const = default;
};

// The first is the default.
inline constexpr std::array kSystems = {
    System{"K"},
    System{"D", with_consequences({.is_serial = true})},
    System{"T", with_consequences({.is_reflexive = true}), "Each world also sees itself."},
    System{"S4", with_consequences({.is_reflexive = true, .is_transitive = true}),
           "Each world also sees itself, and every world that a path of □ arrows leads to."},
    System{"S5", with_consequences({.is_reflexive = true, .is_euclidean = true}),
           "Each world sees itself, and every world that □ arrows join it to in either direction."},
};

constexpr std::optional<System> system_named(std::string_view name) {
  for (const System& system : kSystems) {
    if (system.name == name) {
      return system;
    }
  }
  return std::nullopt;
}

}  // namespace gnomon
