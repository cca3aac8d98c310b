// The judgement of a dilemma: its evidence, and what double effect makes of it.
#pragma once

#include <array>
#include <cstddef>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "evidence/result.hpp"
#include "evidence/timeline.hpp"

namespace gnomon {
namespace ethics {

struct Interval {
  int first;
  int last;

  bool operator==(const Interval&) const = default;
};

// One way in which an option's course of events differs from doing nothing.
struct Effect {
  Expr fluent;
  // Otherwise the option prevents it.
  bool brought_about;
  std::vector<Interval> moments;
  Expr bearer;
  // Numerals: the fluent's worth at one moment, and what the effect adds to the option's utility.
  Expr worth;
  Expr utility;
  bool good;
  // Asks whether the agent intends it.
  std::size_t question = 0;

  bool operator==(const Effect&) const = default;
};

// What taking out someone who suffers does to the good effects.
struct Removal {
  Expr individual;
  // Nothing but what mentions the individual rests on them, so there is no new timeline to run.
  bool is_bystander;
  // Positions of the good effects that no longer come about.
  std::vector<std::size_t> lost;

  bool operator==(const Removal&) const = default;
};

// Whether a formula follows from the agent's attitudes.
struct Question {
  // A position in the options, if the attitudes depend on what is done; else 0.
  std::size_t scope;
  Expr formula;
  // The answer that permission needs.
  bool should_follow;

  bool operator==(const Question&) const = default;
};

// All that the laws and utilities say of an option.
struct Prospect {
  std::vector<Effect> effects;
  // Numerals. Harm is not positive.
  Expr benefit{};
  Expr harm{};
  Expr net{};
  // They end with the first that loses a good effect.
  std::vector<Removal> removals;
  std::size_t permission_question = 0;
  // Whether her beliefs contradict each other, which would make her believe that of any option.
  std::size_t confusion_question = 0;
  // Under DDE*, if a bad effect is a means: whether she knows that the harm is all her own.
  std::optional<std::size_t> sacrifice_question;

  bool uses_harm() const { return !removals.empty() && !removals.back().lost.empty(); }
  bool operator==(const Prospect&) const = default;
};

// Proves the conjunction of its questions, or refutes their disjunction.
struct Finding {
  std::vector<std::size_t> questions;
  Problem problem;
  Result result;
};

enum class Standing { Met, Failed, Undecided };
enum ClauseName : std::size_t { kC1, kC2, kC3a, kC3b, kC4, kC5, kClauseCount };

struct Assessment {
  std::array<Standing, kClauseCount> clauses{};
  // Met when the option is permitted.
  Standing overall{};
  // The good effects that are proved to be intended, less all the harm.
  Expr intended_net{};
  // The option that fails C5, or leaves it undecided.
  std::optional<std::size_t> rival;

  bool operator==(const Assessment&) const = default;
};

struct Verdict {
  // For each question, the finding that answers it.
  std::vector<std::optional<std::size_t>> answers;
  std::vector<Assessment> options;
  // The permitted options of greatest net utility.
  std::vector<std::size_t> best;
  // The undecided options that could win or tie. With any, the most ethical option is undecided.
  std::vector<std::size_t> contenders;
  // All the options, by falling net utility.
  std::vector<std::size_t> ranking;

  bool operator==(const Verdict&) const = default;
};

struct ScenarioOrder {
  bool operator()(const Scenario& left, const Scenario& right) const {
    return std::pair(left.option, left.removed) < std::pair(right.option, right.removed);
  }
};

}  // namespace ethics

struct Judgement {
  // What the agent believes against the laws as they are stated. All else here takes that in.
  std::vector<Literal> beliefs;
  std::map<ethics::Scenario, ethics::Timeline, ethics::ScenarioOrder> timelines;
  std::vector<ethics::Finding> findings;

  // These follow from the evidence above.
  std::vector<ethics::Prospect> prospects;
  std::vector<ethics::Question> questions;
  // The questions whose answers show that the laws are now what she believes.
  std::vector<std::size_t> picture_questions;
  ethics::Verdict verdict;
};

}  // namespace gnomon
