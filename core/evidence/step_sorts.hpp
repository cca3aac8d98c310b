// The sorts that the free variables of each step may have. A step is true for those alone: `x = y`
// may have been said of things, and then says nothing of times. Steps that come from no quantifier,
// such as `¬(x < x)`, leave sorts open.
#pragma once

#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "evidence/proof.hpp"
#include "logic/principles.hpp"
#include "logic/problem.hpp"
#include "logic/typing.hpp"

namespace gnomon {

class StepSorts {
 public:
  // Both must outlive it. The proof may grow, and each step's premises must come before it.
  StepSorts(const Problem& problem, const Proof& proof);

  // By the number of the variable. Null if the step or one that it rests on is ill-sorted.
  const SortSolver::Scheme* of(StepId id);
  // What the last ill-sorted step or witness joins, as in "a thing with a time".
  const std::string& clash() const { return typing_.clash(); }

  // Takes in the witnesses that have been declared since the last call. False if one is ill-sorted.
  bool read_witnesses();

 private:
  struct Entry {
    bool is_known = false;
    std::optional<SortSolver::Scheme> scheme;
  };

  std::optional<SortSolver::Scheme> work_out(const Step& step);
  void add_bindings(const Step& step);
  void confine_to_occurrence(const Step& step);
  SortSolver::Scheme scheme_of(const Clause& clause);

  const Problem& problem_;
  const Proof& proof_;
  Store& store_;
  Typing typing_;
  std::size_t witnesses_read_ = 0;
  std::deque<Entry> entries_;
  std::optional<std::vector<PrincipleUse>> occurring_;
};

}  // namespace gnomon
