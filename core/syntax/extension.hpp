// How statements other than formulas and goals join our notation.
#pragma once

#include <memory>

#include "syntax/builder.hpp"
#include "syntax/parser.hpp"

namespace gnomon {

// One is made for each problem, and sees that problem's statements in order.
class NotationExtension {
 public:
  virtual ~NotationExtension() = default;

  // Whether the statement is a problem's question, as `prove` is. Only looks at the tokens.
  virtual bool is_question(const Parser& parser) const = 0;

  // Reads the whole statement, or takes nothing and returns false. It is offered each statement
  // with an empty `label`, and a labelled one again once the label has been taken.
  virtual bool read(Parser& parser, const std::string& label) = 0;

  // Called after the last statement. A problem needs a goal or a dilemma.
  virtual void finish(ProblemBuilder& builder) = 0;
};

// Causal laws and dilemmas.
std::unique_ptr<NotationExtension> make_ethics_notation();

}  // namespace gnomon
