// The order of the worlds in a picture, and the best worlds of each conditional.
#pragma once

#include "check/model/truth.hpp"
#include "report/english/model_names.hpp"
#include "report/english/model_picture.hpp"

namespace gnomon {

// For a problem of a system in logic/preference.hpp.
void add_rankings(Picture& picture, const Problem& problem, const Model& model,
                  const ModelNames& names, ModelTruth& truth);

}  // namespace gnomon
