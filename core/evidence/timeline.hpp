// A course of events as evidence: what there is at the start, and each event and change after it.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

#include "logic/ethics/causation.hpp"
#include "logic/substitution.hpp"

namespace gnomon {
namespace ethics {

// A fluent or an event that is held so, or not so, whatever the laws say.
struct Pin {
  Expr subject;
  bool is_event;
  // Whether it holds or happens at each moment. Where there is no value, the laws decide.
  std::vector<std::optional<bool>> values;

  bool operator==(const Pin&) const = default;
};

// What a timeline supposes besides the laws.
struct Supposition {
  // Whether there can be no entry like this, since it mentions someone who is taken out.
  bool takes_out(const Store& store, LawKind kind, int moment, Expr subject) const {
    const bool is_option = kind == LawKind::Happens && subject == option;
    const int shown_at = kind >= LawKind::Initiates ? moment + 1 : moment;
    return !is_option && shown_at <= removed_until &&
           std::any_of(removed.begin(), removed.end(),
                       [&](Expr individual) { return mentions(store, subject, individual); });
  }

  // Whether a pin leaves the laws no say in an entry like this.
  bool pins_down(LawKind kind, int moment, Expr subject) const {
    const bool is_event = kind == LawKind::Happens;
    return kind >= LawKind::Happens && std::any_of(pins.begin(), pins.end(), [&](const Pin& pin) {
             return pin.subject == subject && pin.is_event == is_event &&
                    pin.values[is_event ? moment : moment + 1].has_value();
           });
  }

  // An event that the dilemma's agent makes happen.
  std::optional<Expr> option;
  // The option's tests of a means are counted from 1. Its own course is 0.
  std::size_t test = 0;
  // Taken out up to a moment, with the facts, fluents and events that mention them.
  std::vector<Expr> removed;
  int removed_until = 0;
  std::vector<Pin> pins;
};

struct Entry {
  LawKind kind;
  // A change shows at the moment after this.
  int moment = 0;
  Expr subject;
  // A position in the laws. The chosen option has none, and nor has what a pin calls for.
  std::optional<std::size_t> law;
  // The event behind a change.
  std::optional<Expr> cause;
};

// By moment, then by kind. An entry comes after those that it rests on.
using Timeline = std::vector<Entry>;

}  // namespace ethics

struct CausalEvidence {
  ethics::Timeline timeline;
  // The problem with what the timeline says in place of the laws. The result's proof, model and
  // answers are about this one.
  Problem reduced;
};

}  // namespace gnomon
