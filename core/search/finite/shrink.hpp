// Makes a countermodel easier to read, within a small allowance of work.
#pragma once

#include <memory>

#include "search/finite/attempt.hpp"
#include "search/search.hpp"

namespace gnomon::finite {

// From an attempt that has succeeded: a model as much to a reader's taste as can be found, with as
// few worlds, then elements, and then arrows and facts.
Model readable_model(const Problem& problem, Setting& setting, std::unique_ptr<Attempt> found,
                     const Referee& referee);

}  // namespace gnomon::finite
