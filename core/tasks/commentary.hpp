// Commentary comes after the verdict, and gets what is left of the job's budget.
#pragma once

#include "evidence/result.hpp"

namespace gnomon {

// Runs `task`, and notes in the result if a limit of the job kept it from its end.
template <typename Task>
void comment(Result& result, Commentary part, Budget& job, const Task& task) {
  job.take_interruption();
  try {
    task();
  } catch (const LimitReached&) {
    // What was found so far stands.
  }
  if (const std::optional<Reason> reason = job.take_interruption()) {
    add_once(result.cut_short, part);
    result.cut_short_by = *reason;
  }
}

}  // namespace gnomon
