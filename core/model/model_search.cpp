#include "model/model_search.hpp"

#include <limits>
#include <optional>
#include <utility>

#include "logic/attached.hpp"
#include "model/shrink.hpp"
#include "model/sizes.hpp"

namespace gnomon {
namespace finite {
namespace {

// How long guessed numbers are kept to.
constexpr Work kTrustInGuesses = 500'000;

class ModelSearch : public Search {
 public:
  ModelSearch(const Problem& problem, Budget& budget) : problem_(problem), budget_(budget) {}

  std::optional<Result> advance(Work work) override {
    if (!sizes_) {
      start({.guessed_numbers = uses_arithmetic(problem_)});
    }
    const Work before = budget_.spent();
    std::unique_ptr<Attempt> found = sizes_->advance(work);
    spent_ += budget_.spent() - before;
    const bool is_guessing = setting_->specification.taste.guessed_numbers;
    if (!found && is_guessing && (sizes_->is_exhausted() || spent_ > kTrustInGuesses)) {
      start({});
    }
    if (!found) {
      return sizes_->is_exhausted() ? std::optional(Result{}) : std::nullopt;
    }
    Result result;
    result.status = Status::Refuted;
    result.model = std::make_shared<Model>(readable_model(problem_, *setting_, std::move(found)));
    return result;
  }

  std::size_t bytes() const override { return sizes_ ? setting_->bytes() + sizes_->bytes() : 0; }

 private:
  void start(Taste taste) {
    sizes_.reset();
    setting_.emplace(problem_, taste, budget_);
    sizes_.emplace(*setting_, smallest_size(setting_->specification),
                   std::numeric_limits<std::uint32_t>::max());
  }

  const Problem& problem_;
  Budget& budget_;
  std::optional<Setting> setting_;
  std::optional<SizeSearch> sizes_;
  Work spent_ = 0;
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
