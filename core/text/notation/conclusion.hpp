// Books put "/" before a conclusion, and we also divide with it.
#pragma once

#include <cstdint>
#include <optional>

#include "text/notation/statement.hpp"

namespace gnomon {

// The offset of the last slash outside brackets that does not divide.
std::optional<std::uint32_t> slash_before_conclusion(const Statement& statement);

}  // namespace gnomon
