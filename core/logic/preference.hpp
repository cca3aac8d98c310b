// The systems in which some worlds are better, or closer, than others, and □ ranges over them all.
// All other code asks for a condition, and never for a system.
#pragma once

#include <array>
#include <span>
#include <string_view>

namespace gnomon {

// Betterness is always asymmetric.
struct Preference {
  // Stable: problems and results name it.
  std::string_view name;
  // A clause, with no capital or full stop.
  std::string_view meaning;
  // A possible condition has best worlds.
  bool has_limit = false;
  // And each world where it holds is best, or is beaten by a best one.
  bool is_transitive = false;
  // "Neither is better" is transitive.
  bool is_ranked = false;
  // Each world has its own order, and is alone the best in it. The conditional is then □→.
  bool is_centred = false;
  bool has_no_ties = false;
};

// Each has the conditions of the one before it.
inline constexpr std::array kPreferences = {
    Preference{"E", "betterness is any asymmetric relation"},
    Preference{"F", "a possible condition has best worlds", true},
    Preference{"F+CM", "betterness is transitive, and a world is best or beaten by a best one",
               true, true},
    Preference{"G", "the worlds fall into ranks", true, true, true},
    Preference{"Lewis", "each world ranks the others by closeness", true, true, true, true},
    Preference{"Stalnaker", "no two worlds are equally close", true, true, true, true, true},
};

constexpr std::size_t kDeonticPreferences = 4;
inline constexpr const Preference& kLewis = kPreferences[kDeonticPreferences];

// Those that have the same conditional, the weakest first.
inline std::span<const Preference> family_of(const Preference& system) {
  const std::span<const Preference> all = kPreferences;
  return system.is_centred ? all.subspan(kDeonticPreferences) : all.first(kDeonticPreferences);
}

}  // namespace gnomon
