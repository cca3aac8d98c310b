#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "gnomon/gnomon.hpp"

namespace gnomon::testing {
namespace {

std::vector<nlohmann::json> logics_of(const std::string& text, const Options& options = {}) {
  std::vector<nlohmann::json> logics;
  const nlohmann::json description = nlohmann::json::parse(describe(text, options));
  for (const nlohmann::json& problem : description["problems"]) {
    nlohmann::json& logic = logics.emplace_back();
    for (const char* field : {"name", "calculus", "system", "systems", "domains", "identity"}) {
      logic[field] = problem.value(field, "");
    }
    logic["errors"] = problem["errors"].size();
    logic["assumptions"] = problem["assumptions"].size();
  }
  return logics;
}

TEST(WrittenSettings, MeanWhatTheOptionsMeant) {
  for (const char* text : {
           "",
           "title: A",
           "□p ⊢ p",
           "title: A\n# why\nSystem: S4, [a] D\ncalculus: c1\n□p\nprove p\n",
           "system: SDL\nO(p) |= P(p)",
           "p |= p\nq |= q\n---\nsystem: D\nr\nprove r\n---\ntitle: C\n1. p\n2. q\n---\n3. p & q",
           "p\nprove p\nsystem: S5\nprove q\ndomains: cumulative",
           "[]P |= P\nproof:\n[]P :PR",
           "{:name \"A\" :assumptions {1 P} :goal P} ; one\n{:system \"S4, [a] D\" :goal Q\n}",
           "qmf(c, conjecture, (#box: p) => p).\n%$$ gnomon system: S4\n% end",
           "fof(c, conjecture, p => p).",
       }) {
    for (const Options& options : std::vector<Options>{
             {.system = "T"},
             {.system = "K"},
             {.system = "SDL"},
             {.calculus = "shadowprover", .system = "[b] S5, KD45"},
             {.domains = "varying", .identity = "necessary"},
         }) {
      const std::string written = with_settings(text, options);
      EXPECT_EQ(logics_of(written), logics_of(text, options)) << written;
      EXPECT_EQ(with_settings(written, options), written);
    }
  }
}

TEST(WrittenSettings, AChoiceRewritesItsRowAndKeepsTheRest) {
  EXPECT_EQ(with_settings("title: A\n□p ⊢ p", {.system = "T"}), "title: A\nsystem: T\n□p ⊢ p");
  EXPECT_EQ(with_settings("system: SDL, [a] D # why\np", {.system = "T"}, true),
            "system: T, [a] D # why\np");
  const std::string set = "exercises: A\nexercise: B\np |= p";
  EXPECT_EQ(with_settings(set, {.system = "T"}), set);
}

}  // namespace
}  // namespace gnomon::testing
