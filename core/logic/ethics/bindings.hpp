// The values of a law's variables while its conditions are tried, with arithmetic worked out.
#pragma once

#include <cstddef>
#include <optional>
#include <unordered_map>
#include <vector>

#include "logic/budget.hpp"
#include "logic/ethics/causation.hpp"

namespace gnomon::ethics {

class Bindings {
 public:
  Bindings(Store& store, Budget& budget) : store_(store), budget_(budget) {}

  // Forgets all values and sets the law's clock. False if the law says nothing of this moment.
  bool start(const Law& law, int now);

  std::size_t mark() const { return trail_.size(); }
  void undo(std::size_t mark);
  // After a failure, undo to a mark.
  bool match(Expr pattern, Expr target);
  bool binds_all_of(Expr pattern) const;

  // Gives nothing where arithmetic has no value.
  std::optional<Expr> find_value(Expr term);
  // These throw LawError for that, and for a term that has grown past all use.
  Expr value(Expr term);
  bool is_in_order(Expr comparison);
  // What the left side of an equation or a membership may be.
  std::vector<Expr> choices(Expr comparison);

  Expr number(int value);
  // With its arithmetic worked out as far as it can be.
  Expr worked_out(Expr term);

 private:
  Expr instance(Expr term);
  [[noreturn]] void fail(const char* complaint) const;

  Store& store_;
  Budget& budget_;
  const Law* law_ = nullptr;
  int now_ = 0;
  std::vector<std::optional<Expr>> values_;
  std::vector<std::uint32_t> trail_;
  std::vector<Expr> stack_;
  std::unordered_map<Expr, Expr> worked_out_;
  std::unordered_map<int, Expr> numbers_;
};

// Whether two numerals stand in the order that `relation` names.
bool in_order(const Store& store, Kind relation, Expr left, Expr right);

// The value of a numeral that is a whole number of at most nine digits.
std::optional<int> small_integer(const Store& store, Expr term);

}  // namespace gnomon::ethics
