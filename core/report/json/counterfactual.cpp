// The evidence for counterfactual goals to and from JSON. See docs/theories.md.
#include <memory>
#include <nlohmann/json.hpp>
#include <utility>

#include "check/check.hpp"
#include "evidence/counterfactual.hpp"
#include "report/english/counterfactual.hpp"
#include "report/english/shown.hpp"
#include "report/json/fields.hpp"
#include "report/json/object.hpp"

namespace gnomon {
namespace {

Json write_formula(const Problem& problem, Expr formula) {
  return object_of({{"formula", shown(problem, formula)},
                    {"plain", shown(problem, formula, Style::Plain)},
                    {"latex", shown(problem, formula, Style::Latex)}});
}

// The fields that say what a finding is about.
Json write_subject(const Problem& part, const Claim& claim, const ClaimFinding& finding) {
  Json assumptions = Json::array();
  for (const Assumption& assumption : part.assumptions) {
    assumptions.push_back(write_formula(part, assumption.formula));
    assumptions.back()["label"] = assumption.label;
  }
  return object_of({{"claim", finding.claim},
                    {"about", write_formula(part, claim.formula)},
                    {"inquiry", finding.inquiry == Inquiry::Denial ? "denial" : "conditional"},
                    {"premises", finding.premises},
                    {"assumptions", std::move(assumptions)},
                    {"goal", write_formula(part, part.goal)}});
}

const char* evidence_field(Status status) {
  return status == Status::Proved ? "proof" : "model";
}

// The finding whose evidence the result repeats as its own `proof` or `model`.
const Json& leading(const Json& findings, Status status) {
  for (const Json& finding : findings) {
    if (as_text(member(finding, "status")) == name_of(status)) {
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
  require_shown(write_subject(part, claim, finding), json, "a finding", *part.dialect);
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
    json["text"] = finding_sentence(part, claim, finding);
    json.update(write_evidence(part, finding.result));
    findings.push_back(std::move(json));
  }
  const char* const field = evidence_field(result.status);
  Json json = {{field, leading(findings, result.status).at(field)}};
  json["counterfactual"] = object_of({{"text", counterfactual_summary(problem, claims, result)},
                                      {"findings", std::move(findings)}});
  return json;
}

std::shared_ptr<const CounterfactualEvidence> read_counterfactual(const Problem& problem,
                                                                  Status status, const Json& json) {
  if (status != Status::Proved && status != Status::Refuted) {
    return nullptr;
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
  return evidence;
}

}  // namespace gnomon
