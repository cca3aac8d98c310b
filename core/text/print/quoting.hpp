// Formulas are printed so that they read back, and as they were typed. A name such as `Fx`, which
// came in quotes or from another format, may need quotes for that.
#pragma once

#include <memory>

#include "logic/problem.hpp"
#include "text/traces.hpp"

namespace gnomon {

// The problem's own dialect, with the times that it leaves out, and with `quotes_words` if its
// printed formulas would be cut up otherwise.
std::shared_ptr<const Dialect> dialect_to_print(const Problem& problem, const NameUses& typed);

}  // namespace gnomon
