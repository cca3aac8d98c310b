// One run of the prover on a problem, through the public interface.
#pragma once

#include <cstdint>
#include <string>

#include "gnomon/gnomon.hpp"

namespace gnomon::tester {

// Throws std::runtime_error unless the result is free of faults and its evidence checks.
Outcome trial(const std::string& text, Options options, std::uint64_t work, const char* only = "");

}  // namespace gnomon::tester
