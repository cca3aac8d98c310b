// From terms and formulas to text.
#pragma once

#include <cstddef>
#include <limits>
#include <span>
#include <string>
#include <vector>

#include "logic/problem.hpp"

namespace gnomon {

enum class Style {
  // Both read back in our notation: `forall x. P(x) -> Q(x)`, and `∀x (P(x) → Q(x))`. The first
  // does under any settings. The others keep the dialect that the problem was typed in.
  Plain,
  Math,
  // For math mode, with names escaped.
  Latex,
  English,
};

struct PrintOptions {
  Style style = Style::Math;
  // The name of each free variable, by number. Others are called x1, x2 and so on.
  std::span<const std::string> variables;
  // Past about this many bytes the rest is written as "…", and costs no time.
  std::size_t longest = std::numeric_limits<std::size_t>::max();
};

// As print(), for the header of a strict subproof: "□", or "K(a, t1, …)".
std::string print_header(const Problem& problem, Expr header, Style style = Style::Math);

// A Witness or a Shadow is printed by its symbol's name, as it is.
std::string print(const Store& store, const Dialect& dialect, Expr expr,
                  const PrintOptions& options = {});
inline std::string print(const Problem& problem, Expr expr, const PrintOptions& options = {}) {
  return print(*problem.store, *problem.dialect, expr, options);
}

// For a formula of sentence letters: the text before its first connective, that connective, the
// text up to the next, and so on. A lone letter stands where a connective would.
std::vector<std::string> print_in_pieces(const Problem& problem, Expr formula, Style style);

// Of a box or a diamond, as in "□", "[a]" and "O".
std::string box_sign(const Store& store, const Dialect& dialect, Symbol box,
                     Style style = Style::Math);
// What a world is if the box sees it from there, as in "is possible from w0".
std::string seen_phrase(const Problem& problem, Symbol box, const std::string& from);
// Whether it is written as O(…) or P(…).
bool is_deontic(const Store& store, const Dialect& dialect, Expr modal);
// Whether it is ¬O(¬q | p), which is written as P(q | p).
bool is_permission(const Store& store, const Dialect& dialect, Expr formula);

}  // namespace gnomon
