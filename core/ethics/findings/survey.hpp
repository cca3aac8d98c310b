// All that the laws and worths of a dilemma settle, and what they leave to ask about the agent.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "ethics/courses/production.hpp"
#include "ethics/courses/scenarios.hpp"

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

// Numerals, which differ where the text or the provers leave something open.
struct Amount {
  bool is_exact() const { return least == most; }
  bool operator==(const Amount&) const = default;

  Expr least;
  Expr most;
};

// Positions: in a prospect's upshots, and in the effects of that one.
struct Showing {
  std::size_t upshot;
  std::size_t effect;

  bool operator==(const Showing&) const = default;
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
  // Where the worth counts once and the option changes only the timing, that adds 0 to the utility.
  // The effect is then worth some amount between its utility and this.
  std::optional<Expr> at_most;
  // Of the draws that it depends on.
  std::size_t group = 0;

  // Only in an upshot. The trial is a position there, unless the effect plainly serves no aim.
  Intention intention;
  std::optional<std::size_t> trial;

  // Only in a prospect, where the utility is expected. The chance of a harm that is ever done is
  // that it is done. With several scenarios, `timings` has its moments in each.
  std::vector<Showing> showings;
  Expr chance{};
  std::vector<Moments> timings;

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
  // By the form of the laws, stopping a blow could lose an aim in a scenario that is not run.
  bool is_open = false;

  bool operator==(const Trial&) const = default;
};

// Whether a formula follows from the agent's attitudes.
struct Question {
  // Which attitudes it is put to, since they may depend on the course.
  std::size_t scope;
  Expr formula;
  // The answer that permission usually needs, which is tried first.
  bool should_follow;

  bool operator==(const Question&) const = default;
};

// All that the laws and worths say of an option in one scenario.
struct Upshot {
  // In the order of their roles.
  std::vector<Effect> effects;
  // Those that some test loses.
  std::vector<Aim> aims;
  std::vector<Trial> trials;
  // The trial of all the harms together.
  std::optional<std::size_t> joint_trial;

  // The scope of its questions.
  std::size_t scope = 0;
  // Whether she believes each step allowed. Of doing nothing, whether she believes it forbidden.
  std::vector<std::size_t> permission_questions;
  // Whether she believes forbidden an event that it triggers; whether she has a goal or a duty that
  // it breaks; whether she intends not to take it. Each is absent if nothing written would do.
  std::optional<std::size_t> ban_question;
  std::optional<std::size_t> goal_question;
  std::optional<std::size_t> refusal_question;
  // Whether she believes everything, and whether she intends everything.
  std::optional<std::size_t> confusion_question;
  std::optional<std::size_t> conflict_question;

  bool operator==(const Upshot&) const = default;
};

// The same, over all the scenarios.
struct Prospect {
  const Effect& effect_at(Showing showing) const {
    return upshots[showing.upshot].effects[showing.effect];
  }
  // The first that has this upshot.
  std::size_t scenario_of(std::size_t upshot) const {
    return std::find(upshot_of.begin(), upshot_of.end(), upshot) - upshot_of.begin();
  }
  bool operator==(const Prospect&) const = default;

  // Each once, and the position there of each scenario's.
  std::vector<Upshot> upshots;
  std::vector<std::size_t> upshot_of;

  // In the order of their roles.
  std::vector<Effect> effects;
  // Expected values, as numerals. Harm is not positive.
  Expr benefit{};
  Expr harm{};
  Expr net{};
  // The least and the greatest net utility in a scenario.
  Amount worst{};
  Amount best{};
};

struct Survey {
  Scenarios scenarios;
  std::vector<Prospect> prospects;
  // Of doing nothing, where that is no option.
  Prospect idle;
  // All that has a worth when nothing is done, if a theory asks for welfare.
  Prospect holdings;
  // All who bear a worth, in the order in which they read.
  std::vector<Expr> bearers;
  // What the problem states of the facts that the laws ask about, if a theory asks too. The
  // others are so in some scenario.
  std::vector<Expr> facts;
  std::vector<Expr> chancy_facts;
  // Those of the prospects, and then any that the theories' own formulas put.
  std::vector<Question> questions;
  std::size_t first_further_question = 0;
  // The questions whose answers show that the laws are now what she believes.
  std::vector<std::size_t> picture_questions;

  bool operator==(const Survey&) const = default;
};

}  // namespace gnomon::ethics
