// The terms of an answer, in the user's notation.
#pragma once

#include <string>
#include <vector>

#include "logic/problem.hpp"
#include "syntax/print.hpp"

namespace gnomon {

// A variable is shown as "anything", with a number if there are several.
inline std::vector<std::string> shown_terms(const Store& store, const std::vector<Expr>& terms) {
  std::vector<std::string> names;
  for (Expr term : terms) {
    while (names.size() < store.variable_limit(term)) {
      names.push_back("anything" + std::to_string(names.size() + 1));
    }
  }
  if (names.size() == 1) {
    names.front() = "anything";
  }
  constexpr std::size_t kLongest = 100'000;
  std::vector<std::string> shown;
  for (Expr term : terms) {
    shown.push_back(print(store, term, {Style::Plain, names, kLongest}));
  }
  return shown;
}

}  // namespace gnomon
