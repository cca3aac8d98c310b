// Fixes that are found by trial: a small edit is offered if the text then reads.
#pragma once

#include <vector>

#include "logic/callback.hpp"
#include "text/text.hpp"

namespace gnomon {

using Reread = Callback<std::vector<Problem>(const Text&)>;

// Changes only the errors and hints of the text's problems. Its work has a fixed bound.
void offer_repairs(const Text& text, std::vector<Problem>& problems, const Reread& reread);

}  // namespace gnomon
