// The judgement of a dilemma: its evidence, and what each theory makes of it.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <tuple>
#include <vector>

#include "ethics/findings/survey.hpp"
#include "ethics/standing.hpp"
#include "evidence/result.hpp"
#include "evidence/timeline.hpp"
#include "logic/ethics/dilemma.hpp"

namespace gnomon {
namespace ethics {

// Proves the conjunction of its questions, or refutes their disjunction.
struct Finding {
  std::vector<std::size_t> questions;
  Problem problem;
  Result result;
};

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

// An effect of some option.
struct EffectPlace {
  std::size_t option;
  std::size_t effect;
};

// The value of the threshold, or of one worth, past which an option's standing is another.
struct Turn {
  // Whose worth it is.
  std::optional<EffectPlace> worth_of;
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
struct Link : State {
  int moment;
  // The earlier link that it rests on, and a position in the laws. The option itself has neither.
  std::optional<std::size_t> parent;
  std::optional<std::size_t> law;
};

// The law by which a harm or a good that is a means, or the event that gives it, does its work.
struct Lever {
  // A position in the option's trials.
  std::size_t trial;
  State from;
  State to;
  std::size_t law;
};

// Whether the events that both harm and help, in one option, work by way of those whom they harm.
struct UseQuestion {
  std::size_t option;
  // One for each event and bearer.
  std::vector<Blow> blows;
  // The option's standing under each theory: if they do not, and if they do.
  std::vector<Standing> standings[2];
};

struct Chain {
  std::vector<Link> links;
  std::vector<Lever> levers;
};

// That of the option's own course.
inline Supposition supposition_of(const Dilemma& dilemma, std::size_t option) {
  const Expr event = dilemma.options[option];
  return event == dilemma.inaction ? Supposition() : Supposition{event};
}

struct SuppositionOrder {
  bool operator()(const Supposition& left, const Supposition& right) const {
    return std::tie(left.option, left.test) < std::tie(right.option, right.test);
  }
};

}  // namespace ethics

struct Judgement {
  // What the agent believes against the laws as they are stated. All else here takes that in.
  std::vector<Literal> beliefs;
  std::map<ethics::Supposition, ethics::Timeline, ethics::SuppositionOrder> timelines;
  // Follows from the timelines, but for the questions that the theories put.
  ethics::Survey survey;
  std::vector<ethics::Finding> findings;
  // One for each theory.
  std::vector<ethics::Appraisal> appraisals;
  std::vector<ethics::Derivation> derivations;
  // Commentary, for as many of the options as there was time for.
  std::vector<ethics::Chain> chains;
  std::vector<ethics::UseQuestion> use_questions;
};

}  // namespace gnomon
