// The search for a proof of a problem with no modal operator and no built-in theory.
#pragma once

#include <memory>
#include <span>

#include "logic/budget.hpp"
#include "logic/problem.hpp"
#include "search/first_order/schedule.hpp"
#include "search/search.hpp"

namespace gnomon {

// The goal is closed. The problem and the schedule must outlive the search.
std::unique_ptr<Search> first_order_search(
    const Problem& problem, Budget& budget,
    std::span<const first_order::Attempt> schedule = first_order::default_schedule());

}  // namespace gnomon
