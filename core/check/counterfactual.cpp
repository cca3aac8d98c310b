// The checker of counterfactual goals.
#include <algorithm>
#include <functional>
#include <set>
#include <utility>

#include "check/check.hpp"
#include "check/model/model.hpp"
#include "evidence/counterfactual.hpp"

namespace gnomon {
namespace {

constexpr std::size_t kMostChoices = 1'000'000;

// The choices of premises for one claim that have been settled, by what was shown of them.
struct Shown {
  std::vector<Premises> give_conditional;
  std::vector<Premises> leave_conditional;
  std::vector<Premises> give_denial;
  std::vector<Premises> leave_denial;

  void add(const ClaimFinding& finding) {
    const bool is_proved = finding.result.status == Status::Proved;
    if (finding.inquiry == Inquiry::Conditional) {
      (is_proved ? give_conditional : leave_conditional).push_back(finding.premises);
    } else {
      (is_proved ? give_denial : leave_denial).push_back(finding.premises);
    }
  }
};

void check_finding(const Problem& whole, const Claim& claim, const ClaimFinding& finding) {
  const Premises& chosen = finding.premises;
  require(std::adjacent_find(chosen.begin(), chosen.end(), std::greater_equal()) == chosen.end() &&
              (chosen.empty() || chosen.back() < claim.premises.size()),
          "a finding names a premise that there is not");
  require(finding.inquiry == Inquiry::Conditional || claim.denial.has_value(),
          "only a counterfactual has a supposition to deny");
  const Problem problem = problem_of(whole, claim, finding.inquiry, chosen);
  const Result& result = finding.result;
  const Status shown = result.proof ? Status::Proved : Status::Refuted;
  require(result.status == shown && result.proof.has_value() != (result.model != nullptr) &&
              result.answers.empty(),
          "a finding has no evidence for its status, or has more");
  if (result.proof) {
    return check_proof(problem, *result.proof);
  }
  check_model(problem, *result.model);
}

bool has(const std::vector<Premises>& choices, const Premises& choice) {
  return std::find(choices.begin(), choices.end(), choice) != choices.end();
}

bool holds(const Claim& claim, const Shown& shown) {
  const auto admits_supposition = [&](const Premises& choice) {
    return !claim.denial || has(shown.leave_denial, choice);
  };
  return has(shown.give_denial, {}) ||
         std::any_of(shown.give_conditional.begin(), shown.give_conditional.end(),
                     admits_supposition);
}

// Starts from all the premises. A choice that admits the supposition lacks some member of each set
// that denies it, so it lies within one of the choices at which this walk ends.
bool fails(const Claim& claim, const Shown& shown) {
  std::set<Premises> seen = {{}};
  std::vector<Premises> pending = {{}};
  while (!pending.empty()) {
    require(seen.size() <= kMostChoices, "there are too many choices of premises to check");
    const Premises dropped = std::move(pending.back());
    pending.pop_back();
    const Premises kept = other_premises(claim, dropped);
    if (std::any_of(shown.leave_conditional.begin(), shown.leave_conditional.end(),
                    [&](const Premises& choice) { return is_within(kept, choice); })) {
      continue;
    }
    const auto conflict = std::find_if(shown.give_denial.begin(), shown.give_denial.end(),
                                       [&](const Premises& set) { return is_within(set, kept); });
    if (conflict == shown.give_denial.end() || conflict->empty()) {
      return false;
    }
    for (const std::size_t premise : *conflict) {
      Premises next = dropped;
      next.insert(std::upper_bound(next.begin(), next.end(), premise), premise);
      if (seen.insert(next).second) {
        pending.push_back(std::move(next));
      }
    }
  }
  return true;
}

}  // namespace

void check_counterfactual(const Problem& problem, const Result& result) {
  if (result.status != Status::Proved && result.status != Status::Refuted) {
    return;
  }
  require(result.counterfactual != nullptr, "a counterfactual goal needs evidence of its own");
  const std::vector<Claim> claims = claims_of(problem);
  std::vector<Shown> shown(claims.size());
  for (const ClaimFinding& finding : result.counterfactual->findings) {
    require(finding.claim < claims.size(), "a finding is about a claim that there is not");
    check_finding(problem, claims[finding.claim], finding);
    shown[finding.claim].add(finding);
  }
  for (std::size_t place = 0; place < claims.size(); ++place) {
    if (result.status == Status::Proved) {
      require(holds(claims[place], shown[place]), "the findings do not show that a claim holds");
    } else if (fails(claims[place], shown[place])) {
      return;
    }
  }
  require(result.status == Status::Proved, "the findings leave a choice of premises open");
}

}  // namespace gnomon
