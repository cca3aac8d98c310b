// Finds a finite model as MACE and Paradox do. For a number of worlds, and of elements of each
// group, the problem becomes a SAT problem whose variables are the tables' entries, the order and
// the arrows. If that has no solution, the solver's core says which of those numbers to raise. A
// model that is found is then shrunk for the reader.
//
// The general search shares its time with narrower ones, which fix the values of some terms. Those
// often fail, but where they succeed they spare the solver a case for each value of each argument.
#include "search/finite/model_search.hpp"

#include <algorithm>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

#include "logic/attached.hpp"
#include "logic/modalities.hpp"
#include "search/finite/shrink.hpp"
#include "search/finite/sizes.hpp"

namespace gnomon {
namespace finite {
namespace {

// A narrow search starts after this much work, and its own counts this many times.
constexpr Work kNarrowHandicap = 30'000;
constexpr Work kNarrowWeight = 6;

// Worlds in a line are tried once the usual search is slow, and then get as much work.
constexpr Work kLineHandicap = 3'000'000;

// Without quantifiers, the ground search does better.
bool may_lie_in_line(const Problem& problem) {
  const KindSet kinds = kinds_of(problem);
  if ((kinds & kQuantifierKinds) == 0 || (kinds & kModalKinds & ~kBoxKinds) != 0) {
    return false;
  }
  const std::vector<FrameConditions> frames = frames_of(Kind::Necessarily, problem.logic);
  return (kinds & kBoxKinds) != 0 &&
         std::none_of(frames.begin(), frames.end(), [](FrameConditions frame) {
           return frame.is_transitive || frame.looks_back();
         });
}

class Lane {
 public:
  Lane(const Problem& problem, Taste taste, Budget& budget)
      : problem_(problem), taste_(taste), budget_(budget) {}

  std::optional<Model> advance(Work work, const Referee& referee) {
    const Work start = budget_.spent();
    if (!setting_) {
      setting_.emplace(problem_, taste_, budget_);
      sizes_.emplace(*setting_, smallest_size(setting_->specification),
                     std::numeric_limits<std::uint32_t>::max());
    }
    std::unique_ptr<Attempt> found = is_over() ? nullptr : sizes_->advance(work);
    spent_ += budget_.spent() - start;
    if (!found) {
      return std::nullopt;
    }
    return readable_model(problem_, *setting_, std::move(found), referee);
  }

  // A narrow search that has nothing to fix would only repeat another.
  bool is_over() const {
    return setting_ && (sizes_->is_exhausted() || setting_->specification.taste != taste_);
  }
  bool has_shown_there_is_no_model() const {
    return taste_ == Taste{} && is_over() && sizes_->is_conclusive();
  }
  Work standing() const {
    if (taste_.worlds_in_line) {
      return kLineHandicap + spent_;
    }
    return taste_ == Taste{} ? spent_ : kNarrowHandicap + kNarrowWeight * spent_;
  }
  std::size_t bytes() const { return setting_ ? setting_->bytes() + sizes_->bytes() : 0; }

 private:
  const Problem& problem_;
  Taste taste_;
  Budget& budget_;
  std::optional<Setting> setting_;
  std::optional<SizeSearch> sizes_;
  Work spent_ = 0;
};

class ModelSearch : public Search {
 public:
  ModelSearch(const Problem& problem, const Referee& referee, Budget& budget) : referee_(referee) {
    for (const bool names : {false, true}) {
      lanes_.push_back(std::make_unique<Lane>(problem, Taste{.distinct_names = names}, budget));
      if (uses_arithmetic(problem)) {
        const Taste guessing{.distinct_names = names, .guessed_numbers = true};
        lanes_.push_back(std::make_unique<Lane>(problem, guessing, budget));
      }
    }
    if (may_lie_in_line(problem)) {
      lanes_.push_back(std::make_unique<Lane>(problem, Taste{.worlds_in_line = true}, budget));
    }
  }

  std::optional<Result> advance(Work work) override {
    Lane* next = nullptr;
    for (const std::unique_ptr<Lane>& lane : lanes_) {
      if (!lane->is_over() && (next == nullptr || lane->standing() < next->standing())) {
        next = lane.get();
      }
    }
    if (next == nullptr) {
      return Result{};
    }
    if (std::optional<Model> model = next->advance(work, referee_)) {
      return Result{.status = Status::Refuted, .model = std::make_shared<Model>(std::move(*model))};
    }
    return next->has_shown_there_is_no_model() ? std::optional(Result{}) : std::nullopt;
  }

  std::size_t bytes() const override {
    std::size_t bytes = 0;
    for (const std::unique_ptr<Lane>& lane : lanes_) {
      bytes += lane->bytes();
    }
    return bytes;
  }

 private:
  const Referee& referee_;
  std::vector<std::unique_ptr<Lane>> lanes_;
};

}  // namespace
}  // namespace finite

std::unique_ptr<Search> model_search(const Problem& problem, const Referee& referee,
                                     Budget& budget) {
  if (problem.causation || uses_attachments(problem)) {
    return nullptr;
  }
  return std::make_unique<finite::ModelSearch>(problem, referee, budget);
}

}  // namespace gnomon
