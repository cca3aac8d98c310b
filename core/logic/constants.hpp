// Numerals and moments: the constants whose order is built in.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "logic/calculus.hpp"
#include "logic/clause.hpp"
#include "logic/store.hpp"

namespace gnomon {

// Reads "12", "-3", "0.25" or "1/3". Gives nothing for other text, or for a zero denominator.
std::optional<Expr> read_numeral(Store& store, std::string_view text);

// A Moment for "now", "t0", "t1" and so on, and an ordinary constant for any other name.
Expr constant_named(Store& store, std::string_view name);

// Whether this is a moment with a built-in place in time. `t0`, `t1` and so on have one. So has
// `now` in the calculus `shadowprover`, where it precedes `t0`.
bool is_ordered_moment(const Store& store, Symbol symbol, Calculus calculus);

// The least of the moments that the calculus orders, and the neighbours of one of them.
Expr first_moment(Store& store, Calculus calculus);
Expr moment_after(Store& store, Expr moment);
std::optional<Expr> moment_before(Store& store, Expr moment, Calculus calculus);

// For ordered moments from first to last: whether there are others before each, and after the last.
std::vector<bool> gaps_among(Store& store, Args moments, Calculus calculus);

// Negative, zero or positive as `left` is before, the same as or after `right` at every world.
// Gives nothing unless they are one term, two numerals, or two moments that the calculus orders.
std::optional<int> compare_constants(const Store& store, Expr left, Expr right, Calculus calculus);

// The truth value of True, of False, and of `=` or `<` between terms that compare_constants orders.
std::optional<bool> plain_value(const Store& store, Literal literal, Calculus calculus);

}  // namespace gnomon
