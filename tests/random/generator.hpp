// Random modal problems. Unrelated formulas seldom follow from each other, so a goal is made from a
// premise by steps that look like inferences, some sound and some not.
#pragma once

#include <cstdint>

#include "form.hpp"

namespace gnomon::tester {

// The same on every platform.
Sample sample_of(std::uint32_t seed);

// The same problem with other names, and its premises in another order.
Sample disguised(const Sample& sample, std::uint32_t seed);

}  // namespace gnomon::tester
