#include "text/advice/laws.hpp"

#include <algorithm>

#include "logic/ethics/bindings.hpp"
#include "logic/substitution.hpp"
#include "text/ethics/roles.hpp"
#include "text/limits.hpp"
#include "text/print/print.hpp"

namespace gnomon::ethics {
namespace {

class LawAdviser {
 public:
  LawAdviser(const Problem& problem, const Text& text, const Traces& traces)
      : problem_(problem),
        store_(*problem.store),
        causation_(*problem.causation),
        spelling_(text, traces),
        roles_(problem, spelling_) {}

  std::vector<Diagnostic> run() {
    for (const Law& law : causation_.laws) {
      advise_on_conditions(law);
      if (law.kind == LawKind::Terminates) {
        expect_given(Part::Fluent, law.head, law.span);
      }
      if (problem_.dilemma) {
        advise_on_head(law);
      }
    }
    if (problem_.dilemma) {
      advise_on_dilemma(*problem_.dilemma);
    }
    return std::move(hints_);
  }

 private:
  // Each name gets one hint.
  void hint(Span span, const std::string& message, const Miss& miss) {
    if (hints_.size() < kMaxHints && std::count(told_.begin(), told_.end(), miss.name) == 0) {
      told_.push_back(miss.name);
      hints_.push_back(spelling_.diagnostic(span, message, miss.is_close ? miss : Miss()));
    }
  }

  // A misspelt name is a fact or a fluent that is never so, and nothing else would show it. Laws
  // are often stated for more individuals than take part.
  void expect_given(Part part, Expr pattern, Span span) {
    const std::optional<Miss> miss = roles_.lack_of(pattern, {part, Part::Ranked});
    if (miss && (miss->is_close || miss->name == store_.name(pattern))) {
      // In the order of Part.
      constexpr const char* kVerbs[] = {" true", " hold", " happen"};
      hint(span,
           "Nothing makes " + in_quotes(store_.name(pattern)) +
               kVerbs[static_cast<std::size_t>(part)] + " in this form, so it never is." +
               (miss->is_close ? "" : " Is it spelt as elsewhere?"),
           *miss);
    }
  }

  // Outside a dilemma, an event that never happens is left alone.
  void advise_on_conditions(const Law& law) {
    for_each_condition(law.body, [&](const Condition& condition, bool) {
      if (condition.test != Test::Happens || problem_.dilemma) {
        expect_given(part_for(condition.test), condition.pattern, law.span);
      }
      if (condition.test == Test::Holds && problem_.dilemma) {
        advise_on_order(law, condition);
      }
    });
  }

  // To count or to toggle, a law looks at the very fluent that it changes.
  void advise_on_order(const Law& law, const Condition& state) {
    const Symbol fluent = store_.head(state.pattern);
    const std::size_t givers = roles_.with_head(fluent, Part::Fluent).size();
    const std::vector<Condition>& conditions = law.body.conditions;
    const auto event = std::find_if(conditions.begin(), conditions.end(), [&](const auto& each) {
      return each.test == Test::Happens && each.lag == state.lag;
    });
    if (event == conditions.end() || givers == 0 || store_.head(law.head) == fluent ||
        causation_.laws.size() > kMostLawsCompared) {
      return;
    }
    const auto starts_it = [&](const Law& other) {
      return other.kind == LawKind::Initiates && store_.head(other.head) == fluent &&
             store_.head(other.body.conditions.front().pattern) == store_.head(event->pattern);
    };
    const std::vector<Law>& laws = causation_.laws;
    if (static_cast<std::size_t>(std::count_if(laws.begin(), laws.end(), starts_it)) == givers) {
      const std::string name = in_quotes(store_.name(fluent));
      hint(law.span,
           "Only " + in_quotes(store_.name(event->pattern)) + " starts " + name +
               ", which then holds from the next moment on. This law looks at the moment of the "
               "event, when it does not hold yet. Let a later event depend on " +
               name + ".",
           {store_.name(fluent)});
    }
  }

  void advise_on_head(const Law& law) {
    const Symbol head = store_.head(law.head);
    const bool is_event = !roles_.with_head(head, Part::Event).empty() ||
                          !roles_.with_head(head, Part::SoughtEvent).empty();
    if (law.kind != LawKind::Happens && store_.kind(law.head) == Kind::Function && is_event) {
      hint(law.span,
           in_quotes(store_.name(head)) +
               " is a fluent here and an event elsewhere, and the two are unrelated. One event "
               "sets off another with “triggers”.",
           {store_.name(head)});
    }
    advise_on_arguments(law.head, law.span);
  }

  void advise_on_arguments(Expr term, Span span) {
    if (const std::optional<Miss> miss = roles_.stray_argument_in(term)) {
      hint(span, "No other line has " + in_quotes(miss->name) + ".", *miss);
    }
  }

