// Cuts all the tuples of terms that could answer a `find` into finitely many cases.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "evidence/result.hpp"

namespace gnomon {

// A numeral or a moment that stands for all those between two that are named.
struct Sample {
  Expr term;
  std::optional<Expr> below;
  std::optional<Expr> above;
};

struct TermCase {
  bool stands_for_itself() const { return samples.empty() && new_names.empty(); }

  // One for each answer variable. A variable in them stands for anything.
  std::vector<Expr> terms;
  // Of each variable, by its number.
  std::vector<Sort> sorts;
  std::vector<Sample> samples;
  // Each stands for any name that the problem lacks.
  std::vector<Expr> new_names;
};

class TermCases {
 public:
  TermCases(const Problem& problem, std::span<const Answer> answers);

  TermCase everything() const;
  // By what the variable's term starts with. Gives nothing if there is no end to those.
  std::vector<TermCase> split(const TermCase& whole, Expr variable);
  // A countermodel of it shows that no term of these cases is an answer.
  Problem question(std::span<const TermCase> cases) const;

 private:
  // Whether what is proved of one numeral or moment may fail for its unnamed neighbour.
  bool tells_neighbours_apart(Sort sort) const;
  bool can_split(const TermCase& whole, Sort sort) const;
  std::vector<Expr> named_points(const TermCase& whole, Kind kind) const;
  std::vector<Sample> between(std::optional<Expr> below, std::optional<Expr> above,
                              Kind kind) const;
  Expr some_answer_in(const TermCase& each) const;

  const Problem& problem_;
  Store& store_;
  // The problem's, and those of the new names.
  std::shared_ptr<Sorts> sorts_;
  // Of its formulas and its answers.
  std::vector<Expr> parts_;
  KindSet kinds_ = 0;
  // Those that have no built-in place in an order.
  std::vector<Symbol> symbols_;
  std::uint32_t deepest_answer_ = 1;
};

}  // namespace gnomon
