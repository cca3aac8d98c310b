// Tests the books' rules, on problems that keep to the syntax of each.
#pragma once

#include <cstdint>
#include <map>
#include <string>

namespace gnomon::tester {

std::string book_problem_of(std::uint32_t seed);

// A book must not change a verdict, and whatever its marker accepts must not be refuted. Gives the
// problem's status, and adds to the counts. Throws std::runtime_error at a failure.
std::string status_under_books(std::uint32_t seed, std::uint64_t work,
                               std::map<std::string, unsigned>& counts);

}  // namespace gnomon::tester
