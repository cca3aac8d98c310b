#include "search/race.hpp"

#include <algorithm>

#include "search/portfolio.hpp"
#include "search/specialise.hpp"

namespace gnomon {
namespace {

// A search's turns grow with what it has had, so that a long run changes hands less often.
constexpr Work kShortestTurn = 5'000;
constexpr Work kLongestTurn = 300'000;
constexpr Work kTurnsInSpent = 4;
constexpr std::size_t kLongestProofToRead = 2'000;

struct Runner {
  Contender contender;
  std::unique_ptr<Search> search;
  Work spent = 0;
  std::size_t turns = 0;

  Work standing() const {
    const Work early = std::min(spent, kEarlyWork);
    const Work later_share = contender.later_share.value_or(contender.share);
    return contender.handicap + early / contender.share + (spent - early) / later_share;
  }
  std::size_t bytes() const { return search ? search->bytes() : 0; }
};

class Race {
 public:
  Race(const Problem& problem, const Referee& referee, Budget& budget, Sought sought)
      : problem_(problem), referee_(referee), budget_(budget) {
    for (Contender& contender : contenders_for(problem, referee, budget, sought)) {
      runners_.push_back({std::move(contender)});
    }
  }

  Result run(Work allowance) {
    const Work start = budget_.spent();
    try {
      while (!runners_.empty() && budget_.spent() - start < allowance) {
        take_turn(std::min_element(runners_.begin(), runners_.end(), is_behind));
      }
    } catch (const LimitReached& limit) {
      retire_all("a limit was reached: " + std::string(name_of(limit.reason)));
      throw;
    }
    if (!runners_.empty()) {
      result_.reason = Reason::Timeout;
      retire_all("the allowance for this goal ran out");
    }
    return std::move(result_);
  }

 private:
  using Position = std::vector<Runner>::iterator;

  static bool is_behind(const Runner& left, const Runner& right) {
    return left.standing() < right.standing();
  }

  void take_turn(Position runner) {
    const Work start = budget_.spent();
    std::optional<Result> found;
    ++runner->turns;
    try {
      if (!runner->search) {
        runner->search = runner->contender.start();
      }
      const Work turn = std::clamp(runner->spent / kTurnsInSpent, kShortestTurn, kLongestTurn);
      found = runner->search ? runner->search->advance(turn) : Result{};
      budget_.spend(1);
    } catch (const LimitReached& limit) {
      runner->spent += budget_.spent() - start;
      if (limit.reason != Reason::Memory) {
        throw;
      }
      return retire_for_memory(runner);
    }
    runner->spent += budget_.spent() - start;
    if (!found) {
      keep_within_memory();
    } else if (found->status == Status::Unknown) {
      retire(runner,
             runner->search ? "it had nothing left to try" : "it does not suit the problem");
    } else {
      submit(runner, std::move(*found));
    }
  }

  void submit(Position runner, Result found) {
    // The checker may need the memory.
    runner->search.reset();
    if (const std::optional<std::string> fault = fault_in(found)) {
      result_.faults.push_back(*fault);
      return retire(runner, "the checker rejected its evidence: " + *fault);
    }
    retire(runner, std::string(name_of(found.status)) + ", and the checker agrees");
    retire_all("another search was first");
    found.faults = std::move(result_.faults);
    result_ = std::move(found);
  }

  // The plainer form of a proof takes its place if that holds.
  std::optional<std::string> fault_in(Result& result) {
    if (result.status == Status::Refuted && result.model) {
      return referee_.fault_in(*result.model);
    }
    if (result.status != Status::Proved || !result.proof) {
      return "the result has no evidence";
    }
    if (result.proof->steps.size() <= kLongestProofToRead) {
      Proof plainer = specialised(*problem_.store, *result.proof);
      if (!referee_.fault_in(plainer)) {
        result.proof = std::move(plainer);
        return std::nullopt;
      }
    }
    return referee_.fault_in(*result.proof);
  }

  // The largest search gives way, so that the others may still succeed.
  void keep_within_memory() {
    std::size_t bytes = problem_.store->bytes();
    for (const Runner& runner : runners_) {
      bytes += runner.bytes();
    }
    if (bytes > budget_.bytes_left()) {
      retire_for_memory(std::max_element(
          runners_.begin(), runners_.end(),
          [](const Runner& left, const Runner& right) { return left.bytes() < right.bytes(); }));
    }
  }

  void retire_for_memory(Position runner) {
    result_.reason = Reason::Memory;
    retire(runner, "it took too much memory");
  }

  void retire_all(const std::string& why) {
    while (!runners_.empty()) {
      retire(runners_.begin(), why);
    }
  }

  void retire(Position runner, const std::string& why) {
    if (const auto& trace = budget_.limits().trace) {
      trace("  " + std::string(runner->contender.name) + ": work " + std::to_string(runner->spent) +
            ", turns " + std::to_string(runner->turns) + "; " + why);
    }
    runners_.erase(runner);
  }

  const Problem& problem_;
  const Referee& referee_;
  Budget& budget_;
  std::vector<Runner> runners_;
  Result result_;
};

}  // namespace

Result race(const Problem& problem, const Referee& referee, Budget& budget, Work allowance,
            Sought sought) {
  return Race(problem, referee, budget, sought).run(allowance);
}

}  // namespace gnomon
