// Forgeries of the form of a proof, and of the steps that state what is given.
#include "check/proof/draft.hpp"

namespace gnomon::testing {
namespace {

TEST(ProofForm, EndsInAContradictionAtTheActualWorld) {
  Draft("p |= q").is_rejected("does not end in a contradiction");
  Draft empty("p |= p");
  empty.proof = {};
  empty.is_rejected("the proof has no steps");

  // An impossible belief is no contradiction.
  Draft inside("|= B(a, t1, true) & q");
  inside.witness("sk", "B(a, t1, true)").accepts({Rule::Suppose, {}, {}, "sk"});
  inside.is_rejected("does not end in a contradiction");
}

TEST(ProofForm, IsAboutAClosedProblemWithoutWitnesses) {
  Draft("P(a)\nfind x: P(x)").is_rejected("the goal has a free variable");
  Draft named("p |= q");
  named.problem.goal = named.formula("P(sk)");
  named.is_rejected("the problem names a witness");
}

TEST(ProofForm, PremisesComeEarlierAndAreAsManyAsTheRuleTakes) {
  Draft("p |= q")
      .rejects({Rule::Resolution, {"q"}, {2}}, "a premise is not an earlier step")
      .rejects({Rule::Clausify, {"q"}}, "the rule takes another number of premises")
      .rejects({Rule::Factoring, {"p"}, {0, 0}}, "the rule takes another number of premises")
      .accepts({Rule::Factoring, {"p"}, {0}});
}

TEST(ProofForm, TermsFormulasAndWorldsKeepToTheirPlaces) {
  Draft draft("P(a) |= q");
  Store& store = draft.store();
  draft.witness("sk(X)", "B(X, t1, q)");
  draft.rejects({Rule::Definition, {"p", "~p"}, {}, "a"}, "a term is used as a world");
  draft.rejects({Rule::Factoring, {"P(a)"}, {0}, "actual", {"q"}}, "only a step in a context has");

  const Step good = draft.step({Rule::Factoring, {"P(a)"}, {0}});
  const auto rejects = [&](const std::function<void(Step&)>& change, const char* words) {
    Step forged = good;
    change(forged);
    draft.rejects_step(forged, words);
  };
  const Expr loose = store.bound(0);
  const Expr variable = draft.term("X");
  const auto add = [](Expr atom) {
    return [atom](Step& step) { step.clause.literals.push_back({atom}); };
  };
  const auto bind = [](Binding binding) {
    return [binding](Step& step) { step.substitution = {binding}; };
  };
  rejects(add(draft.term("a")), "a term is used as a formula");
  rejects(add(store.named(Kind::Predicate, "P", Args(&loose, 1))), "a bound variable has no");
  rejects(add(store.named(Kind::Shadow, "Shadow1")), "a shadow is not revealed");
  rejects([&](Step& step) { step.support = {loose}; }, "the support mentions a bound variable");
  rejects(
      [&](Step& step) { step.clause.world = store.rebuild(draft.term("sk(X)"), Args(&loose, 1)); },
      "a world mentions a bound variable");
  rejects(bind({0, variable, draft.formula("q")}), "a variable is not bound to a term");
  rejects(bind({0, variable, loose}), "a variable is not bound to a term");
  rejects(bind({0, draft.term("a"), draft.term("b")}), "the substitution binds no variable");
  rejects(bind({1, variable, draft.term("b")}), "the substitution binds no variable");
}

TEST(Givens, AreTheProblemsOwn) {
  Draft("p |= q")
      .rejects({Rule::Assumption, {"q"}}, "the assumption says something else")
      .rejects({Rule::Assumption, {}}, "the assumption says something else")
      .rejects({.rule = Rule::Assumption, .literals = {"p"}, .assumption = 1},
               "there is no such assumption")
      .rejects({Rule::NegatedGoal, {"q"}}, "this is not the goal's denial")
      .rejects({Rule::NegatedGoal, {"~p"}}, "this is not the goal's denial");
}

TEST(Givens, HoldAtTheActualWorldUnlessTheyAreGlobal) {
  Draft draft("p |= []p");
  draft.witness("sk", "[]p")
      .rejects({Rule::Assumption, {"p"}, {}, "sk"}, "the assumption is about the actual world")
      .rejects({Rule::Assumption, {"p"}, {}, "X"}, "the assumption is about the actual world")
      .rejects({Rule::NegatedGoal, {"~[]p"}, {}, "sk"}, "this is not the goal's denial")
      .rejects({Rule::Factoring, {"p"}, {0}, "sk"}, "a premise belongs to another context");
  draft.problem.assumptions[0].global = true;
  draft.accepts({Rule::Assumption, {"p"}, {}, "sk"});
}

Line principle(const std::string& id, const std::string& subject, const std::string& statement) {
  return {.rule = Rule::Principle, .literals = {statement}, .support = {subject}, .principle = id};
}

TEST(Principles, StateJustWhatTheirRowDoes) {
  Draft("|= q")
      .accepts(principle("knowledge-true", "K(a, t1, p)", "K(a, t1, p) -> p"))
      .rejects(principle("knowledge-true", "K(a, t1, p)", "K(a, t1, p) -> q"), "the principle says")
      .rejects(principle("knowledge-true", "B(a, t1, p)", "B(a, t1, p) -> p"),
               "the principle is about another")
      .rejects(principle("wishful-thinking", "B(a, t1, p)", "p"), "there is no such principle")
      .rejects({.rule = Rule::Principle, .principle = "knowledge-true"},
               "there is no such principle");
}

TEST(Principles, AreThoseOfTheLogicAndTheJustification) {
  const Line truth = principle("necessity-true", "[]p", "[]p -> p");
  const Line knowledge = principle("knowledge-true", "K(a, t1, p)", "K(a, t1, p) -> p");
  Draft("system: T\n|= q").accepts(truth);
  Draft("system: D\n|= q").rejects(truth, "the principle is not one of this logic");
  Draft("calculus: c1\n|= q").rejects(knowledge, "the principle is not one of this logic");
  Draft("system: T\nby: knowledge-true\n|= q")
      .accepts(knowledge)
      .rejects(truth, "the justification does not allow the principle");
}

TEST(Principles, AnObligationMustOccur) {
  const auto goal_of = [](const std::string& duty) {
    const std::string ought = "O(a, t1, p, " + duty + ")";
    return principle("obligation-goal", ought,
                     "B(a, t1, p) & B(a, t1, " + ought + ") -> G(a, t1, " + duty + ")");
  };
  Draft("B(a, t1, forall x. O(a, t1, p, Help(x))) |= q")
      .accepts(goal_of("Help(b)"))
      .rejects(goal_of("Harm(b)"), "the obligation does not occur in the problem");
}

TEST(DeSe, EquatesAnAgentWithHerselfAtTheActualWorld) {
  Draft("|= B(a, t1, a* = a)")
      .witness("sk", "B(a, t1, a* = a)")
      .accepts({Rule::DeSe, {"a* = a"}})
      .accepts({Rule::DeSe, {"X = X*"}})
      .rejects({Rule::DeSe, {"a* = a"}, {}, "sk"},
               "an agent is known to be herself at the actual world")
      .rejects({Rule::DeSe, {"a* = a"}, {}, "X"},
               "an agent is known to be herself at the actual world")
      .rejects({Rule::DeSe, {}}, "an agent is known to be herself at the actual world")
      .rejects({Rule::DeSe, {"a* = b"}}, "this does not say that an agent is herself")
      .rejects({Rule::DeSe, {"a* != a"}}, "this does not say that an agent is herself")
      .rejects({Rule::DeSe, {"Loves(a*, a)"}}, "this does not say that an agent is herself");
}

}  // namespace
}  // namespace gnomon::testing
