// Checked results for the terminal. Each function gives whole lines.
#pragma once

#include <span>
#include <string>

#include "evidence/result.hpp"
#include "logic/problem.hpp"
#include "report/views.hpp"
#include "teaching/marks.hpp"

namespace gnomon {

// Each of the lines after the margin, and with its end.
template <typename Lines>
std::string indented(const Lines& lines, const std::string& margin) {
  std::string text;
  for (const auto& line : lines) {
    text.append(margin).append(line).append("\n");
  }
  return text;
}

// The Fitch proof, its outline, the steps, and what the proof rests on.
std::string proof_text(const Problem& problem, const Proof& proof, ProofViews views);
std::string scope_lines(std::size_t count);
// With scope lines. The marks of a written proof stand under their lines.
std::string fitch_rows(const Problem& problem, const FitchProof& proof,
                       std::span<const WrittenLine> written = {});
std::string marking_text(const Marking& marking);
std::string exercises_text(const ExerciseSet& set);
std::string diagnostics_text(const std::string& lead, const std::vector<Diagnostic>& diagnostics);

std::string table_text(const Problem& problem);
std::string model_text(const Problem& problem, const Model& model, bool shows_all);
std::string model_text(const Counterexample& counterexample);
std::string causation_text(const Problem& problem, const CausalEvidence& evidence);
std::string judgement_text(const Problem& problem, const Judgement& judgement);

// The proof, the model or the answers.
std::string evidence_text(const Problem& problem, const Result& result, ProofViews views = {});

// The verdict, then the evidence or the errors.
std::string result_text(const Problem& problem, const Result& result, ProofViews views = {});

std::string hints_text(const Problem& problem, const Result& result);
std::string szs_line(const Problem& problem, const Result& result, std::string_view name);
// Empty if there is no answer.
std::string szs_answers_line(const Problem& problem, const Result& result, std::string_view name);

}  // namespace gnomon
