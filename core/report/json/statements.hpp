// A problem as it was understood, in JSON.
#pragma once

#include <span>

#include "report/json/evidence.hpp"

namespace gnomon {

constexpr int kResultFormat = 1;

// `name`, `source`, `calculus` and `system`.
void add_logic(Json& json, const Logic& logic);
void add_book(Json& json, const Problem& problem);
void add_heading(Json& json, const Problem& problem);
// Formulas are cut at this length, so that a huge problem is not repeated four times over.
std::size_t longest_statement(const Problem& problem);
// `sorts`, `assumptions`, and `goal` if there is no error.
void add_statements(Json& json, const Problem& problem);
// What `dialect` records. Throws Rejected.
Dialect read_dialect(const Json& json);
Json write_statement(const Problem& problem, const Assumption& statement);
void add_fix(Json& json, const std::optional<Fix>& fix);
Json write_diagnostics(std::span<const Diagnostic> diagnostics);

}  // namespace gnomon
