#include "text/ethics/conditions.hpp"

#include <algorithm>

#include "logic/arithmetic.hpp"
#include "logic/ethics/bindings.hpp"
#include "logic/substitution.hpp"
#include "text/print/print.hpp"
#include "text/text.hpp"

namespace gnomon::ethics {
namespace {

// Trying a body recurses once for each condition.
constexpr std::size_t kMostConditions = 500;

// Atoms that must be true, and formulas that must be false.
struct Conjunction {
  std::vector<Expr> atoms;
  std::vector<Expr> denied;
};

// A time of the form `clock + offset`, or just `offset`.
struct Time {
  std::optional<Expr> clock;
  int offset = 0;
};

// Thrown when nothing gives a variable a value.
struct Unbound {
  Expr variable;
};

using Variables = std::vector<Expr>;

class Compiler {
 public:
  Compiler(Store& store, const Causation& causation, Draft draft)
      : store_(store),
        words_(causation.words),
        draft_(std::move(draft)),
        base_{.kind = LawKind::Fact,
              .head = draft_.head,
              .is_only_believed = draft_.is_only_believed,
              .label = draft_.label,
              .span = draft_.span} {}

  std::vector<Law> laws(Args needed = {}, bool sweeps = false) {
    base_.sweeps = sweeps;
    base_.kind = kind_of_head(store_, words_, draft_.head).value_or(LawKind::Fact);
    const Args args = store_.args(draft_.head);
    if (base_.kind != LawKind::Fact) {
      base_.head = args[base_.kind >= LawKind::Initiates ? 1 : 0];
    }
    if (base_.kind >= LawKind::Happens) {
      set_time(args.back());
    }
    if (base_.kind >= LawKind::Initiates) {
      cause_ = Condition{.test = Test::Happens, .pattern = args[0], .is_cause = true};
    }
    return compile(needed);
  }

  std::vector<Law> valuations(Args needed) {
    base_.kind = LawKind::Initially;
    base_.sweeps = true;
    return compile(needed);
  }

 private:
  [[noreturn]] void fail(const std::string& message) const { throw LawError(draft_.span, message); }

  std::string text(Expr expr) const {
    return in_quotes(
        print(store_, Dialect(), expr, {.variables = draft_.variables, .longest = 200}));
  }

  std::vector<Law> compile(Args needed) {
    std::vector<Law> laws;
    for (const Conjunction& alternative : alternatives(draft_.condition, true)) {
      try {
        laws.push_back(law_for(alternative, needed));
      } catch (const Unbound& unbound) {
        fail("Nothing says which values " + text(unbound.variable) +
             " takes. Add a condition that is not denied, such as a fact, a fluent or a list that "
             "it is in.");
      }
    }
    return laws;
  }

  // An event can end whatever fluents of some form hold, without naming them.
  Law law_for(const Conjunction& alternative, Args needed) {
    Law law = base_;
    try {
      law.body = body_of(law, alternative, needed);
    } catch (const Unbound&) {
      if (law.kind != LawKind::Terminates) {
        throw;
      }
      law.sweeps = true;
      law.body = body_of(law, alternative, needed);
    }
    return law;
  }

  Body body_of(const Law& law, const Conjunction& alternative, Args needed) {
    Variables bound;
    if (law.clock) {
      bound.push_back(*law.clock);
    }
    if (law.sweeps) {
      if (const std::optional<Expr> variable = unbound_in_sums(law.head, bound)) {
        throw Unbound{*variable};
      }
      collect_variables(store_, law.head, bound);
    }
    Body body = ordered(alternative, cause_, bound);
    require_bound(law.head, bound);
    for (Expr term : needed) {
      require_bound(term, bound);
    }
    return body;
  }

  std::optional<Time> time_of(Expr term) const {
    const Kind kind = store_.kind(term);
    if (kind == Kind::Variable) {
      return Time{term, 0};
    }
    if (const std::optional<int> moment = small_integer(store_, term)) {
      return std::abs(*moment) <= kMaxHorizon ? std::optional(Time{{}, *moment}) : std::nullopt;
    }
    if (kind != Kind::Add && kind != Kind::Subtract) {
      return std::nullopt;
    }
    const std::optional<Time> left = time_of(store_.arg(term, 0));
    const std::optional<Time> right = time_of(store_.arg(term, 1));
    if (!left || !right || (right->clock && (left->clock || kind == Kind::Subtract))) {
      return std::nullopt;
    }
    return Time{left->clock ? left->clock : right->clock,
                left->offset + (kind == Kind::Add ? right->offset : -right->offset)};
  }

