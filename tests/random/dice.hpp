#pragma once

#include <cstdint>
#include <random>
#include <string>
#include <vector>

namespace gnomon::tester {

using Names = std::vector<std::string>;

// The standard fixes the engine's output, but not that of its distributions.
class Dice {
 public:
  explicit Dice(std::uint32_t seed) : engine_(seed) {}

  std::size_t below(std::size_t count) { return engine_() % count; }
  bool chance(std::size_t percent) { return below(100) < percent; }
  std::string one_of(const Names& names) { return names[below(names.size())]; }

 private:
  std::mt19937 engine_;
};

}  // namespace gnomon::tester
