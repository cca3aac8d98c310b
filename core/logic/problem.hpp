// A problem as the readers give it.
#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "logic/budget.hpp"
#include "logic/calculus.hpp"
#include "logic/dialect.hpp"
#include "logic/justification.hpp"
#include "logic/sorts.hpp"
#include "logic/store.hpp"

namespace gnomon {

class Attachments;
struct Causation;
struct Dilemma;
struct WorldTalk;

// A stretch of the text that was read. Lines and columns count from 1; columns count code points.
// The end is just past the last character.
struct Span {
  int line = 1;
  int column = 1;
  int end_line = 1;
  int end_column = 1;
};

struct Edit {
  Span span;
  std::string text;
};

// What makes the text say what was probably meant. The edits are in order, and do not overlap.
struct Fix {
  std::string title;
  std::vector<Edit> edits;
};

struct Diagnostic {
  Span span;
  std::string message;
  std::optional<Fix> fix;
};

// A meaning that the writer may have had in mind. Its hint is given if it has another verdict.
struct Rival {
  Diagnostic hint;
  // It is the problem with this line added, or else with these axioms.
  std::string setting;
  std::vector<Expr> axioms;
  // It only adds to what follows, so it matters only to a refuted goal.
  bool only_proves = false;
  // Or it is the problem with □→ for each ~>.
  bool has_lewis_arrows = false;
};

// Whether an assumption is the writer's, or an axiom of one of the logic's settings.
enum class Basis : std::uint8_t { Stated, Domains, Identity, Betterness };

struct Assumption {
  bool is_axiom() const { return basis != Basis::Stated; }

  // The user's label, or the assumption's position counted from 1.
  std::string label;
  Expr formula;
  Span span;
  // Holds at every world, not only at the actual one.
  bool global = false;
  // The closed-world assumptions beside it may rest on it, so no proof can do without it.
  bool shapes_timeline = false;
  Basis basis = Basis::Stated;
  // The timeline of a causal problem gave it.
  bool is_closed_world = false;
};

struct Problem {
  // Problems derived from this one share its store.
  std::shared_ptr<Store> store;
  // And its sorts, and its dialect.
  std::shared_ptr<const Sorts> sorts = std::make_shared<Sorts>();
  std::shared_ptr<const Dialect> dialect = std::make_shared<Dialect>();
  std::string name;
  // Text that reads as this problem alone.
  std::string source;
  Logic logic;
  // Confines the proof to a part of the calculus. A countermodel is still one of the whole.
  std::optional<Justification> justification;

  // For a line of a theory, which may stand at any world. No agent is known to be herself there.
  bool does_without_de_se = false;

  std::vector<Assumption> assumptions;
  // Closed, except that Variable i stands for answer_variables[i].
  Expr goal{};
  Span goal_span;
  // False for a set of formulas that is only to be shown contradictory. The goal is then False.
  bool has_goal = true;
  std::vector<std::string> answer_variables;

  std::shared_ptr<const Causation> causation;
  std::shared_ptr<const Dilemma> dilemma;
  std::shared_ptr<const Attachments> attachments;
  // Set if it is the reduction of another: see logic/over_worlds.hpp.
  std::shared_ptr<const WorldTalk> world_talk;

  // With any error, only `name`, `source` and the assumptions read so far mean anything.
  std::vector<Diagnostic> errors;
  std::vector<Diagnostic> hints;
  std::vector<Rival> rivals;
  // Set if a limit was reached before the text was read. There are no formulas then.
  std::optional<Reason> unread;
};

// The assumptions, then the goal.
inline std::vector<Expr> formulas_of(const Problem& problem) {
  auto formulas = mapped(problem.assumptions, [](const Assumption& each) { return each.formula; });
  formulas.push_back(problem.goal);
  return formulas;
}

inline KindSet kinds_of(const Problem& problem) {
  KindSet kinds = 0;
  for (Expr formula : formulas_of(problem)) {
    kinds |= problem.store->kinds(formula);
  }
  return kinds;
}

inline bool keeps_to_calculus(const Problem& problem) {
  return std::none_of(operators().begin(), operators().end(), [&](const Operator& row) {
    return row.first_calculus > problem.logic.calculus &&
           (kinds_of(problem) & kind_set(row.kind)) != 0;
  });
}

}  // namespace gnomon
