// Builds a model depth first. The solver picks a truth assignment for a world, with boxes as
// atoms. Each diamond that it needs asks for a successor. If there can be none, the boxes to blame
// become a lemma, and the solver picks again.
#include "ground/ground_search.hpp"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "ground/access.hpp"
#include "ground/countermodel.hpp"
#include "ground/encoding.hpp"
#include "ground/needs.hpp"
#include "ground/order.hpp"
#include "ground/refutation.hpp"
#include "ground/worlds.hpp"
#include "sat/solver.hpp"

namespace gnomon::ground {
namespace {

using sat::Lit;

// A world on the path from the actual one.
struct Visit {
  enum class Stage { New, Solving, Expanding };

  WorldId world;
  // In S5 the first world of a cluster settles every □, and its successors serve the whole cluster.
  bool joins_cluster = false;
  Stage stage = Stage::New;

  std::vector<Lit> facts;
  std::vector<Literal> comparisons;
  OrderId order = 0;
  // The modal literals that may bind a successor.
  std::vector<Lit> boxes;
  std::vector<Lit> diamonds;
  // One for each diamond met so far.
  std::vector<Successor> successors;

  Lit next_diamond() const { return diamonds[successors.size()]; }
  void meet_diamond(WorldId successor) { successors.push_back({successor, next_diamond()}); }
};

class GroundSearch : public Search {
 public:
  GroundSearch(const Problem& problem, Budget& budget)
      : problem_(problem),
        store_(*problem.store),
        budget_(budget),
        orders_(problem, budget),
        solver_(budget, &derivations_, &needs_),
        encoding_(problem, orders_, budget, solver_),
        needs_(encoding_.requirements(), solver_, budget) {
    enter(std::vector{Encoding::kActual, Encoding::kBoxesSettled}, false);
  }

  std::optional<Result> advance(Work work) override {
    const Work start = budget_.spent();
    do {
      if (depth_ == 0) {
        return result();
      }
      Visit& visit = path_[depth_ - 1];
      if (visit.stage != Visit::Stage::Expanding) {
        choose_assignment(visit, work - (budget_.spent() - start));
      } else if (visit.successors.size() < visit.diamonds.size()) {
        seek_successor(visit);
      } else {
        succeed(visit);
      }
    } while (depth_ == 0 || budget_.spent() - start < work);
    return std::nullopt;
  }

  std::size_t bytes() const override {
    // A visit's lists are about as long as its world's demand.
    const std::size_t per_visit = sizeof(Visit) + 2 * demand_.capacity() * sizeof(Lit);
    return solver_.bytes() + derivations_.bytes() + encoding_.bytes() + orders_.bytes() +
           worlds_.bytes() + path_.size() * per_visit;
  }

 private:
  void enter(sat::Lits demand, bool joins_cluster) {
    // Visits that were left keep their storage for the next.
    path_.resize(std::max(path_.size(), depth_ + 1));
    Visit& visit = path_[depth_++];
    visit.world = worlds_.open(demand);
    visit.joins_cluster = joins_cluster;
    visit.stage = Visit::Stage::New;
  }

  void choose_assignment(Visit& visit, Work allowance) {
    const sat::Lits demand = worlds_.demand(visit.world);
    if (visit.stage == Visit::Stage::New) {
      roots_.assign(demand.begin(), demand.end());
      roots_.push_back(Encoding::kEverywhere);
      needs_.start(roots_);
      visit.stage = Visit::Stage::Solving;
    }
    const sat::Outcome outcome = solver_.solve(demand, allowance);
    if (outcome == sat::Outcome::Satisfiable) {
      read_assignment(visit);
      choose_order(visit);
    } else if (outcome == sat::Outcome::Unsatisfiable) {
      fail(visit);
    }
  }

  void read_assignment(Visit& visit) {
    visit.facts.clear();
    visit.comparisons.clear();
    visit.boxes.clear();
    visit.diamonds.clear();
    visit.successors.clear();
    for (Lit lit : needs_.needed()) {
      const Role role = encoding_.role(lit);
      if (role == Role::Fact && lit.positive()) {
        visit.facts.push_back(lit);
      } else if (role == Role::Comparison) {
        visit.comparisons.push_back(encoding_.formula(lit));
      } else if (role == Role::Modal) {
        note_modal(visit, lit);
      }
    }
    const auto is_possibility = [&](Lit lit) {
      return encoding_.box(lit).op->kind == Kind::Necessarily;
    };
    if (encoding_.seriality() &&
        std::none_of(visit.diamonds.begin(), visit.diamonds.end(), is_possibility)) {
      visit.diamonds.push_back(*encoding_.seriality());
    }
    budget_.spend(10 + needs_.needed().size() / 2);
  }

  void note_modal(Visit& visit, Lit modal) const {
    const Box& box = encoding_.box(modal);
    if (box.is_euclidean && visit.joins_cluster) {
      return;
    }
    if (modal.positive() || box.is_euclidean) {
      visit.boxes.push_back(modal);
    }
    if (!modal.positive() && !(box.is_reflexive && needs_.is_needed(encoding_.content(modal)))) {
      visit.diamonds.push_back(modal);
    }
  }

  void choose_order(Visit& visit) {
    if (const std::optional<OrderId> order = orders_.satisfy(visit.comparisons)) {
      visit.order = *order;
      visit.stage = Visit::Stage::Expanding;
    } else {
      encoding_.add_law(orders_.broken_law());
      visit.stage = Visit::Stage::New;
    }
  }

