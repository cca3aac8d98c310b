// The steps of a proof as the first-order prover saw them, with an atom for each modal formula.
#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "report/english/display.hpp"

namespace gnomon {

struct ShadowMeaning {
  std::string atom;
  std::string formula;
};

class ShadowView {
 public:
  explicit ShadowView(Display& display) : display_(display), store_(*display.problem().store) {}

  std::string show(StepId id);
  // Of the atoms that show() has used.
  std::vector<ShadowMeaning> meanings() const;

 private:
  Expr shadowed(Expr formula);
  Expr shadow(Expr modal);

  Display& display_;
  Store& store_;
  std::unordered_map<Expr, Expr> shadowed_;
  std::unordered_map<Expr, Symbol> symbols_;
  std::vector<Expr> patterns_;
};

}  // namespace gnomon
