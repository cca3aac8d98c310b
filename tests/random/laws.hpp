// The five laws of "One meaning" in docs/logic.md, tried on a random problem and its neighbours.
#pragma once

#include <cstdint>
#include <string>

namespace gnomon::tester {

// Gives the problem's own status. Throws std::runtime_error, which names the law that is broken.
std::string status_under_laws(std::uint32_t seed, std::uint64_t work);

}  // namespace gnomon::tester
