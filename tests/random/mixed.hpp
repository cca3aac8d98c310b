// Random problems in our own notation that mix beliefs, times, arithmetic, lists, horizons and
// counterfactuals, and rewordings of them.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "form.hpp"

namespace gnomon::tester {

struct MixedSample {
  // Settings and causal laws, a line each.
  std::vector<std::string> heading;
  std::vector<Form> premises;
  Form goal;

  // Material for its neighbours.
  Form other_premise;
  Form other_goal;
  // A universal formula, and an instance of it.
  Form generality;
  Form instance;
  // Says nothing, but gives each symbol the sort that the generator has in mind for it.
  Form anchor;

  bool is_causal = false;
  bool is_counterfactual = false;
};

MixedSample mixed_sample_of(std::uint32_t seed);
// With other names, its lines in another order, and the sides of `<->` and `=` swapped at random.
MixedSample reworded(MixedSample sample, std::uint32_t seed);

std::string notation_of(const Form& form);
// The premises are labelled h1, h2 and so on.
std::string text_of(const MixedSample& sample);

}  // namespace gnomon::tester
