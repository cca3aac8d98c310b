// Reads the horizon, laws in words, worths, theories, and the question of a dilemma. See
// docs/ethics.md.
#pragma once

#include <string>

#include "text/ethics/statements.hpp"
#include "text/notation/parser.hpp"

namespace gnomon::ethics {

// Whether the statement is the question of a dilemma. Only looks at the tokens.
bool at_judge(const Parser& parser);
bool is_horizon(const Statement& statement);

// One is made for each problem, and sees that problem's statements in order.
class Reader {
 public:
  // Reads the whole statement, or takes nothing and returns false. It is offered each statement
  // with an empty `label`, and a labelled one again once the label has been taken.
  bool read(Parser& parser, const std::string& label);
  // Called after the last statement.
  void finish(ProblemBuilder& builder);

 private:
  void read_horizon(Parser& parser);
  void look_up_theories(ProblemBuilder& builder, Choice& choice);

  Statements statements_;
  TheoryReader theories_;
  bool has_bad_horizon_ = false;
};

}  // namespace gnomon::ethics
