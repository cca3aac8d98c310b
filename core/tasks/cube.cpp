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

Status verdict_in(const Logic& system, Problem problem, Budget budget) {
  problem.logic = system;
  return verdict_within(problem, std::move(budget));
}

// A proof serves every stronger system, and a countermodel every weaker one.
void spread(std::vector<Status>& verdicts, const std::vector<Logic>& systems, const Logic& tried,
            Status verdict) {
  for (std::size_t place = 0; place < systems.size(); ++place) {
    const Logic& other = systems[place];
    if (verdicts[place] == Status::Unknown &&
        (verdict == Status::Proved ? includes(other, tried) : includes(tried, other))) {
      verdicts[place] = verdict;
    }
  }
}

// The systems that are still open share the time.
void decide_the_rest(std::vector<Status>& verdicts, const Problem& problem, Budget& job,
                     Work allowance) {
  const std::vector<Logic> systems = systems_beside(problem.logic);
  for (auto verdict = verdicts.begin(); verdict != verdicts.end(); ++verdict) {
    if (*verdict == Status::Unknown) {
      const Logic& system = systems[verdict - verdicts.begin()];
      const auto open = static_cast<double>(std::count(verdict, verdicts.end(), Status::Unknown));
      spread(verdicts, systems, system, verdict_in(system, problem, job.part(allowance, 1 / open)));
    }
  }
}

}  // namespace

std::vector<Status> verdicts_in_cube(const Problem& problem, Budget& job) {
  if (problem.causation) {
    return {};
  }
  std::vector<Status> verdicts(systems_beside(problem.logic).size(), Status::Unknown);
  decide_the_rest(verdicts, problem, job, job.limits().work);
  if (std::count(verdicts.begin(), verdicts.end(), Status::Unknown) == 0) {
    // A system that used up its share was settled by another.
    job.take_interruption();
  }
  return verdicts;
}

std::vector<Logic> weakest_stronger_that_prove(const Problem& problem, Budget& job) {
  if (problem.causation || !problem.has_goal || problem.source.size() > kLongestSource) {
    return {};
  }
  const Logic& logic = problem.logic;
  const std::vector<Symbol> boxes = boxes_in(*problem.store, formulas_of(problem));
  const auto has_own_system = [&](Symbol box) {
    return logic.box_systems.contains(problem.store->name(box));
  };
  const std::vector<Logic> systems = systems_beside(logic);
  const bool has_a_say =
      logic.preference != nullptr || !std::all_of(boxes.begin(), boxes.end(), has_own_system);
  if (logic == systems.back() || !has_a_say ||
      verdict_in(systems.back(), problem, job.part(kQuickAllowance)) != Status::Proved) {
    return {};
  }
  // Only what adds to the problem's own system is of interest, so the others count as refuted.
  std::vector<Status> verdicts = mapped(systems, [&](const Logic& system) {
    return system != logic && includes(system, logic) ? Status::Unknown : Status::Refuted;
  });
  verdicts.back() = Status::Proved;
  decide_the_rest(verdicts, problem, job, kQuickAllowance);
  return weakest_that_prove(logic, verdicts);
}

}  // namespace gnomon
