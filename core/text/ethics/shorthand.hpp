// What may be left unsaid in a problem with a horizon, and how it is spelled out.
#pragma once

#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "logic/ethics/causation.hpp"

namespace gnomon::ethics {

class Shorthand {
 public:
  // `now` is the time of a dilemma's choice.
  Shorthand(Store& store, const Causation& causation, std::optional<int> now);

  // Puts 3 for t3, and the usual spelling for `happens` or `HoldsAt`.
  Expr respelled(Expr expr);

  void note_fluents_and_events(Args formulas);
  void note_fluent(Expr term) { note(term, fluents_); }
  void note_event(Expr term) { note(term, events_); }
  bool is_only_event(Expr term) const;
  // From now on, a fluent that is intended, or is a goal or a duty, holds at the decisive moment.
  void mark_untimed_aims() { marks_aims_ = true; }
  // The predicates that stand for a fluent or an event.
  std::vector<Symbol> stand_ins() const;

  // A fluent or an event may stand as a formula. In a law's condition, it holds or happens at
  // `time`. Elsewhere, a fluent holds at the horizon, and an event happens at some moment.
  Expr timed(Expr formula, std::optional<Expr> time);
  // The fluent or event that an assumption asserts with no time, which could mean too many things.
  std::optional<Expr> asserted_without_time(Expr formula) const;

  // Confines each variable that stands for a time to the moments up to the horizon. The first
  // `free` variables are those of a `find`.
  Expr within_horizon(Expr formula, std::uint32_t free);

 private:
  // From a predicate to the function of the same name and arity.
  using Names = std::unordered_map<Symbol, Symbol>;

  void note(Expr term, Names& names);
  Expr timed(Expr formula, std::optional<Expr> time, Expr time_of_fluents);
  std::optional<Symbol> usual_spelling(Expr atom);
  Expr confine_quantifiers(Expr formula, std::uint32_t next);
  Expr confine(Kind quantifier, Expr variable, Expr body);
  bool is_confined(Expr variable, Expr formula, bool value) const;

  Store& store_;
  const Causation& causation_;
  std::optional<int> now_;
  Names fluents_;
  Names events_;
  bool marks_aims_ = false;
};

}  // namespace gnomon::ethics