  void set_time(Expr term) {
    const std::optional<Time> time = time_of(term);
    if (!time || time->offset < 0) {
      fail(
          "The time of a law is a moment, a variable, or a variable plus a whole number, as in "
          "“t + 2”. " +
          text(term) + " is none of these.");
    }
    base_.clock = time->clock;
    if (time->clock) {
      base_.delay = time->offset;
    } else {
      base_.only_at = time->offset;
    }
  }

  int lag_of(Expr atom) const {
    const std::optional<Time> time = time_of(store_.args(atom).back());
    if (!time || time->clock != base_.clock) {
      fail("A law looks at its own moment, or a fixed number of moments back, and " + text(atom) +
           " does neither. To remember that something happened, let it initiate a fluent.");
    }
    const int lag = base_.only_at.value_or(base_.delay) - time->offset;
    if (lag < 0) {
      fail("A law cannot depend on the future, as this one does on " + text(atom) + ".");
    }
    return lag;
  }

  Condition condition_for(Expr atom) const {
    if (store_.kind(atom) != Kind::Predicate) {
      return {Test::Comparison, atom};
    }
    const Symbol predicate = store_.head(atom);
    if (!words_.contains(predicate)) {
      return {Test::Fact, atom};
    }
    const Expr subject = store_.arg(atom, 0);
    if (base_.kind != LawKind::Fact && kind_of_head(store_, words_, atom) == LawKind::Initially) {
      return {Test::Initially, subject};
    }
    if (predicate != words_.holds && predicate != words_.happens && base_.kind != LawKind::Fact) {
      fail("A law can ask what holds and what happens, but not about " + text(atom) + ".");
    }
    if (base_.kind < LawKind::Happens) {
      fail("What this line states does not change with time, so it cannot depend on " + text(atom) +
           ". To make something change, let an event initiate or terminate it.");
    }
    return {predicate == words_.holds ? Test::Holds : Test::Happens, subject, lag_of(atom)};
  }

  void count(std::size_t conditions) {
    conditions_ += conditions;
    if (conditions_ > kMostConditions) {
      fail("With its alternatives spelled out, this law has more than " +
           std::to_string(kMostConditions) +
           " conditions, which is the limit. Name some as a fact.");
    }
  }

  std::vector<Conjunction> both(const std::vector<Conjunction>& lefts,
                                const std::vector<Conjunction>& rights) {
    std::vector<Conjunction> products;
    for (const Conjunction& left : lefts) {
      for (const Conjunction& right : rights) {
        count(products.empty() ? 0 : left.atoms.size() + left.denied.size() + 1);
        Conjunction& product = products.emplace_back(left);
        product.atoms.insert(product.atoms.end(), right.atoms.begin(), right.atoms.end());
        product.denied.insert(product.denied.end(), right.denied.begin(), right.denied.end());
      }
    }
    return products;
  }

  // The ways for `formula` to have the truth value `wanted`.
  std::vector<Conjunction> alternatives(Expr formula, bool wanted) {
    const Kind kind = store_.kind(formula);
    const Args args = store_.args(formula);
    if (is_modal(kind) || kind == Kind::Counterfactual) {
      fail("A law can ask about facts, fluents, events and numbers, but not about " +
           text(formula) + ".");
    }
    if (kind == Kind::True || kind == Kind::False) {
      return std::vector<Conjunction>((kind == Kind::True) == wanted ? 1 : 0);
    }
    if (kind == Kind::Not) {
      return alternatives(args[0], !wanted);
    }
    if (kind == Kind::And || kind == Kind::Or || kind == Kind::Implies) {
      return alternatives_of_junction(formula, wanted);
    }
    count(1);
    if (kind == Kind::Iff) {
      const Expr there = store_.make(Kind::Implies, {args[0], args[1]});
      const Expr back = store_.make(Kind::Implies, {args[1], args[0]});
      return alternatives(store_.make(Kind::And, {there, back}), wanted);
    }
    if (kind == (wanted ? Kind::Exists : Kind::Forall)) {
      const Expr variable = store_.variable(static_cast<std::uint32_t>(draft_.variables.size()));
      draft_.variables.emplace_back(store_.bound_name(formula));
      return alternatives(instantiate(store_, formula, variable), wanted);
    }
    if (is_atom(kind) && wanted) {
      const bool is_idle = store_.head(formula) == words_.moment && args[0] == base_.clock;
      return {is_idle ? Conjunction{} : Conjunction{.atoms = {formula}}};
    }
    return {Conjunction{.denied = {wanted ? store_.make(Kind::Not, {formula}) : formula}}};
  }

