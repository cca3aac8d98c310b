#include "tasks/cube.hpp"

#include <algorithm>

#include "evidence/cube.hpp"
#include "logic/modalities.hpp"
#include "tasks/prove.hpp"

namespace gnomon {
namespace {

// About three milliseconds for each system.
constexpr Work kQuickAllowance = 300'000;
// A longer text is no classroom problem.
constexpr std::size_t kLongestSource = 20'000;

Status verdict_in(const System& system, Problem problem, Budget budget) {
  problem.logic.system = system;
  return verdict_within(problem, std::move(budget));
}

// A proof serves every stronger system, and a countermodel every weaker one.
void spread(std::vector<Status>& verdicts, FrameConditions frame, Status verdict) {
  for (std::size_t place = 0; place < kSystems.size(); ++place) {
    const FrameConditions other = kSystems[place].frame;
    if (verdicts[place] == Status::Unknown &&
        (verdict == Status::Proved ? includes(other, frame) : includes(frame, other))) {
      verdicts[place] = verdict;
    }
  }
}

// The systems that are still open share the time.
void decide_the_rest(std::vector<Status>& verdicts, const Problem& problem, Budget& job,
                     Work allowance) {
  for (auto verdict = verdicts.begin(); verdict != verdicts.end(); ++verdict) {
    if (*verdict == Status::Unknown) {
      const System& system = kSystems[verdict - verdicts.begin()];
      const auto open = static_cast<double>(std::count(verdict, verdicts.end(), Status::Unknown));
      spread(verdicts, system.frame, verdict_in(system, problem, job.part(allowance, 1 / open)));
    }
  }
}

}  // namespace

std::vector<Status> verdicts_in_cube(const Problem& problem, Budget& job) {
  if (problem.causation) {
    return {};
  }
  std::vector<Status> verdicts(kSystems.size(), Status::Unknown);
  decide_the_rest(verdicts, problem, job, job.limits().work);
  if (std::count(verdicts.begin(), verdicts.end(), Status::Unknown) == 0) {
    // A system that used up its share was settled by another.
    job.take_interruption();
  }
  return verdicts;
}

std::vector<System> weakest_stronger_that_prove(const Problem& problem, Budget& job) {
  if (problem.causation || !problem.has_goal || problem.source.size() > kLongestSource) {
    return {};
  }
  const Logic& logic = problem.logic;
  const std::vector<Symbol> boxes = boxes_in(*problem.store, formulas_of(problem));
  const auto has_own_system = [&](Symbol box) {
    return logic.box_systems.contains(problem.store->name(box));
  };
  if (logic.system == kSystems.back() || std::all_of(boxes.begin(), boxes.end(), has_own_system) ||
      verdict_in(kSystems.back(), problem, job.part(kQuickAllowance)) != Status::Proved) {
    return {};
  }
  // Only what adds to the problem's own system is of interest, so the others count as refuted.
  std::vector<Status> verdicts = mapped(kSystems, [&](const System& system) {
    const bool is_stronger = system != logic.system && includes(system.frame, logic.system.frame);
    return is_stronger ? Status::Unknown : Status::Refuted;
  });
  verdicts.back() = Status::Proved;
  decide_the_rest(verdicts, problem, job, kQuickAllowance);
  return weakest_that_prove(verdicts);
}

}  // namespace gnomon
