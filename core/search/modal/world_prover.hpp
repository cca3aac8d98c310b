// First-order reasoning in one context: a saturation, with the built-in theories beside it.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "search/first_order/saturation.hpp"
#include "search/modal/equality_axioms.hpp"
#include "search/modal/setting.hpp"
#include "search/theory/partner.hpp"

namespace gnomon::modal {

class WorldProver : private SaturationHost {
 public:
  WorldProver(Setting& setting, Expr world);

  void add(const InputClause& input, bool from_goal);
  // Goes on for about `work`. Gives the new clauses that have tags alone.
  std::vector<Derived> run(Work work);
  // The active clauses since the last call that have deferred literals alone.
  std::vector<Clause> take_deferred() { return std::exchange(deferred_, {}); }
  StepId prove(const Derived& derived) { return saturation_->prove(derived.id, setting_.proof); }

  bool is_deferred(Symbol symbol) const override;
  bool is_idle() const { return saturation_->is_saturated() && theories_.is_idle(); }
  std::size_t bytes() const { return saturation_->bytes() + theories_.bytes(); }

 private:
  bool is_transparent(Symbol symbol, std::size_t place) const override;
  bool is_watched(Symbol symbol) const override;
  bool is_computed(Symbol symbol) const override;
  const Sorts* sorts() const override { return setting_.variable_sorts.sorts(); }
  Expr reveal(Expr atom) override;

  void give(const InputClause& input, bool from_goal,
            std::span<const VariableSorts::Choice> choices);
  void give_law(Step law);
  Clause with_head(Clause clause, Symbol from, Symbol to) const;

  Setting& setting_;
  Store& store_;
  Expr world_;
  std::unique_ptr<Saturation> saturation_;
  TheoryPartner theories_;
  std::optional<EqualityAxioms> axioms_;
  std::vector<Clause> deferred_;
};

}  // namespace gnomon::modal
