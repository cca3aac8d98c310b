// Cuts the rows of a written proof into numbers, scope, formulas and reasons.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "text/deduction/reasons.hpp"
#include "text/text.hpp"

namespace gnomon {

std::vector<std::string_view> rows_of(std::string_view text);
// What follows "name:", if the row starts with that.
std::optional<std::string_view> value_of(std::string_view row, std::string_view name);

struct ProofRow {
  // Among the rows that were given.
  std::size_t position = 0;
  std::size_t number = 0;
  std::size_t depth = 0;
  std::string_view formula;
  std::string_view typed_reason;
  std::optional<TypedReason> reason;
  // It has the rule AS, or has no rule and is indented further.
  bool opens_subproof = false;
};

// The row that is only "proof:", or else the first that is a line of a proof. Premises that are
// marked as such are no proof if their conclusion follows them.
std::optional<std::size_t> start_of_proof(const Text& text);
// Those that are lines of the proof.
std::vector<ProofRow> proof_rows(std::span<const std::string_view> rows, const Book& book);

}  // namespace gnomon