  template <typename Use>
  void for_each_binding(const Visit& visit, const Use& use) {
    const Lit diamond = visit.next_diamond();
    const Ranks& ranks = orders_.ranks(visit.order);
    budget_.spend(10 + visit.boxes.size() / 2);
    for (Lit modal : visit.boxes) {
      if (modal != diamond && binds(encoding_.box(modal), encoding_.box(diamond), ranks)) {
        use(modal);
      }
    }
  }

  void seek_successor(Visit& visit) {
    const Lit diamond = visit.next_diamond();
    const bool joins_cluster = encoding_.box(diamond).is_euclidean;
    demand_.assign(1, encoding_.content(diamond));
    for_each_binding(visit, [&](Lit modal) { demand_.push_back(encoding_.passed_on(modal)); });
    if (problem_.logic.system == System::S5 && !joins_cluster) {
      demand_.push_back(Encoding::kBoxesSettled);
    }
    budget_.spend(2 * demand_.size());
    std::sort(demand_.begin(), demand_.end());
    demand_.erase(std::unique(demand_.begin(), demand_.end()), demand_.end());
    if (const std::optional<WorldId> known = worlds_.reuse(demand_)) {
      visit.meet_diamond(*known);
    } else {
      enter(demand_, joins_cluster);
    }
  }

  void succeed(const Visit& visit) {
    worlds_.close(visit.world, visit.facts, visit.order, visit.successors);
    if (--depth_ > 0) {
      path_[depth_ - 1].meet_diamond(visit.world);
    }
  }

  void fail(const Visit& visit) {
    worlds_.fail(visit.world);
    if (--depth_ == 0 || solver_.failed_assumptions().empty()) {
      refutation_ = solver_.refutation();
      depth_ = 0;
      return;
    }
    Visit& parent = path_[depth_ - 1];
    learn_lemma(parent);
    parent.stage = Visit::Stage::New;
  }

  void learn_lemma(const Visit& parent) {
    std::vector<Lit> core = solver_.failed_assumptions();
    std::sort(core.begin(), core.end());
    // Several boxes may pass on one literal. The first is enough.
    std::vector<bool> explained(core.size());
    const auto explains = [&](Lit passed) {
      const auto found = std::lower_bound(core.begin(), core.end(), passed);
      if (found == core.end() || *found != passed || explained[found - core.begin()]) {
        return false;
      }
      explained[found - core.begin()] = true;
      return true;
    };

    const Lit diamond = parent.next_diamond();
    const Origin origin{.type = Origin::Type::Lemma,
                        .head = diamond,
                        .core = solver_.refutation(),
                        .uses_content = explains(encoding_.content(diamond))};
    std::vector<Lit> blamed;
    for_each_binding(parent, [&](Lit modal) {
      if (explains(encoding_.passed_on(modal))) {
        blamed.push_back(modal);
      }
    });
    budget_.spend(50);
    encoding_.add_lemma(blamed, exceptions_to(blamed, parent), origin);
  }

  // Also tells the solver which of them the world's own comparisons rule out.
  std::vector<Literal> exceptions_to(sat::Lits boxes, const Visit& visit) {
    const Lit diamond = visit.next_diamond();
    std::vector<Literal> all;
    std::vector<Expr> earlier_times;
    for (Lit modal : boxes) {
      for (Literal exception :
           exceptions(store_, problem_.logic.calculus, encoding_.formula(modal).atom,
                      encoding_.formula(diamond).atom)) {
        all.push_back(exception);
        if (store_.kind(exception.atom) == Kind::Less) {
          earlier_times.push_back(store_.arg(exception.atom, 1));
        }
      }
    }
    if (earlier_times.size() > 1) {
      const Expr time = orders_.terms()[encoding_.box(diamond).time];
      for (const OrderLaw& law :
           orders_.laws_placing_before(time, earlier_times, visit.comparisons)) {
        encoding_.add_law(law);
      }
    }
    return all;
  }

  Result result() {
    if (refutation_) {
      return {.status = Status::Proved,
              .proof = build_refutation(problem_, encoding_, derivations_, *refutation_, budget_)};
    }
    if (is_ground_problem(problem_) && encoding_.has_all_principles()) {
      if (auto model = build_countermodel(problem_, encoding_, orders_, worlds_, budget_)) {
        return {.status = Status::Refuted, .model = std::make_shared<Model>(std::move(*model))};
      }
    }
    return {.status = Status::Unknown};
  }

  const Problem& problem_;
  Store& store_;
  Budget& budget_;

  Orders orders_;
  sat::Derivations derivations_;
  sat::Solver solver_;
  Encoding encoding_;
  Needs needs_;

  Worlds worlds_;
  std::vector<Visit> path_;
  std::size_t depth_ = 0;
  std::optional<sat::ClauseId> refutation_;

  // Scratch space.
  std::vector<Lit> roots_;
  std::vector<Lit> demand_;
};

}  // namespace
}  // namespace gnomon::ground

namespace gnomon {

bool is_ground_problem(const Problem& problem) {
  constexpr KindSet kGround = kind_set(Kind::Function, Kind::Moment) | kind_set(Kind::Predicate) |
                              kind_set(Kind::Equal) | kOrderKinds |
                              kind_set(Kind::True, Kind::Iff) | kModalKinds;
  return (kinds_of(problem) & ~kGround) == 0;
}

std::unique_ptr<Search> ground_search(const Problem& problem, Budget& budget) {
  if (!problem.answer_variables.empty() || (kinds_of(problem) & kind_set(Kind::Variable)) != 0 ||
      problem.justification || problem.causation || problem.dilemma || problem.attachments) {
    return nullptr;
  }
  return std::make_unique<ground::GroundSearch>(problem, budget);
}

}  // namespace gnomon
