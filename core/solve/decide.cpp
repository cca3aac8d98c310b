// Runs the portfolio until one search gives evidence that the checker accepts.
#include <algorithm>
#include <new>

#include "check/check.hpp"
#include "check/model.hpp"
#include "proof/specialise.hpp"
#include "solve/portfolio.hpp"
#include "solve/solve.hpp"

namespace gnomon {
namespace {

constexpr Work kShortestTurn = 5'000;
constexpr Work kLongestTurn = 300'000;
constexpr std::size_t kLongestProofToRead = 2'000;

struct Runner {
  Contender contender;
  std::unique_ptr<Search> search;
  Work spent = 0;

  Work standing() const { return contender.handicap + spent / contender.share; }
  std::size_t bytes() const { return search ? search->bytes() : 0; }
};

class Race {
 public:
  Race(const Problem& problem, Budget& budget) : problem_(problem), budget_(budget) {
    for (Contender& contender : contenders_for(problem, budget)) {
      runners_.push_back({std::move(contender)});
    }
  }

  Result run(Work allowance) {
    const Work start = budget_.spent();
    while (!runners_.empty()) {
      if (budget_.spent() - start >= allowance) {
        undecided_.reason = Reason::Timeout;
        break;
      }
      const auto runner = std::min_element(runners_.begin(), runners_.end(),
                                           [](const Runner& left, const Runner& right) {
                                             return left.standing() < right.standing();
                                           });
      std::optional<Result> result = take_turn(*runner);
      if (!result) {
        keep_within_memory();
        continue;
      }
      runners_.erase(runner);
      if (result->status != Status::Unknown && is_accepted(*result)) {
        result->faults = std::move(undecided_.faults);
        return std::move(*result);
      }
    }
    return std::move(undecided_);
  }

 private:
  std::optional<Result> take_turn(Runner& runner) {
    const Work start = budget_.spent();
    std::optional<Result> result;
    try {
      if (!runner.search) {
        runner.search = runner.contender.start();
      }
      const Work turn = std::clamp(runner.spent / 4, kShortestTurn, kLongestTurn);
      result = runner.search ? runner.search->advance(turn) : Result{};
    } catch (const LimitReached& limit) {
      if (limit.reason != Reason::Memory) {
        throw;
      }
      undecided_.reason = Reason::Memory;
      return Result{};
    }
    budget_.spend(1);
    runner.spent += budget_.spent() - start;
    return result;
  }

  // The largest search gives way, so that the others may still succeed.
  void keep_within_memory() {
    std::size_t bytes = problem_.store->bytes();
    for (const Runner& runner : runners_) {
      bytes += runner.bytes();
    }
    if (bytes > budget_.limits().bytes) {
      runners_.erase(std::max_element(
          runners_.begin(), runners_.end(),
          [](const Runner& left, const Runner& right) { return left.bytes() < right.bytes(); }));
      undecided_.reason = Reason::Memory;
    }
  }

  // The plainer form of a proof takes its place if the checker accepts that.
  bool is_accepted(Result& result) {
    if (result.proof && result.proof->steps.size() <= kLongestProofToRead) {
      try {
        Proof plainer = specialised(*problem_.store, *result.proof);
        check_proof(problem_, plainer);
        result.proof = std::move(plainer);
        return result.status == Status::Proved;
      } catch (const Rejected&) {
        return is_accepted_as_found(result);
      }
    }
    return is_accepted_as_found(result);
  }

  bool is_accepted_as_found(const Result& result) {
    try {
      if (result.status == Status::Refuted && result.model) {
        check_model(problem_, *result.model, budget_);
      } else {
        require(result.status == Status::Proved && result.proof, "the result has no evidence");
        check_proof(problem_, *result.proof);
      }
      return true;
    } catch (const Rejected& fault) {
      undecided_.faults.emplace_back(fault.what());
      return false;
    }
  }

  const Problem& problem_;
  Budget& budget_;
  std::vector<Runner> runners_;
  Result undecided_;
};

}  // namespace

Result decide(const Problem& problem, Budget& budget, Work allowance) {
  return Race(problem, budget).run(allowance);
}

}  // namespace gnomon
