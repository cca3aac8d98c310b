// Tries sizes of model, the cheapest first. Each failure puts forward the sizes that could mend it.
#pragma once

#include <memory>
#include <vector>

#include "search/finite/attempt.hpp"

namespace gnomon::finite {

class SizeSearch {
 public:
  // Starts from `first`, and never tries more than `most_worlds`.
  SizeSearch(Setting& setting, const Size& first, std::uint32_t most_worlds);

  // Goes on for about `work`. Gives the attempt that has succeeded, if one has.
  std::unique_ptr<Attempt> advance(Work work);
  bool is_exhausted() const { return !attempt_ && candidates_.empty(); }
  // Whether no size has been passed over for taking too much memory.
  bool is_conclusive() const { return is_conclusive_; }
  std::size_t bytes() const { return attempt_ ? attempt_->bytes() : 0; }

 private:
  struct Candidate {
    Size size;
    double allowance;
  };

  double most_bytes() const;
  void propose(const Size& size);
  void start_cheapest();
  void give_up(bool is_refuted);

  Setting& setting_;
  Budget& budget_;
  std::uint32_t most_worlds_;
  std::vector<Size> proposed_;
  std::vector<Candidate> candidates_;
  std::unique_ptr<Attempt> attempt_;
  Work allowance_ = 0;
  bool is_conclusive_ = true;
};

}  // namespace gnomon::finite
