// A course of events as evidence: what there is at the start, and each event and change after it.
#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

#include "logic/ethics/course.hpp"
#include "logic/ethics/dilemma.hpp"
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
  std::vector<Expr> steps(const Store& store) const {
    return option ? steps_of(store, *option) : std::vector<Expr>();
  }

  bool has_drawn(const Store& store, Expr lot) const {
    return drawn != nullptr && drawn->contains(store, lot);
  }

  // Whether there can be no entry like this, since it mentions someone who is taken out.
  bool takes_out(const Store& store, LawKind kind, int moment, Expr subject) const {
    const int shown_at = kind >= LawKind::Initiates ? moment + 1 : moment;
    const auto is_in_it = [&](Expr individual) { return mentions(store, subject, individual); };
    if (shown_at > removed_until || std::none_of(removed.begin(), removed.end(), is_in_it)) {
      return false;
    }
    const std::vector<Expr> own = steps(store);
    return kind != LawKind::Happens || std::count(own.begin(), own.end(), subject) == 0;
  }

  // Whether a pin leaves the laws no say in an entry like this.
  bool pins_down(LawKind kind, int moment, Expr subject) const {
    const bool is_event = kind == LawKind::Happens;
    return kind >= LawKind::Happens && std::any_of(pins.begin(), pins.end(), [&](const Pin& pin) {
             return pin.subject == subject && pin.is_event == is_event &&
                    pin.values[is_event ? moment : moment + 1].has_value();
           });
  }

  std::size_t scenario = 0;
  // An event or a plan that the dilemma's agent carries out.
  std::optional<Expr> option;
  // The option's tests of a means are counted from 1. Its own course is 0.
  std::size_t test = 0;
  // The lots of the scenario.
  std::shared_ptr<const TermSet> drawn;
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
