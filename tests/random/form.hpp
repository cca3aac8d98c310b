// Terms and formulas as plain trees in ShadowProver's syntax. They share nothing with the prover.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace gnomon::tester {

// A quantifier's first argument is its variable.
struct Form {
  std::string head;
  std::vector<Form> args = {};

  bool operator==(const Form&) const = default;
};

using Renaming = std::map<std::string, std::string>;

Form renamed(const Form& form, const Renaming& renaming);

std::string in_our_notation(const Form& form);
// With Pa for P(a), and ∀ and ∃.
std::string as_in_textbooks(const Form& form);

struct Sample {
  std::string calculus;
  std::string system;
  std::vector<Form> premises;
  Form goal;
  // Empty for the default.
  std::string domains;
  std::string identity;
  // Its boxes may be [a], [b] or O, which only our own notation can write.
  bool has_named_boxes = false;
};

// One line, in ShadowProver's syntax unless it has named boxes.
std::string text_of(const Sample& sample);

}  // namespace gnomon::tester
