// Reiter's hitting-set tree: start from all the premises, and wherever some of them deny the
// supposition, try doing without each of those in turn.
#include "tasks/counterfactual.hpp"

#include <algorithm>
#include <deque>
#include <functional>
#include <memory>
#include <set>
#include <utility>

#include "check/check.hpp"
#include "evidence/counterfactual.hpp"
#include "tasks/decide.hpp"
#include "tasks/keeping.hpp"

namespace gnomon {
namespace {

constexpr Work kFirstAllowance = 4'000'000;
constexpr Work kGrowth = 4;

class ClaimSearch {
 public:
  ClaimSearch(const Problem& whole, const Claim& claim, std::size_t position, Budget& budget)
      : whole_(whole), claim_(claim), position_(position), budget_(budget) {}

  void run_round(Work allowance) {
    allowance_ = allowance;
    wants_more_work_ = false;
    bool is_open = false;
    seen_ = {{}};
    pending_ = {{}};
    while (!pending_.empty() && status_ == Status::Unknown) {
      const Premises dropped = std::move(pending_.front());
      pending_.pop_front();
      is_open = !settle(dropped) || is_open;
    }
    if (status_ == Status::Unknown && !is_open) {
      status_ = Status::Refuted;
    }
  }

  Status status() const { return status_; }
  bool lacks_memory() const { return lacks_memory_; }
  bool wants_more_work() const { return status_ == Status::Unknown && wants_more_work_; }
  const std::vector<ClaimFinding>& findings() const { return findings_; }

 private:
  // Gives whether the findings now account for this choice.
  bool settle(const Premises& dropped) {
    budget_.spend((1 + findings_.size()) * (20 + claim_.premises.size()));
    budget_.require_memory(whole_.store->bytes() + seen_.size() * (120 + 16 * dropped.size()));
    const Premises kept = other_premises(claim_, dropped);
    if (is_accounted_for(kept, dropped)) {
      return true;
    }
    ClaimFinding conditional = ask(Inquiry::Conditional, kept);
    if (conditional.result.status == Status::Refuted) {
      keep(std::move(conditional));
      return true;
    }
    if (conditional.result.status != Status::Proved) {
      return false;
    }
    if (!claim_.denial) {
      succeed({std::move(conditional)});
      return true;
    }
    ClaimFinding denial = ask(Inquiry::Denial, conditional.premises);
    const Status denied = denial.result.status;
    if (denied == Status::Refuted) {
      succeed({std::move(conditional), std::move(denial)});
    } else if (denied == Status::Proved && denial.premises.empty()) {
      succeed({std::move(denial)});
    } else {
      drop_each(denial.premises, dropped);
      if (denied == Status::Proved) {
        keep(std::move(denial));
      }
    }
    return denied != Status::Unknown;
  }

  bool is_accounted_for(const Premises& kept, const Premises& dropped) {
    const auto has_countermodel = [&](const ClaimFinding& finding) {
      return finding.inquiry == Inquiry::Conditional && is_within(kept, finding.premises);
    };
    if (std::any_of(findings_.begin(), findings_.end(), has_countermodel)) {
      return true;
    }
    for (const ClaimFinding& finding : findings_) {
      if (finding.inquiry == Inquiry::Denial && is_within(finding.premises, kept)) {
        drop_each(finding.premises, dropped);
        return true;
      }
    }
    return false;
  }

  void drop_each(const Premises& conflict, const Premises& dropped) {
    for (const std::size_t premise : conflict) {
      Premises next = dropped;
      next.insert(std::upper_bound(next.begin(), next.end(), premise), premise);
      if (seen_.insert(next).second) {
        pending_.push_back(std::move(next));
      }
    }
  }

  void succeed(std::vector<ClaimFinding> findings) {
    status_ = Status::Proved;
    findings_.clear();
    for (ClaimFinding& finding : findings) {
      keep(std::move(finding));
    }
  }

  void keep(ClaimFinding finding) {
    const Problem part = problem_of(whole_, claim_, finding.inquiry, finding.premises);
    keep_statements(budget_, part);
    keep_evidence(budget_, part, finding.result);
    findings_.push_back(std::move(finding));
  }

