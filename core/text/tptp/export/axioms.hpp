// What the semantics adds to an exported problem's own formulas.
#pragma once

#include <string>
#include <vector>

#include "text/tptp/export/translator.hpp"

namespace gnomon::exporting {

struct Axiom {
  std::string name;
  std::string formula;
};

// The principles, the conditions on accessibility, and the laws of order, equality, arithmetic and
// lists, as far as the problem needs them. The translator has seen the problem's formulas.
std::vector<Axiom> background_axioms(const Problem& problem, Translator& translator);

}  // namespace gnomon::exporting
