// Tests Fitch proofs: one that is found must be marked correct, and whatever the marker accepts
// after it has been tampered with must not be refuted.
#pragma once

#include <cstdint>
#include <map>
#include <string>

#include "gnomon/gnomon.hpp"

namespace gnomon::tester {

// Gives the problem's status, and adds to the counts. Throws std::runtime_error at a failure.
std::string status_with_slips(const std::string& text, Options options, std::uint32_t seed,
                              std::uint64_t work, std::map<std::string, unsigned>& counts);

}  // namespace gnomon::tester
