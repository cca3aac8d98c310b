// Puts a causal problem or a dilemma together, once all its statements have been read.
#include "logic/arithmetic.hpp"
#include "logic/connectives.hpp"
#include "logic/ethics/bindings.hpp"
#include "logic/substitution.hpp"
#include "text/ethics/clauses.hpp"
#include "text/ethics/declarations.hpp"
#include "text/ethics/shorthand.hpp"
#include "text/ethics/slips.hpp"
#include "text/ethics/statements.hpp"
#include "text/print/print.hpp"

namespace gnomon::ethics {
namespace {

class Assembler {
 public:
  Assembler(ProblemBuilder& builder, Statements statements)
      : builder_(builder),
        problem_(builder.problem()),
        store_(builder.store()),
        statements_(std::move(statements)),
        causation_(std::make_shared<Causation>(store_)),
        dilemma_(statements_.choice ? std::make_shared<Dilemma>(statements_.choice->dilemma)
                                    : nullptr),
        shorthand_(store_, *causation_, dilemma_ ? std::optional(dilemma_->time) : std::nullopt) {
    causation_->horizon = *statements_.horizon;
  }

  void run() {
    if (dilemma_) {
      builder_.set_goal(truth_value(store_, true), statements_.choice->range);
      check_choice();
      shorthand_.mark_untimed_aims();
    }
    respell();
    if (dilemma_) {
      declare_provisions(problem_, statements_.provisions, *dilemma_);
    }
    spell_out_times();
    definitions_.emplace(problem_, causation_->words);
    for (Diagnostic& error :
         find_laws(problem_, *definitions_, statements_.provisions, *causation_, dilemma_.get())) {
      builder_.report(std::move(error));
    }
    for (Assumption& assumption : problem_.assumptions) {
      assumption.formula = confined(assumption.formula, 0, assumption.span);
    }
    problem_.goal = confined(problem_.goal, problem_.answer_variables.size(), problem_.goal_span);
    problem_.causation = causation_;
    problem_.dilemma = dilemma_;
    if (dilemma_ && problem_.errors.empty()) {
      find_inaction();
      report_slips(builder_);
    }
    if (dilemma_ && problem_.errors.empty()) {
      type_theories();
      declare_clauses_and_question(problem_, *dilemma_);
    }
    give_sorts();
  }

 private:
  void report(Span span, std::string message) {
    builder_.report(Diagnostic{span, std::move(message)});
  }

  void check_choice() {
    const Span span = problem_.goal_span;
    std::size_t longest = dilemma_->repertoire ? dilemma_->repertoire->longest : 1;
    for (Expr option : dilemma_->options) {
      longest = std::max(longest, steps_of(store_, option).size());
    }
    if (const int last = dilemma_->time + static_cast<int>(longest) - 1;
        last >= causation_->horizon) {
      report(span, std::string(longest > 1 ? "The last step of a plan" : "An option") +
                       " shows its effects from the next moment on, so the horizon must come "
                       "after moment " +
                       std::to_string(last) + ".");
    }
    const std::vector<Provision>& provisions = statements_.provisions;
    const auto is_worth = [](const Provision& each) { return each.kind == ProvisionKind::Worth; };
    if (std::none_of(provisions.begin(), provisions.end(), is_worth) && problem_.errors.empty()) {
      report(span,
             "Nothing is good or bad yet. Add a line such as “forall p. dead(p) is worth -1 "
             "once to p”.");
    }
    if (problem_.logic.calculus == Calculus::C1) {
      report(span, "A dilemma asks what is intended, which the calculus c1 cannot say. Use dcec.");
    }
  }

  void respell(Expr& expr) { expr = shorthand_.respelled(expr); }

