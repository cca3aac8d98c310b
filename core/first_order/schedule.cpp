#include "first_order/schedule.hpp"

namespace gnomon::first_order {
namespace {

constexpr Attempt kSchedule[] = {
    {.strategy = {.queues = {{{.picks = 3, .goal_symbol = 5, .generation = 2, .axiom_percent = 150},
                              {.picks = 2, .generation = 2}}}}},
    {.strategy = {.selection = Selection::Negative,
                  .queues = {{{.picks = 3, .goal_symbol = 5, .generation = 2, .axiom_percent = 150},
                              {.picks = 2, .generation = 2}}},
                  .splits = true}},
};

}  // namespace

std::span<const Attempt> default_schedule() {
  return kSchedule;
}

}  // namespace gnomon::first_order
