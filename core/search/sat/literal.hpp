// Propositional variables and literals, numbered densely so that they can index arrays.
#pragma once

#include <cstdint>
#include <span>

namespace gnomon::sat {

using Var = std::uint32_t;

class Lit {
 public:
  constexpr Lit() = default;
  constexpr explicit Lit(Var var, bool positive = true) : code_(2 * var + (positive ? 0 : 1)) {}

  static constexpr Lit from_code(std::uint32_t code) {
    Lit lit;
    lit.code_ = code;
    return lit;
  }

  constexpr Var var() const { return code_ / 2; }
  constexpr bool positive() const { return code_ % 2 == 0; }
  constexpr std::uint32_t code() const { return code_; }

  constexpr Lit operator~() const { return from_code(code_ ^ 1); }
  constexpr bool operator==(const Lit&) const = default;
  constexpr bool operator<(Lit other) const { return code_ < other.code_; }

 private:
  std::uint32_t code_ = 0;
};

using Lits = std::span<const Lit>;

}  // namespace gnomon::sat
