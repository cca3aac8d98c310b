// What a reader is told when a limit was reached.
#pragma once

#include <string>
#include <string_view>

#include "evidence/result.hpp"

namespace gnomon {

// As in "the time ran out".
std::string_view reason_text(Reason reason);
// A sentence on the commentary that a result lacks for that reason.
std::string cut_short_text(const Result& result);

}  // namespace gnomon