  ClaimFinding ask(Inquiry inquiry, const Premises& premises) {
    ClaimFinding finding{
        position_, inquiry, premises,
        decide(problem_of(whole_, claim_, inquiry, premises), budget_, allowance_)};
    if (ran_out(finding.result)) {
      wants_more_work_ = true;
    }
    lacks_memory_ |= lacked_memory(finding.result);
    return narrowed(std::move(finding));
  }

  // A proof, restated for just the premises that it uses.
  ClaimFinding narrowed(ClaimFinding finding) const {
    if (!finding.result.proof) {
      return finding;
    }
    Proof proof = *finding.result.proof;
    std::set<std::size_t> distinct;
    for (const Step& step : proof.steps) {
      if (step.rule == Rule::Assumption && step.source < finding.premises.size()) {
        distinct.insert(finding.premises[step.source]);
      }
    }
    const Premises used(distinct.begin(), distinct.end());
    const Problem narrower = problem_of(whole_, claim_, finding.inquiry, used);
    const std::vector<Expr> before =
        formulas_of(problem_of(whole_, claim_, finding.inquiry, finding.premises));
    const std::vector<Expr> after = formulas_of(narrower);
    for (Step& step : proof.steps) {
      if (step.rule == Rule::Assumption) {
        // From the end, so that a premise which repeats an axiom gives way to it.
        const auto place = std::find(after.rbegin() + 1, after.rend(), before[step.source]);
        step.source = static_cast<std::uint32_t>(after.rend() - place - 1);
      }
    }
    if (CheckingReferee(narrower, budget_).fault_in(proof)) {
      // It applies a rule to an obligation that only another premise mentions.
      return finding;
    }
    finding.premises = used;
    finding.result.proof = std::move(proof);
    return finding;
  }

  const Problem& whole_;
  const Claim& claim_;
  std::size_t position_;
  Budget& budget_;
  Status status_ = Status::Unknown;
  bool lacks_memory_ = false;
  // Until the claim is proved: countermodels of its conditional, and proofs of its denial.
  std::vector<ClaimFinding> findings_;

  // Of this round. A choice of premises goes by those that it drops, which are few.
  Work allowance_ = 0;
  bool wants_more_work_ = true;
  std::set<Premises> seen_;
  std::deque<Premises> pending_;
};

Result checked_result(const Problem& problem, Status status, std::vector<ClaimFinding> findings) {
  Result result{.status = status,
                .counterfactual = std::make_shared<CounterfactualEvidence>(
                    CounterfactualEvidence{std::move(findings)})};
  check_counterfactual(problem, result);
  return result;
}

}  // namespace

Result solve_counterfactual(const Problem& problem, Budget& budget) {
  const std::vector<Claim> claims = claims_of(problem);
  std::vector<ClaimSearch> searches;
  searches.reserve(claims.size());
  for (const Claim& claim : claims) {
    searches.emplace_back(problem, claim, searches.size(), budget);
  }
  const ClaimSearch* refuted = nullptr;
  in_growing_rounds(kFirstAllowance, kGrowth, [&](Work allowance) {
    for (ClaimSearch& search : searches) {
      if (search.wants_more_work()) {
        search.run_round(allowance);
      }
      if (search.status() == Status::Refuted) {
        refuted = &search;
        return false;
      }
    }
    return std::any_of(searches.begin(), searches.end(),
                       std::mem_fn(&ClaimSearch::wants_more_work));
  });
  if (refuted != nullptr) {
    return checked_result(problem, Status::Refuted, refuted->findings());
  }
  std::vector<ClaimFinding> findings;
  for (const ClaimSearch& search : searches) {
    if (search.status() != Status::Proved) {
      return {.reason = search.lacks_memory() ? Reason::Memory : Reason::Exhausted};
    }
    findings.insert(findings.end(), search.findings().begin(), search.findings().end());
  }
  return checked_result(problem, Status::Proved, std::move(findings));
}

}  // namespace gnomon
