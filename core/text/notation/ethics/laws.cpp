#include "text/notation/ethics/laws.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "logic/bindings.hpp"
#include "logic/connectives.hpp"
#include "logic/substitution.hpp"
#include "text/notation/ethics/strata.hpp"

namespace gnomon::ethics {
namespace {

class LawFinder {
 public:
  LawFinder(const Problem& problem, Causation& causation, Dilemma* dilemma)
      : store_(*problem.store), problem_(problem), causation_(causation), dilemma_(dilemma) {}

  std::vector<Diagnostic> run(const std::vector<Valuation>& valuations) {
    for (const Assumption& assumption : problem_.assumptions) {
      note_definition(assumption.formula);
      Draft draft{
          assumption.formula, truth_value(store_, true), {}, assumption.label, assumption.span};
      gather(assumption.formula, draft);
    }
    list_facts(valuations);
    for (const Draft& draft : drafts_) {
      if (is_head(draft.head)) {
        reporting([&] { add_laws(draft); });
      }
    }
    for (const Valuation& valuation : valuations) {
      reporting([&] { add_worths(valuation); });
    }
    for (const Assumption& assumption : problem_.assumptions) {
      note_statements(assumption.formula);
      if (dilemma_ != nullptr && is_belief_of_agent(store_, *dilemma_, assumption.formula)) {
        heed_denials(store_.args(assumption.formula).back());
      }
    }
    note_definitions_for_laws();
    reporting([&] { stratify(store_, causation_.laws); });
    return std::move(errors_);
  }

 private:
  template <typename Task>
  void reporting(const Task& task) {
    try {
      task();
    } catch (const LawError& error) {
      errors_.push_back(error.diagnostic());
    }
  }

  // After `speed = 2` or `crew = [ann, bob]`, laws may use the name.
  void note_definition(Expr formula) {
    if (store_.kind(formula) != Kind::Equal) {
      return;
    }
    const Expr name = store_.arg(formula, 0);
    const Kind meaning = store_.kind(store_.arg(formula, 1));
    if (store_.kind(name) == Kind::Function && store_.args(name).empty() &&
        (meaning == Kind::Numeral || meaning == Kind::Cons || meaning == Kind::EmptyList)) {
      definitions_.emplace(name, store_.arg(formula, 1));
    }
  }

  // Outside a dilemma the laws are about the actual world, where a* is a.
  Expr resolved(Expr expr) {
    if (definitions_.empty() && !store_.contains(expr, kind_set(Kind::Self))) {
      return expr;
    }
    return transform(store_, expr, [&](Expr part, std::uint32_t) -> std::optional<Expr> {
      if (store_.kind(part) == Kind::Self && dilemma_ == nullptr) {
        return resolved(store_.arg(part, 0));
      }
      const auto definition = definitions_.find(part);
      return definition == definitions_.end() ? std::nullopt : std::optional(definition->second);
    });
  }

  bool vouches_for_content(Expr formula) const {
    return is_factive(store_.kind(formula)) ||
           (dilemma_ != nullptr && is_belief_of_agent(store_, *dilemma_, formula));
  }

  // Makes a draft of each atom that `formula` asserts, under the conditions of `outer`.
  void gather(Expr formula, const Draft& outer) {
    const Kind kind = store_.kind(formula);
    const Args args = store_.args(formula);
    if (kind == Kind::Predicate) {
      drafts_.push_back(outer);
      drafts_.back().head = formula;
    } else if (kind == Kind::And) {
      std::for_each(args.begin(), args.end(), [&](Expr part) { gather(part, outer); });
    } else if (kind == Kind::Forall) {
      Draft inner = outer;
      const Expr variable = store_.variable(static_cast<std::uint32_t>(inner.variables.size()));
      inner.variables.emplace_back(store_.bound_name(formula));
      gather(instantiate(store_, formula, variable), inner);
    } else if (kind == Kind::Implies) {
      gather_under(args[0], args[1], outer);
    } else if (kind == Kind::Iff) {
      // The other half is checked against the timeline, like any other assumption.
      const std::size_t defined = store_.kind(args[0]) == Kind::Predicate ? 0 : 1;
      gather_under(args[1 - defined], args[defined], outer);
    } else if (vouches_for_content(formula)) {
      gather(args.back(), outer);
    }
  }

  void gather_under(Expr condition, Expr formula, Draft draft) {
    draft.condition = junction(store_, Kind::And, {draft.condition, condition});
    gather(formula, draft);
  }

  bool is_head(Expr atom) const {
    return kind_of_head(store_, causation_.words, atom) ||
           causation_.listed.contains(store_.head(atom));
  }

