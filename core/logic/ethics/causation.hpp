// Causal laws: the discrete event calculus of a problem, in a form that can be run and replayed.
//
// Moments go from 0 to the horizon. What happens at one moment changes what holds at the next.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <unordered_set>
#include <vector>

#include "logic/problem.hpp"

namespace gnomon {

// The laws give no one course of events, or an assumption is false in the one that they give.
class LawError : public std::runtime_error {
 public:
  LawError(Span span, const std::string& message) : std::runtime_error(message), span_(span) {}
  Diagnostic diagnostic() const { return {span_, what()}; }

 private:
  Span span_;
};

namespace ethics {

constexpr int kMaxHorizon = 10000;

// In the order in which they take effect. A fact is an ordinary atom that a condition asks about.
enum class LawKind : std::uint8_t { Fact, Initially, Happens, Initiates, Terminates };

enum class Test : std::uint8_t { Fact, Initially, Holds, Happens, Comparison };

struct Condition {
  Test test;
  // A fluent or an event; for a Fact or a Comparison, the atom. An equation or a membership binds
  // the variables of its left side.
  Expr pattern;
  // How many moments before the law's own it looks.
  int lag = 0;
  // The event that initiates or terminates.
  bool is_cause = false;
};

// Met when all the conditions are, and none of the exceptions. Each condition finds the variables
// under its arithmetic bound by earlier ones.
struct Body {
  std::vector<Condition> conditions;
  std::vector<Body> exceptions;
};

struct Law {
  LawKind kind;
  // The fact, fluent or event that it brings about or ends.
  Expr head;
  Body body;
  // The variable that stands for the law's moment less `delay`.
  std::optional<Expr> clock;
  int delay = 0;
  std::optional<int> only_at;
  // The head is matched against the fluents at hand, since the body does not bind all of it.
  bool sweeps = false;
  // The exceptions of a law ask only about what laws of lower strata give.
  std::size_t stratum = 0;
  // For a fact or an initial fluent that is left to chance: the law applies only in the scenarios
  // that have drawn the value of this term, which is a lot_of().
  std::optional<Expr> lot;
  // A dilemma's agent believes it, and nothing says that it is so.
  bool is_only_believed = false;
  std::string label;
  Span span;
};

// The places of a lot: the chance of one alternative, its position in its line, and a term that
// stands for the instance of that line.
enum LotPlace : std::size_t { kChanceOfLot, kAlternativeOfLot, kDrawOfLot };

inline Expr lot_of(Store& store, Expr chance, Expr alternative, Expr draw) {
  const Expr places[] = {chance, alternative, draw};
  return store.named(Kind::Function, "lot", places);
}

// Whether the condition looks at what laws of the same kind give at the same moment.
inline bool asks_about_peers(LawKind kind, const Condition& condition) {
  return (kind == LawKind::Fact && condition.test == Test::Fact) ||
         (kind == LawKind::Initially && condition.test == Test::Initially) ||
         (kind == LawKind::Happens && condition.test == Test::Happens && condition.lag == 0);
}

// The predicates of the event calculus.
struct Vocabulary {
  explicit Vocabulary(Store& store)
      : initially(store.symbol(Kind::Predicate, "Initially", 1)),
        holds(store.symbol(Kind::Predicate, "Holds", 2)),
        happens(store.symbol(Kind::Predicate, "Happens", 2)),
        initiates(store.symbol(Kind::Predicate, "Initiates", 3)),
        terminates(store.symbol(Kind::Predicate, "Terminates", 3)),
        moment(store.symbol(Kind::Predicate, "Moment", 1)) {}

  bool is_effect(Symbol symbol) const { return symbol == initiates || symbol == terminates; }
  // Whether its last place is a moment.
  bool is_timed(Symbol symbol) const {
    return symbol == holds || symbol == happens || is_effect(symbol);
  }
  bool contains(Symbol symbol) const {
    return is_timed(symbol) || symbol == initially || symbol == moment;
  }

  Symbol initially;
  Symbol holds;
  Symbol happens;
  Symbol initiates;
  Symbol terminates;
  Symbol moment;
};

// For the operators whose content is true wherever they hold, whatever the modal system.
constexpr bool is_factive(Kind kind) {
  return kind == Kind::Knows || kind == Kind::Common || kind == Kind::Perceives;
}

// The kind of law that has this atom as its head, if it belongs to the event calculus.
std::optional<LawKind> kind_of_head(const Store& store, const Vocabulary& words, Expr atom);

}  // namespace ethics

struct Causation {
  explicit Causation(Store& store) : words(store) {}

  // Whether the timeline alone says where the predicate holds.
  bool is_closed(Symbol predicate) const {
    return words.contains(predicate) || listed.contains(predicate);
  }

  // The kind of law that would give this atom, if any would.
  std::optional<ethics::LawKind> kind_of(const Store& store, Expr atom) const;
  // Makes a ground fact, initial fluent or event so, or keeps a fact or initial fluent from being
  // so.
  void affirm(const Store& store, Expr atom, std::string label, Span span);
  void deny(Store& store, Expr atom);

  ethics::Vocabulary words;
  int horizon = 0;
  // By kind, then by stratum. In a dilemma, they are the laws that the agent believes.
  std::vector<ethics::Law> laws;
  // The predicates of facts.
  std::unordered_set<Symbol> listed;
  // The formulas that state the laws, and so are true in the timeline.
  std::unordered_set<Expr> statements;
};

}  // namespace gnomon
