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

// The agent takes each of the others to exclude the first.
constexpr std::string_view kRanks[] = {"Forbidden", "Neutral", "Obligatory", "Supererogatory",
                                       "Permitted"};

inline bool is_rank(const Store& store, Expr atom) {
  return store.kind(atom) == Kind::Predicate && store.args(atom).size() == 1 &&
         std::count(std::begin(kRanks), std::end(kRanks), store.name(atom)) > 0;
}

// What a fluent or an event is worth, and whom it befalls.
struct Worth {
  // Sweeps over the fluent or event, with facts and comparisons as its conditions.
  Law when;
  Expr value;
  Expr bearer;
  bool is_of_event = false;
  // Where it says "once". Without that, it counts at each moment.
  std::optional<Span> once;
};

// A line that says whether an event does its work by way of someone.
struct Use {
  // Sweeps over use_of() the event and the person.
  Law when;
  bool is_affirmed;
};

inline Expr use_of(Store& store, Expr event, Expr person) {
  const Expr pair[] = {event, person};
  return store.named(Kind::Function, "uses", pair);
}

// A line that says when an event can be chosen.
struct Requirement {
  // Sweeps over the event, and applies at the moments when it cannot.
  Law when;
  // What must hold, as it was written.
  Expr needed;
  std::vector<std::string> variables;
};

// A plan is a term with its steps as arguments. One step stands for itself.
constexpr std::string_view kPlan = "then";

inline Expr plan_of(Store& store, Args steps) {
  return steps.size() == 1 ? steps[0] : store.named(Kind::Function, kPlan, steps);
}

inline bool is_plan(const Store& store, Expr term) {
  return store.args(term).size() > 1 && store.name(term) == kPlan;
}

inline std::vector<Expr> steps_of(const Store& store, Expr option) {
  const Args args = store.args(option);
  return is_plan(store, option) ? std::vector(args.begin(), args.end()) : std::vector{option};
}

// As in `plans of [a, b, c] up to 2`.
struct Repertoire {
  std::vector<Expr> steps;
  std::size_t longest;
};

// A line that is no formula, in the words in which it was understood.
struct Declaration {
  Span span;
  std::string text;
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
    const auto does = [&](const ethics::Theory& theory) { return theory.uses(store, word); };
    return std::any_of(theories.begin(), theories.end(), does) ||
           std::any_of(cited.begin(), cited.end(), does);
  }

  Expr agent{};
  int time = 0;
  // Events and plans, of which the agent takes at most one, from `time` on. Those of the repertoire
  // are put first when they have been found, and `plan_count` counts them.
  std::vector<Expr> options;
  std::optional<ethics::Repertoire> repertoire;
  std::size_t plan_count = 0;
  // The events of all those, each once.
  std::vector<Expr> steps;
  // The step that only lets a moment pass. As an option it is the inaction.
  std::optional<Expr> pause;
  std::optional<Expr> inaction;
  std::vector<ethics::Requirement> requirements;
  std::vector<ethics::Worth> worths;
  std::vector<ethics::Use> stated_uses;
  // The numeral γ.
  Expr threshold{};
  // In the order in which they were named. There is at least one.
  std::vector<ethics::Theory> theories;
  // Those that a clause asks about with Permits, under the names that it calls them.
  std::vector<ethics::Theory> cited;
  // What a clause goes by: the equations of names, and the laws of facts apart from her beliefs.
  std::vector<Expr> equations;
  std::vector<ethics::Law> stated_facts;
  std::vector<ethics::Declaration> declarations;
  std::vector<ethics::Doubt> doubts;
  // What she was found to believe of those. The laws have been changed to agree.
  std::vector<Literal> beliefs;
};

inline bool puts_questions(const Dilemma& dilemma) {
  return std::any_of(dilemma.theories.begin(), dilemma.theories.end(),
                     [](const ethics::Theory& theory) { return theory.puts_questions; });
}

}  // namespace gnomon
