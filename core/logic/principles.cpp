#include "logic/principles.hpp"

#include <array>
#include <unordered_set>

#include "logic/substitution.hpp"

namespace gnomon {
namespace {

bool always(Logic /*logic*/) {
  return true;
}
bool outside_shadowprover(Logic logic) {
  return logic.calculus != Calculus::ShadowProver;
}
bool in_dcec(Logic logic) {
  return logic.calculus == Calculus::Dcec;
}
bool in_shadowprover(Logic logic) {
  return logic.calculus == Calculus::ShadowProver;
}
bool needs_successor(Logic logic) {
  return logic.system.frame.needs_successor();
}
bool box_is_reflexive(Logic logic) {
  return logic.system.frame.is_reflexive;
}

Expr implies(Store& store, Expr premise, Expr conclusion) {
  return store.make(Kind::Implies, {premise, conclusion});
}

Expr content_is_true(Store& store, Expr subject) {
  return implies(store, subject, store.args(subject).back());
}

Expr something_is_possible(Store& store, Expr /*subject*/) {
  return store.make(Kind::Not, {store.make(Kind::Necessarily, {store.make(Kind::False)})});
}

template <Kind kAttitude>
Expr gives(Store& store, Expr subject) {
  return implies(store, subject, store.make(kAttitude, store.args(subject)));
}

Expr hearer_credits_speaker(Store& store, Expr message) {
  const Expr speaker = store.arg(message, 0);
  const Expr hearer = store.arg(message, 1);
  const Expr time = store.arg(message, 2);
  const Expr belief = store.make(Kind::Believes, {speaker, time, store.arg(message, 3)});
  return implies(store, message, store.make(Kind::Believes, {hearer, time, belief}));
}

enum class When { OwnTime, AnyTime };

// The parts from which the principles of obligation are built.
struct Acceptance {
  Acceptance(Store& store, Expr obligation, When when)
      : agent(store.arg(obligation, 0)),
        time(when == When::OwnTime ? store.arg(obligation, 1)
                                   : store.variable(store.variable_limit(obligation))),
        duty(store.arg(obligation, 3)),
        believes_condition(store.make(Kind::Believes, {agent, time, store.arg(obligation, 2)})),
        believes_obligation(store.make(Kind::Believes, {agent, time, obligation})),
        both(store.make(Kind::And, {believes_condition, believes_obligation})) {}

