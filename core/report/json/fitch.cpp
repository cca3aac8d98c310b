#include "report/json/fitch.hpp"

#include <nlohmann/json.hpp>

#include "evidence/answer.hpp"
#include "evidence/counterfactual.hpp"
#include "evidence/fitch/formulas.hpp"
#include "evidence/timeline.hpp"
#include "report/english/fitch.hpp"
#include "report/json/fields.hpp"
#include "text/deduction/books.hpp"

namespace gnomon {
namespace {

void add_proof(Json& json, const Problem& problem, const Proof& proof) {
  // Its system has no Fitch rules, so none is missing.
  if (problem.world_talk) {
    return;
  }
  if (!proof.fitch) {
    json["no_fitch"] = about_no_fitch_proof();
    return;
  }
  const FitchProof& fitch = *proof.fitch;
  Json lines;
  for (std::size_t position = 0; position < fitch.lines.size(); ++position) {
    const FitchLine& line = fitch.lines[position];
    Json& own = lines.emplace_back(write_fitch_line(problem, fitch, line));
    own["latex"] = formula_text(problem, line, Style::Latex);
    own["text"] = line_sentence(problem, fitch, position);
    if (const std::optional<std::size_t> source = assumption_of(problem, line)) {
      own["label"] = problem.assumptions[*source].label;
    }
  }
  Json& own = json["fitch"];
  own["text"] = fitch_text(problem, fitch);
  own["lines"] = std::move(lines);
}

}  // namespace

Json write_fitch_line(const Problem& problem, const FitchProof& proof, const FitchLine& line) {
  Json json = roomy_object();
  json["number"] = line.number;
  json["depth"] = line.depth;
  json["formula"] = formula_text(problem, line);
  json["rule"] = book_of(problem).name_of(line.rule);
  json["reason"] = reason_text(book_of(problem), proof, line);
  Json& cites = json["cites"] = Json::array();
  for (const auto& [first, last] : line.cited) {
    cites.emplace_back()["first"] = proof.lines[first].number;
    if (last) {
      cites.back()["last"] = proof.lines[*last].number;
    }
  }
  if (line.is_strict) {
    json["strict"] = true;
  }
  return json;
}

void add_fitch(Json& json, const Problem& whole, const Result& result) {
  const Problem& problem = result.causation ? result.causation->reduced : whole;
  if (result.counterfactual) {
    const std::vector<Claim> claims = claims_of(problem);
    std::size_t position = 0;
    for (const ClaimFinding& finding : result.counterfactual->findings) {
      add_fitch(json["counterfactual"]["findings"][position++],
                problem_of(problem, claims[finding.claim], finding.inquiry, finding.premises),
                finding.result);
    }
  } else if (result.proof) {
    add_proof(json, indefinite_problem(problem, result.alternatives), *result.proof);
  }
  for (std::size_t position = 0; position < result.answers.size(); ++position) {
    const Answer& answer = result.answers[position];
    add_proof(json["answers"][position], answer_problem(problem, answer), answer.proof);
  }
}

}  // namespace gnomon
