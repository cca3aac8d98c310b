#include "search/finite/shrink.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "search/finite/merge.hpp"
#include "search/finite/prune.hpp"
#include "search/finite/sizes.hpp"

namespace gnomon::finite {
namespace {

// For each of the two stages.
constexpr Work kShrinkingAllowance = 1'000'000;

// In order of preference.
constexpr std::array<Taste, 4> kTastes = {{
    {.plain_groups = true, .distinct_names = true, .consistent_agents = true},
    {.plain_groups = true, .distinct_names = true},
    {.plain_groups = true, .consistent_agents = true},
    {.plain_groups = true},
}};
// What one taste may cost: in work, and in worlds and elements that the logic does not need.
constexpr Work kTasteAllowance = 100'000;
constexpr std::uint32_t kMostAddedWorlds = 2;
constexpr std::uint32_t kMostNames = 12;
// A model that took more work than this is not looked for again.
constexpr Work kHardestToRedo = 500'000;

class Shrinker {
 public:
  Shrinker(Setting& setting, std::unique_ptr<Attempt> found)
      : setting_(setting),
        best_(std::move(found)),
        deadline_(setting.budget.spent() + kShrinkingAllowance) {}

  Model run() {
    Size size = best_->size();
    lower(size, size.worlds, 1);
    const Size smallest = smallest_size(setting_.specification);
    for (Group group = 0; group < size.extra.size(); ++group) {
      lower(size, size.extra[group], smallest.extra[group]);
    }
    return best_->tidy_model(kShrinkingAllowance);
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

Model shrunk_model(Setting& setting, std::unique_ptr<Attempt> found, const Referee& referee) {
  Model model = Shrinker(setting, std::move(found)).run();
  if (setting.specification.has_numbers() || setting.specification.needs_time_stretches) {
    drop_idle_elements(model, referee, setting.budget);
  }
  keep_reachable_worlds(model);
  merge_groups(model);
  return model;
}

std::optional<Model> model_to_taste(const Problem& problem, Taste taste, const Attempt& found,
                                    const Referee& referee, Budget& budget) {
  const Work allowance = kTasteAllowance + 2 * found.spent();
  Setting setting(problem, taste, budget);
  const std::vector<std::uint32_t>& owned = setting.specification.owned;
  Size first = smallest_size(setting.specification);
  first.worlds = found.size().worlds;
  if (*std::max_element(owned.begin(), owned.end()) > kMostNames ||
      setting.cost_of(first) > static_cast<double>(allowance)) {
    return std::nullopt;
  }
  std::unique_ptr<Attempt> better =
      SizeSearch(setting, first, first.worlds + kMostAddedWorlds).advance(allowance);
  return better ? std::optional(shrunk_model(setting, std::move(better), referee)) : std::nullopt;
}

}  // namespace

Model readable_model(const Problem& problem, Setting& setting, std::unique_ptr<Attempt> found,
                     const Referee& referee) {
  const Specification& spec = setting.specification;
  const bool has_attitudes = spec.uses(kind_set(Kind::Believes) | kind_set(Kind::Intends));
  const bool has_terms = spec.group_count > 1 || !spec.functions.empty();
  for (Taste taste : kTastes) {
    if (!has_terms || found->spent() > kHardestToRedo ||
        (taste.consistent_agents && !has_attitudes)) {
      continue;
    }
    taste.guessed_numbers = spec.taste.guessed_numbers;
    if (std::optional<Model> model =
            model_to_taste(problem, taste, *found, referee, setting.budget)) {
      return std::move(*model);
    }
  }
  return shrunk_model(setting, std::move(found), referee);
}

}  // namespace gnomon::finite
