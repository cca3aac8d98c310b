// The terms are cut into cases until each case is covered by an answer, or has a countermodel.
#include "tasks/other_answers.hpp"

#include <algorithm>
#include <utility>

#include "evidence/answer.hpp"
#include "logic/substitution.hpp"
#include "tasks/decide.hpp"
#include "tasks/term_cases.hpp"

namespace gnomon {
namespace {

constexpr std::size_t kMostCases = 50'000;

// Whether the two could be one term. `needed` becomes a variable of `own` on which that depends.
bool may_overlap(const Store& store, Expr own, Expr listed, std::optional<Expr>& needed) {
  if (store.kind(listed) == Kind::Variable) {
    return true;
  }
  if (store.kind(own) == Kind::Variable) {
    needed = needed.value_or(own);
    return true;
  }
  const Args parts = store.args(own);
  const Args others = store.args(listed);
  return store.head(own) == store.head(listed) &&
         std::equal(parts.begin(), parts.end(), others.begin(), others.end(),
                    [&](Expr one, Expr other) { return may_overlap(store, one, other, needed); });
}

class CaseCloser {
 public:
  CaseCloser(const Problem& problem, AnswerList& list, Budget& budget, Work allowance,
             const OverlookedListener& on_overlooked)
      : store_(*problem.store),
        list_(list),
        budget_(budget),
        end_(budget.spent() + allowance),
        on_overlooked_(on_overlooked),
        cases_(problem, list.all()) {}

  bool run() {
    pending_ = {cases_.everything()};
    while (!pending_.empty()) {
      std::vector<TermCase> unlisted;
      while (!pending_.empty()) {
        TermCase next = std::move(pending_.back());
        pending_.pop_back();
        budget_.spend(20 + 5 * list_.all().size());
        if (list_.covers_up_to_stars(next.terms, next.stands_for_itself())) {
          continue;
        }
        if (const std::optional<Expr> variable = variable_in_answer(next); !variable) {
          unlisted.push_back(std::move(next));
        } else if (!split(next, *variable)) {
          return false;
        }
      }
      if (!unlisted.empty() && !close(unlisted)) {
        return false;
      }
    }
    return true;
  }

 private:
  // A variable of the case for which some value gives an answer that is listed.
  std::optional<Expr> variable_in_answer(const TermCase& each) const {
    for (const Answer& answer : list_.all()) {
      std::optional<Expr> needed;
      bool overlaps = true;
      for (std::size_t place = 0; overlaps && place < each.terms.size(); ++place) {
        const Expr listed = without_stars(store_, answer.terms[place]);
        overlaps = may_overlap(store_, each.terms[place], listed, needed) || answer.is_open(place);
      }
      if (overlaps && needed) {
        return needed;
      }
    }
    return std::nullopt;
  }

  bool split(const TermCase& whole, Expr variable) {
    const std::vector<TermCase> parts = cases_.split(whole, variable);
    pending_.insert(pending_.end(), parts.rbegin(), parts.rend());
    made_ += parts.size();
    return !parts.empty() && made_ <= kMostCases;
  }

  // One countermodel will usually do for them all. Where one of several must be an answer, each
  // half is asked about apart.
  bool close(std::span<const TermCase> some) {
    if (budget_.spent() >= end_) {
      return false;
    }
    const Status status = decide(cases_.question(some), budget_, end_ - budget_.spent()).status;
    if (status != Status::Proved) {
      return status == Status::Refuted;
    }
    if (some.size() > 1) {
      return close(some.first(some.size() / 2)) && close(some.subspan(some.size() / 2));
    }
    const TermCase& only = some.front();
    for (Expr term : only.terms) {
      if (!store_.is_ground(term)) {
        return split(only, free_variables(store_, {term}).front());
      }
    }
    return only.stands_for_itself() && on_overlooked_(only.terms);
  }

  Store& store_;
  AnswerList& list_;
  Budget& budget_;
  const Work end_;
  const OverlookedListener& on_overlooked_;
  TermCases cases_;
  std::vector<TermCase> pending_;
  std::size_t made_ = 0;
};

// That whatever is an answer equals these terms, as all solutions of x + 3 = 10 do.
Problem uniqueness_problem(const Problem& problem, Args terms) {
  Store& store = *problem.store;
  std::vector<Expr> equations;
  for (std::uint32_t place = 0; place < terms.size(); ++place) {
    equations.push_back(store.make(Kind::Equal, {store.variable(place), terms[place]}));
  }
  Problem other = problem;
  const Expr differs = store.make(Kind::Not, {store.join(Kind::And, equations)});
  other.goal = store.make(Kind::And, {problem.goal, differs});
  other = existence_problem(other);
  other.goal = store.make(Kind::Not, {other.goal});
  return other;
}

}  // namespace

bool has_no_other_answers(const Problem& problem, AnswerList& list, Budget& budget, Work allowance,
                          const OverlookedListener& on_overlooked) {
  if (CaseCloser(problem, list, budget, allowance, on_overlooked).run()) {
    return true;
  }
  if (list.all().empty()) {
    return false;
  }
  const std::vector<Expr>& first = list.all().front().terms;
  const auto is_ground = [&](Expr term) { return problem.store->is_ground(term); };
  // Such a proof is short if there is one.
  constexpr Work kAllowancePerUniqueness = 10;
  return std::all_of(first.begin(), first.end(), is_ground) &&
         decide(uniqueness_problem(problem, first), budget, allowance / kAllowancePerUniqueness)
                 .status == Status::Proved;
}

}  // namespace gnomon
