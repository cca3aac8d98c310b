// All that the laws and worths of a dilemma settle, and what they leave to ask about the agent.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "ethics/courses/production.hpp"

namespace gnomon::ethics {

// The questions whether the agent intends something.
struct Intention {
  std::size_t outright = 0;
  // Whether she does if she intends the option. Absent if she has no attitude about that.
  std::optional<std::size_t> with_option;

  bool operator==(const Intention&) const = default;
};

enum class Role {
  // The effects: how the option's course differs from doing nothing.
  Good,
  Bad,
  // The other harms. The first kind is done, though it would have come anyway.
  Produced,
  Allowed,
};

// A state with a worth, as it befalls one bearer. It may also be a harm that is no effect.
struct Effect : State {
  bool is_harm() const { return role != Role::Good; }
  bool is_effect() const { return role <= Role::Bad; }
  bool is_done() const { return role == Role::Bad || role == Role::Produced; }

  Role role;
  // Those at which doing nothing lacks it. For a harm that is no effect, those at stake.
  Moments moments;
  Expr bearer;
  // A position in the dilemma's worths.
  std::size_t line;
  // Numerals: the subject's worth, and what the effect adds to the option's utility.
  Expr worth;
  Expr utility;
  // If the worth counts once and the option changes only the timing, the utility is 0, and the
  // effect is worth some amount between that and this.
  std::optional<Expr> at_most;
  Intention intention;
  // A position in the trials, unless it plainly serves no aim.
  std::optional<std::size_t> trial;

  bool operator==(const Effect&) const = default;
};

// A state that the course has, and that the agent may intend.
struct Aim : State {
  // Those at stake. It is lost in a test that lacks it at any of them.
  Moments moments;
  Intention intention;

  bool operator==(const Aim&) const = default;
};

enum class Step { Undo, Stop, StopFromThenOn, TakeOut };

struct MeansTest {
  Step step;
  // The `test` of its supposition. Absent if the laws conflict in it.
  std::optional<std::size_t> timeline;
  // Positions in the option's aims.
  std::vector<std::size_t> lost;

  bool operator==(const MeansTest&) const = default;
};

// An event that directly gives a harm, and whom that befalls.
struct Blow : Occurrence {
  Expr bearer;

  bool operator==(const Blow&) const = default;
};

// The evidence on whether one good or harm is a means, or all the harms together.
struct Trial {
  // Positions in the option's effects.
  std::vector<std::size_t> suspects;
  std::vector<Expr> bearers;
  std::vector<Blow> blows;
  // Those that could lose an aim.
  std::vector<MeansTest> tests;
  // A position in the dilemma's stated uses.
  std::optional<std::size_t> said;

  bool operator==(const Trial&) const = default;
};

// Whether a formula follows from the agent's attitudes.
struct Question {
  // A position in the options, if the attitudes depend on what is done; else 0.
  std::size_t scope;
  Expr formula;
  // The answer that permission usually needs, which is tried first.
  bool should_follow;

  bool operator==(const Question&) const = default;
};

// All that the laws and worths say of an option.
struct Prospect {
  // In the order of their roles.
  std::vector<Effect> effects;
  // Numerals. Harm is not positive.
  Expr benefit{};
  Expr harm{};
  Expr net{};
  // Those that some test loses.
  std::vector<Aim> aims;
  std::vector<Trial> trials;
  // The trial of all the harms together.
  std::optional<std::size_t> joint_trial;

  // The scope of its questions.
  std::size_t scope = 0;
  // Whether she believes it to be allowed. Of doing nothing, whether she believes it forbidden.
  std::optional<std::size_t> permission_question;
  // Whether she believes forbidden an event that it triggers; whether she has a goal or a duty that
  // it breaks; whether she intends not to take it. Each is absent if nothing written would do.
  std::optional<std::size_t> ban_question;
  std::optional<std::size_t> goal_question;
  std::optional<std::size_t> refusal_question;
  // Whether she believes everything, and whether she intends everything.
  std::optional<std::size_t> confusion_question;
  std::optional<std::size_t> conflict_question;

  bool operator==(const Prospect&) const = default;
};

struct Survey {
  std::vector<Prospect> prospects;
  // Of doing nothing, where that is no option.
  Prospect idle;
  // All that has a worth when nothing is done, if a theory asks for welfare.
  std::vector<Effect> holdings;
  // All who bear a worth, in the order in which they read.
  std::vector<Expr> bearers;
  // What the problem states of the facts that the laws ask about, if a theory asks too.
  std::vector<Expr> facts;
  // Those of the prospects, and then any that the theories' own formulas put.
  std::vector<Question> questions;
  std::size_t first_further_question = 0;
  // The questions whose answers show that the laws are now what she believes.
  std::vector<std::size_t> picture_questions;

  bool operator==(const Survey&) const = default;
};

}  // namespace gnomon::ethics
