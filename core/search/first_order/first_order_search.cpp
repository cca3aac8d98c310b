// Puts the premises and the denied goal in clauses, and lets the attempts of the schedule take
// turns on them. The first to reach the empty clause gives the proof.
#include "search/first_order/first_order_search.hpp"

#include <algorithm>
#include <utility>

#include "search/first_order/attempts.hpp"

namespace gnomon {
namespace {

using namespace first_order;

class FirstOrderSearch : public Search, private SaturationHost {
 public:
  FirstOrderSearch(const Problem& problem, Budget& budget, std::span<const Attempt> schedule)
      : problem_(problem),
        store_(*problem.store),
        budget_(budget),
        world_(store_.make(Kind::ActualWorld)),
        shadows_(store_),
        clausifier_(store_, budget, shadows_, proof_),
        attempts_(store_, budget, *this, proof_, schedule, formulas_of(problem)) {}

  std::optional<Result> advance(Work work) override {
    const Work start = budget_.spent();
    const auto work_left = [&] { return work - std::min(work, budget_.spent() - start); };
    do {
      if (clausified_ <= problem_.assumptions.size()) {
        clausify(clausified_++);
      } else if (const std::optional<StepId> last = attempts_.take_turn(work_left())) {
        return Result{.status = Status::Proved, .proof = trimmed(store_, proof_, *last)};
      }
    } while (!attempts_.are_over() && work_left() > 0);
    return attempts_.are_over() ? std::optional(Result{}) : std::nullopt;
  }

  std::size_t bytes() const override { return attempts_.bytes(); }

 private:
  bool is_transparent(Symbol symbol, std::size_t place) const override {
    return shadows_.is_transparent(symbol, place, world_);
  }
  bool is_watched(Symbol) const override { return false; }
  Expr reveal(Expr atom) override { return shadows_.reveal(atom); }

  void clausify(std::uint32_t source) {
    const StepId step = proof_.add(statement_of(problem_, source, world_));
    for (InputClause& input : clausifier_.clausify(step)) {
      attempts_.add({std::move(input), source});
    }
  }

  const Problem& problem_;
  Store& store_;
  Budget& budget_;
  Expr world_;
  Proof proof_;
  Shadows shadows_;
  Clausifier clausifier_;
  Attempts attempts_;
  std::uint32_t clausified_ = 0;
};

}  // namespace

std::unique_ptr<Search> first_order_search(const Problem& problem, Budget& budget,
                                           std::span<const Attempt> schedule) {
  return std::make_unique<FirstOrderSearch>(problem, budget, schedule);
}

}  // namespace gnomon
