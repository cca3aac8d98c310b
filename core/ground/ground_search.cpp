// Builds a model depth first. The solver picks a truth assignment for a world, with boxes as
// atoms. Each diamond that it needs asks for a successor. If there can be none, the boxes to blame
// become a lemma, and the solver picks again.
#include "ground/ground_search.hpp"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "ground/countermodel.hpp"
#include "ground/encoding.hpp"
#include "ground/justification.hpp"
#include "ground/refutation.hpp"
#include "ground/worlds.hpp"
#include "sat/solver.hpp"

namespace gnomon::ground {
namespace {

using sat::Lit;

template <typename Item>
void sort_without_repeats(std::vector<Item>& items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

// A world on the path from the actual one.
struct Visit {
  enum class Stage { New, Solving, Expanding };

  WorldId world;
  Stage stage = Stage::New;
  std::vector<Lit> true_atoms;
  // The modal literals that bind every successor.
  std::vector<Lit> binding;
  std::vector<Lit> diamonds;
  // One for each diamond met so far.
  std::vector<WorldId> successors;

  Lit next_diamond() const { return diamonds[successors.size()]; }
};

class GroundSearch : public Search {
 public:
  GroundSearch(const Problem& problem, Budget& budget)
      : problem_(problem),
        budget_(budget),
        system_(problem.logic.system),
        justification_(encoding_, solver_, budget),
        solver_(budget, &derivations_, &justification_),
        encoding_(problem, budget, solver_, origins_) {
    enter(std::vector{Encoding::kActual});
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
    constexpr std::size_t kPerOrigin = sizeof(Origin) + 32;
    // A visit's lists are about as long as its world's demand.
    const std::size_t per_visit = sizeof(Visit) + 2 * demand_.capacity() * sizeof(Lit);
    return solver_.bytes() + derivations_.bytes() + encoding_.bytes() + worlds_.bytes() +
           origins_.size() * kPerOrigin + path_.size() * per_visit;
  }

 private:
  void enter(sat::Lits demand) {
    // Visits that were left keep their storage for the next.
    path_.resize(std::max(path_.size(), depth_ + 1));
    Visit& visit = path_[depth_++];
    visit.world = worlds_.open(demand);
    visit.stage = Visit::Stage::New;
  }

  void choose_assignment(Visit& visit, Work allowance) {
    const sat::Lits demand = worlds_.demand(visit.world);
    if (visit.stage == Visit::Stage::New) {
      roots_.assign(demand.begin(), demand.end());
      roots_.push_back(Encoding::kEverywhere);
      if (depth_ == 1) {
        roots_.push_back(Encoding::kBoxesSettled);
      }
      justification_.start(roots_);
      visit.stage = Visit::Stage::Solving;
    }
    const sat::Outcome outcome = solver_.solve(demand, allowance);
    if (outcome == sat::Outcome::Satisfiable) {
      read_assignment(visit);
    } else if (outcome == sat::Outcome::Unsatisfiable) {
      fail(visit);
    }
  }

  void read_assignment(Visit& visit) {
    visit.stage = Visit::Stage::Expanding;
    visit.true_atoms.clear();
    visit.binding.clear();
    visit.diamonds.clear();
    visit.successors.clear();
    // In S5 the actual world has settled every box, and its successors serve all worlds.
    const bool looks_on = system_ != System::S5 || depth_ == 1;
    for (Lit lit : justification_.needed()) {
      if (encoding_.is_atom(lit) && lit.positive()) {
        visit.true_atoms.push_back(lit);
      } else if (encoding_.is_modal(lit) && looks_on) {
        note_modal(visit, lit);
      }
    }
    if (visit.diamonds.empty() && encoding_.seriality()) {
      visit.diamonds.push_back(*encoding_.seriality());
    }
    budget_.spend(10 + justification_.needed().size() / 2);
  }

  void note_modal(Visit& visit, Lit modal) const {
    if (modal.positive() || system_ == System::S5) {
      visit.binding.push_back(modal);
    }
    if (!modal.positive()) {
      const bool met_here =
          system_ >= System::T && justification_.is_needed(encoding_.content(modal));
      if (!met_here) {
        visit.diamonds.push_back(modal);
      }
    }
  }

  // From S4 on a box comes in whole, and gives its content there by axiom T.
  Lit passed_on(Lit modal) const {
    return system_ >= System::S4 ? modal : encoding_.content(modal);
  }

  void seek_successor(Visit& visit) {
    const Lit diamond = visit.next_diamond();
    demand_.assign(1, encoding_.content(diamond));
    for (Lit modal : visit.binding) {
      if (modal != diamond) {
        demand_.push_back(passed_on(modal));
      }
    }
    budget_.spend(10 + 2 * demand_.size());
    sort_without_repeats(demand_);
    if (const std::optional<WorldId> known = worlds_.reuse(demand_)) {
      visit.successors.push_back(*known);
    } else {
      enter(demand_);
    }
  }

  void succeed(Visit& visit) {
    sort_without_repeats(visit.successors);
    worlds_.close(visit.world, visit.true_atoms, visit.successors);
    if (--depth_ > 0) {
      path_[depth_ - 1].successors.push_back(visit.world);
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
                        .subject = diamond,
                        .core = solver_.refutation(),
                        .uses_content = explains(encoding_.content(diamond))};
    std::vector<Lit> lemma = {~diamond};
    for (Lit modal : parent.binding) {
      if (explains(passed_on(modal))) {
        lemma.push_back(~modal);
      }
    }
    budget_.spend(50 + parent.binding.size());
    origins_.emplace(solver_.add_clause(lemma), origin);
  }

  Result result() {
    if (refutation_) {
      const Record record{encoding_, derivations_, origins_};
      return {.status = Status::Proved,
              .proof = build_refutation(problem_, record, *refutation_, budget_)};
    }
    Model model = build_countermodel(problem_, encoding_, worlds_, budget_);
    return {.status = Status::Refuted, .model = std::make_shared<Model>(std::move(model))};
  }

  const Problem& problem_;
  Budget& budget_;
  const System system_;

  sat::Derivations derivations_;
  Origins origins_;
  Justification justification_;
  sat::Solver solver_;
  Encoding encoding_;

  Worlds worlds_;
  std::vector<Visit> path_;
  std::size_t depth_ = 0;
  std::optional<sat::ClauseId> refutation_;

  // Scratch space.
  std::vector<Lit> roots_;
  std::vector<Lit> demand_;
};

bool is_in_fragment(const Problem& problem) {
  constexpr KindSet kAllowed = kind_set(Kind::Function, Kind::Moment) | kind_set(Kind::Predicate) |
                               kind_set(Kind::True, Kind::Iff) |
                               kind_set(Kind::Necessarily, Kind::Possibly);
  return (kinds_of(problem) & ~kAllowed) == 0 && problem.answer_variables.empty() &&
         !problem.justification && !problem.causation && !problem.dilemma && !problem.attachments;
}

}  // namespace
}  // namespace gnomon::ground

namespace gnomon {

std::unique_ptr<Search> ground_search(const Problem& problem, Budget& budget) {
  if (!ground::is_in_fragment(problem)) {
    return nullptr;
  }
  return std::make_unique<ground::GroundSearch>(problem, budget);
}

}  // namespace gnomon
