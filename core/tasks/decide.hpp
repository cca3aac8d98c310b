// Whether a closed goal follows: the one question to which every task comes down.
#pragma once

#include <limits>

#include "evidence/result.hpp"
#include "logic/problem.hpp"
#include "search/search.hpp"

namespace gnomon {

// The checker, as the searches are handed it. Both arguments must outlive it.
class CheckingReferee : public Referee {
 public:
  CheckingReferee(const Problem& problem, Budget& budget) : problem_(problem), budget_(budget) {}

  std::optional<std::string> fault_in(const Proof& proof) const override;
  std::optional<std::string> fault_in(const Model& model) const override;

 private:
  const Problem& problem_;
  Budget& budget_;
};

// By a checked proof or countermodel. Gives Unknown after `allowance`, and throws LimitReached
// when the budget ends. `sought` overrules the budget's limits.
Result decide(const Problem& problem, Budget& budget,
              Work allowance = std::numeric_limits<Work>::max(),
              std::optional<Sought> sought = std::nullopt);

// The same within a part of the job's budget. A limit ends in Unknown.
Result decide_briefly(const Problem& problem, Budget& job, Work allowance,
                      Sought sought = Sought::Either);
// For marking, which has no clock, so that a mark is the same on every machine.
Result decide_briefly(const Problem& problem, Work allowance, Sought sought = Sought::Either);

// Whether decide() might have succeeded with a greater allowance.
inline bool ran_out(const Result& result) {
  return result.status == Status::Unknown && result.reason == Reason::Timeout;
}

inline bool lacked_memory(const Result& result) {
  return result.status == Status::Unknown && result.reason == Reason::Memory;
}

// A question may have no answer, and must not starve the others. So `round` is called with an
// allowance for each question, and again with `growth` times as much while it returns true.
template <typename Round>
void in_growing_rounds(Work first_allowance, Work growth, const Round& round) {
  Work allowance = first_allowance;
  while (round(allowance)) {
    allowance *= growth;
  }
}

}  // namespace gnomon
