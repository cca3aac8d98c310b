// English for the steps and contexts of a proof.
#pragma once

#include <string>

#include "report/english/arrange.hpp"
#include "report/english/display.hpp"

namespace gnomon {

// The name of the step's rule, or of its principle.
std::string step_title(const Step& step);
std::string step_sentence(Display& display, StepId id);
// As in "robot's beliefs at t2".
std::string box_title(Display& display, const Box& box);

}  // namespace gnomon
