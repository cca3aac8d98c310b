#include "text/ethics/laws.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>
#include <utility>

#include "logic/connectives.hpp"
#include "logic/ethics/course.hpp"
#include "logic/substitution.hpp"
#include "text/ethics/beliefs.hpp"
#include "text/ethics/strata.hpp"

namespace gnomon::ethics {
namespace {

class LawFinder {
 public:
  LawFinder(const Problem& problem, const Definitions& definitions, Causation& causation,
            Dilemma* dilemma)
      : store_(*problem.store),
        problem_(problem),
        definitions_(definitions),
        causation_(causation),
        dilemma_(dilemma) {
    if (dilemma != nullptr) {
      beliefs_.emplace(problem, definitions, causation, *dilemma);
    }
  }

  std::vector<Diagnostic> run(const std::vector<Provision>& provisions) {
    for (const Assumption& assumption : problem_.assumptions) {
      Draft draft{
          assumption.formula, truth_value(store_, true), {}, assumption.label, assumption.span};
      gather(assumption.formula, draft);
    }
    drop_idle_halves();
    list_facts(provisions);
    add_laws();
    for (const Provision& provision : provisions) {
      reporting([&] { add(provision); });
    }
    for (const Assumption& assumption : problem_.assumptions) {
      note_statements(assumption.formula);
    }
    reporting([&] { stratify(store_, causation_.laws); });
    if (beliefs_) {
      std::copy_if(causation_.laws.begin(), causation_.laws.end(),
                   std::back_inserter(dilemma_->stated_facts), [](const Law& law) {
                     return law.kind == LawKind::Fact && !law.is_only_believed;
                   });
      read_beliefs();
    }
    note_definitions_for_laws();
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

  // Outside a dilemma the laws are about the actual world, where a* is a.
  Expr resolved(Expr expr) const {
    return definitions_.resolved(dilemma_ == nullptr ? without_stars(store_, expr) : expr);
  }

  bool vouches_for_content(Expr formula, const Draft& outer) const {
    return is_factive(store_.kind(formula)) ||
           (beliefs_ && beliefs_->is_hers(formula, store_.kind(outer.condition) == Kind::True));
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
      gather_equivalence(args[0], args[1], outer);
    } else if (vouches_for_content(formula, outer)) {
      Draft inner = outer;
      inner.is_only_believed = outer.is_only_believed || !is_factive(kind);
      gather(args.back(), inner);
    }
  }

  void gather_under(Expr condition, Expr formula, Draft draft) {
    draft.condition = junction(store_, Kind::And, {draft.condition, condition});
    gather(formula, draft);
  }

  // An atom is defined by a compound formula. Otherwise each side is tried as a definition of the
  // other. A half that gives no law is checked against the timeline, like any other assumption.
  void gather_equivalence(Expr left, Expr right, Draft draft) {
    const bool is_left_atom = store_.kind(left) == Kind::Predicate;
    if (is_left_atom != (store_.kind(right) == Kind::Predicate)) {
      return gather_under(is_left_atom ? right : left, is_left_atom ? left : right, draft);
    }
    const std::size_t first_half = std::exchange(halves_, halves_ + 2);
    draft.half = first_half;
    gather_under(right, left, draft);
    draft.half = first_half + 1;
    gather_under(left, right, draft);
  }

  static std::size_t other_half(std::size_t half) { return half % 2 == 0 ? half + 1 : half - 1; }

  // In `Late <-> Happens(e, 3)` the timeline defines Late, unless something else states it.
  void drop_idle_halves() {
    std::map<Symbol, std::set<std::optional<std::size_t>>> sources;
    for (const Draft& draft : drafts_) {
      sources[store_.head(draft.head)].insert(draft.half);
    }
    std::erase_if(drafts_, [&](const Draft& draft) {
      const Args parts = store_.args(draft.condition);
      const Expr side = store_.kind(draft.condition) == Kind::And ? parts.back() : draft.condition;
      return draft.half && is_head(draft.head) && !causation_.words.contains(store_.head(side)) &&
             sources[store_.head(side)] == std::set{std::optional(other_half(*draft.half))};
    });
  }

  bool is_head(Expr atom) const { return causation_.kind_of(store_, resolved(atom)).has_value(); }

