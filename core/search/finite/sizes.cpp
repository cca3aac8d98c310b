#include "search/finite/sizes.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

namespace gnomon::finite {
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

}  // namespace

SizeSearch::SizeSearch(Setting& setting, const Size& first, std::uint32_t most_worlds)
    : setting_(setting), budget_(setting.budget), most_worlds_(most_worlds) {
  propose(first);
}

std::unique_ptr<Attempt> SizeSearch::advance(Work work) {
  const Work start = budget_.spent();
  while (budget_.spent() - start < work && !is_exhausted()) {
    const Work left = work - (budget_.spent() - start);
    if (!attempt_) {
      start_cheapest();
    }
    const sat::Outcome outcome = attempt_->advance(std::min(left, allowance_ - attempt_->spent()));
    if (outcome == sat::Outcome::Satisfiable) {
      return std::move(attempt_);
    }
    if (static_cast<double>(bytes()) > most_bytes()) {
      attempt_.reset();
      is_conclusive_ = false;
    } else if (outcome == sat::Outcome::Unsatisfiable || attempt_->spent() >= allowance_) {
      give_up(outcome == sat::Outcome::Unsatisfiable);
    }
  }
  return nullptr;
}

double SizeSearch::most_bytes() const {
  return kShareOfMemory * static_cast<double>(budget_.limits().bytes);
}

void SizeSearch::propose(const Size& size) {
  budget_.spend(proposed_.size());
  if (size.worlds > most_worlds_ ||
      std::find(proposed_.begin(), proposed_.end(), size) != proposed_.end()) {
    return;
  }
  proposed_.push_back(size);
  const double cost = setting_.cost_of(size);
  if (cost * kBytesPerWork <= most_bytes()) {
    candidates_.push_back({size, kLeastAllowance + kPatience * cost});
  } else {
    is_conclusive_ = false;
  }
}

void SizeSearch::start_cheapest() {
  const auto is_cheaper = [](const Candidate& left, const Candidate& right) {
    return left.allowance < right.allowance;
  };
  const auto cheapest = std::min_element(candidates_.begin(), candidates_.end(), is_cheaper);
  assert(cheapest != candidates_.end() && cheapest->size.worlds > 0);
  attempt_ = std::make_unique<Attempt>(setting_, cheapest->size);
  allowance_ = static_cast<Work>(cheapest->allowance);
  candidates_.erase(cheapest);
}

void SizeSearch::give_up(bool is_refuted) {
  const Size size = attempt_->size();
  const std::vector<bool> room = attempt_->room_to_grow(is_refuted);
  attempt_.reset();
  if (!is_refuted) {
    setting_.facts_start_true = !setting_.facts_start_true;
    candidates_.push_back({size, kRetryFactor * static_cast<double>(allowance_)});
  }
  if (room.back()) {
    propose({grown(size.worlds), size.extra});
  }
  const Specification& spec = setting_.specification;
  Size larger = size;
  for (Group group = 0; group < size.extra.size(); ++group) {
    if (room[group] && group != spec.counted_group) {
      larger.extra[group] = grown(size.extra[group]);
    } else if (room[group]) {
      Size one_more = size;
      ++one_more.extra[group];
      propose(one_more);
    }
  }
  propose(larger);
}

}  // namespace gnomon::finite
