// A proof of over_worlds() is told in the problem's own formulas, and in words about worlds.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "evidence/fitch/proof.hpp"
#include "logic/problem.hpp"

namespace gnomon {

// As in "w1 is a best world where p holds". Each takes a problem over worlds.
std::string about_worlds(const Problem& reduced, Expr formula);
// As in "Take a best world where p holds, and call it w1.", if this supposition names a new world.
std::optional<std::string> introduction_of_world(const Problem& reduced, const FitchProof& proof,
                                                 std::size_t line);
// What the symbols in the steps of a proof mean.
std::string note_on_worlds(const Problem& reduced);

}  // namespace gnomon
