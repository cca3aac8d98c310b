// What the searches have in common, so that they can take turns.
#pragma once

#include <cstddef>
#include <optional>

#include "logic/budget.hpp"
#include "proof/result.hpp"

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

}  // namespace gnomon
