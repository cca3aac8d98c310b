#include "report/json/result.hpp"

#include <cmath>
#include <nlohmann/json.hpp>

#include "evidence/cube.hpp"
#include "report/english/cube.hpp"
#include "report/english/limits.hpp"
#include "report/json/fields.hpp"
#include "report/json/fitch.hpp"
#include "report/json/object.hpp"
#include "report/json/statements.hpp"
#include "report/json/table.hpp"
#include "teaching/marking.hpp"

namespace gnomon {
namespace {

Json write_cube(const Logic& logic, const std::vector<Status>& verdicts) {
  const std::vector<Logic> systems = systems_beside(logic);
  const std::vector<Logic> weakest = weakest_that_prove(logic, verdicts);
  Json json = object_of({{"text", cube_summary(logic, verdicts)}});
  for (std::size_t place = 0; place < verdicts.size(); ++place) {
    const Logic& system = systems[place];
    json["systems"].push_back(
        object_of({{"name", system_name(system)},
                   {"status", name_of(verdicts[place])},
                   {"weakest", std::count(weakest.begin(), weakest.end(), system) > 0},
                   {"meaning", system_meaning(system)}}));
  }
  return json;
}

Json describe_problem(const Problem& problem) {
  constexpr std::size_t kFields = 22;
  Json json = roomy_object(kFields);
  add_heading(json, problem);
  const bool is_find = !problem.answer_variables.empty();
  json["kind"] = problem.dilemma ? "dilemma" : is_find ? "find" : "prove";
  json["causal"] = problem.causation != nullptr;
  json["line"] = problem.goal_span.line;
  add_statements(json, problem);
  json["variables"] = problem.answer_variables;
  json["errors"] = write_diagnostics(problem.errors);
  json["hints"] = write_diagnostics(problem.hints);
  if (const std::optional<std::string> rows = rows_to_prove(problem)) {
    json["to_prove"] = *rows;
  }
  for (const Justification& row : justifications(problem.logic)) {
    json["justifications"].push_back(
        object_of({{"id", row.id}, {"title", row.title}, {"explanation", row.explanation}}));
  }
  return json;
}

}  // namespace

std::string result_json(const Problem& problem, const Result& result, ProofViews views) {
  constexpr std::size_t kResultFields = 30;
  Json json = roomy_object(kResultFields);
  json["format"] = kResultFormat;
  json["release"] = GNOMON_VERSION;
  add_heading(json, problem);
  json["status"] = name_of(result.status);
  if (result.status == Status::Error) {
    const Json errors = write_diagnostics(problem.errors);
    json["error"] = errors.front();
    json["errors"] = errors;
  } else {
    add_statements(json, problem);
    Json evidence = write_evidence(problem, result);
    for (auto entry = evidence.begin(); entry != evidence.end(); ++entry) {
      json[entry.key()] = std::move(*entry);
    }
    if (!result.cube.empty()) {
      json["cube"] = write_cube(problem.logic, result.cube);
    }
    if (!result.holds_in.empty()) {
      json["holds_in"] = object_of({{"systems", mapped(result.holds_in, system_name)},
                                    {"text", holds_in_text(result.holds_in)}});
    }
    if (views.table) {
      add_table(json, problem);
    }
    if (views.fitch) {
      add_fitch(json, problem, result);
    }
  }
  if (const std::vector<Diagnostic> hints = hints_of(problem, result); !hints.empty()) {
    json["hints"] = write_diagnostics(hints);
  }
  if (!result.cut_short.empty()) {
    json["cut_short"] = object_of(
        {{"parts", mapped(result.cut_short, [](Commentary part) { return name_of(part); })},
         {"reason", name_of(result.cut_short_by)},
         {"text", cut_short_text(result)}});
  }
  if (!result.faults.empty()) {
    json["faults"] = result.faults;
  }
  json["stats"]["ms"] = std::round(result.milliseconds * 1000) / 1000;
  json["stats"]["work"] = result.work;
  return one_line(json);
}

std::string answer_json(const Problem& problem, const Answer& answer) {
  return one_line(write_answer(problem, answer));
}

std::string description_json(const Document& document) {
  Json json = object_of(
      {{"format", kResultFormat}, {"problems", mapped(document.problems, describe_problem)}});
  if (document.kind != DocumentKind::Problems) {
    json["written"] = document.kind == DocumentKind::Proof ? "proof" : "exercises";
  }
  return one_line(json);
}

std::string workspace_json(std::span<const Problem> formulas) {
  Json json =
      object_of({{"notation", formulas.front().dialect->is_textbook ? "textbook" : "names"}});
  for (const Problem& problem : formulas) {
    Json& own = json["formulas"].emplace_back();
    own["hints"] = write_diagnostics(problem.hints);
    if (problem.errors.empty()) {
      own["statement"] = write_statement(problem, {"goal", problem.goal});
    } else {
      own["error"] = write_diagnostics(problem.errors).front();
    }
  }
  return one_line(json);
}

}  // namespace gnomon
