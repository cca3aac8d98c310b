// Several searches on one closed problem, taking turns by work.
#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "logic/problem.hpp"
#include "solve/search.hpp"

namespace gnomon {

struct Contender {
  // Called at its first turn. May give null.
  std::function<std::unique_ptr<Search>()> start;
  Work share = 1;
  // It takes turns as if it had already had this much for each unit of its share.
  Work handicap = 0;
};

// The searches that suit the problem and the limits. Both must outlive them.
std::vector<Contender> contenders_for(const Problem& problem, Budget& budget);

}  // namespace gnomon
