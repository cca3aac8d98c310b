// What is said of a mark.
#pragma once

#include <string>

#include "teaching/marks.hpp"

namespace gnomon {

// Its message, and for a wrong model why the formula has that value.
std::string message_of(const Marking& marking);

// As in "5" and "2.5".
std::string points_text(double points);

}  // namespace gnomon
