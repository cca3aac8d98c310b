#include "report/english/model_why.hpp"

#include <utility>

#include "check/model/truth.hpp"
#include "evidence/answer.hpp"
#include "logic/modalities.hpp"
#include "logic/principles.hpp"
#include "logic/substitution.hpp"
#include "report/english/model_names.hpp"
#include "text/print/print.hpp"

namespace gnomon {
namespace {

// A sentence goes through at most this many worlds, elements and conditions.
constexpr int kMostClauses = 5;
constexpr std::size_t kMostListed = 3;
constexpr std::size_t kLongestQuotation = 120;
constexpr Work kMostSentenceWorkOnReasons = 1'000'000;

// A part of the goal, and its truth value at the world that the sentence has come to.
struct FormulaValue {
  Expr formula;
  // The same, with the name of each chosen element for its variable.
  Expr shown;
  bool value;
};

class Narrator {
 public:
  Narrator(const Problem& problem, const Model& model, ModelNames names, Budget& budget)
      : problem_(problem),
        store_(*problem.store),
        tables_(store_, model),
        truth_(problem, tables_, budget),
        names_(std::move(names)) {}

  // `opening` leads up to the reason.
  const std::string& tell(std::string opening, Expr formula, bool value, WorldId start) {
    why_ = {std::move(opening), {start}};
    for (std::optional<FormulaValue> claim = FormulaValue{formula, formula, value}; claim;) {
      claim = explain(*claim);
    }
    return why_.sentence += ".";
  }

  Why run(Expr goal) {
    tell("The conclusion fails because ", goal, false, 0);
    add_empty_assumptions();
    return std::move(why_);
  }

 private:
  WorldId world() const { return why_.path.back(); }
  std::string text(Expr shown) const {
    return print(problem_, shown, {.longest = kLongestQuotation});
  }
  std::string stated(const FormulaValue& claim) const {
    return text(claim.shown) + (claim.value ? " is true" : " is false");
  }
  FormulaValue part(const FormulaValue& whole, std::size_t place, bool value) const {
    return {store_.arg(whole.formula, place), store_.arg(whole.shown, place), value};
  }
  bool holds(const FormulaValue& claim, WorldId at) {
    return truth_.value(claim.formula, at, environment_) == truth_of(claim.value);
  }

  // These add to the sentence, and give the claim that is left to explain.

  std::optional<FormulaValue> go_on(const std::string& words, const FormulaValue& rest) {
    why_.sentence += words;
    ++clauses_;
    return rest;
  }

  std::optional<FormulaValue> finish(const std::string& words) {
    why_.sentence += words;
    return std::nullopt;
  }

  std::optional<FormulaValue> explain(const FormulaValue& claim) {
    const Kind kind = store_.kind(claim.formula);
    if (kind == Kind::Not) {
      return part(claim, 0, !claim.value);
    }
    if (clauses_ < kMostClauses) {
      if (kind == Kind::And || kind == Kind::Or || is_conditional(kind)) {
        return explain_junction(claim);
      }
      if (kind == Kind::Iff) {
        return explain_equivalence(claim);
      }
      if (is_quantifier(kind)) {
        return explain_quantifier(claim);
      }
      if (is_modal(kind) && operator_of(kind).closed) {
        return explain_operator(claim);
      }
      if (kind == Kind::Best) {
        return explain_conditional(claim);
      }
      if (const std::optional<FormulaValue> belief = missing_belief(claim)) {
        return go_on(stated(claim) + ": it would follow from an obligation, but " +
                         stated(*belief) + ", since ",
                     *belief);
      }
    }
    const bool is_actual = why_.path.size() == 1 && tables_.model().worlds.size() > 1;
    return finish(stated(claim) + (is_actual ? " at " + names_.of_world(world()) : ""));
  }

  // For an agent's goal that an obligation in the problem could give: what she does not believe.
  std::optional<FormulaValue> missing_belief(const FormulaValue& claim) {
    if (claim.value || store_.kind(claim.formula) != Kind::Goal ||
        !store_.is_ground(claim.formula)) {
      return std::nullopt;
    }
    for (const PrincipleUse& use : principles_as_written(problem_)) {
      Substitution instance;
      if (!match(store_, store_.arg(use.statement, 1), claim.formula, instance)) {
        continue;
      }
      for (Expr belief : store_.args(substitute(store_, store_.arg(use.statement, 0), instance))) {
        if (store_.is_ground(belief) && holds({belief, belief, false}, world())) {
          return FormulaValue{belief, belief, false};
        }
      }
    }
    return std::nullopt;
  }

  std::optional<FormulaValue> explain_junction(const FormulaValue& claim) {
    const Kind kind = store_.kind(claim.formula);
    const std::size_t count = store_.args(claim.formula).size();
    const bool needs_all = claim.value == (kind == Kind::And);
    if (needs_all && count > kMostListed) {
      return finish("each part of " + stated(claim));
    }
    std::vector<std::string> others;
    for (std::size_t place = 0; place + 1 < count; ++place) {
      const FormulaValue each = part(claim, place, claim.value != is_conditional(kind));
      if (needs_all) {
        others.push_back(stated(each) + want_of_worlds(each));
      } else if (holds(each, world())) {
        return each;
      }
    }
    const FormulaValue last = part(claim, count - 1, claim.value);
    if (!needs_all) {
      return last;
    }
    return go_on(joined(others, ", ") + (is_conditional(kind) ? " but " : " and "), last);
  }

  std::optional<FormulaValue> explain_equivalence(const FormulaValue& claim) {
    const bool left = holds(part(claim, 0, true), world());
    return go_on(stated(part(claim, 0, left)) + want_of_worlds(part(claim, 0, left)) +
                     (claim.value ? " and " : " but "),
                 part(claim, 1, left == claim.value));
  }

