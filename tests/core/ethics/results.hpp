// Solves text through the public interface, and has the checker accept each result from its JSON.
#pragma once

#include <gtest/gtest.h>

#include <gnomon/gnomon.hpp>
#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "files.hpp"

// So that a failure shows the JSON.
NLOHMANN_JSON_NAMESPACE_BEGIN
inline void PrintTo(const json& value, std::ostream* stream) {
  *stream << value.dump();
}
NLOHMANN_JSON_NAMESPACE_END

namespace gnomon::testing {

using Json = nlohmann::json;
using Strings = std::vector<std::string>;

// Limited by work, so that a slow machine gives the same results.
inline Options patient() {
  return {.timeout_seconds = 600, .max_work = 300'000'000};
}

inline std::vector<Json> results_of(const std::string& text, const Options& options = patient()) {
  std::vector<Json> results;
  for (const Outcome& outcome : prove(text, options)) {
    results.push_back(Json::parse(outcome.json()));
    if (outcome.status() == "proved" || outcome.status() == "refuted") {
      const Verification verification = check(outcome.json());
      EXPECT_TRUE(verification.accepted) << verification.message << "\n" << text;
    }
  }
  return results;
}

inline Json result_of(const std::string& text) {
  return results_of(text).at(0);
}

// The status, or the message of an error.
inline std::string status_of(const std::string& text) {
  const Json result = result_of(text);
  return result["status"] == "error" ? result["error"]["message"] : result["status"];
}

// Without its key, so that sentences name its symbols.
inline std::string example(const std::string& name) {
  std::string text = file_text("web/examples/" + name + ".gn");
  for (std::size_t at = text.find("\nkey: "); at != text.npos; at = text.find("\nkey: ", at)) {
    text.erase(at, text.find('\n', at + 1) - at);
  }
  return text;
}

// Replaces each occurrence, of which there must be one.
inline std::string with(std::string text, const std::string& old, const std::string& fresh) {
  EXPECT_NE(text.find(old), std::string::npos) << old;
  for (std::size_t at = text.find(old); at != std::string::npos;
       at = text.find(old, at + fresh.size())) {
    text.replace(at, old.size(), fresh);
  }
  return text;
}

inline ::testing::AssertionResult says(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos ? ::testing::AssertionSuccess()
                                              : ::testing::AssertionFailure() << text;
}

}  // namespace gnomon::testing
