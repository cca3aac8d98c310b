// What the searches have in common, so that they can take turns.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "evidence/result.hpp"
#include "logic/budget.hpp"

namespace gnomon {

class Search {
 public:
  virtual ~Search() = default;

  // Goes on for about `work`, which it charges to its budget. Gives nothing if there is more to
  // do. Otherwise gives a trimmed proof or a model, not yet checked, or Unknown if it has run out
  // of things to try.
  virtual std::optional<Result> advance(Work work) = 0;

  // An estimate of the memory that it holds outside the problem's store.
  virtual std::size_t bytes() const = 0;
};

// No search can see the checker. One that wants its evidence tested is handed this. Each function
// says what is wrong with evidence about one problem, or nothing if it holds.
class Referee {
 public:
  virtual ~Referee() = default;

  virtual std::optional<std::string> fault_in(const Proof& proof) const = 0;
  // May throw LimitReached.
  virtual std::optional<std::string> fault_in(const Model& model) const = 0;
};

}  // namespace gnomon
