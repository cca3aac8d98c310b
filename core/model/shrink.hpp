// Makes a countermodel easier to read, within a small allowance of work.
#pragma once

#include <memory>

#include "model/attempt.hpp"

namespace gnomon::finite {

// From an attempt that has succeeded: a model with fewer worlds, then fewer elements, and then
// fewer arrows and facts.
Model shrunk_model(Setting& setting, std::unique_ptr<Attempt> found);

}  // namespace gnomon::finite