  void advise_on_dilemma(const Dilemma& dilemma) {
    for (Expr step : dilemma.steps) {
      advise_on_arguments(step, problem_.goal_span);
    }
    for (const Requirement& requirement : dilemma.requirements) {
      advise_on_conditions(requirement.when);
    }
    for (const Worth& worth : dilemma.worths) {
      advise_on_conditions(worth.when);
      const auto named =
          mapped(store_.args(worth.when.head), [&](Expr term) { return store_.name(term); });
      const Miss miss = spelling_.miss_among(store_.name(worth.bearer), named);
      if (miss.is_close && spelling_.count_of(miss.name) == 1) {
        hint(worth.when.span, "No other line has " + in_quotes(miss.name) + ".", miss);
      }
    }
    for (const Assumption& assumption : problem_.assumptions) {
      for_each_part(store_, Args(&assumption.formula, 1), [&](Expr part) {
        advise_on_rank(part, assumption.span);
        advise_on_aim(part, assumption.span);
        return !is_atom(store_.kind(part));
      });
      advise_on_assertion(assumption.formula, assumption);
    }
  }

  // For what the assumption says outright, if at all under conditions.
  void advise_on_assertion(Expr formula, const Assumption& source) {
    const Dilemma& dilemma = *problem_.dilemma;
    const Kind kind = store_.kind(formula);
    const Args args = store_.args(formula);
    if (kind == Kind::And || kind == Kind::Forall || kind == Kind::Implies) {
      for (Expr part : kind == Kind::And ? args : args.last(1)) {
        advise_on_assertion(part, source);
      }
    } else if (kind == Kind::Ought || is_rank(store_, formula)) {
      advise_on_bare_duty(formula, source);
    } else if (is_modal(kind) && operator_of(kind).agents == 1 && store_.is_ground(args[0]) &&
               without_stars(store_, args[0]) != dilemma.agent) {
      advise_on_other_agent(args[0], source.span);
    } else if (kind == Kind::Intends) {
      advise_on_intention(formula, source.span);
    }
  }

  // A theory of one's own may ask about anyone, and about what is so.
  bool may_be_asked() const { return puts_questions(*problem_.dilemma); }

  void advise_on_bare_duty(Expr duty, const Assumption& source) {
    if (may_be_asked() || causation_.listed.contains(store_.head(duty)) ||
        hints_.size() >= kMaxHints) {
      return;
    }
    const std::string agent = print(problem_, problem_.dilemma->agent, {Style::Plain});
    Diagnostic found{source.span, "A rank or a duty counts only if " + agent +
                                      " believes it, and this one stands outside any belief."};
    const std::optional<Range> range = spelling_.formula_at(source.span);
    const auto is_on_its_line = [&](const Assumption& other) {
      return other.span.line == source.span.line;
    };
    const std::vector<Assumption>& all = problem_.assumptions;
    if (duty == source.formula && range &&
        std::count_if(all.begin(), all.end(), is_on_its_line) == 1) {
      found.fix = {"Let " + agent + " believe it",
                   {spelling_.insertion(range->begin, "Believes(" + agent + ", "),
                    spelling_.insertion(range->end, ")")}};
    }
    hints_.push_back(std::move(found));
  }

  void advise_on_other_agent(Expr other, Span span) {
    const Dilemma& dilemma = *problem_.dilemma;
    const std::string& name = store_.name(other);
    const std::string& agent = store_.name(dilemma.agent);
    if (may_be_asked() || std::count(told_.begin(), told_.end(), name) > 0) {
      return;
    }
    hint(span,
         "This is an attitude of " + in_quotes(name) + ". The choice is that of " +
             in_quotes(agent) + ", and only the chooser's attitudes are judged.",
         {name});
    if (store_.args(other).empty() && store_.args(dilemma.agent).empty()) {
      hints_.back().fix = spelling_.count_of(agent) == 1
                              ? spelling_.renaming(problem_.goal_span, agent, name)
                              : spelling_.renaming(span, name, agent);
    }
  }

  void advise_on_rank(Expr atom, Span span) {
    if (store_.kind(atom) != Kind::Predicate || store_.args(atom).size() != 1) {
      return;
    }
    const Expr event = store_.arg(atom, 0);
    if (!is_rank(store_, atom)) {
      const Miss miss = spelling_.miss_among(store_.name(atom), ranks_);
      if (miss.is_close && !causation_.listed.contains(store_.head(atom))) {
        hint(span, in_quotes(miss.name) + " is no rank.", miss);
      }
    } else if (const auto miss = roles_.lack_of(event, {Part::Event, Part::SoughtEvent});
               miss && miss->is_close && store_.name(event) != kInaction) {
      hint(span, "This ranks an event that no law or option has.", *miss);
    }
  }

