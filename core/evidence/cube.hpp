// The systems that one goal is tried in: the fifteen of the modal cube, or those with the same
// conditional. Verdicts are in the order of systems_beside().
#pragma once

#include <string>
#include <vector>

#include "evidence/result.hpp"
#include "logic/calculus.hpp"

namespace gnomon {

// `logic` in each of them. None comes before one that it includes.
std::vector<Logic> systems_beside(const Logic& logic);

// These three are for those logics alone. A meaning is a clause, with no capital or full stop.
std::string_view system_name(const Logic& logic);
std::string system_meaning(const Logic& logic);
bool includes(const Logic& stronger, const Logic& weaker);

// Those that prove it and include no other that does.
std::vector<Logic> weakest_that_prove(const Logic& logic, const std::vector<Status>& verdicts);

}  // namespace gnomon
