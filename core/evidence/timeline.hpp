// A course of events as evidence: what there is at the start, and each event and change after it.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "logic/causation.hpp"

namespace gnomon {
namespace ethics {

// What a timeline supposes besides the laws.
struct Scenario {
  // An event that the dilemma's agent makes happen.
  std::optional<Expr> option;
  // Taken out, with every fact, fluent and event that mentions it.
  std::optional<Expr> removed;
};

struct Entry {
  LawKind kind;
  // A change shows at the moment after this.
  int moment = 0;
  Expr subject;
  // A position in the laws. The chosen option has none.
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
