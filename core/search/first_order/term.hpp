// Terms as the prover holds them: flat arrays in prefix order. Matching and indexing are then
// plain scans, a position is an offset, and a discarded clause leaves nothing behind.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "logic/sort.hpp"

namespace gnomon::first_order {

// A symbol's number in the Signature, or the complement of a variable's number.
using Head = std::int32_t;
using Position = std::uint32_t;

// The first heads are those of `=`, one for each category of its sides.
constexpr Head kEquality = 0;
constexpr std::uint32_t kEqualityCount = kCategories.size();

struct Cell {
  Head head;
  // The cells of the term that starts here.
  std::uint32_t size;

  bool operator==(const Cell&) const = default;
};

using Term = const Cell*;
using Cells = std::vector<Cell>;

inline Cell variable_cell(std::uint32_t number) {
  return {~static_cast<Head>(number), 1};
}
inline bool is_variable(Term term) {
  return term->head < 0;
}
inline std::uint32_t variable_number(Term term) {
  return static_cast<std::uint32_t>(~term->head);
}
inline bool is_equation(Term atom) {
  return static_cast<std::uint32_t>(atom->head) < kEqualityCount;
}

// Just past the term: the next argument, if there is one.
inline Term after(Term term) {
  return term + term->size;
}
inline Term left_side(Term equation) {
  return equation + 1;
}
inline Term right_side(Term equation) {
  return after(equation + 1);
}
inline Term other_side(Term equation, Term side) {
  return side == left_side(equation) ? right_side(equation) : left_side(equation);
}
inline std::span<const Cell> cells_of(Term term) {
  return {term, term->size};
}

inline bool same_term(Term left, Term right) {
  if (*left != *right) {
    return false;
  }
  for (std::uint32_t i = 1; i < left->size; ++i) {
    if (left[i].head != right[i].head) {
      return false;
    }
  }
  return true;
}

// `a = b` is the same atom as `b = a`.
inline bool same_atom(Term left, Term right) {
  if (*left != *right) {
    return false;
  }
  return same_term(left, right) ||
         (is_equation(left) && same_term(left_side(left), right_side(right)) &&
          same_term(right_side(left), left_side(right)));
}

inline bool has_head(Term term, Head head) {
  return std::any_of(term, after(term), [head](Cell cell) { return cell.head == head; });
}

inline std::uint32_t count_variables(Term term) {
  return static_cast<std::uint32_t>(
      std::count_if(term, after(term), [](Cell cell) { return is_variable(&cell); }));
}

// Whether `term` has all the variables of `other`.
inline bool has_variables_of(Term term, Term other) {
  return std::all_of(other, after(other), [term](Cell cell) {
    return !is_variable(&cell) || has_head(term, cell.head);
  });
}

// Whether every term with this head is an instance of it.
inline bool is_most_general(Term term) {
  for (Term arg = term + 1; arg != after(term); ++arg) {
    if (!is_variable(arg) || std::find(term + 1, arg, *arg) != arg) {
      return false;
    }
  }
  return true;
}

// Whether some argument is not a variable.
inline bool is_structured(Term term) {
  return count_variables(term) + 1 < term->size;
}

inline void append_term(Cells& cells, Term term) {
  cells.insert(cells.end(), term, after(term));
}

inline void append_turned(Cells& cells, Term equation) {
  cells.push_back(*equation);
  append_term(cells, right_side(equation));
  append_term(cells, left_side(equation));
}

}  // namespace gnomon::first_order
