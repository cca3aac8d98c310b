#include "model/shrink.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace gnomon::finite {
namespace {

// For each of the two stages.
constexpr Work kAllowance = 1'000'000;

class Shrinker {
 public:
  Shrinker(Setting& setting, std::unique_ptr<Attempt> found)
      : setting_(setting),
        best_(std::move(found)),
        deadline_(setting.budget.spent() + kAllowance) {}

  Model run() {
    Size size = best_->size();
    lower(size, size.worlds, 1);
    const Size smallest = smallest_size(setting_.specification);
    for (Sort sort = 0; sort < size.extra.size(); ++sort) {
      lower(size, size.extra[sort], smallest.extra[sort]);
    }
    return best_->tidy_model(kAllowance);
  }

 private:
  // `count` is one of the numbers in `size`.
  void lower(Size& size, std::uint32_t& count, std::uint32_t least) {
    while (count > least) {
      --count;
      if (!try_size(size)) {
        ++count;
        return;
      }
    }
  }

  bool try_size(const Size& size) {
    if (setting_.budget.spent() >= deadline_) {
      return false;
    }
    const Work allowance = (deadline_ - setting_.budget.spent()) / 2;
    if (setting_.cost_of(size) > static_cast<double>(allowance)) {
      return false;
    }
    auto attempt = std::make_unique<Attempt>(setting_, size);
    if (attempt->advance(allowance) != sat::Outcome::Satisfiable) {
      return false;
    }
    best_ = std::move(attempt);
    return true;
  }

  Setting& setting_;
  std::unique_ptr<Attempt> best_;
  Work deadline_;
};

// Keeps the worlds that arrows lead to, the nearest first.
void keep_reachable_worlds(Model& model) {
  constexpr WorldId kUnreached = std::numeric_limits<WorldId>::max();
  std::vector<WorldId> numbers(model.worlds.size(), kUnreached);
  numbers[0] = 0;
  std::vector<World> kept;
  kept.reserve(model.worlds.size());
  kept.push_back(std::move(model.worlds[0]));
  for (std::size_t next = 0; next < kept.size(); ++next) {
    for (Arrow& arrow : kept[next].arrows) {
      if (numbers[arrow.to] == kUnreached) {
        numbers[arrow.to] = static_cast<WorldId>(kept.size());
        kept.push_back(std::move(model.worlds[arrow.to]));
      }
      arrow.to = numbers[arrow.to];
    }
  }
  model.worlds = std::move(kept);
}

}  // namespace

Model shrunk_model(Setting& setting, std::unique_ptr<Attempt> found) {
  Model model = Shrinker(setting, std::move(found)).run();
  keep_reachable_worlds(model);
  return model;
}

}  // namespace gnomon::finite
