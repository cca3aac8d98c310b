// Compares printed formulas by what they say, so that the way they are printed is free to change.
#pragma once

#include <string_view>

#include "logic/notation.hpp"

namespace gnomon {

// Whether both read as one formula or term of our notation, up to the names of bound variables.
bool say_the_same(std::string_view one, std::string_view other, const Notation& notation = {});

}  // namespace gnomon
