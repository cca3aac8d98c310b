#include "evidence/result.hpp"

#include <array>

namespace gnomon {

std::string_view name_of(Status status) {
  constexpr std::array<std::string_view, 4> kNames = {"proved", "refuted", "unknown", "error"};
  return kNames[static_cast<std::size_t>(status)];
}

std::string_view name_of(Reason reason) {
  constexpr std::array<std::string_view, 4> kNames = {"timeout", "memory", "stopped", "exhausted"};
  return kNames[static_cast<std::size_t>(reason)];
}

std::string_view name_of(Commentary part) {
  constexpr std::array<std::string_view, 7> kNames = {"steps", "hints", "holds_in", "chain",
                                                      "turns", "fitch", "cube"};
  return kNames[static_cast<std::size_t>(part)];
}

}  // namespace gnomon
