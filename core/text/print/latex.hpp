// Names for LaTeX. Whatever they hold stays text, and compiles under pdflatex with
// amsmath and amssymb alone.
#pragma once

#include <string>
#include <string_view>

namespace gnomon {

// For math mode.
std::string latex_name(std::string_view name);

}  // namespace gnomon
