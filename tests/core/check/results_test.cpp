// Results whose proofs and models hold, and which claim something that those do not show.
#include "check/rejections.hpp"
#include "ethics/check.hpp"
#include "ethics/courses/timeline.hpp"
#include "ethics/solve.hpp"
#include "evidence/counterfactual.hpp"
#include "files.hpp"
#include "text/read.hpp"

namespace gnomon::testing {
namespace {

class Solved {
 public:
  explicit Solved(const std::string& text)
      : problem(read_problems(text).at(0)), result(solve(problem, {.seconds = 600})) {
    check_any_result(problem, result);
  }

  void rejects(const std::string& words, const std::function<void(Result&)>& change) const {
    Result forged = result;
    change(forged);
    expect_rejection(words, [&] { check_any_result(problem, forged); });
  }

  // Changes a copy of the evidence that `field` points to.
  template <typename Evidence, typename Change>
  void rejects(std::shared_ptr<const Evidence> Result::*field, const std::string& words,
               const Change& change) const {
    rejects(words, [&](Result& forged) {
      const auto copy = std::make_shared<Evidence>(*(forged.*field));
      change(*copy);
      forged.*field = copy;
    });
  }

  const Problem problem;
  const Result result;
};

TEST(Verdicts, MatchTheirEvidence) {
  const Solved proved("p |= p");
  const Solved refuted("p |= q");
  proved.rejects("the result has no proof", [](Result& result) { result.proof.reset(); });
  proved.rejects("has a countermodel",
                 [&](Result& result) { result.model = refuted.result.model; });
  proved.rejects("not proved has a proof", [](Result& result) { result.status = Status::Refuted; });
  proved.rejects("nothing was asked for", [](Result& result) { result.answers.emplace_back(); });
  refuted.rejects("refuted exactly if", [](Result& result) { result.model = nullptr; });
  refuted.rejects("refuted exactly if", [](Result& result) { result.status = Status::Unknown; });
}

TEST(Verdicts, AnswersAreNamedTermsWithTheirOwnProofs) {
  const Solved found("P(t1)\nfind x: P(x)");
  Store& store = *found.problem.store;
  const auto answering = [](const std::vector<Expr>& terms) {
    return [terms](Result& result) { result.answers.at(0).terms = terms; };
  };
  found.rejects("binds other variables", answering({}));
  for (const Expr term :
       {store.named(Kind::Witness, "sk"), store.bound(0), store.make(Kind::True)}) {
    found.rejects("not a term of the problem's language", answering({term}));
  }
  found.rejects("not the goal's denial", answering({store.variable(0)}));
  found.rejects("not the goal's denial",
                [](Result& result) { result.answers.at(0).and_later = {0}; });
  found.rejects("not the goal's denial",
                [](Result& result) { result.answers.at(0).and_earlier = {0}; });
  found.rejects("open on both sides", [](Result& result) {
    result.answers.at(0).and_later = result.answers.at(0).and_earlier = {0};
  });
  found.rejects("the alternatives have no proof",
                [](Result& result) { result.alternatives = {result.answers.at(0).terms}; });
}

TEST(Verdicts, OnCounterfactualsAccountForEachClaim) {
  const Solved proved("p -> q, ~p, s |= (p ~> q) & s");
  const auto rejects = [&](const char* words,
                           const std::function<void(std::vector<ClaimFinding>&)>& change) {
    proved.rejects(&Result::counterfactual, words, [&](auto& all) { change(all.findings); });
  };
  rejects("a claim that there is not", [](auto& findings) { findings[0].claim = 2; });
  rejects("a premise that there is not", [](auto& findings) { findings[0].premises = {3}; });
  rejects("a premise that there is not", [](auto& findings) { findings[0].premises = {0, 0}; });
  rejects("a supposition to deny",
          [](auto& findings) { findings.back().inquiry = Inquiry::Denial; });
  rejects("a finding has no evidence", [](auto& findings) { findings[0].result.proof.reset(); });
  rejects("or has more",
          [](auto& findings) { findings[1].result.proof = findings[0].result.proof; });
  rejects("or has more",
          [](auto& findings) { findings[0].result.model = findings[1].result.model; });
  // Without the model that shows the supposition to be consistent.
  rejects("do not show that a claim holds",
          [](auto& findings) { findings.erase(findings.begin() + 1); });
  proved.rejects("evidence of its own", [](Result& result) { result.counterfactual = nullptr; });
  proved.rejects("leave a choice of premises open",
                 [](Result& result) { result.status = Status::Refuted; });
}

TEST(Verdicts, AgainstACounterfactualAccountForEveryChoiceOfPremises) {
  const Solved refuted("p -> q, ~q |= p ~> r");
  for (std::size_t dropped = 0; dropped < refuted.result.counterfactual->findings.size();
       ++dropped) {
    refuted.rejects(&Result::counterfactual, "leave a choice of premises open",
                    [&](auto& all) { all.findings.erase(all.findings.begin() + dropped); });
  }
}

constexpr const char* kLamp = "horizon: 2\nflip happens at 0\nflip initiates lit\n";

TEST(Verdicts, OnCausationRestOnTheOneTimeline) {
  const Solved proved(kLamp + std::string("prove Holds(lit, 2)"));
  const auto rejects = [&](const char* words,
                           const std::function<void(ethics::Timeline&)>& change) {
    proved.rejects(&Result::causation, words, [&](auto& causal) { change(causal.timeline); });
  };
  rejects("breaks a law", [](auto& timeline) { timeline.pop_back(); });
  rejects("out of order", [](auto& timeline) { std::swap(timeline[0], timeline[1]); });
  rejects("past the horizon", [](auto& timeline) { timeline[1].moment = 2; });
  rejects("changes nothing", [](auto& timeline) { timeline.push_back(timeline.back()); });
  rejects("that its law does not give", [](auto& timeline) { timeline[1].cause.reset(); });
  expect_rejection("does not replay", [&] { check_result(proved.problem, proved.result); });
  proved.rejects("the timeline is missing", [](Result& result) { result.causation = nullptr; });
  proved.rejects(&Result::causation, "closed-world assumptions are not those", [](auto& causal) {
    causal.reduced.assumptions.push_back({"extra", causal.reduced.goal});
  });
}

void expect_timeline_rejected(const std::string& text, const ethics::Timeline& timeline,
                              const char* words) {
  const Problem problem = read_problems(text).at(0);
  expect_rejection(words, [&] { ethics::reduced_problem(problem, timeline, Status::Refuted); });
}

TEST(Verdicts, OnCausationNeedLawsThatCanBeFollowed) {
  expect_timeline_rejected("p |= p", {}, "no timeline of its own");
  expect_timeline_rejected("horizon: 0\ninitially level(1 / 0)\nprove p", {}, "has no value");
  // Necessity could make the fluent true in a way that the timeline does not show.
  expect_timeline_rejected("system: T\nhorizon: 0\ngo initiates lit\nprove []Holds(lit, 0)", {},
                           "no countermodel can be known");

  const Problem crowded = read_problems("horizon: 1000\nprove p").at(0);
  ethics::Timeline fluents;
  for (int count = 0; count < 140'000; ++count) {
    const Expr name = crowded.store->named(Kind::Function, "f" + std::to_string(count));
    fluents.push_back({ethics::LawKind::Initially, 0, name});
  }
  for (int moment = 0; moment < 1000; ++moment) {
    fluents.push_back({ethics::LawKind::Terminates, moment, fluents[moment].subject});
  }
  expect_rejection("too much work or memory",
                   [&] { ethics::reduced_problem(crowded, fluents, Status::Proved); });
}

TEST(Verdicts, OnADilemmaRestOnWhatTheAgentBelieves) {
  const Solved judged(R"(
    horizon: 2
    pull initiates dead(bob) if Near(bob)
    dead(bob) is worth -1 to bob
    Believes(me, ~~Near(bob))
    judge pull by me)");
  const auto rejects = [&](const char* words, const std::function<void(Judgement&)>& change) {
    judged.rejects(&Result::judgement, words, change);
  };
  rejects("nothing that the problem leaves in doubt",
          [&](Judgement& it) { it.beliefs[0].atom = judged.problem.goal; });
  rejects("not shown to be what the agent believes",
          [&](Judgement& it) { it.findings.erase(it.findings.begin()); });
}

TEST(Verdicts, OnADilemmaAreWorkedOutAgain) {
  const Solved judged(file_text("web/examples/12-dilemmas/07-loop.gn"));
  const auto rejects = [&](const char* words, const std::function<void(Judgement&)>& change) {
    judged.rejects(&Result::judgement, words, change);
  };
  const Expr option = judged.problem.dilemma->options.at(0);
  rejects("a timeline is missing",
          [](Judgement& it) { it.timelines.erase(ethics::Supposition{}); });
  rejects("nothing calls for", [&](Judgement& it) { it.timelines[{0, option, 99}] = {}; });
  rejects("lacks the option", [&](Judgement& it) { it.timelines[{0, option}] = it.timelines[{}]; });
  rejects("someone who was taken out", [&](Judgement& it) {
    it.timelines.rbegin()->second = it.timelines[{0, option}];
  });
  rejects("the effects are not those",
          [](Judgement& it) { it.survey.prospects[0].effects.pop_back(); });
  rejects("answers nothing", [](Judgement& it) { it.findings[0].questions.clear(); });
  rejects("answers nothing", [](Judgement& it) { it.findings[0].result = {}; });
  rejects("an unknown question", [](Judgement& it) { it.findings[0].questions = {99}; });
  judged.rejects("the judgement is missing", [](Result& result) { result.judgement = nullptr; });
  judged.rejects("the status does not say",
                 [](Result& result) { result.status = Status::Unknown; });

  const ethics::Weighing two_scopes{{.questions = {{.scope = 0}, {.scope = 1}}}};
  expect_rejection("mixes the questions", [&] {
    ethics::problem_of(two_scopes, {0, 1}, Status::Proved);
  });
}

TEST(Verdicts, UnderRiskNeedEachScenario) {
  const Solved judged(file_text("web/examples/16-risk_and_plans/01-miners.gn"));
  judged.rejects<Judgement>(&Result::judgement, "a timeline is missing", [](Judgement& it) {
    std::erase_if(it.timelines, [](const auto& entry) { return entry.first.scenario == 1; });
  });
  judged.rejects<Judgement>(&Result::judgement, "the effects are not those", [](Judgement& it) {
    std::swap(it.survey.prospects[0].upshot_of[0], it.survey.prospects[0].upshot_of[1]);
  });
}

TEST(Verdicts, OnPlansNeedEachThatCanBeCarriedOut) {
  const Solved judged(file_text("web/examples/16-risk_and_plans/05-heinz.gn"));
  const auto rejects = [&](const std::function<void(Judgement&)>& change) {
    judged.rejects(&Result::judgement, "the plans are not those", change);
  };
  rejects([](Judgement& it) { it.plans.pop_back(); });
  rejects([](Judgement& it) { it.plans.erase(it.plans.begin()); });
  rejects([](Judgement& it) { it.has_all_plans = false; });
}

TEST(Verdicts, OnAClauseNeedItsOwnProof) {
  const Solved judged(file_text("web/examples/14-medical_ethics/02-euthanasia.gn"));
  const auto rejects = [&](const char* words, const std::function<void(Judgement&)>& change) {
    judged.rejects(&Result::judgement, words, change);
  };
  constexpr std::size_t kC2 = 1;
  constexpr std::size_t kC4 = 4;
  const auto ruling = [](Judgement& it, std::size_t clause) -> ethics::Ruling& {
    return it.appraisals[0][0].rulings[clause];
  };
  rejects("has no ruling", [](Judgement& it) { it.appraisals.pop_back(); });
  rejects("has no ruling", [](Judgement& it) { it.appraisals[0][0].rulings.pop_back(); });
  rejects("has no proof", [&](Judgement& it) { ruling(it, kC2).derivation.reset(); });
  rejects("other questions", [&](Judgement& it) { ruling(it, kC4).questions.clear(); });
  rejects("does not hold fixed", [&](Judgement& it) {
    for (auto& [supposition, timeline] : it.timelines) {
      if (supposition.test > 0) {
        timeline = it.timelines.at({0, supposition.option});
      }
    }
  });
}

}  // namespace
}  // namespace gnomon::testing
