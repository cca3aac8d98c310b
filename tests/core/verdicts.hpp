// Solving a problem as a user does, with its stored result checked again.
#pragma once

#include <gtest/gtest.h>

#include <initializer_list>
#include <string>

#include "gnomon/gnomon.hpp"

namespace gnomon::testing {

inline Outcome outcome_of(const std::string& text, Options options = {}) {
  options.timeout_seconds = 600;
  options.max_work = options.max_work == 0 ? 50'000'000 : options.max_work;
  const Outcome outcome = prove(text, options).at(0);
  if (outcome.status() == "proved" || outcome.status() == "refuted") {
    const Verification verification = check(outcome.json(), options);
    EXPECT_TRUE(verification.accepted) << text << "\n" << verification.message;
  }
  EXPECT_NE(outcome.status(), "error") << outcome.text();
  EXPECT_EQ(outcome.json().find("\"faults\""), std::string::npos) << outcome.json();
  return outcome;
}

inline void expect_all(const char* status, std::initializer_list<const char*> problems,
                       const Options& options = {}) {
  for (const char* text : problems) {
    EXPECT_EQ(outcome_of(text, options).status(), status) << text;
  }
}

// For non-theorems that may have no finite countermodel.
inline void expect_unproved(std::initializer_list<const char*> problems, Options options = {}) {
  options.max_work = 2'000'000;
  for (const char* text : problems) {
    EXPECT_NE(outcome_of(text, options).status(), "proved") << text;
  }
}

}  // namespace gnomon::testing
