// How the chances spread an option's net utility, for a chart. The numbers are rounded.
#pragma once

#include <optional>
#include <vector>

#include "ethics/findings/survey.hpp"

namespace gnomon::ethics {

// A net utility, or a range of them where there are too many to show.
struct Outcome {
  double least;
  double most;
  double chance;
  // If only one gives it.
  std::optional<std::size_t> scenario;
};

// In rising order.
std::vector<Outcome> outcomes_of(Store& store, Budget& budget, const Scenarios& scenarios,
                                 const Prospect& prospect);

}  // namespace gnomon::ethics
