// A choice to be judged. Its laws are the problem's causation, and the agent's attitudes are the
// problem's other assumptions.
#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "logic/clause.hpp"
#include "logic/ethics/causation.hpp"
#include "logic/ethics/theory.hpp"

namespace gnomon {
namespace ethics {

constexpr std::size_t kMaxOptions = 1000;

// The option of doing nothing, and the time of a fluent that is aimed at with no time given.
constexpr std::string_view kInaction = "nothing";
constexpr std::string_view kDecisiveMoment = "decisive_moment";

// What a fluent or an event is worth, and whom it befalls.
struct Worth {
  // Sweeps over the fluent or event, with facts and comparisons as its conditions.
  Law when;
  Expr value;
  Expr bearer;
  bool is_of_event = false;
  // Otherwise it counts at each moment.
  bool counts_once = false;
};

// A fact, initial fluent or event that the agent may believe or disbelieve in a way that the laws
// do not show. Its free variables stand for anything.
struct Doubt {
  Expr atom;
  // Of the assumption that mentions it.
  std::string label;
  Span span;
};

}  // namespace ethics

struct Dilemma {
  bool uses(const Store& store, ethics::Word word) const {
    return std::any_of(theories.begin(), theories.end(),
                       [&](const ethics::Theory& theory) { return theory.uses(store, word); });
  }

  Expr agent{};
  int time = 0;
  // Events, of which the agent makes at most one happen at `time`.
  std::vector<Expr> options;
  // The one of those that stands for doing nothing.
  std::optional<Expr> inaction;
  std::vector<ethics::Worth> worths;
  // The numeral γ.
  Expr threshold{};
  // In the order in which they were named. There is at least one.
  std::vector<ethics::Theory> theories;
  std::vector<ethics::Doubt> doubts;
  // What she was found to believe of those. The laws have been changed to agree.
  std::vector<Literal> beliefs;
};

}  // namespace gnomon
