// The reason for a line as people type it: "->E 1, 2", "/\I 3 4", "2-5 ~I".
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "evidence/fitch/proof.hpp"

namespace gnomon {

struct TypedReason {
  FitchRule rule;
  // By the numbers of lines, and not their positions.
  std::vector<FitchCitation> cited;
};

// The name, and the same with our sign for the one that it starts with.
std::vector<std::string> spellings_of_rule(std::string_view name);
// Among the book's own, by just this spelling.
std::optional<FitchRule> book_rule_named(std::string_view name, const Book& book);
std::optional<FitchRule> fitch_rule_named(std::string_view name, const Book& book);
std::optional<TypedReason> read_reason(std::string_view text, const Book& book);

// Each without its outer space.
std::vector<std::string_view> parts_of(std::string_view text, std::string_view separator);

}  // namespace gnomon
