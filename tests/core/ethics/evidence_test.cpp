// Evidence that has been changed in any one place must be rejected.
#include <functional>
#include <set>

#include "check/check.hpp"
#include "ethics/check.hpp"
#include "ethics/courses/simulator.hpp"
#include "ethics/courses/timeline.hpp"
#include "ethics/results.hpp"
#include "ethics/solve.hpp"
#include "logic/ethics/dilemma.hpp"
#include "text/read.hpp"

namespace gnomon::testing {
namespace {

using Pointer = Json::json_pointer;

bool is_accepted(const Json& result) {
  return check(result.dump()).accepted;
}

Json changed(const Json& value) {
  if (value.is_boolean()) {
    return !value.get<bool>();
  }
  if (value.is_string()) {
    return value == "met" ? "failed" : value == "failed" ? "met" : value.get<std::string>() + "1";
  }
  return value.is_number() ? value.get<int>() + 1 : 0;
}

// Changes each kind of field under `part` in turn, at its last place in the result.
void expect_every_change_rejected(const Json& result, const std::string& part) {
  const std::set<std::string> commentary = {
      "verdict", "reason", "settles_goal", "proof", "model",    "closed_world", "chain",
      "title",   "source", "statement",    "words", "rests_on", "turns",        "changes"};
  std::map<std::string, Pointer> places;
  const std::function<void(const Pointer&, const std::string&)> visit =
      [&](const Pointer& at, const std::string& kind) {
        if (!result[at].is_structured()) {
          places[kind] = at;
          return;
        }
        for (const auto& item : result[at].items()) {
          const bool is_row = result[at].is_array() && kind.ends_with("/#");
          if (!commentary.contains(item.key()) &&
              (item.key() != "text" || kind.ends_with("terms/#"))) {
            visit(at / item.key(),
                  kind + "/" + (result[at].is_object() || is_row ? item.key() : "#"));
          }
        }
      };
  visit(Pointer("/" + part), "");
  EXPECT_GE(places.size(), 10U);
  for (const auto& [kind, at] : places) {
    Json mutant = result;
    mutant[at] = changed(result[at]);
    EXPECT_FALSE(is_accepted(mutant)) << at.to_string();
  }
}

TEST(Evidence, AChangeToAnyFieldOfAJudgementIsRejected) {
  expect_every_change_rejected(result_of(example("12-dilemmas/05-switch-or-brake")), "dilemma");
  expect_every_change_rejected(result_of(example("12-dilemmas/09-terror-bomber")), "dilemma");
  expect_every_change_rejected(result_of(example("14-medical_ethics/02-euthanasia")), "dilemma");
}

TEST(Evidence, AChangeToAnyFieldOfACausalResultIsRejected) {
  expect_every_change_rejected(result_of(example("11-causation/01-yale-shooting")), "causation");
}

TEST(Evidence, AFindingCannotBeDroppedOrMovedToOtherQuestions) {
  const Json result = result_of(example("12-dilemmas/01-switch"));
  const Json& findings = result["dilemma"]["findings"];
  for (std::size_t one = 0; one < findings.size(); ++one) {
    Json mutant = result;
    mutant["dilemma"]["findings"].erase(one);
    EXPECT_FALSE(is_accepted(mutant)) << one;

    // What is shown stays true of the questions, so only the evidence itself can give it away.
    for (std::size_t other = 0; other < findings.size(); ++other) {
      if (other != one && findings[one].contains("proof") && findings[other].contains("proof")) {
        mutant = result;
        mutant["dilemma"]["findings"][one]["proof"] = findings[other]["proof"];
        EXPECT_FALSE(is_accepted(mutant)) << one << " " << other;
      }
    }
  }
}

TEST(Evidence, AJudgementDoesNotHoldForAChangedDilemma) {
  const std::string text = example("12-dilemmas/01-switch");
  const Json permitted = result_of(text);
  const std::pair<const char*, const char*> changes[] = {
      {"\njudge", "\nIntends(driver, dead(fay))\njudge"},
      {"Neutral", "Forbidden"},
      {"On(fay, side)", "On(fay, side), On(gus, side)"},
      {"worth -1", "worth -2"},
      {"threshold 2", "threshold 4"},
      {"happens at 3", "happens at 4"},
      {"by driver", "by driver at 1"},
  };
  for (const auto& [old, fresh] : changes) {
    Json mutant = result_of(with(text, old, fresh));
    mutant["dilemma"] = permitted["dilemma"];
    EXPECT_FALSE(is_accepted(mutant)) << fresh;
  }
}

TEST(Evidence, ACausalProofDoesNotHoldForChangedLaws) {
  const std::string text = example("11-causation/01-yale-shooting");
  const Json proved = result_of(text);
  Json mutant = result_of(with(text, "wait happens", "unload happens"));
  ASSERT_EQ(mutant["status"], "refuted");
  mutant.erase("model");
  mutant["status"] = "proved";
  mutant["proof"] = proved["proof"];
  EXPECT_FALSE(is_accepted(mutant));
  mutant["causation"] = proved["causation"];
  EXPECT_FALSE(is_accepted(mutant));
  mutant.erase("causation");
  EXPECT_FALSE(is_accepted(mutant));
}

TEST(Evidence, StoredResultsAreStillAccepted) {
  const Verification verification = check(file_text("tests/fixtures/ethics/format-1.jsonl"));
  EXPECT_TRUE(verification.accepted) << verification.message;
}

TEST(Evidence, AJudgementCannotLeaveOutItsTheories) {
  for (const char* name : {"12-dilemmas/01-switch", "14-medical_ethics/01-morphine"}) {
    Json mutant = result_of(example(name));
    mutant["dilemma"].erase("theories");
    EXPECT_FALSE(is_accepted(mutant)) << name;
  }
}

TEST(Evidence, ARulingCannotBeTurnedRound) {
  const Json result = result_of(example("12-dilemmas/13-side-by-side"));
  const std::size_t proofs = result["dilemma"]["derivations"].size();
  const Problem problem = read_problems(result["source"].get<std::string>()).at(0);
  const Result honest = solve(problem, {.seconds = 600});
  std::size_t tried = 0;
  ethics::for_each_instance(problem, *honest.judgement,
                            [&](const ethics::Ruling&, const ethics::ClauseInstance& instance) {
                              Problem opposite = instance.problem;
                              opposite.goal = opposite.store->make(Kind::Not, {opposite.goal});
                              // A countermodel also shows that the findings do not contradict each
                              // other.
                              EXPECT_EQ(solve(opposite, {.seconds = 600}).status, Status::Refuted);
                              ++tried;
                            });
  EXPECT_GT(tried, proofs);
}

// These go straight to the checker of timelines, where nothing that is shown can give them away.
class Timelines : public ::testing::Test {
 protected:
  bool holds(const ethics::Timeline& timeline) {
    try {
      ethics::check_timeline(problem_, supposition_, timeline, budget_);
      return true;
    } catch (const Rejected&) {
      return false;
    }
  }

