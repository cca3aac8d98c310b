// What the three readers share in putting a problem together: labels, limits, errors and hints.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "logic/problem.hpp"
#include "syntax/hints.hpp"
#include "syntax/read.hpp"
#include "syntax/text.hpp"

namespace gnomon {

// The reading of one file.
struct Reading {
  const Text& text;
  const ReadOptions& options;
  std::size_t error_count = 0;
};

class ProblemBuilder {
 public:
  explicit ProblemBuilder(Reading& reading);

  Problem& problem() { return problem_; }
  Store& store() { return *problem_.store; }
  const Text& text() const { return reading_.text; }
  NameUses& names() { return names_; }

  // An empty label stands for the position. A label that is taken gets a number after it.
  Assumption& assume(std::string label, Expr formula, Range range);
  void set_goal(Expr goal, Range range);
  // Both throw ReadError for a name that is none.
  void set_calculus(std::string_view name, Range range);
  void set_system(std::string_view name, Range range);

  void report(const ReadError& error);
  void hint(Range range, std::string message);
  // Whether there are so many errors that the rest of this problem should be left unread.
  bool has_given_up() const;

  // Lets the options overrule the text, and checks the operators against the calculus.
  Problem finish();

 private:
  std::string unused_label(std::string label, Range range);
  void check_operators(Expr formula, Span span);

  Reading& reading_;
  Problem problem_;
  NameUses names_;
  // How often each label was asked for.
  std::unordered_map<std::string, std::size_t> labels_;
};

// These throw ReadError past the limits of syntax/limits.hpp.
void check_nesting(std::size_t nesting, Range range);
Expr within_nesting(const Store& store, Expr expr, Range range);
// Reads "-3", "0.25", "1/3" or "6.02e23".
Expr numeral_in(Store& store, std::string_view digits, Range range);

// The one problem that stands for a text that is refused as a whole.
std::vector<Problem> refusal(Reading& reading, const ReadError& error);
ReadError too_many_problems(Range range);

}  // namespace gnomon