  void advise_on_aim(Expr formula, Span span) {
    const Kind kind = store_.kind(formula);
    if (kind != Kind::Intends && kind != Kind::Goal && kind != Kind::Ought) {
      return;
    }
    const Vocabulary& words = causation_.words;
    for (Expr atom :
         parts_of_kind(store_, store_.args(formula).last(1), kind_set(Kind::Predicate))) {
      const bool is_state = store_.head(atom) == words.holds || store_.head(atom) == words.happens;
      const Expr subject = is_state ? store_.arg(atom, 0) : atom;
      const auto miss = roles_.lack_of(subject, {Part::Fluent, Part::Event, Part::Fact});
      if (miss && (is_state || miss->is_close) &&
          !mentions(store_, subject, problem_.dilemma->agent)) {
        hint(span,
             "No course of events can have " + in_quotes(store_.name(subject)) +
                 " in this form, so this aim bears on no effect.",
             *miss);
      }
    }
  }

  void advise_on_intention(Expr intention, Span span) {
    const int now = problem_.dilemma->time;
    if (small_integer(store_, store_.arg(intention, 1)).value_or(now) != now) {
      hints_.push_back({span, "Intentions do not persist, and the choice is made at moment " +
                                  std::to_string(now) +
                                  ". Leave out the time to make this one count."});
    }
    std::optional<Symbol> fact;
    bool is_about_timeline = false;
    for_each_part(store_, store_.args(intention).last(1), [&](Expr part) {
      is_about_timeline = is_about_timeline || causation_.words.is_timed(store_.head(part));
      if (causation_.listed.contains(store_.head(part))) {
        fact = store_.head(part);
      }
      return !is_atom(store_.kind(part));
    });
    const bool has_hint = !hints_.empty() && hints_.back().span.line == span.line;
    if (!is_about_timeline && !has_hint) {
      hints_.push_back({span,
                        "This intention names no fluent or event, so by itself it bears on no "
                        "effect. Is it spelt as in the laws?"});
    } else if (fact) {
      hints_.push_back({span, "Facts such as " + in_quotes(store_.name(*fact)) +
                                  " do not reach inside an intention. Put the condition outside, "
                                  "as in “forall p. Near(p) -> Intends(ann, not hurt(p))”."});
    }
  }

  static constexpr std::size_t kMostLawsCompared = 2000;

  const Problem& problem_;
  Store& store_;
  const Causation& causation_;
  Spelling spelling_;
  Roles roles_;
  const std::vector<std::string> ranks_{std::begin(kRanks), std::end(kRanks)};
  std::vector<std::string> told_;
  std::vector<Diagnostic> hints_;
};

}  // namespace

std::vector<Diagnostic> advice_on_laws(const Problem& problem, const Text& text,
                                       const Traces& traces) {
  return LawAdviser(problem, text, traces).run();
}

void ask_for_judge(const Problem& problem, const Text& text, const Traces& traces, Advice& advice) {
  Spelling spelling(text, traces);
  if (spelling.count_of("worth") == 0) {
    return;
  }
  const Store& store = *problem.store;
  const Roles roles(problem, spelling);
  // An option has a rank, or else is an event that a law starts from and none makes happen.
  std::optional<Expr> option;
  std::optional<Expr> agent;
  for_each_part(store, formulas_of(problem), [&](Expr part) {
    if (is_rank(store, part) && store.is_ground(part)) {
      option = store.arg(part, 0);
    } else if (store.kind(part) == Kind::Intends && store.is_ground(store.arg(part, 0))) {
      agent = store.arg(part, 0);
    }
    return true;
  });
  for (const Law& law : problem.causation->laws) {
    for (const Condition& condition : law.body.conditions) {
      if (!option && condition.test == Test::Happens && store.is_ground(condition.pattern) &&
          roles.with_head(store.head(condition.pattern), Part::Event).empty()) {
        option = condition.pattern;
      }
    }
  }
  std::string line = "judge ";
  line += option ? print(problem, *option, {Style::Plain}) : "act";
  line += " by ";
  line += agent ? print(problem, *agent, {Style::Plain}) : "someone";
  Diagnostic& error = advice.errors[0] = problem.errors[0];
  error.message =
      "This dilemma has no “judge” line. Add one with the options and who chooses, such as " +
      in_quotes(line) + ".";
  if (option) {
    const std::size_t end = text.folded().find('\n', traces.statements.back()->whole().range().end);
    error.fix = {"Add " + in_quotes(line),
                 {spelling.insertion(std::min(end, text.folded().size()), "\n" + line)}};
  }
}

std::optional<Diagnostic> advice_on_horizon(const Problem& problem) {
  const Store& store = *problem.store;
  const auto is_effect = [&](Symbol symbol) {
    return store.kind(symbol) == Kind::Predicate && store.arity(symbol) == 3 &&
           (same_word(store.name(symbol), "initiates") ||
            same_word(store.name(symbol), "terminates"));
  };
  for (std::size_t symbol = 0; symbol < store.symbol_count(); ++symbol) {
    if (is_effect(static_cast<Symbol>(symbol))) {
      return Diagnostic{problem.goal_span,
                        in_quotes(store.name(static_cast<Symbol>(symbol))) +
                            " is an ordinary predicate here. To switch the event calculus on, add "
                            "a line such as “horizon: 10”."};
    }
  }
  return std::nullopt;
}

}  // namespace gnomon::ethics