  const Problem problem_ = read_problems(example("12-dilemmas/07-loop")).at(0);
  const ethics::Supposition supposition_{0, problem_.dilemma->options.at(0)};
  Budget budget_ = ethics::replay_budget();
  const ethics::Timeline timeline_ = ethics::simulate(problem_, supposition_, budget_);
};

TEST_F(Timelines, NoEntryCanBeLeftOutMovedOrGivenAnotherLaw) {
  ASSERT_TRUE(holds(timeline_));
  for (std::size_t position = 0; position < timeline_.size(); ++position) {
    ethics::Timeline mutant = timeline_;
    mutant.erase(mutant.begin() + static_cast<std::ptrdiff_t>(position));
    EXPECT_FALSE(holds(mutant)) << position;
    mutant = timeline_;
    ++mutant[position].moment;
    EXPECT_FALSE(holds(mutant)) << position;
    mutant = timeline_;
    mutant[position].law = mutant[position].law.value_or(0) + 1;
    EXPECT_FALSE(holds(mutant)) << position;
    mutant = timeline_;
    mutant[position].cause = problem_.dilemma->agent;
    EXPECT_FALSE(holds(mutant)) << position;
  }
}

TEST_F(Timelines, NothingCanBeAdded) {
  for (ethics::Entry extra : timeline_) {
    extra.moment = problem_.causation->horizon - 1;
    ethics::Timeline mutant = timeline_;
    mutant.push_back(extra);
    EXPECT_FALSE(holds(mutant));
  }
}

TEST(Evidence, EventsCannotJustifyEachOther) {
  const Problem problem = read_problems("horizon: 0\na triggers b\nb triggers a\nprove a").at(0);
  ethics::Timeline circle;
  for (std::size_t law = 0; law < 2; ++law) {
    circle.push_back({ethics::LawKind::Happens, 0, problem.causation->laws[law].head, law});
  }
  Budget budget = ethics::replay_budget();
  EXPECT_THROW(ethics::check_timeline(problem, {}, circle, budget), Rejected);
}

}  // namespace
}  // namespace gnomon::testing
