// Random problems of the six systems that order the worlds, judged by random models of them.
#pragma once

#include <cstdint>
#include <string>

namespace gnomon::tester {

std::string conditional_problem_of(std::uint32_t seed);

// Throws std::runtime_error if a model refutes what was proved, or a stronger system does.
std::string status_with_conditionals(std::uint32_t seed, std::uint64_t work);

}  // namespace gnomon::tester
