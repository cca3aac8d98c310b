#include "check/proof/needs.hpp"

#include <span>

#include "check/check.hpp"

namespace gnomon {
namespace {

class Pruner {
 public:
  Pruner(const Problem& problem, const Proof& proof)
      : problem_(problem),
        store_(*problem.store),
        proof_(proof),
        is_kept_(problem.assumptions.size(), true) {}

  // Leaves out as many of `idle` as it can, trying them all and then each half.
  void drop(std::span<const std::size_t> idle) {
    if (try_without(idle) || idle.size() == 1 || ++failures_ > kMostFailures) {
      return;
    }
    drop(idle.subspan(idle.size() / 2));
    drop(idle.first(idle.size() / 2));
  }

  bool try_without(std::span<const std::size_t> some) {
    std::vector<bool> is_kept = is_kept_;
    for (const std::size_t source : some) {
      is_kept[source] = false;
    }
    const bool holds = holds_with(is_kept);
    if (holds) {
      is_kept_ = std::move(is_kept);
    }
    return holds;
  }

  const std::vector<bool>& kept() const { return is_kept_; }

 private:
  // Each try checks the whole proof.
  static constexpr std::size_t kMostFailures = 50;

  bool holds_with(const std::vector<bool>& is_kept) {
    Problem less = problem_;
    for (std::size_t source = 0; source < is_kept.size(); ++source) {
      Expr& formula = less.assumptions[source].formula;
      formula = is_kept[source] ? formula : store_.make(Kind::True);
    }
    const std::vector<Expr> before = formulas_of(less);
    if (!less.sorts->is_unsorted) {
      infer_sorts(less);
    }
    const auto sorted_anew = [&](Expr expr) {
      return with_sorts(store_, *less.sorts, without_sorts(store_, expr));
    };
    try {
      check_proof(less,
                  formulas_of(less) == before ? proof_ : with_expressions(proof_, sorted_anew));
      return true;
    } catch (const Rejected&) {
      return false;
    }
  }

  const Problem& problem_;
  Store& store_;
  const Proof& proof_;
  std::vector<bool> is_kept_;
  std::size_t failures_ = 0;
};

}  // namespace

std::vector<bool> cited_assumptions(const Problem& problem, const Proof& proof) {
  std::vector<bool> is_cited(problem.assumptions.size(), false);
  for (const Step& step : proof.steps) {
    if (step.rule == Rule::Assumption) {
      is_cited[step.source] = true;
    }
  }
  return is_cited;
}

std::vector<bool> needed_assumptions(const Problem& problem, const Proof& proof) {
  std::vector<bool> is_cited = cited_assumptions(problem, proof);
  std::vector<std::size_t> idle;
  for (std::size_t source = 0; source < is_cited.size(); ++source) {
    is_cited[source] = is_cited[source] || problem.assumptions[source].shapes_timeline;
    if (!is_cited[source]) {
      idle.push_back(source);
    }
  }
  if (idle.empty() ||
      (problem.sorts->has_only_things() && (kinds_of(problem) & kind_set(Kind::Ought)) == 0)) {
    return is_cited;
  }
  Pruner pruner(problem, proof);
  // The sorts of a question that is asked on the way may come from elsewhere, such as from laws.
  if (pruner.try_without(idle) || !pruner.try_without({})) {
    return is_cited;
  }
  pruner.drop(idle);
  return pruner.kept();
}

}  // namespace gnomon
