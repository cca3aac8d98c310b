#include "laws.hpp"

#include <nlohmann/json.hpp>
#include <stdexcept>

#include "mixed.hpp"
#include "trial.hpp"

namespace gnomon::tester {
namespace {

using Json = nlohmann::json;

struct Run {
  MixedSample sample;
  Json result;

  bool is(const char* status) const { return result["status"] == status; }
};

class LawTester {
 public:
  LawTester(std::uint32_t seed, std::uint64_t work)
      : seed_(seed), work_(work), own_(run(mixed_sample_of(seed))) {}

  std::string test() {
    require(own_.sample.is_causal || !own_.is("error"), "the problem cannot be read", own_);
    has_one_verdict();
    ignores_wording();
    needs_no_more_than_it_says();
    MixedSample anchored = own_.sample;
    anchored.premises.push_back(anchored.anchor);
    const Run whole = run(anchored);
    takes_goals_apart(whole);
    keeps_theorems(whole);
    return own_.result["status"];
  }

 private:
  Run run(MixedSample sample, const char* only = "") const {
    const Outcome outcome = trial(text_of(sample), {}, work_, only);
    return {std::move(sample), Json::parse(outcome.json())};
  }

  Run with_goal(const Run& other, Form goal) const {
    MixedSample sample = other.sample;
    sample.goal = std::move(goal);
    return run(sample);
  }

  static void require(bool holds, const std::string& complaint, const Run& shown) {
    if (!holds) {
      throw std::runtime_error(complaint + ". This is " + std::string(shown.result["status"]) +
                               ":\n" + text_of(shown.sample));
    }
  }

  // The evidence of `giver`, in a result about the problem of `taker`, which has the other verdict.
  static void offer(const Run& giver, const Run& taker) {
    const char* const field = giver.is("proved") ? "proof" : "model";
    Json forged = taker.result;
    for (const char* evidence : {"proof", "model", "contradictory"}) {
      forged.erase(evidence);
    }
    for (const char* copied : {"status", field, "contradictory"}) {
      if (giver.result.contains(copied)) {
        forged[copied] = giver.result[copied];
      }
    }
    require(!check(forged.dump()).accepted, "law 1: it has a neighbour's evidence too", taker);
    // Without them, the proof's quantifiers take the sorts of the problem that it is offered for.
    forged[field].erase("sorts");
    require(!check(forged.dump()).accepted, "law 1: it has a neighbour's evidence too", taker);
  }

  static void trade_evidence(const Run& one, const Run& other) {
    if ((one.is("proved") && other.is("refuted")) || (one.is("refuted") && other.is("proved"))) {
      offer(one, other);
      offer(other, one);
    }
  }

  void has_one_verdict() const {
    if (own_.is("proved") || own_.is("refuted")) {
      const Run opposite = run(own_.sample, own_.is("proved") ? "model" : "proof");
      require(opposite.is("unknown") || opposite.result["status"] == own_.result["status"],
              "law 1: it is both proved and refuted", opposite);
    }
    for (std::size_t place = 0; place < own_.sample.premises.size(); ++place) {
      MixedSample neighbour = own_.sample;
      neighbour.premises[place] = place % 2 == seed_ % 2 ? Form{"true"} : neighbour.anchor;
      trade_evidence(own_, run(neighbour));
    }
  }

  void takes_goals_apart(const Run& first) const {
    const MixedSample& sample = first.sample;
    const Run second = with_goal(first, sample.other_goal);
    const Run both = with_goal(first, {"&", {sample.goal, sample.other_goal}});
    require(!both.is("proved") || (!first.is("refuted") && !second.is("refuted")),
            "law 2: a conjunct does not follow", both);
    require(!both.is("refuted") || !first.is("proved") || !second.is("proved"),
            "law 2: each conjunct follows", both);
    // Under a horizon, a variable in the place of a time ranges over the moments alone.
    const Run general = with_goal(first, sample.generality);
    if (general.is("proved") &&
        general.result["goal"].dump().find("Moment(") == std::string::npos) {
      const Run instance = with_goal(first, sample.instance);
      require(!instance.is("refuted"), "law 2: this follows of all", instance);
    }
  }

  void needs_no_more_than_it_says() const {
    if (!own_.is("proved") || own_.sample.is_counterfactual) {
      return;
    }
    const Json& unused = own_.result["proof"]["unused"];
    MixedSample less = own_.sample;
    for (std::size_t place = less.premises.size(); place-- > 0;) {
      const std::string label = "h" + std::to_string(place + 1);
      if (std::count(unused.begin(), unused.end(), label) > 0) {
        less.premises.erase(less.premises.begin() + static_cast<std::ptrdiff_t>(place));
      }
    }
    const Run rest = run(less);
    require(!rest.is("refuted"), "law 3: it has all that was needed", rest);
  }

  void ignores_wording() const {
    const Run other = run(reworded(own_.sample, seed_));
    const bool is_open =
        (own_.is("unknown") || other.is("unknown")) && own_.is("error") == other.is("error");
    require(is_open || other.result["status"] == own_.result["status"],
            "law 4: it is only reworded", other);
  }

  void keeps_theorems(const Run& fewer) const {
    if (!fewer.is("proved") || fewer.sample.is_causal || fewer.sample.is_counterfactual) {
      return;
    }
    MixedSample sample = fewer.sample;
    sample.premises.push_back(sample.other_premise);
    const Run more = run(sample);
    require(!more.is("refuted"), "law 5: it follows without the last premise", more);
  }

  std::uint32_t seed_;
  std::uint64_t work_;
  Run own_;
};

}  // namespace

std::string status_under_laws(std::uint32_t seed, std::uint64_t work) {
  return LawTester(seed, work).test();
}

}  // namespace gnomon::tester