  void respell() {
    for (Assumption& assumption : problem_.assumptions) {
      respell(assumption.formula);
    }
    respell(problem_.goal);
    shorthand_.note_fluents_and_events(formulas_of(problem_));
    if (dilemma_) {
      respell(dilemma_->agent);
      list_steps();
    }
    for (Provision& provision : statements_.provisions) {
      for (Expr* part : {&provision.draft.head, &provision.draft.condition, &provision.bearer,
                         &provision.value}) {
        respell(*part);
      }
      if (provision.kind == ProvisionKind::Chance) {
        shorthand_.note_fluents_and_events(Args(&provision.draft.head, 1));
      }
    }
    for (Provision& provision : statements_.provisions) {
      const bool is_worth = provision.kind == ProvisionKind::Worth;
      provision.is_of_event = !is_worth || shorthand_.is_only_event(provision.draft.head);
      if (!provision.is_of_event) {
        shorthand_.note_fluent(provision.draft.head);
      }
    }
    for (const Symbol predicate : shorthand_.stand_ins()) {
      builder_.names().built_in.insert(predicate);
    }
  }

  void list_steps() {
    const auto add = [&](Expr& option) {
      respell(option);
      for (Expr step : steps_of(store_, option)) {
        add_once(dilemma_->steps, step);
        shorthand_.note_event(step);
      }
    };
    if (std::optional<Repertoire>& repertoire = dilemma_->repertoire) {
      std::for_each(repertoire->steps.begin(), repertoire->steps.end(), add);
    }
    std::for_each(dilemma_->options.begin(), dilemma_->options.end(), add);
  }

  // Where a law speaks of an event called `nothing`, that is an option like any other.
  void find_inaction() {
    const Expr nothing = store_.named(Kind::Function, kInaction);
    const std::vector<Expr>& options = dilemma_->options;
    const auto is_named_by = [&](const Law& law) {
      const std::vector<Condition>& conditions = law.body.conditions;
      return std::any_of(conditions.begin(), conditions.end(),
                         [&](const Condition& condition) { return condition.pattern == nothing; });
    };
    const auto is_valued_by = [&](const Worth& worth) { return worth.when.head == nothing; };
    const std::vector<Law>& laws = causation_->laws;
    const std::vector<Worth>& worths = dilemma_->worths;
    if (std::none_of(laws.begin(), laws.end(), is_named_by) &&
        std::none_of(worths.begin(), worths.end(), is_valued_by)) {
      dilemma_->pause = nothing;
      if (std::count(options.begin(), options.end(), nothing) > 0) {
        dilemma_->inaction = nothing;
      }
    }
  }

  void type_theories() {
    const auto spell_out = [&](Expr question) {
      return shorthand_.timed(shorthand_.respelled(question), std::nullopt);
    };
    Places places(store_);
    for (const Assumption& assumption : problem_.assumptions) {
      const Expr formula = definitions_->resolved(assumption.formula);
      places.add(Args(&formula, 1));
      note_equations(formula);
    }
    for (std::vector<Theory>* theories : {&dilemma_->theories, &dilemma_->cited}) {
      for (Theory& theory : *theories) {
        for (TheoryClause& clause : theory.clauses) {
          clause.formula = clause.span ? definitions_->resolved(clause.formula) : clause.formula;
        }
        try {
          type_clauses(problem_, places, theory, spell_out);
        } catch (const LawError& error) {
          builder_.report(error.diagnostic());
        }
      }
    }
  }

  void note_equations(Expr assumption) {
    for_each_part(store_, Args(&assumption, 1), [&](Expr part) {
      const Kind kind = store_.kind(part);
      if (kind == Kind::Equal && !store_.contains(part, kNumericKinds | kind_set(Kind::Numeral))) {
        dilemma_->equations.push_back(part);
      }
      return kind == Kind::And || is_factive(kind);
    });
  }

  bool speaks_de_se() const {
    const auto clause_does = [&](const TheoryClause& clause) {
      return store_.contains(clause.formula, kind_set(Kind::Self));
    };
    return std::any_of(
        dilemma_->theories.begin(), dilemma_->theories.end(), [&](const Theory& theory) {
          return std::any_of(theory.clauses.begin(), theory.clauses.end(), clause_does);
        });
  }

