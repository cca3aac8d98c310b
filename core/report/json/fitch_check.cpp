#include "report/json/fitch_check.hpp"

#include <nlohmann/json.hpp>

#include "check/check.hpp"
#include "evidence/answer.hpp"
#include "evidence/counterfactual.hpp"
#include "evidence/timeline.hpp"
#include "report/english/fitch.hpp"
#include "report/json/fields.hpp"
#include "report/json/fitch.hpp"
#include "teaching/marking.hpp"
#include "text/deduction/written.hpp"

namespace gnomon {
namespace {

FitchProof correct_proof(WrittenProof written, const std::string& name) {
  Marking marking = mark_proof(std::move(written), {}, false);
  for (std::size_t line = 0; line < marking.written.lines.size(); ++line) {
    if (const auto& fault = marking.written.lines[line].fault) {
      throw Rejected(name + " has a slip in line " + std::to_string(line + 1) + ". " + *fault);
    }
  }
  if (marking.mark != MarkStatus::Correct) {
    throw Rejected(name + " does not prove the conclusion. " + marking.message);
  }
  return std::move(marking.written.proof);
}

void check_fitch(const Problem& problem, const Json& fitch) {
  const Json& lines = as_list(member(fitch, "lines"));
  require(lines.size() <= kMostFitchLines, "the Fitch proof is too long");
  std::string rows;
  for (const Json& line : lines) {
    rows.append(2 * as_count(member(line, "depth"), kMostFitchLines), ' ');
    rows += as_text(member(line, "formula")) + "  :" + as_text(member(line, "reason")) + "\n";
  }
  const FitchProof proof = correct_proof(read_printed_proof(problem, rows), "the Fitch proof");
  require(proof.lines.size() == lines.size(), "a line of the Fitch proof is not one line");
  for (std::size_t place = 0; place < lines.size(); ++place) {
    const FitchLine& line = proof.lines[place];
    Json checked = write_fitch_line(problem, proof, line);
    // That is what was read.
    checked.erase("formula");
    require_shown(checked, lines[place],
                  "line " + std::to_string(place + 1) + " of the Fitch proof");
    const auto has_its_label = [&](const Assumption& each) {
      return each.label == as_text(lines[place]["label"]) && is_stated_by(problem, each, line);
    };
    require(!lines[place].contains("label") ||
                std::any_of(problem.assumptions.begin(), problem.assumptions.end(), has_its_label),
            "a premise of the Fitch proof has another's label");
  }
  // Another release may lay the text out in another way.
  if (const std::string& text = as_text(member(fitch, "text"));
      text != fitch_text(problem, proof)) {
    const std::string settings = fitch_settings_text(problem);
    require(text.starts_with(settings), "the text of the Fitch proof has other settings");
    correct_proof(read_answer_to(problem, text.substr(settings.size()), {}),
                  "the text of the Fitch proof");
  }
}

}  // namespace

void check_fitch_proofs(const Problem& whole, const Result& result, const Json& json) {
  const Problem& problem = result.causation ? result.causation->reduced : whole;
  if (json.contains("fitch")) {
    require(result.proof.has_value(), "there is a Fitch proof of what is not proved");
    check_fitch(indefinite_problem(problem, result.alternatives), json["fitch"]);
  }
  for (std::size_t place = 0; place < result.answers.size(); ++place) {
    if (const Json& answer = json["answers"][place]; answer.contains("fitch")) {
      check_fitch(answer_problem(problem, result.answers[place]), answer["fitch"]);
    }
  }
  if (result.counterfactual) {
    const std::vector<Claim> claims = claims_of(problem);
    std::size_t place = 0;
    for (const ClaimFinding& finding : result.counterfactual->findings) {
      check_fitch_proofs(
          problem_of(problem, claims[finding.claim], finding.inquiry, finding.premises),
          finding.result, json["counterfactual"]["findings"][place++]);
    }
  }
}

}  // namespace gnomon