  std::vector<Conjunction> alternatives_of_junction(Expr formula, bool wanted) {
    const Kind kind = store_.kind(formula);
    const bool needs_all = (kind == Kind::And) == wanted;
    std::vector<Conjunction> found(needs_all ? 1 : 0);
    const Args args = store_.args(formula);
    for (std::size_t place = 0; place < args.size(); ++place) {
      const bool is_antecedent = kind == Kind::Implies && place == 0;
      const std::vector<Conjunction> more = alternatives(args[place], wanted != is_antecedent);
      if (needs_all) {
        found = both(found, more);
      } else {
        found.insert(found.end(), more.begin(), more.end());
      }
    }
    return found;
  }

  std::optional<Expr> unbound_in(Expr expr, Variables bound) const {
    const std::size_t known = bound.size();
    collect_variables(store_, expr, bound);
    return bound.size() > known ? std::optional(bound[known]) : std::nullopt;
  }

  void require_bound(Expr expr, const Variables& bound) const {
    if (const std::optional<Expr> variable = unbound_in(expr, bound)) {
      throw Unbound{*variable};
    }
  }

  // Matching binds the other variables of a pattern.
  std::optional<Expr> unbound_in_sums(Expr pattern, const Variables& bound) const {
    std::optional<Expr> variable;
    for_each_part(store_, Args(&pattern, 1), [&](Expr part) {
      if (!variable && (kind_set(store_.kind(part)) & kNumericKinds) != 0) {
        variable = unbound_in(part, bound);
      }
      return store_.contains(part, kNumericKinds);
    });
    return variable;
  }

  // The variable that keeps a condition from being tried. Turns an equation round if that helps.
  std::optional<Expr> obstacle(Condition& condition, const Variables& bound) {
    const Kind kind = store_.kind(condition.pattern);
    if (condition.test != Test::Comparison) {
      return unbound_in_sums(condition.pattern, bound);
    }
    if (is_order(kind)) {
      return unbound_in(condition.pattern, bound);
    }
    const Args sides = store_.args(condition.pattern);
    if (kind == Kind::Equal && unbound_in(sides[1], bound)) {
      condition.pattern = store_.make(kind, {sides[1], sides[0]});
    }
    const std::optional<Expr> on_right = unbound_in(store_.arg(condition.pattern, 1), bound);
    return on_right ? on_right : unbound_in_sums(store_.arg(condition.pattern, 0), bound);
  }

  // Keeps the order that was written, but for conditions that wait for a value. The cause is first,
  // since at most moments it does not happen.
  Body ordered(const Conjunction& conjunction, std::optional<Condition> cause, Variables& bound) {
    std::vector<Condition> waiting;
    if (cause) {
      waiting.push_back(*cause);
    }
    for (Expr atom : conjunction.atoms) {
      waiting.push_back(condition_for(atom));
    }
    Body body;
    while (!waiting.empty()) {
      const auto is_ready = [&](Condition& condition) { return !obstacle(condition, bound); };
      const auto next = std::find_if(waiting.begin(), waiting.end(), is_ready);
      if (next == waiting.end()) {
        throw Unbound{*obstacle(waiting.front(), bound)};
      }
      collect_variables(store_, next->pattern, bound);
      body.conditions.push_back(*next);
      waiting.erase(next);
    }
    for (Expr denied : conjunction.denied) {
      require_bound(denied, bound);
      for (const Conjunction& exception : alternatives(denied, true)) {
        Variables inner = bound;
        body.exceptions.push_back(ordered(exception, std::nullopt, inner));
      }
    }
    return body;
  }

  Store& store_;
  const Vocabulary& words_;
  Draft draft_;
  // What the laws of all alternatives have in common.
  Law base_;
  std::optional<Condition> cause_;
  std::size_t conditions_ = 0;
};

}  // namespace

std::vector<Law> laws_of(Store& store, const Causation& causation, Draft draft, Args needed) {
  return Compiler(store, causation, std::move(draft)).laws(needed);
}

std::vector<Law> bars_of(Store& store, const Causation& causation, Draft draft) {
  return Compiler(store, causation, std::move(draft)).laws({}, true);
}

std::vector<Law> valuations_of(Store& store, const Causation& causation, Draft draft, Args needed) {
  return Compiler(store, causation, std::move(draft)).valuations(needed);
}

}  // namespace gnomon::ethics
