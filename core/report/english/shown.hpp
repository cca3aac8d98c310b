// Terms and formulas as results show them.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "logic/problem.hpp"
#include "report/english/worlds.hpp"
#include "text/print/print.hpp"
#include "text/print/spoken.hpp"

namespace gnomon {

// Past about this many bytes, a formula in the evidence, or in a sentence, is cut short.
constexpr std::size_t kLongestShown = 2000;
constexpr std::size_t kLongestInSentence = 300;

inline std::string shown(const Problem& problem, Expr expr, Style style = Style::Math) {
  if (style == Style::English && problem.world_talk && problem.store->is_ground(expr)) {
    return about_worlds(problem, expr);
  }
  return print(problem, expr, {.style = style, .longest = kLongestShown});
}

inline std::string text_of(const Problem& problem, Expr expr) {
  return print(problem, expr, {.longest = kLongestInSentence});
}

inline std::string in_english(const Problem& problem, Expr formula) {
  if (problem.world_talk) {
    return shown(problem, formula, Style::English);
  }
  return spoken(problem, formula);
}

// The terms of an answer. A variable is shown as "anything", with a number if there are several.
inline std::vector<std::string> shown_terms(const Problem& problem,
                                            const std::vector<Expr>& terms) {
  std::vector<std::string> names;
  for (Expr term : terms) {
    while (names.size() < problem.store->variable_limit(term)) {
      names.push_back("anything" + std::to_string(names.size() + 1));
    }
  }
  if (names.size() == 1) {
    names.front() = "anything";
  }
  constexpr std::size_t kLongest = 100'000;
  return mapped(terms, [&](Expr term) {
    return print(problem, term, {Style::Plain, names, kLongest});
  });
}

}  // namespace gnomon
