#include "report/json/fitch.hpp"

#include <nlohmann/json.hpp>

#include "evidence/answer.hpp"
#include "evidence/counterfactual.hpp"
#include "evidence/fitch/formulas.hpp"
#include "evidence/timeline.hpp"
#include "report/english/fitch.hpp"
#include "report/json/fields.hpp"
#include "report/json/statements.hpp"

namespace gnomon {
namespace {

void add_proof(Json& json, const Problem& problem, const Proof& proof) {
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

void add_counterexample(Json& json, const std::optional<Counterexample>& counterexample) {
  if (counterexample) {
    json["model"] = write_model(*counterexample);
  }
}

Json write_marked_line(const WrittenProof& written, std::size_t position) {
  const FitchLine& line = written.proof.lines[position];
  const WrittenLine& own = written.lines[position];
  Json json = write_fitch_line(written.problem, written.proof, line);
  json["row"] = own.row;
  if (own.fault) {
    // What was typed may have been no formula, or no rule.
    json["formula"] = line.has_formula ? json["formula"] : Json(own.formula);
    json["reason"] = own.reason;
    json["fault"] = *own.fault;
    add_fix(json, own.fix);
  }
  if (own.follows) {
    json["follows"] = *own.follows;
  }
  add_counterexample(json, own.counterexample);
  return json;
}

void add_marking(Json& json, const Marking& marking, bool shows_problem) {
  const WrittenProof& written = marking.written;
  json["status"] = name_of(marking.mark);
  json["message"] = marking.message;
  json["errors"] = write_diagnostics(written.problem.errors);
  add_logic(json, written.problem.logic);
  if (shows_problem && written.problem.errors.empty()) {
    add_statements(json, written.problem);
    json["hints"] = write_diagnostics(written.problem.hints);
  }
  for (Json& hint : write_diagnostics(hints_on_work(marking))) {
    hint["in_work"] = true;
    json["hints"].push_back(std::move(hint));
  }
  add_fix(json, marking.fix);
  Json lines = Json::array();
  for (std::size_t position = 0; position < written.lines.size(); ++position) {
    lines.push_back(write_marked_line(written, position));
  }
  json["lines"] = std::move(lines);
  if (marking.hint) {
    json["hint"]["text"] = marking.hint->text;
    if (marking.hint->row) {
      json["hint"]["row"] = *marking.hint->row;
    }
  }
}

Json write_exercise(const Exercise& exercise) {
  constexpr std::size_t kFields = 24;
  Json json = roomy_object(kFields);
  json["number"] = exercise.number;
  json["name"] = exercise.name;
  json["task"] = exercise.sentence ? "symbolise" : "prove";
  if (exercise.sentence) {
    json["sentence"] = *exercise.sentence;
    json["key"] = exercise.key;
  }
  json["rules"] = exercise.listed_rules;
  json["allows_hints"] = exercise.allows_hints;
  json["work"] = exercise.work;
  add_marking(json, exercise.marking, !exercise.sentence);
  add_counterexample(json, exercise.marking.counterexample);
  return json;
}

}  // namespace

Json write_fitch_line(const Problem& problem, const FitchProof& proof, const FitchLine& line) {
  Json json = roomy_object();
  json["number"] = line.number;
  json["depth"] = line.depth;
  json["formula"] = formula_text(problem, line);
  json["rule"] = row_of(line.rule).name;
  json["reason"] = reason_text(proof, line);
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

std::string marking_json(const Marking& marking) {
  Json json = roomy_object();
  json["format"] = kResultFormat;
  json["kind"] = "proof";
  json["name"] = marking.written.problem.name;
  add_marking(json, marking, marking.written.states_problem);
  return one_line(json);
}

std::string exercises_json(const ExerciseSet& set) {
  Json json = roomy_object();
  json["format"] = kResultFormat;
  json["kind"] = "exercises";
  json["name"] = set.title;
  json["source"] = set.source;
  json["student"] = set.student;
  json["status"] = name_of(mark_of(set));
  json["errors"] = write_diagnostics(set.errors);
  json["notes"] = set.notes;
  if (set.copy) {
    constexpr const char* kNames[] = {"same", "revised", "other"};
    json["copy"] = kNames[static_cast<std::size_t>(*set.copy)];
  }
  json["exercises"] = mapped(set.exercises, write_exercise);
  return one_line(json);
}

}  // namespace gnomon
