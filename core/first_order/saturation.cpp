#include "first_order/saturation.hpp"

#include <algorithm>
#include <utility>

#include "first_order/active.hpp"
#include "first_order/inference.hpp"
#include "first_order/passive.hpp"
#include "first_order/reconstruction.hpp"
#include "first_order/selection.hpp"
#include "first_order/simplifier.hpp"

namespace gnomon {

using namespace first_order;

namespace {

// Whether every world with this head is an instance of it.
bool is_most_general(Term world) {
  for (Term arg = world + 1; arg != after(world); ++arg) {
    if (!is_variable(arg) || std::find(world + 1, arg, *arg) != arg) {
      return false;
    }
  }
  return true;
}

}  // namespace

class Saturation::Loop {
 public:
  Loop(Store& store, Budget& budget, SaturationHost& host, const Strategy& strategy)
      : store_(store),
        host_(host),
        strategy_(strategy),
        bench_(store, budget, host),
        simplifier_(bench_),
        active_(bench_),
        passive_(bench_, strategy_) {}

  void add(const Clause& clause, std::uint32_t origin, bool from_goal) {
    if (std::optional<FlatClause> flat = flatten(store_, bench_.signature, clause, from_goal)) {
      bench_.budget.spend(3 * flat->cells.size());
      const ClauseId id =
          store({.clause = std::move(*flat), .origin = {.main = origin}, .from_goal = from_goal})
              .id;
      fresh_.push_back({Move::Copy, id, id});
    }
  }

  void run(Work work) {
    bench_.signature.rank_new_symbols(strategy_);
    const Work start = bench_.budget.spent();
    const std::size_t lemmas_before = lemmas.size();
    while (!is_saturated() && lemmas.size() == lemmas_before) {
      if (next_fresh_ < fresh_.size()) {
        consider(Inference(fresh_[next_fresh_++]));
      } else {
        fresh_.clear();
        next_fresh_ = 0;
        take_given(passive_.pop());
      }
      if (bench_.budget.spent() - start >= work) {
        return;
      }
    }
  }

  bool is_saturated() const {
    return is_refuted_ || (next_fresh_ == fresh_.size() && passive_.empty());
  }

  StepId prove(ClauseId clause, Proof& proof) { return reconstruct(bench_, host_, clause, proof); }

  std::size_t bytes() const {
    constexpr std::size_t kPerSymbol = 80;
    return sizeof(Loop) + kept_bytes_ + bench_.signature.size() * kPerSymbol + simplifier_.bytes() +
           active_.bytes() + passive_.bytes() + fresh_.capacity() * sizeof(Inference);
  }

  std::vector<Derived> lemmas;
  std::vector<Derived> watched;

 private:
  // Weighs a new clause and leaves it to wait.
  void consider(const Inference& inference) {
    if (!draft(inference)) {
      return;
    }
    if (draft_.clause.proper_literals() > strategy_.eager_literals && !is_background()) {
      passive_.push(inference, draft_);
    } else if (Kept* kept = keep_draft()) {
      if (is_background()) {
        activate(*kept);
      } else {
        passive_.push({Move::Activate, kept->id, kept->id}, *kept);
      }
    }
  }

  void take_given(const Inference& inference) {
    if (inference.move == Move::Activate) {
      if (!is_orphan(inference)) {
        activate(*bench_.kept[inference.main]);
      }
    } else if (Kept* given = draft(inference) ? keep_draft() : nullptr) {
      activate(*given);
    }
  }

  // What follows from a retired clause also follows from those that replaced it.
  bool is_orphan(const Inference& inference) const {
    return inference.move != Move::Copy && (bench_.kept[inference.main]->state == State::Retired ||
                                            bench_.kept[inference.side]->state == State::Retired);
  }

  bool is_background() const {
    return strategy_.set_of_support && !draft_.from_goal && draft_.generation == 0;
  }

  bool draft(const Inference& inference) {
    bench_.budget.spend(2);
    return !is_orphan(inference) && derive(bench_, inference, draft_) &&
           simplifier_.simplify_quickly(draft_);
  }

