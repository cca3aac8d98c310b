#include "logic/constants.hpp"

#include <algorithm>
#include <string>

#include "logic/number.hpp"

namespace gnomon {
namespace {

bool is_digits(std::string_view text) {
  const auto is_digit = [](char letter) { return letter >= '0' && letter <= '9'; };
  return !text.empty() && std::all_of(text.begin(), text.end(), is_digit);
}

// Boost's own reader would take a leading zero for octal.
Integer integer_of(std::string_view digits) {
  Integer value = 0;
  for (char digit : digits) {
    value *= 10;
    value += digit - '0';
  }
  return value;
}

std::string digits_of(Integer value) {
  std::string digits;
  do {
    digits += static_cast<char>('0' + static_cast<int>(value % 10));
    value /= 10;
  } while (value != 0);
  std::reverse(digits.begin(), digits.end());
  return digits;
}

std::optional<Number> read_number(std::string_view text) {
  const int sign = text.starts_with('-') ? -1 : 1;
  text.remove_prefix(sign < 0 ? 1 : 0);
  const std::size_t mark = text.find_first_of("./");
  const std::string_view before = text.substr(0, mark);
  if (!is_digits(before)) {
    return std::nullopt;
  }
  const Number whole(integer_of(before));
  if (mark == std::string_view::npos) {
    return sign * whole;
  }
  const std::string_view after = text.substr(mark + 1);
  if (!is_digits(after)) {
    return std::nullopt;
  }
  const Number rest(integer_of(after));
  if (text[mark] == '.') {
    return sign * (whole + rest / Number(integer_of("1" + std::string(after.size(), '0'))));
  }
  return rest == 0 ? std::nullopt : std::optional<Number>(sign * whole / rest);
}

// For digits without leading zeros.
int compare_digits(std::string_view left, std::string_view right) {
  if (left.size() != right.size()) {
    return left.size() < right.size() ? -1 : 1;
  }
  return left.compare(right);
}

}  // namespace

Expr numeral(Store& store, const Number& value) {
  std::string name = value < 0 ? "-" : "";
  name += digits_of(abs(numerator(value)));
  if (denominator(value) != 1) {
    name += '/';
    name += digits_of(denominator(value));
  }
  return store.named(Kind::Numeral, name);
}

Number value_of(const Store& store, Expr numeral) {
  return read_number(store.name(numeral)).value();
}

std::optional<Expr> read_numeral(Store& store, std::string_view text) {
  const std::optional<Number> value = read_number(text);
  return value ? std::optional(numeral(store, *value)) : std::nullopt;
}

Expr constant_named(Store& store, std::string_view name) {
  const bool is_numbered = name.starts_with('t') && is_digits(name.substr(1));
  const bool is_moment = name == "now" || (is_numbered && (name[1] != '0' || name.size() == 2));
  return store.named(is_moment ? Kind::Moment : Kind::Function, name);
}

bool is_ordered_moment(const Store& store, Symbol symbol, Calculus calculus) {
  return store.kind(symbol) == Kind::Moment &&
         (calculus == Calculus::ShadowProver || store.name(symbol) != "now");
}

Expr first_moment(Store& store, Calculus calculus) {
  return store.named(Kind::Moment, calculus == Calculus::ShadowProver ? "now" : "t0");
}

Expr moment_after(Store& store, Expr moment) {
  const std::string_view name = store.name(moment);
  const Integer next = name == "now" ? Integer(0) : integer_of(name.substr(1)) + 1;
  return store.named(Kind::Moment, "t" + digits_of(next));
}

std::optional<Expr> moment_before(Store& store, Expr moment, Calculus calculus) {
  const std::string_view name = store.name(moment);
  if (moment == first_moment(store, calculus)) {
    return std::nullopt;
  }
  return store.named(Kind::Moment,
                     name == "t0" ? "now" : "t" + digits_of(integer_of(name.substr(1)) - 1));
}

std::vector<bool> gaps_among(Store& store, Args moments, Calculus calculus) {
  std::vector<bool> gaps;
  Expr next = first_moment(store, calculus);
  for (Expr moment : moments) {
    gaps.push_back(moment != next);
    next = moment_after(store, moment);
  }
  gaps.push_back(true);
  return gaps;
}

std::optional<int> compare_constants(const Store& store, Expr left, Expr right, Calculus calculus) {
  if (left == right) {
    return 0;
  }
  const Kind kind = store.kind(left);
  if (kind != store.kind(right) || (kind != Kind::Numeral && kind != Kind::Moment)) {
    return std::nullopt;
  }
  const std::string_view left_name = store.name(left);
  const std::string_view right_name = store.name(right);
  if (kind == Kind::Numeral) {
    if (is_digits(left_name) && is_digits(right_name)) {
      return compare_digits(left_name, right_name);
    }
    // A numeral is never "-0", so a sign settles it.
    if (left_name.starts_with('-') != right_name.starts_with('-')) {
      return left_name.starts_with('-') ? -1 : 1;
    }
    if (left_name.starts_with('-') && is_digits(left_name.substr(1)) &&
        is_digits(right_name.substr(1))) {
      return compare_digits(right_name.substr(1), left_name.substr(1));
    }
    return value_of(store, left).compare(value_of(store, right));
  }
  if (!is_ordered_moment(store, store.head(left), calculus) ||
      !is_ordered_moment(store, store.head(right), calculus)) {
    return std::nullopt;
  }
  if (left_name == "now" || right_name == "now") {
    return left_name == "now" ? -1 : 1;
  }
  return compare_digits(left_name, right_name);
}

std::optional<bool> plain_value(const Store& store, Literal literal, Calculus calculus) {
  const Kind kind = store.kind(literal.atom);
  if (kind == Kind::True || kind == Kind::False) {
    return (kind == Kind::True) == literal.positive;
  }
  if (kind != Kind::Equal && kind != Kind::Less) {
    return std::nullopt;
  }
  const Args sides = store.args(literal.atom);
  const std::optional<int> order = compare_constants(store, sides[0], sides[1], calculus);
  if (!order) {
    return std::nullopt;
  }
  return (kind == Kind::Equal ? *order == 0 : *order < 0) == literal.positive;
}

}  // namespace gnomon
