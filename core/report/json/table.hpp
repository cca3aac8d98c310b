// Truth tables as JSON. See docs/json.md.
#pragma once

#include "report/json/evidence.hpp"
#include "teaching/tables/written_table.hpp"

namespace gnomon {

// Adds `table`, or else `no_table`.
void add_table(Json& json, const Problem& problem);
// Throws Rejected unless a result's `table`, if it has one, is that of its problem.
void check_table(const Problem& problem, const Json& result);

// With the student's values, and none of the right ones.
Json write_grid(const Problem& problem, const WrittenTable& written);

}  // namespace gnomon
