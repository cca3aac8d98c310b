// The symbols that a symbolisation key brings in.
#pragma once

#include <string>
#include <vector>

#include "text/dialect/decide.hpp"

namespace gnomon {

std::vector<KnownSymbol> symbols_in_key(const std::vector<std::string>& rows);
// Adds those of the key, but for what the formulas already have. A key may leave the terms out.
std::vector<KnownSymbol> with_key(std::vector<KnownSymbol> symbols,
                                  const std::vector<std::string>& rows);

}  // namespace gnomon