  void list_facts(const std::vector<Provision>& provisions) {
    std::vector<Expr> conditions;
    std::unordered_map<Symbol, std::vector<Expr>> conditions_of_facts;
    for (const Provision& provision : provisions) {
      conditions.push_back(provision.draft.condition);
      if (provision.kind == ProvisionKind::Chance) {
        conditions.push_back(provision.draft.head);
      }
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

  void add_laws() {
    std::set<std::size_t> working_halves;
    std::vector<std::pair<std::optional<std::size_t>, Diagnostic>> failures;
    for (const Draft& draft : drafts_) {
      if (!is_head(draft.head)) {
        continue;
      }
      try {
        for (Law& law : laws_of(store_, causation_, resolved(draft))) {
          causation_.laws.push_back(std::move(law));
        }
        if (draft.half) {
          working_halves.insert(*draft.half);
        }
      } catch (const LawError& error) {
        failures.emplace_back(draft.half, error.diagnostic());
      }
    }
    for (auto& [half, error] : failures) {
      if (!half || !working_halves.contains(other_half(*half))) {
        errors_.push_back(std::move(error));
      }
    }
  }

  void add(const Provision& provision) {
    Draft draft = resolved(provision.draft);
    if (provision.kind == ProvisionKind::Chance) {
      add_chance(draft, resolved(provision.value));
    } else if (provision.kind == ProvisionKind::Requirement) {
      add_requirement(draft, provision.value);
    } else {
      add_valuation(provision, std::move(draft));
    }
  }

  void add_valuation(const Provision& provision, Draft draft) {
    const Expr needed[] = {resolved(provision.value), resolved(provision.bearer)};
    const bool is_worth = provision.kind == ProvisionKind::Worth;
    if (!is_worth) {
      draft.head = use_of(store_, draft.head, needed[1]);
    }
    for (Law& law : valuations_of(store_, causation_, std::move(draft), needed)) {
      if (dilemma_ != nullptr && !is_worth) {
        dilemma_->stated_uses.push_back({std::move(law), provision.kind == ProvisionKind::Use});
      } else if (dilemma_ != nullptr) {
        dilemma_->worths.push_back(
            {std::move(law), needed[0], needed[1], provision.is_of_event, provision.once});
      }
    }
  }

  // The draft's last variable is its moment, and its condition says that what is needed fails.
  void add_requirement(Draft draft, Expr needed) {
    const Expr now = store_.variable(static_cast<std::uint32_t>(draft.variables.size() - 1));
    draft.head = store_.apply(causation_.words.happens, {draft.head, now});
    for (Law& law : bars_of(store_, causation_, draft)) {
      if (dilemma_ != nullptr) {
        dilemma_->requirements.push_back({std::move(law), needed, draft.variables});
      }
    }
  }

  void add_chance(Draft draft, Expr chance) {
    if (dilemma_ == nullptr) {
      throw LawError(draft.span, "Only a dilemma has chances. Ask about it with “judge”.");
    }
    if (alternatives_ == 0 || !is_same_place(draft.span, chance_span_)) {
      chance_span_ = draft.span;
      alternatives_ = 0;
      std::vector<Expr> line = {numeral(draft.span.line), numeral(draft.span.column)};
      collect_variables(store_, draft.condition, line);
      draw_ = store_.named(Kind::Function, "draw", line);
    }
    const Expr lot = lot_of(store_, chance, numeral(alternatives_++), draw_);
    for (Expr fact : parts_of_kind(store_, Args(&draft.head, 1), kind_set(Kind::Predicate))) {
      if (causation_.kind_of(store_, fact).value_or(LawKind::Happens) >= LawKind::Happens) {
        throw LawError(draft.span, "Only a fact or an initial fluent has a chance.");
      }
      draft.head = fact;
      for (Law& law : laws_of(store_, causation_, draft, Args(&lot, 1))) {
        law.lot = lot;
        causation_.laws.push_back(std::move(law));
      }
    }
  }

  Expr numeral(int value) const { return store_.named(Kind::Numeral, std::to_string(value)); }

  void note_statements(Expr formula) {
    const Args args = store_.args(formula);
    if (is_all_laws(store_, causation_, definitions_, formula)) {
      causation_.statements.insert(formula);
    } else if (store_.kind(formula) == Kind::And) {
      std::for_each(args.begin(), args.end(), [&](Expr part) { note_statements(part); });
    } else if (is_factive(store_.kind(formula))) {
      note_statements(args.back());
    }
  }

  // A definition that only laws use has done its work, and would only slow the provers down.
  void note_definitions_for_laws() {
    if ((kinds_of(problem_) & kind_set(Kind::Equal)) == 0) {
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
      const std::optional<Expr> name = definitions_.name_defined_by(formula);
      // Stored evidence counts the other forms among its assumptions.
      const bool is_plain = name && definitions_.worked_out(*name) == store_.arg(formula, 1);
      if (is_plain && uses[*name] == 1 && uses[formula] == 0 && formula != problem_.goal) {
        causation_.statements.insert(formula);
      }
    }
  }

  void read_beliefs() {
    for (const Assumption& assumption : problem_.assumptions) {
      beliefs_->heed_denials(assumption.formula);
    }
    for (const Assumption& assumption : problem_.assumptions) {
      reporting([&] { beliefs_->note_doubts(assumption); });
    }
  }

  Store& store_;
  const Problem& problem_;
  const Definitions& definitions_;
  Causation& causation_;
  Dilemma* dilemma_;
  std::optional<Beliefs> beliefs_;
  std::size_t halves_ = 0;
  // Of the last line with chances.
  Span chance_span_;
  int alternatives_ = 0;
  Expr draw_{};
  std::vector<Draft> drafts_;
  std::vector<Diagnostic> errors_;
};

}  // namespace

std::vector<Diagnostic> find_laws(const Problem& problem, const Definitions& definitions,
                                  const std::vector<Provision>& provisions, Causation& causation,
                                  Dilemma* dilemma) {
  return LawFinder(problem, definitions, causation, dilemma).run(provisions);
}

bool is_all_laws(const Store& store, const Causation& causation, const Definitions& definitions,
                 Expr formula) {
  const Kind kind = store.kind(formula);
  const Args args = store.args(formula);
  const auto is_law = [&](Expr part) { return is_all_laws(store, causation, definitions, part); };
  if (kind == Kind::And) {
    return std::all_of(args.begin(), args.end(), is_law);
  }
  if (kind == Kind::Forall || kind == Kind::Implies) {
    return is_law(args.back());
  }
  return kind == Kind::Predicate && causation.kind_of(store, definitions.resolved(formula));
}

}  // namespace gnomon::ethics
