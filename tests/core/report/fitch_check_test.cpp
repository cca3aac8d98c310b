// A stored result's Fitch proofs are marked against its problem.
#include <gtest/gtest.h>

#include <functional>
#include <nlohmann/json.hpp>

#include "gnomon/gnomon.hpp"

namespace gnomon::testing {
namespace {

using Stored = nlohmann::ordered_json;

Stored with_fitch(const std::string& text) {
  const std::string json = prove(text, {.fitch = true}).at(0).json();
  EXPECT_TRUE(check(json).accepted) << check(json).message;
  return Stored::parse(json);
}

void expect_forgery_rejected(Stored result, const std::string& words,
                             const std::function<void(Stored&)>& forge) {
  forge(result);
  const Verification verification = check(result.dump());
  EXPECT_FALSE(verification.accepted) << words;
  EXPECT_NE(verification.message.find(words), std::string::npos) << verification.message;
}

TEST(StoredFitchProofs, AreMarkedInEachFormThatIsShown) {
  const Stored honest = with_fitch("one: p\ntwo: p -> q\nprove q");
  const auto rejects = [&](const char* words, const std::function<void(Stored&)>& forge) {
    expect_forgery_rejected(honest, words, [&](Stored& result) { forge(result["fitch"]); });
  };
  rejects("slip in line 3", [](Stored& fitch) { fitch["lines"][2]["formula"] = "¬q"; });
  rejects("does not prove the conclusion", [](Stored& fitch) { fitch["lines"].erase(2); });
  rejects("slip in line 1", [](Stored& fitch) { fitch["lines"][0]["formula"] = "q"; });
  rejects("line 3 of the Fitch proof.rule",
          [](Stored& fitch) { fitch["lines"][2]["rule"] = "MT"; });
  rejects("cites", [](Stored& fitch) { fitch["lines"][2]["cites"][0]["first"] = 3; });
  rejects("another's label", [](Stored& fitch) { fitch["lines"][0]["label"] = "two"; });
  rejects("not one line", [](Stored& fitch) { fitch["lines"][2]["formula"] = "p :R 1\nq"; });
  rejects("the text of the Fitch proof",
          [](Stored& fitch) { fitch["text"] = "p :PR\np → q :PR\n¬q :→E 2, 1\n"; });

  Stored relaid = honest;
  relaid["fitch"]["text"] = "p :PR\np -> q :PR\nq :->E 2, 1\n";
  EXPECT_TRUE(check(relaid.dump()).accepted);
  expect_forgery_rejected(with_fitch("p |= q"), "of what is not proved",
                          [&](Stored& result) { result["fitch"] = honest["fitch"]; });
}

TEST(StoredFitchProofs, AreMarkedBesideAnswersAndFindings) {
  expect_forgery_rejected(
      with_fitch("P(a)\nP(b)\nfind x: P(x)"), "does not prove",
      [](Stored& all) { all["answers"][0]["fitch"] = all["answers"][1]["fitch"]; });
  expect_forgery_rejected(with_fitch("p -> q |= p ~> q"), "slip in line", [](Stored& all) {
    all["counterfactual"]["findings"][0]["fitch"]["lines"].back()["formula"] = "q → p";
  });
}

TEST(StoredResults, SayWhatIsNotChecked) {
  const auto unchecked = [](const std::string& text) {
    const std::string message = check(with_fitch(text).dump()).message;
    return message.substr(message.find("\nNot checked: "));
  };
  EXPECT_NE(unchecked("P(a)\nfind x: P(x)").find("no other answers"), std::string::npos);
  EXPECT_NE(unchecked("[]p |= p").find("other systems"), std::string::npos);
  EXPECT_EQ(unchecked("p |= q"), "\nNot checked: the pictures of models; all English and LaTeX.");
}

}  // namespace
}  // namespace gnomon::testing
