// The judgement of a dilemma: its evidence, and what each theory makes of it.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <tuple>
#include <vector>

#include "ethics/findings/survey.hpp"
#include "evidence/result.hpp"
#include "evidence/timeline.hpp"
#include "logic/ethics/theory.hpp"

namespace gnomon {
namespace ethics {

// Proves the conjunction of its questions, or refutes their disjunction.
struct Finding {
  std::vector<std::size_t> questions;
  Problem problem;
  Result result;
};

// Also the three truth values of a clause's parts.
enum class Standing { Met, Failed, Undecided };

// Where a part of a clause is read: for this option, and with these values for the variables,
// the innermost last.
struct Case {
  const Theory* theory;
  std::size_t option;
  std::vector<Expr> values;
};

// An atom that helps to decide a clause.
struct Ground {
  Expr atom;
  std::vector<Expr> values;
  Standing truth;
};

// A proof of a clause, or of its negation, from the findings.
struct Derivation {
  Problem problem;
  Proof proof;
};

// How one option stands with one clause.
struct Ruling {
  Standing standing = Standing::Undecided;
  // The values that bear out an `exists`, or go against a `forall`.
  std::vector<Expr> witnesses;
  // A position in the derivations, unless it is undecided.
  std::optional<std::size_t> derivation;
  // The questions that it rests on. While it is undecided, these and the witnesses are commentary.
  std::vector<std::size_t> questions;
  // Commentary.
  std::vector<Ground> grounds;
};

// The value of the threshold, or of one worth, past which an option's standing is another.
struct Turn {
  // The position of the effect whose worth it is.
  std::optional<std::size_t> effect;
  Expr value;
  bool is_rising;
  // Whether the standing is already the other at `value` itself.
  bool is_inclusive;
};

struct Assessment {
  std::vector<Ruling> rulings;
  // Commentary. Absent if they were not looked for.
  std::optional<std::vector<Turn>> turns;
};

// One theory's assessment of each option.
using Appraisal = std::vector<Assessment>;

// A difference from doing nothing, on the way from an option to its effects.
struct Link {
  Expr subject;
  bool is_event;
  bool brought_about;
  int moment;
  // The earlier link that it rests on. The first, the option itself, has none.
  std::optional<std::size_t> parent;
};

struct ScenarioOrder {
  bool operator()(const Scenario& left, const Scenario& right) const {
    return std::tie(left.option, left.removed, left.undone) <
           std::tie(right.option, right.removed, right.undone);
  }
};

}  // namespace ethics

struct Judgement {
  // What the agent believes against the laws as they are stated. All else here takes that in.
  std::vector<Literal> beliefs;
  std::map<ethics::Scenario, ethics::Timeline, ethics::ScenarioOrder> timelines;
  // Follows from the timelines, but for the questions that the theories put.
  ethics::Survey survey;
  std::vector<ethics::Finding> findings;
  // One for each theory.
  std::vector<ethics::Appraisal> appraisals;
  std::vector<ethics::Derivation> derivations;
  // Commentary, for as many of the options as there was time for.
  std::vector<std::vector<ethics::Link>> chains;
};

}  // namespace gnomon
