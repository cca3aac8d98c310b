#include "text/numerals.hpp"

#include <algorithm>

#include "logic/constants.hpp"
#include "text/limits.hpp"

namespace gnomon {
namespace {

ReadError too_many_digits(Range range) {
  return {range, "This number has more than " + std::to_string(kMaxNumberDigits) +
                     " digits, which is the limit."};
}

// Writes "1.5" with the exponent "-2" as "15/1000".
std::string without_exponent(ProblemBuilder& builder, std::string_view mantissa,
                             std::string_view exponent, Range range) {
  const bool is_negative = exponent.starts_with('-');
  exponent.remove_prefix(is_negative || exponent.starts_with('+') ? 1 : 0);
  std::size_t zeros = 0;
  for (char digit : exponent) {
    zeros = zeros * 10 + static_cast<std::size_t>(digit - '0');
    if (zeros + mantissa.size() > kMaxNumberDigits) {
      throw too_many_digits(range);
    }
  }
  builder.expand(zeros, range);
  std::string above(mantissa);
  std::string below = "1";
  if (const std::size_t point = above.find('.'); point != std::string::npos) {
    above.erase(point, 1);
    below.append(above.size() - point, '0');
  }
  (is_negative ? below : above).append(zeros, '0');
  return above + "/" + below;
}

}  // namespace

Expr numeral_in(ProblemBuilder& builder, std::string_view digits, Range range) {
  Store& store = builder.store();
  const std::size_t bar = std::min(digits.find('/'), digits.size());
  for (std::string_view part : {digits.substr(0, bar), digits.substr(bar)}) {
    if (static_cast<std::size_t>(std::count_if(part.begin(), part.end(), is_digit)) >
        kMaxNumberDigits) {
      throw too_many_digits(range);
    }
  }
  digits.remove_prefix(digits.starts_with('+') ? 1 : 0);
  if ((digits.size() == 1 || !digits.starts_with('0')) &&
      std::all_of(digits.begin(), digits.end(), is_digit)) {
    return store.named(Kind::Numeral, digits);
  }
  const std::size_t mark = digits.find_first_of("eE");
  const std::optional<Expr> numeral =
      mark == std::string_view::npos
          ? read_numeral(store, digits)
          : read_numeral(store, without_exponent(builder, digits.substr(0, mark),
                                                 digits.substr(mark + 1), range));
  if (!numeral) {
    throw ReadError{range, in_quotes(digits) + " is not a number."};
  }
  return *numeral;
}

std::size_t end_of_number(std::string_view text, std::size_t offset) {
  const auto digit_at = [&](std::size_t at) { return at < text.size() && is_digit(text[at]); };
  const auto end_of_digits = [&](std::size_t at) {
    while (digit_at(at)) {
      ++at;
    }
    return at;
  };
  std::size_t end = end_of_digits(offset);
  if (end > offset && digit_at(end + 1) && text[end] == '.') {
    end = end_of_digits(end + 1);
  }
  if (end > offset && end + 1 < text.size() && to_lower(text[end]) == 'e') {
    const std::size_t exponent = end + (text[end + 1] == '-' || text[end + 1] == '+' ? 2 : 1);
    end = digit_at(exponent) ? end_of_digits(exponent) : end;
  }
  return end;
}

}  // namespace gnomon
