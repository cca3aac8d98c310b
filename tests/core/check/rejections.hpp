// Forgeries say which complaint they should meet. coverage_test.cpp then looks for complaints in
// the checker that no forgery has met.
#pragma once

#include <gtest/gtest.h>

#include <functional>
#include <set>
#include <string>

#include "check/check.hpp"
#include "evidence/proof.hpp"

namespace gnomon::testing {

inline std::set<std::string> complaints_met;
inline std::set<Rule> rules_forged;

inline void expect_rejection(const std::string& words, const std::function<void()>& check) {
  try {
    check();
    ADD_FAILURE() << "accepted, though " << words;
  } catch (const Rejected& rejection) {
    const std::string said = rejection.what();
    EXPECT_NE(said.find(words), std::string::npos) << "wanted: " << words << "\nsaid: " << said;
    complaints_met.insert(said);
  }
}

}  // namespace gnomon::testing
