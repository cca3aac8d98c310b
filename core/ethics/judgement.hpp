// The judgement of a dilemma: its evidence, and what each theory makes of it.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "ethics/courses/timelines.hpp"
#include "ethics/findings/survey.hpp"
#include "ethics/standing.hpp"
#include "evidence/result.hpp"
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

// Positions: in the draws, and in the lots of that one.
struct LotOfDraw {
  std::size_t draw;
  std::size_t lot;
};

// The value of one worth or chance, or else of the threshold, past which an option's standing is
// another.
struct Turn {
  std::optional<EffectPlace> worth_of;
  // It stands for the same lot in each instance of its line.
  std::optional<LotOfDraw> chance_of;
  Expr value{};
  bool is_rising = false;
  // Whether the standing is already the other at `value` itself.
  bool is_inclusive = false;
  // Otherwise it turns a little before that.
  bool is_exact = true;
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
  // The earlier link that it rests on, and a position in the laws. A step of the option has no law.
  std::optional<std::size_t> parent;
  std::optional<std::size_t> law;
};

// The law by which a harm or a good that is a means, or the event that gives it, does its work.
struct Lever {
  // A position in the trials of the option's telling upshot.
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

}  // namespace ethics

struct Judgement {
  // What the agent believes against the laws as they are stated. All else here takes that in.
  std::vector<Literal> beliefs;
  // Those of the repertoire that can be carried out, or the first of them. They are options too.
  std::vector<Expr> plans;
  bool has_all_plans = true;
  ethics::Timelines timelines;
  // Follows from the timelines, but for the questions that the theories put.
  ethics::Survey survey;
  std::vector<ethics::Finding> findings;
  // One for each theory.
  std::vector<ethics::Appraisal> appraisals;
  std::vector<ethics::Derivation> derivations;
  // Commentary, for as many of the options as there was time for.
  std::map<std::size_t, ethics::Chain> chains;
  // Why each step of a plan is there.
  std::map<std::size_t, std::vector<std::string>> step_reasons;
  std::vector<ethics::UseQuestion> use_questions;
};

}  // namespace gnomon
