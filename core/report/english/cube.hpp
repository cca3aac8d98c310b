// Where in the modal cube a goal holds, in words.
#pragma once

#include <string>
#include <vector>

#include "evidence/result.hpp"

namespace gnomon {

// `verdicts` are in the order of kSystems.
std::string cube_summary(const Logic& logic, const std::vector<Status>& verdicts);
// As in "It holds in T, where each world sees itself." There must be a system.
std::string holds_in_text(const std::vector<Logic>& systems);

}  // namespace gnomon
