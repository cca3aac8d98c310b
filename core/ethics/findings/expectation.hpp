// From what an option comes to in each scenario, to its expected effects and sums.
#pragma once

#include "ethics/findings/survey.hpp"

namespace gnomon::ethics {

// Fills in each prospect from its upshots and the chances of the scenarios.
void take_expectations(Store& store, Budget& budget, Survey& survey);

// For each group, the chance of the case that it has in each scenario, up to its last. Numerals.
std::vector<std::vector<Expr>> chances_of_cases(Store& store, Budget& budget,
                                                const Scenarios& scenarios);

// For each group, the net utility of the upshot's effects in it.
std::vector<Amount> nets_by_group(Store& store, Budget& budget, const Upshot& upshot,
                                  std::size_t groups);

}  // namespace gnomon::ethics
