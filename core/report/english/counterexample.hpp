// A countermodel as a student is shown it: to a line of hers, or between her formula and a
// sentence.
#pragma once

#include <optional>
#include <string>

#include "evidence/fitch/written.hpp"
#include "report/english/model_picture.hpp"

namespace gnomon {

// Neither gives away the solution of a symbolisation.
Why why_of(const Counterexample& counterexample);
std::optional<Picture> picture_of(const Counterexample& counterexample, const Why& why);

}  // namespace gnomon
