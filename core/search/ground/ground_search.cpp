// Builds a model depth first, as CEGARBox does. The solver picks a truth assignment for a world,
// with boxes as atoms. Each diamond that it needs asks for a successor, which is a SAT problem
// again. If there can be none, the boxes to blame become a lemma, and the solver picks again. A
// world whose demands were met before is used again, which ends loops. If the actual world fails,
// the solver's record is the proof; if it succeeds, the worlds are the countermodel.
#include "search/ground/ground_search.hpp"

#include <algorithm>
#include <cassert>
#include <optional>
#include <utility>
#include <vector>

#include "search/ground/access.hpp"
#include "search/ground/countermodel.hpp"
#include "search/ground/encoding.hpp"
#include "search/ground/needs.hpp"
#include "search/ground/order.hpp"
#include "search/ground/refutation.hpp"
#include "search/ground/visit.hpp"
#include "search/ground/worlds.hpp"
#include "search/sat/solver.hpp"

namespace gnomon::ground {
namespace {

using sat::Lit;

// Worlds are built from the actual one outward, and look back only within a cluster.
bool can_build(FrameConditions frame) {
  const bool looks_back = frame.is_symmetric || frame.is_euclidean;
  return looks_back ? frame.is_equivalence() : frame.is_reflexive || !frame.is_transitive;
}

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
    demand_ = {Encoding::kActual, Encoding::kBoxesSettled};
    enter(worlds_.open(demand_, Encoding::kActual), demand_, false);
  }

  std::optional<Result> advance(Work work) override {
    const Work start = budget_.spent();
    do {
      if (depth_ == 0) {
        return result();
      }
      Visit& visit = path_[depth_ - 1];
      if (visit.stage == Visit::Stage::New || visit.stage == Visit::Stage::Solving) {
        choose_assignment(visit, work - (budget_.spent() - start));
      } else if (visit.has_open_diamond()) {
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
  void enter(WorldId world, sat::Lits assumptions, bool joins_cluster) {
    path_.resize(std::max(path_.size(), depth_ + 1));
    path_[depth_++].begin(world, assumptions, joins_cluster);
  }

  void choose_assignment(Visit& visit, Work allowance) {
    if (visit.stage == Visit::Stage::New) {
      const sat::Lits demand = worlds_.demand(visit.world);
      roots_.assign(demand.begin(), demand.end());
      roots_.push_back(Encoding::kEverywhere);
      needs_.start(roots_);
      visit.stage = Visit::Stage::Solving;
    }
    const sat::Outcome outcome = solver_.solve(visit.assumptions, allowance);
    if (outcome == sat::Outcome::Satisfiable) {
      visit.read_assignment(encoding_, needs_, solver_);
      budget_.spend(10 + needs_.needed().size() / 2);
      choose_order(visit);
    } else if (outcome == sat::Outcome::Unsatisfiable) {
      fail(visit);
    }
  }

  void choose_order(Visit& visit) {
    if (const std::optional<OrderId> order = orders_.satisfy(visit.comparisons)) {
      visit.order = *order;
      visit.boxes.arrange(encoding_, orders_.ranks(*order));
      visit.stage = Visit::Stage::Expanding;
    } else {
      encoding_.add_law(orders_.broken_law());
      visit.stage = Visit::Stage::New;
    }
  }

  void seek_successor(Visit& visit) {
    assert(!visit.diamond().positive() && encoding_.role(visit.diamond()) == Role::Modal);
    const Lit diamond = visit.diamond();
    visit.boxes.find_binding(diamond, encoding_, orders_.ranks(visit.order), budget_, passed_);
    for (Lit& lit : passed_) {
      lit = encoding_.passed_on(lit);
    }
    const Lit content = encoding_.content(diamond);
    passed_.push_back(content);
    const bool joins_cluster = encoding_.box(diamond).has_clusters;
    if (problem_.logic.system.frame.is_equivalence() && !joins_cluster) {
      passed_.push_back(Encoding::kBoxesSettled);
    }
    budget_.spend(10 + 2 * passed_.size());
    demand_ = passed_;
    std::sort(demand_.begin(), demand_.end());
    demand_.erase(std::unique(demand_.begin(), demand_.end()), demand_.end());
    if (const std::optional<WorldId> known = worlds_.reuse(demand_, content)) {
      visit.diamond_met(*known);
    } else {
      enter(worlds_.open(demand_, content), passed_, joins_cluster);
    }
  }

  void succeed(const Visit& visit) {
    worlds_.close(visit.world, visit.facts, visit.order, visit.successors);
    if (--depth_ > 0) {
      path_[depth_ - 1].diamond_met(visit.world);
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
    parent.diamond_failed();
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

    const Lit diamond = parent.diamond();
    const Origin origin{.type = Origin::Type::Lemma,
                        .head = diamond,
                        .core = solver_.refutation(),
                        .uses_content = explains(encoding_.content(diamond))};
    std::vector<Lit> blamed;
    parent.boxes.find_binding(diamond, encoding_, orders_.ranks(parent.order), budget_, blamed);
    std::erase_if(blamed, [&](Lit modal) { return !explains(encoding_.passed_on(modal)); });
    // The lemma blames something for each assumption that failed, but the flag of a new cluster.
    assert(std::count(explained.begin(), explained.end(), false) ==
           std::count(core.begin(), core.end(), Encoding::kBoxesSettled));
    budget_.spend(50);
    encoding_.add_lemma(blamed, exceptions_to(blamed, parent), origin);
  }

  // Also tells the solver which of them the world's own comparisons rule out.
  std::vector<Literal> exceptions_to(sat::Lits boxes, const Visit& visit) {
    const Lit diamond = visit.diamond();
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
    if ((kinds_of(problem_) & ~kGroundKinds) == 0 && encoding_.has_all_principles()) {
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
  std::vector<Lit> passed_;
  std::vector<Lit> demand_;
};

}  // namespace
}  // namespace gnomon::ground

namespace gnomon {

std::unique_ptr<Search> ground_search(const Problem& problem, Budget& budget) {
  if (!problem.answer_variables.empty() || (kinds_of(problem) & kind_set(Kind::Variable)) != 0 ||
      problem.justification || problem.causation || problem.dilemma || problem.attachments ||
      !ground::can_build(problem.logic.system.frame)) {
    return nullptr;
  }
  return std::make_unique<ground::GroundSearch>(problem, budget);
}

}  // namespace gnomon
