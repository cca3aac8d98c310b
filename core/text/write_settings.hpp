// Writes the settings of a logic into a text, in that text's own format.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "text/settings.hpp"

namespace gnomon {

// Systems of named boxes and attitudes stay in either case. An option overrules only its own kind,
// so that SDL and a system for □ go together. A choice from one list replaces both.
enum class OldSystem { Overruled, Replaced };

// Every problem of the text then has these settings. A set of exercises is left as it is.
std::string write_settings(std::string_view bytes, const std::vector<Setting>& settings,
                           OldSystem old_system);

}  // namespace gnomon