  void spell_out_times() {
    for (Sentence& sentence : statements_.sentences) {
      sentence.draft.condition = shorthand_.timed(sentence.draft.condition, sentence.time);
      problem_.assumptions[sentence.assumption].formula =
          shorthand_.respelled(formula_of(store_, sentence));
    }
    // A worth is the same at all moments. The variable lets the error say so.
    for (Provision& provision : statements_.provisions) {
      Draft& draft = provision.draft;
      const Expr time = store_.variable(static_cast<std::uint32_t>(draft.variables.size()));
      draft.variables.emplace_back("t");
      if (provision.kind == ProvisionKind::Requirement) {
        const Expr lack = negation(store_, provision.value);
        draft.condition = junction(store_, Kind::And, {draft.condition, lack});
      }
      draft.condition = shorthand_.timed(draft.condition, time);
      const std::optional<Expr> atom = shorthand_.asserted_without_time(draft.head);
      if (provision.kind == ProvisionKind::Chance && atom) {
        report(draft.span, in_quotes(store_.name(*atom)) +
                               " is a fluent or an event, and only a fact has a chance. Write "
                               "“initially” before a fluent, or let a law depend on a fact.");
      }
    }
    // A law that could not be read may have left its first word behind as an assumption.
    const bool is_all_read = problem_.errors.empty();
    for (Assumption& assumption : problem_.assumptions) {
      const std::optional<Expr> atom = shorthand_.asserted_without_time(assumption.formula);
      if (atom && is_all_read) {
        report(assumption.span,
               in_quotes(store_.name(*atom)) +
                   " is a fluent or an event, so say when: with “initially”, “happens at” or "
                   "“initiates”, or with Holds or Happens.");
      }
      assumption.formula = shorthand_.timed(assumption.formula, std::nullopt);
    }
    problem_.goal = shorthand_.timed(problem_.goal, std::nullopt);
  }

  Expr confined(Expr formula, std::size_t free, Span span) {
    if (const std::optional<std::string> complaint = fault_in(formula)) {
      report(span, *complaint);
    }
    return shorthand_.within_horizon(formula, static_cast<std::uint32_t>(free));
  }

  // Attitudes may be about times past the horizon.
  std::optional<std::string> fault_in(Expr formula) {
    std::optional<std::string> complaint;
    for_each_part(store_, Args(&formula, 1), [&](Expr part) {
      const Kind kind = store_.kind(part);
      if (kind == Kind::Counterfactual && speaks_of_timeline(part)) {
        complaint =
            "A counterfactual cannot change the course of events. To ask what else would "
            "happen, change the line that says what happens, or judge it as an option.";
      } else if (causation_->words.is_timed(store_.head(part))) {
        complaint = complaint ? complaint : fault_in_time(store_.args(part).back());
      }
      return !is_atom(kind) && (!is_modal(kind) || is_factive(kind));
    });
    return complaint;
  }

  bool speaks_of_timeline(Expr formula) const {
    bool found = false;
    for_each_part(store_, Args(&formula, 1), [&](Expr part) {
      found = found || causation_->is_closed(store_.head(part));
      return !is_modal(store_.kind(part)) || is_factive(store_.kind(part));
    });
    return found;
  }

  std::optional<std::string> fault_in_time(Expr time) {
    const Expr value = definitions_->worked_out(time);
    const Kind kind = store_.kind(value);
    const int moment = small_integer(store_, value).value_or(-1);
    const bool is_known = kind == Kind::Numeral || kind == Kind::Moment ||
                          (kind == Kind::Function && is_term_of_laws(value));
    if (!is_known || (moment >= 0 && moment <= causation_->horizon)) {
      return std::nullopt;
    }
    const std::string meaning = value == time ? "" : " is " + print(problem_, value) + ", which";
    return in_quotes(print(problem_, time)) + meaning +
           " is not a moment. Moments are the whole numbers " + "from 0 to the horizon, " +
           std::to_string(causation_->horizon) + ".";
  }

  // Such a term differs from every numeral.
  bool is_term_of_laws(Expr term) {
    if (!terms_of_laws_) {
      const std::vector<Expr> parts =
          all_parts(store_, mapped(causation_->laws, [](const Law& law) { return law.head; }));
      terms_of_laws_.emplace(parts.begin(), parts.end());
    }
    return terms_of_laws_->contains(term);
  }

