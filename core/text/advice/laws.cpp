#include "text/advice/laws.hpp"

#include <set>
#include <utility>

#include "logic/ethics/bindings.hpp"
#include "logic/ethics/dilemma.hpp"
#include "logic/substitution.hpp"
#include "text/text.hpp"

namespace gnomon::ethics {
namespace {

enum class Role { Fact, Fluent, Event };

Role role_of(LawKind kind) {
  if (kind == LawKind::Fact) {
    return Role::Fact;
  }
  return kind == LawKind::Happens ? Role::Event : Role::Fluent;
}

class Adviser {
 public:
  explicit Adviser(const Problem& problem)
      : problem_(problem), store_(*problem.store), causation_(*problem.causation) {}

  std::vector<Diagnostic> run() {
    for (const Law& law : causation_.laws) {
      if (law.kind != LawKind::Terminates) {
        given_.emplace(role_of(law.kind), store_.head(law.head));
      }
    }
    if (problem_.dilemma) {
      advise_on_dilemma(*problem_.dilemma);
    }
    for (const Law& law : causation_.laws) {
      advise_on_body(law.body, law.span);
      if (law.kind == LawKind::Terminates) {
        expect_given(Role::Fluent, law.head, law.span);
      }
    }
    return std::move(hints_);
  }

 private:
  // A misspelt name is a fact or a fluent that is never so, and nothing else would show it.
  void expect_given(Role role, Expr pattern, Span span) {
    const bool is_named_thing =
        store_.kind(pattern) == Kind::Function || store_.kind(pattern) == Kind::Predicate;
    if (is_named_thing && !given_.contains({role, Store::builtin(Kind::Variable)}) &&
        given_.emplace(role, store_.head(pattern)).second) {
      hints_.push_back({span, "Nothing makes " + in_quotes(store_.name(pattern)) +
                                  (role == Role::Fact ? " true" : " hold") +
                                  " in this form, so it never is. Is it spelt as elsewhere?"});
    }
  }

  // An event that never happens is left alone: laws are often stated for more than takes place.
  void advise_on_body(const Body& body, Span span) {
    for (const Condition& condition : body.conditions) {
      if (condition.test == Test::Fact) {
        expect_given(Role::Fact, condition.pattern, span);
      } else if (condition.test == Test::Holds || condition.test == Test::Initially) {
        expect_given(Role::Fluent, condition.pattern, span);
      }
    }
    for (const Body& exception : body.exceptions) {
      advise_on_body(exception, span);
    }
  }

  void advise_on_dilemma(const Dilemma& dilemma) {
    for (const Doubt& doubt : dilemma.doubts) {
      const LawKind kind = causation_.kind_of(store_, doubt.atom).value();
      given_.emplace(role_of(kind),
                     store_.head(kind == LawKind::Fact ? doubt.atom : store_.arg(doubt.atom, 0)));
    }
    for (const Worth& worth : dilemma.worths) {
      if (!worth.is_of_event) {
        expect_given(Role::Fluent, worth.when.head, worth.when.span);
      }
      advise_on_body(worth.when.body, worth.when.span);
    }
    for (const Assumption& assumption : problem_.assumptions) {
      for_each_part(store_, Args(&assumption.formula, 1), [&](Expr part) {
        if (store_.kind(part) == Kind::Intends && store_.arg(part, 0) == dilemma.agent) {
          advise_on_intention(dilemma, part, assumption.span);
        }
        return !is_modal(store_.kind(part)) && !is_atom(store_.kind(part));
      });
    }
  }

  void advise_on_intention(const Dilemma& dilemma, Expr intention, Span span) {
    const std::optional<int> time = small_integer(store_, store_.arg(intention, 1));
    if (time && *time != dilemma.time) {
      hints_.push_back({span, "Intentions do not persist, and the choice is made at moment " +
                                  std::to_string(dilemma.time) +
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
    if (!is_about_timeline) {
      hints_.push_back({span,
                        "This intention names no fluent or event, so by itself it bears on no "
                        "effect. Is it spelt as in the laws?"});
    } else if (fact) {
      hints_.push_back({span, "Facts such as " + in_quotes(store_.name(*fact)) +
                                  " do not reach inside an intention. Put the condition outside, "
                                  "as in “forall p. Near(p) -> Intends(ann, not hurt(p))”."});
    }
  }

  const Problem& problem_;
  const Store& store_;
  const Causation& causation_;
  std::set<std::pair<Role, Symbol>> given_;
  std::vector<Diagnostic> hints_;
};

}  // namespace

std::vector<Diagnostic> advice_on_laws(const Problem& problem) {
  return Adviser(problem).run();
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
