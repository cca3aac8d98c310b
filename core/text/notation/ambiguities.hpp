// What would read, but as something else than was meant, and so is refused: "p <- q", "x^2",
// "P(1,000)", and a bullet.
#pragma once

#include <optional>
#include <string_view>

#include "text/notation/statement.hpp"

namespace gnomon {

// Both throw ReadError.
void refuse_ambiguities(const Statement& statement);
void refuse_bullet(const Statement& statement);

// These also explain errors.
bool has_comma_in_number(const Statement& statement, std::size_t place);
// As Tree Proof Generator lists them after a formula.
bool is_frame_condition(std::string_view word);

constexpr std::string_view kNothingToProve = "There is nothing to prove. ";
constexpr std::string_view kNumberAdvice =
    "A comma parts two things. Write a number without one, as 1000 or 2.5.";
constexpr std::string_view kPowerAdvice =
    "There are no powers, and “^” means “and”. Write a product, such as x * x.";
constexpr std::string_view kArrowAdvice =
    "Arrows point to the right. Write “q -> p”, or “x < -y” for a comparison.";
constexpr std::string_view kListAdvice = "A list of statements needs no bullets. Remove this one.";
constexpr std::string_view kFrameAdvice =
    "Conditions on the worlds go on a line of their own, as a system: “system: T” for reflexivity, "
    "“system: S4” with transitivity too.";

}  // namespace gnomon
