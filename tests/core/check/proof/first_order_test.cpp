// Forged witnesses, unfoldings, resolutions and uses of equality, each beside an honest step.
#include "check/proof/draft.hpp"

namespace gnomon::testing {
namespace {

constexpr const char* kDoesNotUnfold = "the clause does not follow from the formula";

TEST(Witnesses, AreFresh) {
  // One thing would be both P and not P.
  Draft twice("exists x. P(x), exists x. ~P(x) |= q");
  twice.witness("sk", "exists x. P(x)").witness("sk", "exists x. ~P(x)");
  twice.is_rejected("a witness is not a new symbol");
  Draft("exists x. P(x) |= P(c)").witness("c", "exists x. P(x)").is_rejected("not a new symbol");
}

TEST(Witnesses, DependOnAllTheirVariablesAndNothingElse) {
  const std::string text = "forall x. exists y. R(x, y) |= exists y. forall x. R(x, y)";
  Draft(text).witness("sk(X)", "exists y. R(X, y)").accepts({Rule::Definition, {"p", "~p"}});
  for (const char* term : {"sk", "sk(Y)", "sk(X, X)", "sk(f(X))", "sk(X, c)"}) {
    Draft(text).witness(term, "exists y. R(X, y)").is_rejected("does not depend on just its own");
  }
  Draft(text).witness("sk", "exists y. P(y)", "X").is_rejected("does not depend on just its own");
}

TEST(Witnesses, DoNotDefineThemselves) {
  Draft("|= q").witness("sk", "exists x. x != sk").is_rejected("used before it is declared");
  Draft("|= q")
      .witness("sk", "exists x. x != f(sk2)")
      .witness("sk2", "exists x. x = sk")
      .is_rejected("used before it is declared");
}

TEST(Unfolding, TakesAWitnessForItsOwnFormulaAndWorldAlone) {
  const auto unfold = [](const std::string& term) {
    return Line{Rule::Clausify, {"P(" + term + ")"}, {0}, "actual", {}, {"exists x. P(x)", term}};
  };
  Draft("exists x. P(x) |= q")
      .witness("sk", "exists x. P(x)")
      .witness("sk_other", "exists x. Q(x)")
      .witness("sk_world", "[]q")
      .witness("sk_there", "exists x. P(x)", "sk_world")
      .accepts(unfold("sk"))
      .rejects(unfold("c"), kDoesNotUnfold)
      .rejects(unfold("X"), kDoesNotUnfold)
      .rejects(unfold("sk_undeclared"), kDoesNotUnfold)
      .rejects(unfold("sk_other"), kDoesNotUnfold)
      .rejects(unfold("sk_there"), kDoesNotUnfold);
  Draft("|= forall x. P(x)")
      .rejects({Rule::Clausify, {"~P(c)"}, {0}, "actual", {}, {"forall x. P(x)", "c"}},
               kDoesNotUnfold);
}

TEST(Unfolding, FollowsEachConnective) {
  const std::tuple<const char*, Texts, Texts> cases[] = {{"p & q", {"p"}, {"~p"}},
                                                         {"p | q", {"p", "q"}, {"p"}},
                                                         {"~(p & q)", {"~p", "~q"}, {"~p"}},
                                                         {"p -> q", {"~p", "q"}, {"p", "~q"}},
                                                         {"~(p -> q)", {"~q"}, {"~p"}},
                                                         {"p <-> q", {"p", "~q"}, {"p", "q"}},
                                                         {"~(p <-> q)", {"p", "q"}, {"p", "~q"}},
                                                         {"<>p", {"~[]~p"}, {"[]p"}},
                                                         {"a <= b", {"~(b < a)"}, {"a < b"}},
                                                         {"p ~> q", {"~p", "q"}, {"q"}}};
  for (const auto& [premise, honest, forged] : cases) {
    SCOPED_TRACE(premise);
    Draft(premise + std::string(" |= r"))
        .accepts({Rule::Clausify, honest, {0}})
        .rejects({Rule::Clausify, forged, {0}}, kDoesNotUnfold);
  }
  // A counterfactual can fail though the implication holds.
  Draft("~(p ~> q) |= r").rejects({Rule::Clausify, {"p"}, {0}}, kDoesNotUnfold);
}

TEST(Unfolding, RefusesAnInstanceThatWouldOverflowTheStack) {
  Draft draft("forall x. P(x) |= q");
  Step step = draft.step({Rule::Clausify, {"q"}, {0}, "actual", {}, {"forall x. P(x)", "c"}});
  Expr& term = step.substitution[0].term;
  while (draft.store().depth(term) < kDeepestExpression) {
    term = draft.store().named(Kind::Function, "f", Args(&term, 1));
  }
  draft.rejects_step(step, "an instance is nested too deeply");
}

TEST(Definitions, SayOnlyWhatTheirFirstFormulaMeans) {
  constexpr const char* kNotItsMeaning = "the clause does not follow from the meaning";
  Draft("|= r")
      .accepts({Rule::Definition, {"~(p & q)", "p"}})
      .accepts({Rule::Definition, {"p & q", "~p", "~q"}})
      .rejects({Rule::Definition, {"p & q", "~p"}}, kNotItsMeaning)
      .rejects({Rule::Definition, {"~(p | q)", "p"}}, kNotItsMeaning)
      .rejects({Rule::Definition, {"p"}}, kNotItsMeaning)
      .rejects({Rule::Definition, {"~[]p", "p"}}, kNotItsMeaning)
      .rejects({Rule::Definition, {}}, "a definition defines nothing")
      .accepts({Rule::Definition,
                {"~forall x. P(x)", "P(c)"},
                {},
                "actual",
                {},
                {"forall x. P(x)", "c"}})
      .rejects({Rule::Definition,
                {"forall x. P(x)", "~P(c)"},
                {},
                "actual",
                {},
                {"forall x. P(x)", "c"}},
               kNotItsMeaning);
}

TEST(Resolution, KeepsWhatItDoesNotResolve) {
  constexpr const char* kLost = "a premise has a literal that is neither resolved nor kept";
  constexpr const char* kNoClash = "the premises do not resolve to the conclusion";
  Draft("p | q | r, ~p |= q")
      .accepts({Rule::Clausify, {"p", "q", "r"}, {0}})
      .accepts({Rule::Resolution, {"q", "r"}, {3, 1}})
      .rejects({Rule::Resolution, {"q"}, {3, 1}}, kLost)
      .rejects({Rule::Resolution, {}, {1, 2}}, kNoClash)
      .rejects({Rule::Resolution, {"~r"}, {3}}, kNoClash)
      .rejects({Rule::Factoring, {"p", "q"}, {3}}, kNoClash);
  Draft("forall x. x != a | P(x) |= q")
      .accepts(
          {Rule::Clausify, {"X != a", "P(X)"}, {0}, "actual", {}, {"forall x. x != a | P(x)", "X"}})
      .accepts({Rule::EqualityResolution, {"P(a)"}, {2}, "actual", {}, {"X", "a"}})
      .rejects({Rule::EqualityResolution, {"P(b)"}, {2}, "actual", {}, {"X", "b"}}, kNoClash);
}

constexpr const char* kNotRewritten = "the equation does not rewrite the premise";

TEST(Rewriting, NeedsOneEquationAndKeepsTheRest) {
  Draft("a = b | q, P(a), R(a, b), a != c |= P(b)")
      .accepts({Rule::Clausify, {"a = b", "q"}, {0}})
      .accepts({Rule::Superposition, {"P(b)", "q"}, {5, 1}})
      .rejects({Rule::Superposition, {"P(b)"}, {5, 1}}, "a literal beside the equation is lost")
      .rejects({Rule::Superposition, {"P(c)", "q"}, {5, 1}}, kNotRewritten)
      .rejects({Rule::Superposition, {"~P(b)", "q"}, {5, 1}}, kNotRewritten)
      .rejects({Rule::Demodulation, {"Q(b)", "q"}, {5, 1}}, kNotRewritten)
      .rejects({Rule::Demodulation, {"P(b)"}, {2, 1}}, "the first premise gives no equation")
      .rejects({Rule::Demodulation, {"P(c)"}, {3, 1}}, "the first premise gives no equation");
}

TEST(Rewriting, StaysOutOfContent) {
  Draft("a = b, B(a, t1, P(a)), G(a, t1, P(a)), P(a) ~> q |= r")
      .accepts({Rule::Demodulation, {"B(b, t1, P(a))"}, {0, 1}})
      .rejects({Rule::Demodulation, {"B(a, t1, P(b))"}, {0, 1}}, kNotRewritten)
      .rejects({Rule::Demodulation, {"G(a, t1, P(b))"}, {0, 2}}, kNotRewritten)
      .rejects({Rule::Demodulation, {"P(b) ~> q"}, {0, 3}}, kNotRewritten);
}

TEST(Rewriting, StaysOutOfAWitnessThatCanTellEqualsApart) {
  const auto law = [](const std::string& name) {
    return Line{Rule::Equality, {"a != b", name + "(a) = " + name + "(b)"}};
  };
  Draft("|= r")
      .witness("sk(X)", "exists y. R(X, y)")
      .witness("sk_opaque(X)", "exists y. B(c, t1, R(X, y))")
      .witness("sk_world", "[]q")
      .witness("sk_there(X)", "exists y. R(X, y)", "sk_world")
      .accepts(law("sk"))
      .rejects(law("sk_opaque"), "the clause is no law of equality")
      .rejects(law("sk_there"), "the clause is no law of equality")
      .rejects(law("sk_undeclared"), "the clause is no law of equality");
}

TEST(Rewriting, FactorsAndStatesLawsOnlyByADeniedEquation) {
  Draft("a = b | a = c |= r")
      .accepts({Rule::Clausify, {"a = b", "a = c"}, {0}})
      .accepts({Rule::EqualityFactoring, {"a = c", "b != c"}, {2}})
      .rejects({Rule::EqualityFactoring, {"a = c", "b != d"}, {2}}, "the premises do not resolve")
      .rejects({Rule::EqualityFactoring, {"a = c", "b = c"}, {2}}, "the premises do not resolve")
      .accepts({Rule::Equality, {"a != b", "~P(a)", "P(b)"}})
      .rejects({Rule::Equality, {"a = b", "~P(a)", "P(b)"}}, "the clause is no law of equality")
      .rejects({Rule::Equality, {"a != b", "~[]P(a)", "[]P(b)"}},
               "the clause is no law of equality");
}

}  // namespace
}  // namespace gnomon::testing