  std::optional<FormulaValue> explain_quantifier(const FormulaValue& claim) {
    const std::string variable(store_.bound_name(claim.formula));
    if (claim.value != (store_.kind(claim.formula) == Kind::Exists)) {
      const Expr body = instantiate(store_, claim.shown, store_.named(Kind::Witness, variable));
      return finish((claim.value ? "every " : "no ") + variable + " makes " + text(body) + " true");
    }
    FormulaValue body = part(claim, 0, claim.value);
    environment_.push_back(0);
    for (ElementId element : truth_.range_of(claim.formula)) {
      environment_.back() = element;
      if (holds(body, world())) {
        break;
      }
    }
    body.shown = instantiate(store_, claim.shown, names_.term(environment_.back()));
    return go_on("for " + variable + " = " + names_.of(environment_.back()) + ", ", body);
  }

  // What a world is when the operator looks at it, as in "fits a's beliefs at t1".
  std::string relation_to(const FormulaValue& claim) const {
    const Operator& op = operator_of(store_.kind(claim.formula));
    if (!op.timed) {
      return seen_phrase(problem_, store_.head(claim.formula), names_.of_world(world()));
    }
    const std::string whose = op.agents > 0 ? text(store_.arg(claim.shown, 0)) + "'s " : "";
    const std::string time = text(store_.arg(claim.shown, op.agents));
    return "fits " + whose + std::string(op.noun) + (time == "now" ? "" : " at " + time);
  }

  // An aside, if the claim has its value because its operator looks at no world.
  std::string want_of_worlds(FormulaValue claim) {
    while (store_.kind(claim.formula) == Kind::Not) {
      claim = part(claim, 0, !claim.value);
    }
    const Kind kind = store_.kind(claim.formula);
    const bool is_empty = is_modal(kind) && operator_of(kind).closed &&
                          truth_.worlds_seen(claim.formula, world(), environment_).empty();
    return is_empty ? " (no world " + relation_to(claim) + ")" : "";
  }

  void add_empty_assumptions() {
    const std::vector<WorldId> path = std::exchange(why_.path, {0});
    environment_.clear();
    std::vector<Expr> assumed = formulas_of(problem_);
    assumed.pop_back();
    std::size_t count = 0;
    for_each_part(store_, assumed, [&](Expr formula) {
      const Kind kind = store_.kind(formula);
      if (is_normal(kind) && count < kMostListed && truth_.worlds_seen(formula, 0, {}).empty()) {
        ++count;
        why_.sentence += " " + text(formula) + " is true for want of worlds: none " +
                         relation_to({formula, formula, true}) + ".";
      }
      return !is_modal(kind) && !is_quantifier(kind) && store_.contains(formula, kModalKinds);
    });
    why_.path = path;
  }

  std::optional<FormulaValue> explain_operator(const FormulaValue& claim) {
    const FormulaValue content = part(claim, store_.args(claim.formula).size() - 1, claim.value);
    const std::vector<WorldId> seen = truth_.worlds_seen(claim.formula, world(), environment_);
    const std::string relation = relation_to(claim);
    if (seen.empty()) {
      return finish("no world " + relation + ", so " + stated(claim));
    }
    if (claim.value == (store_.kind(claim.formula) == Kind::Possibly)) {
      for (WorldId next : seen) {
        if (holds(content, next)) {
          why_.path.push_back(next);
          return go_on(names_.of_world(next) + " " + relation + ", and there ", content);
        }
      }
    }
    return finish(stated(content) + " at every world that " + relation);
  }

  std::optional<FormulaValue> explain_conditional(const FormulaValue& claim) {
    const Expr condition = store_.arg(claim.shown, 0);
    const std::string kind_of_world =
        (problem_.logic.preference->is_centred ? "closest world to " + names_.of_world(world())
                                               : "best world") +
        (store_.kind(condition) == Kind::True ? "" : " where " + text(condition) + " holds");
    const FormulaValue content = part(claim, 1, claim.value);
    const std::vector<WorldId> best = truth_.worlds_seen(claim.formula, world(), environment_);
    if (best.empty()) {
      return finish("there is no " + kind_of_world + ", so " + stated(claim));
    }
    for (const WorldId next : claim.value ? Tuple() : best) {
      if (holds(content, next)) {
        why_.path.push_back(next);
        return go_on(names_.of_world(next) + " is a " + kind_of_world + ", and there ", content);
      }
    }
    return finish(stated(content) + " at every " + kind_of_world);
  }

  const Problem& problem_;
  Store& store_;
  ModelTables tables_;
  ModelTruth truth_;
  ModelNames names_;
  Environment environment_;
  Why why_;
  int clauses_ = 0;
};

}  // namespace

Why why_goal_fails(const Problem& problem, const Model& model) {
  if (problem.store->kind(problem.goal) == Kind::False) {
    return {"The assumptions are all true at w0, so they do not contradict each other."};
  }
  Budget budget = Budget::of_work(kMostSentenceWorkOnReasons);
  try {
    return Narrator(problem, model, {problem, model}, budget).run(existence_problem(problem).goal);
  } catch (const LimitReached&) {
    return {"At w0 the assumptions are true and the conclusion is false."};
  }
}

std::optional<std::string> why_not_countermodel(const WrittenModel& written) {
  const Problem& problem = *written.as_drawn;
  const auto& [formula, called, value, world] = *written.culprit;
  Budget budget = Budget::of_work(kMostSentenceWorkOnReasons);
  const std::string opening = called + (value ? " is true" : " is false") + ", because ";
  try {
    return Narrator(problem, written.model, {problem, written}, budget)
        .tell(opening, formula, value, world);
  } catch (const LimitReached&) {
    return std::nullopt;
  }
}

}  // namespace gnomon
