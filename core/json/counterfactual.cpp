#include "json/counterfactual.hpp"

#include <memory>
#include <nlohmann/json.hpp>
#include <utility>

#include "check/check.hpp"
#include "explain/text.hpp"
#include "json/fields.hpp"
#include "proof/counterfactual.hpp"
#include "syntax/print.hpp"

namespace gnomon {
namespace {

constexpr std::size_t kLongestFormula = 2000;

std::string shown(const Problem& problem, Expr formula, Style style = Style::Math) {
  return print(*problem.store, formula, {.style = style, .longest = kLongestFormula});
}

Json write_formula(const Problem& problem, Expr formula) {
  return {{"formula", shown(problem, formula)},
          {"plain", shown(problem, formula, Style::Plain)},
          {"latex", shown(problem, formula, Style::Latex)}};
}

std::string labels(const Claim& claim, const Premises& premises) {
  std::string text;
  for (std::size_t place = 0; place < premises.size(); ++place) {
    text += place == 0 ? "" : place + 1 == premises.size() ? " and " : ", ";
    text += claim.premises[premises[place]].label;
  }
  return text;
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

std::string sentence(const Problem& part, const Claim& claim, const ClaimFinding& finding) {
  const bool is_proved = finding.result.status == Status::Proved;
  std::string text = opening(claim, finding.premises) + ", " + shown(part, part.goal) +
                     (is_proved ? " follows" : " does not follow");
  if (finding.inquiry == Inquiry::Conditional) {
    return text + ".";
  }
  if (!is_proved) {
    return text + ", so the supposition can be added without contradiction.";
  }
  return text + (finding.premises.empty() ? ": the supposition contradicts itself."
                                          : ", so the supposition cannot be added to that.");
}

std::string summary(const Problem& problem, const std::vector<Claim>& claims,
                    const Result& result) {
  const std::vector<ClaimFinding>& findings = result.counterfactual->findings;
  const Claim& claim = claims[findings.front().claim];
  if (result.status == Status::Refuted) {
    return shown(problem, claim.formula) +
           (claim.denial ? " fails: no choice of assumptions both admits its supposition and gives "
                           "its consequent."
                         : " does not follow.");
  }
  if (claims.size() > 1) {
    return "Each of the goal's " + std::to_string(claims.size()) + " claims holds.";
  }
  if (findings.size() == 1) {
    return "The counterfactual holds because its supposition contradicts itself.";
  }
  const Premises& kept = findings.front().premises;
  return kept.empty() ? "The counterfactual holds: its supposition alone gives its consequent."
                      : "The counterfactual holds: its supposition is consistent with " +
                            labels(claim, kept) + ", and together they give its consequent.";
}

// The fields that say what a finding is about.
Json write_subject(const Problem& part, const Claim& claim, const ClaimFinding& finding) {
  Json assumptions = Json::array();
  for (const Assumption& assumption : part.assumptions) {
    assumptions.push_back(write_formula(part, assumption.formula));
    assumptions.back()["label"] = assumption.label;
  }
  return {{"claim", finding.claim},
          {"about", write_formula(part, claim.formula)},
          {"inquiry", finding.inquiry == Inquiry::Denial ? "denial" : "conditional"},
          {"premises", finding.premises},
          {"assumptions", std::move(assumptions)},
          {"goal", write_formula(part, part.goal)}};
}

const char* evidence_field(Status status) {
  return status == Status::Proved ? "proof" : "model";
}

// The finding whose evidence the result repeats as its own `proof` or `model`.
const Json& leading(const Json& findings, Status status) {
  for (const Json& finding : findings) {
    if (as_text(member(finding, "status")) == (status == Status::Proved ? "proved" : "refuted")) {
      return finding;
    }
  }
  throw Rejected("no finding bears out the status");
}

ClaimFinding read_finding(const Problem& whole, const std::vector<Claim>& claims,
                          const Json& json) {
  const bool is_denial = as_text(member(json, "inquiry")) == "denial";
  ClaimFinding finding{as_count(member(json, "claim"), claims.size() - 1),
                       is_denial ? Inquiry::Denial : Inquiry::Conditional};
  const Claim& claim = claims[finding.claim];
  const Json& premises = as_list(member(json, "premises"));
  require(premises.size() <= claim.premises.size(), "a finding has too many premises");
  for (const Json& premise : premises) {
    finding.premises.push_back(as_count(premise, claim.premises.size() - 1));
  }
  const Problem part = problem_of(whole, claim, finding.inquiry, finding.premises);
  require_shown(write_subject(part, claim, finding), json, "a finding");
  finding.result = read_evidence(part, json);
  return finding;
}

}  // namespace

Json write_counterfactual(const Problem& problem, const Result& result) {
  const std::vector<Claim> claims = claims_of(problem);
  Json findings = Json::array();
  for (const ClaimFinding& finding : result.counterfactual->findings) {
    const Claim& claim = claims[finding.claim];
    const Problem part = problem_of(problem, claim, finding.inquiry, finding.premises);
    Json json = write_subject(part, claim, finding);
    json["text"] = sentence(part, claim, finding);
    json.update(write_evidence(part, finding.result));
    findings.push_back(std::move(json));
  }
  const char* const field = evidence_field(result.status);
  Json json = {{field, leading(findings, result.status).at(field)}};
  json["counterfactual"] = {{"text", summary(problem, claims, result)},
                            {"findings", std::move(findings)}};
  return json;
}

Result read_counterfactual(const Problem& problem, Status status, const Json& json) {
  Result result{.status = status};
  if (status != Status::Proved && status != Status::Refuted) {
    return result;
  }
  const std::vector<Claim> claims = claims_of(problem);
  auto evidence = std::make_shared<CounterfactualEvidence>();
  const Json& findings = as_list(member(member(json, "counterfactual"), "findings"));
  for (const Json& finding : findings) {
    evidence->findings.push_back(read_finding(problem, claims, finding));
  }
  const char* const field = evidence_field(status);
  const Json& original = member(leading(findings, status), field);
  require_shown(original, member(json, field), field);
  require_shown(member(json, field), original, field);
  result.counterfactual = std::move(evidence);
  return result;
}

std::string counterfactual_text(const Problem& problem, const Result& result) {
  const std::vector<Claim> claims = claims_of(problem);
  std::string text = summary(problem, claims, result) + "\n";
  for (const ClaimFinding& finding : result.counterfactual->findings) {
    const Claim& claim = claims[finding.claim];
    const Problem part = problem_of(problem, claim, finding.inquiry, finding.premises);
    text += "\n" + sentence(part, claim, finding) + "\n" + evidence_text(part, finding.result);
  }
  return text;
}

}  // namespace gnomon
