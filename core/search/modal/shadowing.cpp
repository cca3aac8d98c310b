// Shadowing, after Govindarajulu, Bringsjord and Peveler. An atom, its shadow, is put for each
// modal formula, and a first-order prover works on what is left. Where that would gain from a
// closed modal formula, a context is opened to show it: there the content is denied, the contents
// of the formulas that feed it are brought in, and the same loop runs. A contradiction in a context
// is a lemma for the one outside, and one at the actual world is the proof. docs/architecture.md
// follows an example.
#include "search/modal/shadowing.hpp"

#include <utility>

#include "search/modal/context_tree.hpp"

namespace gnomon {
namespace {

using modal::Context;
using modal::ContextTree;

constexpr Work kTurn = 3'000;
constexpr Work kWorkPerTurn = 30;

class Shadowing final : public Search, public AnswerSearch {
 public:
  Shadowing(const Problem& problem, Budget& budget, Equality equality,
            const modal::Tactics& tactics)
      : setting_(problem, budget, equality, tactics), contexts_(setting_) {}

  std::optional<Result> advance(Work work) override {
    const std::vector<Derived> contradictions = run(work);
    if (contradictions.empty()) {
      return is_finished_ ? std::optional(Result{}) : std::nullopt;
    }
    const StepId last = contexts_[ContextTree::kActual].step_of(contradictions.front());
    return Result{.status = Status::Proved, .proof = trimmed(setting_.store, setting_.proof, last)};
  }

  std::vector<Suggestion> suggest(Work work) override {
    return mapped(run(work), [&](const Derived& found) { return tuples_of(found.clause.tags); });
  }

  bool is_finished() const override { return is_finished_; }
  std::size_t bytes() const override { return setting_.bytes() + contexts_.bytes(); }

 private:
  // Goes on for about `work`, or until the actual world has a contradiction, up to its tags.
  std::vector<Derived> run(Work work) {
    const Work start = setting_.budget.spent();
    while (setting_.budget.spent() - start < work) {
      const std::optional<ContextTree::Id> id = contexts_.next();
      if (!id) {
        is_finished_ = true;
        break;
      }
      const Work before = setting_.budget.spent();
      std::vector<Derived> contradictions = take_turn(*id);
      setting_.budget.spend(kWorkPerTurn);
      contexts_.charge(*id, setting_.budget.spent() - before);
      if (!contradictions.empty()) {
        return contradictions;
      }
    }
    return {};
  }

  // One round of the paper's loop, in one context.
  std::vector<Derived> take_turn(ContextTree::Id id) {
    Context& context = contexts_[id];

    // Add what the modal rules give, and put a shadow for each modal formula.
    context.shadow(kTurn);

    // Ask the first-order prover. A contradiction in a context is a lemma outside it.
    std::vector<Derived> contradictions = context.prove(kTurn);
    if (id != ContextTree::kActual) {
      for (const Derived& contradiction : std::exchange(contradictions, {})) {
        if (context.conclude(contradiction)) {
          contexts_.close(id);
          return {};
        }
      }
    }

    // Reason inside each modal formula that is wanted, by the same loop.
    for (const modal::Demand& demand : context.take_demands()) {
      contexts_.open(id, demand);
    }
    if (context.take_news()) {
      contexts_.wake_inside(id);
    }
    return contradictions;
  }

  // Without a tag, the assumptions are contradictory and anything is an answer.
  Suggestion tuples_of(const std::vector<Literal>& tags) const {
    Store& store = setting_.store;
    if (tags.empty()) {
      return {first_variables(store, setting_.problem.answer_variables.size())};
    }
    return mapped(tags, [&](Literal tag) {
      return std::vector(store.args(tag.atom).begin(), store.args(tag.atom).end());
    });
  }

  modal::Setting setting_;
  ContextTree contexts_;
  bool is_finished_ = false;
};

}  // namespace

std::unique_ptr<Search> shadowing_search(const Problem& problem, Budget& budget, Equality equality,
                                         const modal::Tactics& tactics) {
  return std::make_unique<Shadowing>(problem, budget, equality, tactics);
}

std::unique_ptr<AnswerSearch> answer_search(const Problem& problem, Budget& budget,
                                            Equality equality) {
  return std::make_unique<Shadowing>(problem, budget, equality, modal::Tactics());
}

}  // namespace gnomon