  // Null if the draft is redundant, or is a lemma and so has no inferences to make.
  Kept* keep_draft() {
    if (!simplifier_.simplify_further(draft_)) {
      return nullptr;
    }
    Kept& kept = store({sorted_for_matching(draft_.clause), draft_.origin, draft_.edits,
                        draft_.generation, draft_.from_goal});
    FlatClause& clause = kept.clause;
    kept.features = features_of(clause);
    for (FlatLiteral& literal : clause.literals) {
      if (const Term atom = clause.atom(literal); is_equation(atom)) {
        literal.sides = bench_.ordering.compare(left_side(atom), right_side(atom));
      }
    }
    simplifier_.add(kept, fresh_);
    if (clause.proper_literals() > 0) {
      return &kept;
    }
    lemmas.push_back(describe(kept));
    is_refuted_ = clause.literals.empty() && is_most_general(clause.world());
    return nullptr;
  }

  Kept& store(Draft draft) {
    constexpr std::size_t kAllocationOverhead = 64;
    bench_.budget.spend(40 + 2 * draft.clause.cells.size());
    kept_bytes_ += sizeof(Kept) + kAllocationOverhead + draft.clause.cells.size() * sizeof(Cell) +
                   draft.clause.literals.size() * sizeof(FlatLiteral) +
                   draft.edits.size() * sizeof(Inference);
    const auto id = static_cast<ClauseId>(bench_.kept.size());
    return *bench_.kept.emplace_back(std::make_unique<Kept>(Kept{std::move(draft), id}));
  }

  void activate(Kept& given) {
    given.state = State::Active;
    select_literals(bench_, active_, strategy_, given.clause);
    const std::size_t fresh_before = fresh_.size();
    active_.add(given, fresh_);
    if (strategy_.set_of_support) {
      const auto is_unsupported = [this](const Inference& inference) {
        return !bench_.kept[inference.main]->from_goal && !bench_.kept[inference.side]->from_goal;
      };
      fresh_.erase(std::remove_if(fresh_.begin() + static_cast<std::ptrdiff_t>(fresh_before),
                                  fresh_.end(), is_unsupported),
                   fresh_.end());
    }
    if (is_watched(given.clause)) {
      watched.push_back(describe(given));
    }
  }

  bool is_watched(const FlatClause& clause) const {
    for (const FlatLiteral& literal : clause.literals) {
      for (const Cell& cell : cells_of(clause.atom(literal))) {
        if (!literal.is_tag && !is_variable(&cell) &&
            host_.is_watched(bench_.signature[cell.head].symbol)) {
          return true;
        }
      }
    }
    return false;
  }

  Derived describe(const Kept& kept) const {
    bench_.budget.spend(10 + 3 * kept.clause.cells.size());
    return {kept.id, to_clause(bench_.signature, kept.clause), kept.from_goal};
  }

  Store& store_;
  SaturationHost& host_;
  const Strategy strategy_;
  Workbench bench_;
  Simplifier simplifier_;
  ActiveSet active_;
  PassiveSet passive_;
  // Inferences that have been found, of which those from next_fresh_ on are not yet weighed.
  std::vector<Inference> fresh_;
  std::size_t next_fresh_ = 0;
  Draft draft_;
  std::size_t kept_bytes_ = 0;
  bool is_refuted_ = false;
};

const Strategy& default_strategy() {
  static constexpr Strategy kDefault{
      .queues = {{{.picks = 3, .goal_symbol = 5, .generation = 2, .axiom_percent = 150},
                  {.picks = 2, .generation = 2}}}};
  return kDefault;
}

Saturation::Saturation(Store& store, Budget& budget, SaturationHost& host, const Strategy& strategy)
    : loop_(std::make_unique<Loop>(store, budget, host, strategy)) {}

Saturation::~Saturation() = default;

void Saturation::add(const Clause& clause, std::uint32_t origin, bool from_goal) {
  loop_->add(clause, origin, from_goal);
}

void Saturation::run(Work work) {
  loop_->run(work);
}

bool Saturation::is_saturated() const {
  return loop_->is_saturated();
}

std::vector<Derived> Saturation::take_lemmas() {
  return std::exchange(loop_->lemmas, {});
}

std::vector<Derived> Saturation::take_watched() {
  return std::exchange(loop_->watched, {});
}

StepId Saturation::prove(ClauseId clause, Proof& proof) {
  return loop_->prove(clause, proof);
}

std::size_t Saturation::bytes() const {
  return loop_->bytes();
}

}  // namespace gnomon
