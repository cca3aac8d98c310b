// All that the laws and worths of a dilemma settle, and what they leave to ask about the agent.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "logic/store.hpp"

namespace gnomon::ethics {

struct Interval {
  int first;
  int last;

  bool operator==(const Interval&) const = default;
};

// One way in which an option's course of events differs from doing nothing.
struct Effect {
  // A fluent or an event.
  Expr subject;
  bool is_event;
  // Otherwise the option prevents it.
  bool brought_about;
  std::vector<Interval> moments;
  Expr bearer;
  // A position in the dilemma's worths.
  std::size_t line;
  // Numerals: the subject's worth, and what the effect adds to the option's utility. That is 0
  // if the worth counts once, and the option changes only when the subject comes about.
  Expr worth;
  Expr utility;
  bool good;
  // Asks whether the agent intends it.
  std::size_t question = 0;
  // The positions of the good effects that it is a means to, once for each test that shows so.
  std::vector<std::size_t> serves;
  // A test of it has no timeline, so it may be a means to others too.
  bool is_untested = false;

  bool operator==(const Effect&) const = default;
};

// What undoing some effects, or taking out some bearers, does to the good effects.
struct MeansTest {
  // Positions in the option's effects.
  std::vector<std::size_t> undone;
  std::vector<Expr> removed;
  // False if no law could pass the change on, or if the laws then conflict.
  bool has_timeline = false;
  // The positions of the good effects that no longer come about.
  std::vector<std::size_t> lost;

  bool operator==(const MeansTest&) const = default;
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
  // Good effects first.
  std::vector<Effect> effects;
  // Numerals. Harm is not positive.
  Expr benefit{};
  Expr harm{};
  Expr net{};
  std::vector<MeansTest> tests;

  // The scope of its questions.
  std::size_t scope = 0;
  // Whether she believes it to be allowed. Of doing nothing, whether she believes it forbidden.
  std::optional<std::size_t> permission_question;
  // Absent if the problem speaks of no goal that would rule it out.
  std::optional<std::size_t> goal_question;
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
  // The facts that the laws ask about, by rising id.
  std::vector<Expr> facts;
  // Those of the prospects, and then any that the theories' own formulas put.
  std::vector<Question> questions;
  std::size_t first_further_question = 0;
  // The questions whose answers show that the laws are now what she believes.
  std::vector<std::size_t> picture_questions;

  bool operator==(const Survey&) const = default;
};

}  // namespace gnomon::ethics