  // What the timeline and the doctrine will say, as far as it joins places.
  std::vector<Expr> implied_formulas() {
    const Vocabulary& words = causation_->words;
    const Expr start = store_.named(Kind::Numeral, "0");
    const Expr event = store_.variable(0);
    const Expr fluent = store_.variable(1);
    std::vector<Expr> implied = {store_.make(
        Kind::And,
        {store_.apply(words.initially, {fluent}), store_.apply(words.holds, {fluent, start}),
         store_.apply(words.happens, {event, start}), store_.apply(words.moment, {start}),
         store_.apply(words.initiates, {event, fluent, start}),
         store_.apply(words.terminates, {event, fluent, start})})};
    if (dilemma_) {
      add_implied_by_choice(start, implied);
    }
    return mapped(implied, [&](Expr formula) { return closure(store_, Kind::Forall, formula); });
  }

  void add_implied_by_choice(Expr start, std::vector<Expr>& implied) {
    const Vocabulary& words = causation_->words;
    for (Expr option : dilemma_->steps) {
      implied.push_back(store_.make(
          Kind::Believes, {dilemma_->agent, start, store_.apply(words.happens, {option, start})}));
    }
    for (const std::string_view rank : kRanks) {
      implied.push_back(store_.named(Kind::Predicate, rank, Args(dilemma_->steps).first(1)));
    }
    implied.push_back(store_.apply(
        words.holds, {store_.variable(0), store_.named(Kind::Function, kDecisiveMoment)}));
    const bool is_de_se = speaks_de_se();
    for (const Provision& provision : statements_.provisions) {
      const Draft& draft = provision.draft;
      const Symbol occurs = provision.is_of_event ? words.happens : words.holds;
      const bool is_chance = provision.kind == ProvisionKind::Chance;
      std::vector<Expr> parts = {is_chance ? draft.head : store_.apply(occurs, {draft.head, start}),
                                 draft.condition};
      if (provision.kind != ProvisionKind::Requirement) {
        parts.push_back(store_.make(Kind::Equal, {provision.value, start}));
      }
      if (provision.kind < ProvisionKind::Requirement) {
        const Expr bearer = provision.bearer;
        parts.push_back(store_.make(Kind::Equal, {bearer, is_de_se ? dilemma_->agent : bearer}));
      }
      implied.push_back(store_.make(Kind::And, parts));
    }
  }

  void give_sorts() {
    builder_.give_sorts(implied_formulas());
    for (Expr statement : std::exchange(causation_->statements, {})) {
      causation_->statements.insert(with_sorts(store_, *problem_.sorts, statement));
    }
  }

  ProblemBuilder& builder_;
  Problem& problem_;
  Store& store_;
  Statements statements_;
  std::shared_ptr<Causation> causation_;
  std::shared_ptr<Dilemma> dilemma_;
  Shorthand shorthand_;
  std::optional<Definitions> definitions_;
  std::optional<std::unordered_set<Expr>> terms_of_laws_;
};

}  // namespace

Expr formula_of(Store& store, const Sentence& sentence) {
  const Draft& draft = sentence.draft;
  Expr formula = store.kind(draft.condition) == Kind::True
                     ? draft.head
                     : store.make(Kind::Implies, {draft.condition, draft.head});
  std::size_t unbound = draft.variables.size();
  const auto bind_all_but = [&](std::size_t count) {
    while (unbound > count) {
      const Expr variable = store.variable(static_cast<std::uint32_t>(--unbound));
      if (mentions(store, formula, variable)) {
        formula = generalise(store, Kind::Forall, draft.variables[unbound], variable, formula);
      }
    }
  };
  if (const std::optional<Holder>& holder = sentence.holder) {
    bind_all_but(holder->outer_variables);
    formula = store.make(holder->attitude, {holder->agent, holder->time, formula});
  }
  bind_all_but(0);
  return formula;
}

void assemble(ProblemBuilder& builder, Statements statements) {
  if (statements.horizon) {
    Assembler(builder, std::move(statements)).run();
  } else if (statements.first) {
    builder.report(ReadError{*statements.first,
                             "Causal laws and dilemmas need a last moment. Add a line such as "
                             "“horizon: 10”."});
  }
}

}  // namespace gnomon::ethics
