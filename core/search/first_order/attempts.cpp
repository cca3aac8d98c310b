#include "search/first_order/attempts.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "search/first_order/finite_domain.hpp"
#include "search/first_order/purity.hpp"

namespace gnomon::first_order {
namespace {

constexpr Work kShortestTurn = 500'000;
// Each attempt reads all the premises anew. So that this is never most of the work, a turn also
// grows with the problem.
constexpr Work kTurnPerSymbol = 500;
// What an unrelated premise counts as, where none is left out.
constexpr std::uint32_t kFar = 8;
// Other searches and the next turn need the rest.
constexpr std::size_t kPercentOfMemory = 60;

}  // namespace

Attempts::Attempts(Store& store, Budget& budget, SaturationHost& host, Proof& proof,
                   std::span<const Attempt> schedule, std::vector<Expr> sources)
    : store_(store),
      budget_(budget),
      host_(host),
      proof_(proof),
      schedule_(schedule),
      sources_(std::move(sources)),
      runs_(schedule.size()) {}

void Attempts::add(Premise premise) {
  assert(premise.source <= goal_source() && runs_.front().spent == 0);
  for (const Literal& literal : premise.input.clause.literals) {
    symbols_ += store_.size(literal.atom);
  }
  premises_.push_back(std::move(premise));
}

std::optional<StepId> Attempts::take_turn(Work work) {
  const Attempt& attempt = schedule_[current_];
  Run& run = runs_[current_];
  assert(!are_over_ && !run.is_over);
  const Work start = budget_.spent();
  const Work allowed = rounds_ * attempt.share * std::max(kShortestTurn, symbols_ * kTurnPerSymbol);
  if (!run.saturation) {
    run.saturation = begin(attempt);
  }
  run.saturation->run(std::min(work, allowed - std::min(allowed, run.spent)));
  run.spent += budget_.spent() - start;
  std::optional<StepId> last;
  if (const std::vector<Derived> lemmas = run.saturation->take_lemmas(); !lemmas.empty()) {
    last = run.saturation->prove(lemmas.front().id, proof_);
  }
  if (last || run.saturation->is_saturated()) {
    const bool is_decisive = !last && attempt.is_complete() && run.saturation->is_exhaustive();
    run = {.is_over = true};
    const auto is_over = [](const Run& other) { return other.is_over; };
    are_over_ = is_decisive || std::all_of(runs_.begin(), runs_.end(), is_over);
  }
  if (!are_over_ && (run.is_over || run.spent >= allowed)) {
    make_room();
    pass_turn();
  }
  return last;
}

std::size_t Attempts::bytes() const {
  constexpr std::size_t kPerStep = 300;
  std::size_t bytes = proof_.steps.size() * kPerStep;
  for (const Run& run : runs_) {
    bytes += run.saturation ? run.saturation->bytes() : 0;
  }
  return bytes;
}

// Gives up the last attempts, so that the first may go on for longer.
void Attempts::make_room() {
  const auto is_alive = [](const Run& run) { return run.saturation != nullptr; };
  while (bytes() > budget_.limits().bytes / 100 * kPercentOfMemory &&
         std::count_if(runs_.begin(), runs_.end(), is_alive) > 1) {
    *std::find_if(runs_.rbegin(), runs_.rend(), is_alive) = {.is_over = true};
  }
}

void Attempts::pass_turn() {
  do {
    current_ = (current_ + 1) % runs_.size();
    rounds_ += current_ == 0 ? 1 : 0;
  } while (runs_[current_].is_over);
}

std::unique_ptr<Saturation> Attempts::begin(const Attempt& attempt) {
  const std::vector<std::uint32_t> distances = distances_for(attempt);
  std::vector<const Premise*> chosen;
  std::vector<const Clause*> clauses;
  const std::vector<Premise> instances =
      attempt.takes_instances ? instances_in_finite_domain(store_, budget_, proof_, premises_)
                              : std::vector<Premise>();
  const std::vector<Premise>& general = attempt.unfolds_definitions ? unfolded() : premises_;
  for (const Premise& premise : attempt.takes_instances ? instances : general) {
    if (attempt.most_distance == 0 || distances[premise.source] <= attempt.most_distance) {
      chosen.push_back(&premise);
      clauses.push_back(&premise.input.clause);
    }
  }
  const std::vector<bool> is_pure = pure_clauses(store_, clauses, budget_);
  auto saturation = make_saturation(store_, budget_, host_, attempt.strategy);
  for (const bool from_goal : {true, false}) {
    for (std::size_t i = 0; i < chosen.size(); ++i) {
      const auto& [input, source] = *chosen[i];
      if (!is_pure[i] && (source == goal_source()) == from_goal) {
        saturation->add(input.clause, input.step, from_goal, std::min(distances[source], kFar));
      }
    }
  }
  return saturation;
}

// By source.
std::vector<std::uint32_t> Attempts::distances_for(const Attempt& attempt) {
  std::vector<std::uint32_t> distances;
  if (attempt.tolerance_percent > 0) {
    if (!relevance_) {
      relevance_.emplace(store_, sources_, budget_);
    }
    distances = relevance_->distances(attempt.tolerance_percent);
  }
  distances.resize(sources_.size());
  return distances;
}

const std::vector<Premise>& Attempts::unfolded() {
  if (!unfolded_) {
    unfolded_ = unfold_definitions(store_, budget_, host_, proof_, premises_);
  }
  return *unfolded_;
}

}  // namespace gnomon::first_order
