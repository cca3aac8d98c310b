#include "report/english/counterfactual.hpp"

#include "report/english/shown.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

std::string labels(const Claim& claim, const Premises& premises) {
  const auto names =
      mapped(premises, [&](const std::size_t premise) { return claim.premises[premise].label; });
  return listed(names, kWholeList);
}

// As in "From rule and 2", or "Without 3" where that is shorter.
std::string opening(const Claim& claim, const Premises& chosen) {
  if (chosen.empty()) {
    return "From no assumptions";
  }
  const Premises others = other_premises(claim, chosen);
  if (chosen.size() <= 4 || others.size() >= chosen.size()) {
    return (chosen.size() == 1 ? "From assumption " : "From assumptions ") + labels(claim, chosen);
  }
  return "From all the assumptions" + (others.empty() ? "" : " but " + labels(claim, others));
}

}  // namespace

std::string finding_sentence(const Problem& part, const Claim& claim, const ClaimFinding& finding) {
  const bool is_proved = finding.result.status == Status::Proved;
  const std::string follows = is_proved ? " follows" : " does not follow";
  const std::string text =
      opening(claim, finding.premises) + ", " +
      (has_words(part, part.goal) ? "it" + follows + " that " + spoken(part, part.goal)
                                  : shown(part, part.goal) + follows);
  if (finding.inquiry == Inquiry::Conditional) {
    return text + ".";
  }
  if (!is_proved) {
    return text + ", so the supposition can be added without contradiction.";
  }
  return text + (finding.premises.empty() ? ": the supposition contradicts itself."
                                          : ", so the supposition cannot be added to that.");
}

std::string counterfactual_summary(const Problem& problem, const std::vector<Claim>& claims,
                                   const Result& result) {
  const std::vector<ClaimFinding>& findings = result.counterfactual->findings;
  const Claim& claim = claims[findings.front().claim];
  if (result.status == Status::Refuted) {
    return (has_words(problem, claim.formula) ? "The claim “" + spoken(problem, claim.formula) + "”"
                                              : shown(problem, claim.formula)) +
           (claim.denial ? " fails: no choice of assumptions both admits its supposition and gives "
                           "its consequent."
                         : " does not follow.");
  }
  if (claims.size() > 1) {
    return "Each of the conclusion's " + std::to_string(claims.size()) + " claims holds.";
  }
  if (findings.size() == 1) {
    return "The counterfactual holds because its supposition contradicts itself.";
  }
  const Premises& kept = findings.front().premises;
  return kept.empty() ? "The counterfactual holds: its supposition alone gives its consequent."
                      : "The counterfactual holds: its supposition is consistent with " +
                            labels(claim, kept) + ", and together they give its consequent.";
}

}  // namespace gnomon