  void list_facts(const std::vector<Valuation>& valuations) {
    std::vector<Expr> conditions;
    std::unordered_map<Symbol, std::vector<Expr>> conditions_of_facts;
    for (const Valuation& valuation : valuations) {
      conditions.push_back(valuation.draft.condition);
    }
    for (const Draft& draft : drafts_) {
      (is_head(draft.head) ? conditions : conditions_of_facts[store_.head(draft.head)])
          .push_back(draft.condition);
    }
    while (!conditions.empty()) {
      for_each_part(store_, std::exchange(conditions, {}), [&](Expr part) {
        const Symbol symbol = store_.head(part);
        if (store_.kind(part) == Kind::Predicate && !causation_.is_closed(symbol)) {
          causation_.listed.insert(symbol);
          const std::vector<Expr>& more = conditions_of_facts[symbol];
          conditions.insert(conditions.end(), more.begin(), more.end());
        }
        return !is_atom(store_.kind(part)) && !is_modal(store_.kind(part));
      });
    }
  }

  Draft resolved(Draft draft) {
    draft.head = resolved(draft.head);
    draft.condition = resolved(draft.condition);
    return draft;
  }

  void add_laws(const Draft& draft) {
    for (Law& law : laws_of(store_, causation_, resolved(draft))) {
      causation_.laws.push_back(std::move(law));
    }
  }

  void add_worths(const Valuation& valuation) {
    const Expr needed[] = {resolved(valuation.value), resolved(valuation.bearer)};
    for (Law& law : valuations_of(store_, causation_, resolved(valuation.draft), needed)) {
      if (dilemma_ != nullptr) {
        dilemma_->worths.push_back({std::move(law), needed[0], needed[1]});
      }
    }
  }

  bool is_all_laws(Expr formula) const {
    const Kind kind = store_.kind(formula);
    const Args args = store_.args(formula);
    if (kind == Kind::And) {
      return std::all_of(args.begin(), args.end(), [&](Expr part) { return is_all_laws(part); });
    }
    if (kind == Kind::Forall || kind == Kind::Implies) {
      return is_all_laws(args.back());
    }
    return kind == Kind::Predicate && is_head(formula);
  }

  void note_statements(Expr formula) {
    const Args args = store_.args(formula);
    if (is_all_laws(formula)) {
      causation_.statements.insert(formula);
    } else if (store_.kind(formula) == Kind::And) {
      std::for_each(args.begin(), args.end(), [&](Expr part) { note_statements(part); });
    } else if (is_factive(store_.kind(formula))) {
      note_statements(args.back());
    }
  }

  // A definition that only laws use has done its work, and would only slow the provers down.
  void note_definitions_for_laws() {
    if (definitions_.empty()) {
      return;
    }
    std::vector<Expr> others = {problem_.goal};
    for (const Assumption& assumption : problem_.assumptions) {
      if (!causation_.statements.contains(assumption.formula)) {
        others.push_back(assumption.formula);
      }
    }
    std::unordered_map<Expr, std::size_t> uses;
    for (Expr part : all_parts(store_, others)) {
      for (Expr arg : store_.args(part)) {
        ++uses[arg];
      }
    }
    for (Expr formula : others) {
      if (store_.kind(formula) == Kind::Equal && definitions_.contains(store_.arg(formula, 0)) &&
          uses[store_.arg(formula, 0)] == 1 && uses[formula] == 0 && formula != problem_.goal) {
        causation_.statements.insert(formula);
      }
    }
  }

  // Effects are reckoned as the agent believes them to be, so what she denies is left out.
  void heed_denials(Expr belief) {
    const Args args = store_.args(belief);
    if (store_.kind(belief) == Kind::And) {
      std::for_each(args.begin(), args.end(), [&](Expr part) { heed_denials(part); });
    }
    if (store_.kind(belief) != Kind::Not || store_.kind(args[0]) != Kind::Predicate ||
        !is_head(args[0])) {
      return;
    }
    const Expr atom = resolved(args[0]);
    const LawKind kind = kind_of_head(store_, causation_.words, atom).value_or(LawKind::Fact);
    const Expr denied = kind == LawKind::Fact ? atom : store_.arg(atom, 0);
    for (Law& law : causation_.laws) {
      if (law.kind == kind && kind < LawKind::Happens) {
        const Condition is_denied{Test::Comparison, store_.make(Kind::Equal, {denied, law.head})};
        law.body.exceptions.push_back({.conditions = {is_denied}});
      }
    }
  }

  Store& store_;
  const Problem& problem_;
  Causation& causation_;
  Dilemma* dilemma_;
  std::unordered_map<Expr, Expr> definitions_;
  std::vector<Draft> drafts_;
  std::vector<Diagnostic> errors_;
};

}  // namespace

std::vector<Diagnostic> find_laws(const Problem& problem, const std::vector<Valuation>& valuations,
                                  Causation& causation, Dilemma* dilemma) {
  return LawFinder(problem, causation, dilemma).run(valuations);
}

bool is_belief_of_agent(const Store& store, const Dilemma& dilemma, Expr formula) {
  if (store.kind(formula) != Kind::Believes || store.arg(formula, 0) != dilemma.agent) {
    return false;
  }
  const std::optional<int> time = small_integer(store, store.arg(formula, 1));
  return time && *time <= dilemma.time;
}

}  // namespace gnomon::ethics
