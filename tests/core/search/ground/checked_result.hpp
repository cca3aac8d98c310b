#pragma once

#include <gtest/gtest.h>

#include "check/check.hpp"
#include "check/model/model.hpp"
#include "search/ground/ground_search.hpp"

namespace gnomon {

// Runs the ground search in turns of this length. Throws unless its evidence holds.
inline Result checked_result(const Problem& problem, Work turn = 1'000'000) {
  Budget budget({.seconds = 1e9, .work = 20'000'000});
  const std::unique_ptr<Search> search = ground_search(problem, budget);
  std::optional<Result> result;
  while (!result) {
    result = search->advance(turn);
  }
  if (result->status == Status::Proved) {
    check_proof(problem, *result->proof);
    const std::size_t length = result->proof->steps.size();
    EXPECT_EQ(trimmed(*problem.store, *result->proof, length - 1).steps.size(), length);
  } else if (result->status == Status::Refuted) {
    check_model(problem, *result->model);
  }
  return *result;
}

}  // namespace gnomon
