// Countermodels to and from JSON, and as text. See docs/models.md.
#pragma once

#include <string>

#include "json/evidence.hpp"
#include "proof/model.hpp"

namespace gnomon {

// These two take a model that has been checked.
Json write_model(const Problem& problem, const Model& model);
// Whole lines, for the terminal.
std::string model_text(const Problem& problem, const Model& model);

// Throws Rejected, also if the picture is not of the model. What it gives is still to be checked.
Model read_model(const Problem& problem, const Json& json);

}  // namespace gnomon
