#include "model/model_search.hpp"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "logic/attached.hpp"
#include "model/shrink.hpp"

namespace gnomon {
namespace finite {
namespace {

// An attempt may take this many times the work of its encoding, and a little more.
constexpr double kPatience = 4;
constexpr double kLeastAllowance = 50'000;
// One that does not finish is made again later, with this many times the work.
constexpr double kRetryFactor = 8;
constexpr double kBytesPerWork = 4;
// The proof search needs memory too.
constexpr double kShareOfMemory = 0.4;

// A model can usually be padded, so sizes may be skipped: shrinking finds them again.
std::uint32_t grown(std::uint32_t count) {
  return count + std::max<std::uint32_t>(1, count / 3);
}

// Tries sizes, the cheapest first. Each failure puts forward the sizes that could mend it.
class ModelSearch : public Search {
 public:
  ModelSearch(const Problem& problem, Budget& budget) : problem_(problem), budget_(budget) {}

  std::optional<Result> advance(Work work) override {
    const Work start = budget_.spent();
    if (!setting_) {
      setting_.emplace(problem_, budget_);
      propose(smallest_size(setting_->specification));
    }
    while (budget_.spent() - start < work) {
      if (!attempt_ && !start_cheapest()) {
        return Result{};
      }
      const Work slice = std::min(work - (budget_.spent() - start), allowance_ - attempt_->spent());
      const sat::Outcome outcome = attempt_->advance(slice);
      if (outcome == sat::Outcome::Satisfiable) {
        Result result;
        result.status = Status::Refuted;
        result.model = std::make_shared<Model>(shrunk_model(*setting_, std::move(attempt_)));
        return result;
      }
      if (static_cast<double>(bytes()) > most_bytes()) {
        attempt_.reset();
      } else if (outcome == sat::Outcome::Unsatisfiable || attempt_->spent() >= allowance_) {
        give_up(outcome == sat::Outcome::Unsatisfiable);
      }
    }
    return std::nullopt;
  }

  std::size_t bytes() const override {
    if (!setting_) {
      return 0;
    }
    return setting_->specification.parts.size() * 2 * sizeof(Part) + setting_->numbers.bytes() +
           (attempt_ ? attempt_->bytes() : 0);
  }

 private:
  struct Candidate {
    Size size;
    double allowance;
  };

  double most_bytes() const { return kShareOfMemory * static_cast<double>(budget_.limits().bytes); }

  void propose(const Size& size) {
    budget_.spend(proposed_.size());
    if (std::find(proposed_.begin(), proposed_.end(), size) != proposed_.end()) {
      return;
    }
    proposed_.push_back(size);
    const double cost = setting_->cost_of(size);
    if (cost * kBytesPerWork <= most_bytes()) {
      candidates_.push_back({size, kLeastAllowance + kPatience * cost});
    }
  }

  bool start_cheapest() {
    const auto cheapest = std::min_element(candidates_.begin(), candidates_.end(),
                                           [](const Candidate& left, const Candidate& right) {
                                             return left.allowance < right.allowance;
                                           });
    if (cheapest == candidates_.end()) {
      return false;
    }
    attempt_ = std::make_unique<Attempt>(*setting_, cheapest->size);
    allowance_ = static_cast<Work>(cheapest->allowance);
    candidates_.erase(cheapest);
    return true;
  }

  void give_up(bool is_refuted) {
    const Size size = attempt_->size();
    const std::vector<bool> room = attempt_->room_to_grow(is_refuted);
    attempt_.reset();
    if (!is_refuted) {
      candidates_.push_back({size, kRetryFactor * static_cast<double>(allowance_)});
    }
    if (room.back()) {
      propose({grown(size.worlds), size.extra});
    }
    const Specification& spec = setting_->specification;
    const bool skips_sizes = !spec.counts_elements || spec.has_numbers();
    Size larger = size;
    for (Sort sort = 0; sort < size.extra.size(); ++sort) {
      if (room[sort]) {
        larger.extra[sort] = skips_sizes ? grown(size.extra[sort]) : size.extra[sort] + 1;
      }
    }
    propose(larger);
  }

  const Problem& problem_;
  Budget& budget_;
  std::optional<Setting> setting_;
  std::vector<Size> proposed_;
  std::vector<Candidate> candidates_;
  std::unique_ptr<Attempt> attempt_;
  Work allowance_ = 0;
};

}  // namespace
}  // namespace finite

std::unique_ptr<Search> model_search(const Problem& problem, Budget& budget) {
  if (problem.causation || uses_attachments(problem)) {
    return nullptr;
  }
  return std::make_unique<finite::ModelSearch>(problem, budget);
}

}  // namespace gnomon
