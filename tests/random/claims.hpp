// Three laws on what is claimed beside a verdict, tried on a random problem under random settings:
// a complete list of answers covers each term that can be proved; each found proof and each hinted
// line is accepted under its own problem; and an answer that is the solution itself is correct.
#pragma once

#include <cstdint>
#include <map>
#include <string>

namespace gnomon::tester {

std::string claims_text_of(std::uint32_t seed);

// Gives the problem's status, and adds to the counts. Throws std::runtime_error at a failure.
std::string status_with_claims(std::uint32_t seed, std::uint64_t work,
                               std::map<std::string, unsigned>& counts);

}  // namespace gnomon::tester