  Expr agent;
  Expr time;
  Expr duty;
  Expr believes_condition;
  Expr believes_obligation;
  Expr both;
};

template <When kWhen>
Expr duty_is_goal(Store& store, Expr obligation) {
  const Acceptance accepted(store, obligation, kWhen);
  const Expr goal = store.make(Kind::Goal, {accepted.agent, accepted.time, accepted.duty});
  return implies(store, accepted.both, goal);
}

template <When kWhen>
Expr real_duty_is_intended(Store& store, Expr obligation) {
  const Acceptance accepted(store, obligation, kWhen);
  const Expr intention = store.make(Kind::Intends, {accepted.agent, accepted.time, accepted.duty});
  const Expr premises = store.make(
      Kind::And, {accepted.believes_condition, accepted.believes_obligation, obligation});
  return implies(store, premises,
                 store.make(Kind::Knows, {accepted.agent, accepted.time, intention}));
}

Expr duty_is_done(Store& store, Expr obligation) {
  const Acceptance accepted(store, obligation, When::AnyTime);
  const Expr intention = store.make(Kind::Intends, {accepted.agent, accepted.time, accepted.duty});
  return implies(store, accepted.both, store.make(Kind::And, {intention, accepted.duty}));
}

constexpr std::array<Principle, 12> kPrinciples = {{
    {"obligation-goal", "Obligation gives a goal",
     "an agent who believes an obligation and its condition has the duty as a goal", Kind::Ought,
     outside_shadowprover, duty_is_goal<When::OwnTime>, true, false},
    {"obligation-intention", "A real obligation is intended",
     "an agent who believes a real obligation and its condition knows that she intends the duty",
     Kind::Ought, in_dcec, real_duty_is_intended<When::OwnTime>, true, false},
    {"knowledge-true", "Knowledge is true", "what is known is true", Kind::Knows, always,
     content_is_true, false, false},
    {"common-true", "Common knowledge is true", "what is common knowledge is true", Kind::Common,
     always, content_is_true, false, false},
    {"perception-knowledge", "Perception is knowledge", "what is perceived is known",
     Kind::Perceives, always, gives<Kind::Knows>, false, false},
    {"communication-belief", "Telling shows belief",
     "a hearer believes that the speaker believes what was said", Kind::Communicates, always,
     hearer_credits_speaker, false, false},
    {"necessity-true", "Axiom T", "what is necessary is true", Kind::Necessarily, box_is_reflexive,
     content_is_true, false, false},
    {"necessity-consistent", "Axiom D", "some world is possible", Kind::Necessarily,
     needs_successor, something_is_possible, false, false},
    {"any-time-goal", "Obligations outlast their time",
     "an agent who believes an obligation and its condition has the duty as a goal, whatever the "
     "obligation's own time",
     Kind::Ought, in_shadowprover, duty_is_goal<When::AnyTime>, true, true},
    {"any-time-intention", "Real obligations outlast their time",
     "an agent who believes a real obligation and its condition knows that she intends the duty, "
     "whatever the obligation's own time",
     Kind::Ought, in_shadowprover, real_duty_is_intended<When::AnyTime>, true, true},
    {"duty-done", "Agents do their duty",
     "an agent who believes an obligation and its condition intends the duty and does it",
     Kind::Ought, in_shadowprover, duty_is_done, true, true},
    {"speech-sincere", "Agents are sincere", "an agent believes what she says", Kind::Says,
     in_shadowprover, gives<Kind::Believes>, false, true},
}};

// Makes the variables that are bound outside `part` free, and numbers all free ones from 0.
Expr opened(Store& store, Expr part) {
  const std::uint32_t first_new = store.variable_limit(part);
  const Expr open =
      transform(store, part, [&](Expr inner, std::uint32_t binders) -> std::optional<Expr> {
        if (store.loose_limit(inner) <= binders) {
          return inner;
        }
        if (store.kind(inner) == Kind::Bound) {
          return store.variable(first_new + store.number(inner) - binders);
        }
        return std::nullopt;
      });
  std::vector<Expr> variables;
  collect_variables(store, open, variables);
  return substitute(store, open, numbering(store, variables));
}

std::vector<Expr> written_attitudes_in(Store& store, Args formulas) {
  std::vector<Expr> found;
  for_each_part(store, formulas, [&](Expr part) {
    const Kind kind = store.kind(part);
    if (is_modal(kind) && !operator_of(kind).closed) {
      found.push_back(opened(store, part));
      return false;
    }
    return store.contains(part, kModalKinds);
  });
  return found;
}

}  // namespace

std::span<const Principle> principles() {
  return kPrinciples;
}

bool is_in_force(const Principle& principle, Logic logic) {
  return principle.holds_in(logic) &&
         operator_of(principle.subject).first_calculus <= logic.calculus;
}

ModelDemand demand_of(const Principle& principle) {
  Store store;
  const Operator& op = operator_of(principle.subject);
  std::vector<Expr> args = first_variables(store, op.places());
  args.resize(op.places() + op.contents, store.named(Kind::Predicate, "p"));
  const Expr subject = store.make(op.kind, args);
  const Expr statement = principle.state(store, subject);
  if (!op.closed) {
    const bool needs_subject =
        store.kind(statement) == Kind::Implies && store.arg(statement, 0) == subject;
    return needs_subject || principle.only_as_it_occurs ? ModelDemand::Instances
                                                        : ModelDemand::Other;
  }
  if (statement == implies(store, subject, args.back())) {
    return ModelDemand::Reflexivity;
  }
  args.back() = store.make(Kind::False);
  const Expr is_consistent = store.make(Kind::Not, {store.make(op.kind, args)});
  return statement == is_consistent ? ModelDemand::Seriality : ModelDemand::Other;
}

Expr closed_statement(Store& store, const PrincipleUse& use) {
  std::vector<Expr> variables;
  collect_variables(store, use.statement, variables);
  Expr closed = use.statement;
  for (Expr variable : variables) {
    closed = generalise(store, Kind::Forall, "x", variable, closed);
  }
  return closed;
}

std::vector<PrincipleUse> principles_as_written(Store& store, Args formulas, Logic logic) {
  std::vector<PrincipleUse> uses;
  std::unordered_set<Expr> seen;
  std::vector<Expr> unread(formulas.begin(), formulas.end());
  while (!unread.empty()) {
    const std::vector<Expr> subjects = written_attitudes_in(store, unread);
    unread.clear();
    for (Expr subject : subjects) {
      if (!seen.insert(subject).second) {
        continue;
      }
      for (std::uint32_t row = 0; row < kPrinciples.size(); ++row) {
        const Principle& principle = kPrinciples[row];
        if (principle.subject == store.kind(subject) && principle.holds_in(logic)) {
          uses.push_back({row, subject, principle.state(store, subject)});
          unread.push_back(uses.back().statement);
        }
      }
    }
  }
  return uses;
}

}  // namespace gnomon
