// A countermodel that was found, as the rows that a student could have written.
#pragma once

#include <optional>
#include <string>

#include "evidence/model.hpp"
#include "logic/problem.hpp"

namespace gnomon {

// For a model that has been checked. Nothing if it has too many tuples.
std::optional<std::string> model_as_rows(const Problem& problem, const Model& model);

}  // namespace gnomon
