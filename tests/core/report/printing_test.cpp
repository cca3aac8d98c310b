// A later release may print formulas in another way, and must still accept the results of this one.
#include <filesystem>
#include <nlohmann/json.hpp>
#include <regex>

#include "files.hpp"
#include "text/notation/formulas.hpp"
#include "verdicts.hpp"

namespace gnomon::testing {
namespace {

// Puts brackets around each formula and term that is compared, and junk in all commentary.
void print_otherwise(nlohmann::json& json, const std::string& key = "",
                     bool is_commentary = false) {
  const std::set<std::string> compared = {"formula", "plain",  "agent",     "option",
                                          "fluent",  "bearer", "individual"};
  const std::set<std::string> words = {"formula", "plain",    "provided", "latex",
                                       "english", "title",    "text",     "shadow",
                                       "term",    "variable", "facts",    "labels"};
  if (json.is_structured()) {
    for (auto& item : json.items()) {
      const bool inherits = json.is_array() || key == "bindings";
      const std::string inner = inherits ? key : key == "terms" ? "formula" : item.key();
      print_otherwise(item.value(), inner,
                      is_commentary || inner == "picture" || inner == "steps" ||
                          inner == "contexts" || inner == "argument");
    }
  } else if (json.is_string() && (is_commentary || key == "latex") && words.contains(key)) {
    json = "printed otherwise";
  } else if (json.is_string() && (compared.contains(key) || key == "bindings")) {
    const std::string text = json;
    json = "( " +
           (key == "option" ? std::regex_replace(text, std::regex(" then "), " ) then ( ") : text) +
           " )";
  }
}

void expect_accepted_otherwise(const std::string& stored) {
  nlohmann::json json = nlohmann::json::parse(stored);
  print_otherwise(json);
  EXPECT_TRUE(json != nlohmann::json::parse(stored));
  const Verification verification = check(json.dump());
  EXPECT_TRUE(verification.accepted) << verification.message << "\n" << json["source"].dump();
}

TEST(Printing, StoredResultsHoldHoweverTheyArePrinted) {
  for (const char* name :
       {"results/format-1.jsonl", "ethics/format-1.jsonl", "models/format1.jsonl"}) {
    std::istringstream lines(file_text(std::string("tests/fixtures/") + name));
    for (std::string line; std::getline(lines, line);) {
      expect_accepted_otherwise(line);
    }
  }
}

TEST(Printing, WhatEachReaderGivesIsPrintedSoThatItReadsBack) {
  for (const auto& file : std::filesystem::recursive_directory_iterator("tests/fuzz/seeds")) {
    const std::string text = file.is_regular_file() ? file_text(file.path()) : "";
    for (const Outcome& outcome :
         prove(text, {.timeout_seconds = 600, .max_answers = 3, .max_work = 2'000'000})) {
      if (outcome.status() == "proved" || outcome.status() == "refuted") {
        expect_accepted_otherwise(outcome.json());
      }
    }
  }
}

TEST(Printing, FormulasAreComparedByWhatTheySay) {
  EXPECT_TRUE(say_the_same("∀x (P(x) → B(a, now, q))", "forall y. P(y) -> Believes(a, q)"));
  EXPECT_TRUE(say_the_same("f(a) + 1/2", "(f( a ) + 0.5)"));
  for (const char* other : {"q & p", "p | q", "p &", "p & q\nr", "p & q, r", "p & q) & (r", ""}) {
    EXPECT_FALSE(say_the_same("p & q", other)) << other;
  }
  EXPECT_FALSE(say_the_same("(", "("));
  EXPECT_TRUE(say_the_same("warn(a) then pull", "warn( a ) then pull"));
  EXPECT_FALSE(say_the_same("warn then pull", "pull then warn"));
  EXPECT_FALSE(say_the_same("warn then pull", "warn then pull then run"));
}

TEST(Printing, OnlyALongFormulaMayBeCutShort) {
  const auto accepts = [](const std::string& goal, const std::string& shown) {
    nlohmann::json json = nlohmann::json::parse(outcome_of("|= " + goal).json());
    json["goal"]["formula"] = shown;
    return check(json.dump()).accepted;
  };
  std::string wide = "p";
  for (int count = 0; count < 4000; ++count) {
    wide += " | p" + std::to_string(count);
  }
  EXPECT_TRUE(accepts(wide, "p ∨ …"));
  EXPECT_TRUE(accepts(wide, wide));
  EXPECT_FALSE(accepts("p | q", "p ∧ …"));
  EXPECT_FALSE(accepts(wide.substr(0, wide.find(" | p500")), "p ∧ …"));
}

}  // namespace
}  // namespace gnomon::testing
