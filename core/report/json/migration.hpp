// A release may read a source in a new way, or ask for other evidence. So where an earlier
// release's evidence no longer fits, its source is solved again and the verdicts are compared.
#pragma once

#include <span>
#include <string>

#include "report/json/result.hpp"

namespace gnomon {

bool is_of_earlier_release(const Json& result);

// Its source, with each sign that has changed its meaning since in today's spelling.
std::string source_today(const Json& result);

// `problems` are what the result's source reads as today. Says what is upheld, or throws Rejected
// with both verdicts.
std::string migrate(const Json& stored, std::span<const Problem> problems, const Solver& solve);

}  // namespace gnomon
