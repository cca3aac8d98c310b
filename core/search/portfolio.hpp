// Several searches on one closed problem, taking turns by work.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "logic/problem.hpp"
#include "search/search.hpp"

namespace gnomon {

constexpr Work kEarlyWork = 1'000'000;

struct Contender {
  // For the trace.
  std::string_view name;
  // Called at its first turn. May give null.
  std::function<std::unique_ptr<Search>()> start;
  Work share = 1;
  // It takes turns as if it had already had this much for each unit of its share.
  Work handicap = 0;
  // If set, its share once it has had kEarlyWork.
  std::optional<Work> later_share;
};

// The searches that suit the problem and what is sought. The arguments must outlive them.
std::vector<Contender> contenders_for(const Problem& problem, const Referee& referee,
                                      Budget& budget, Sought sought);

}  // namespace gnomon
