#include "report/json/marks.hpp"

#include <nlohmann/json.hpp>

#include "report/english/marks.hpp"
#include "report/json/fields.hpp"
#include "report/json/fitch.hpp"
#include "report/json/statements.hpp"
#include "report/json/table.hpp"
#include "report/json/written_model.hpp"
#include "teaching/marking.hpp"

namespace gnomon {
namespace {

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
  json["message"] = message_of(marking);
  if (marking.is_withheld) {
    json["withheld"] = true;
  }
  json["errors"] = write_diagnostics(written.problem.errors);
  add_logic(json, written.problem.logic);
  add_book(json, written.problem);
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
  if (marking.table) {
    json["grid"] = write_grid(written.problem, *marking.table);
  }
  if (marking.model) {
    json["sheet"] = write_sheet(written.problem, *marking.model);
  }
  if (marking.hint) {
    json["hint"]["text"] = marking.hint->text;
    if (marking.hint->row) {
      json["hint"]["row"] = *marking.hint->row;
    }
  }
}

Json write_exercise(const Exercise& exercise) {
  constexpr std::size_t kFields = 32;
  Json json = roomy_object(kFields);
  json["number"] = exercise.number;
  json["name"] = exercise.name;
  json["task"] = exercise.sentence            ? "symbolise"
                 : exercise.ask == Ask::Proof ? "prove"
                                              : kAskNames[static_cast<std::size_t>(exercise.ask)];
  if (exercise.sentence) {
    json["sentence"] = *exercise.sentence;
    json["form"] = kFormNames[static_cast<std::size_t>(exercise.form)];
  }
  if (exercise.sentence || !exercise.key.empty()) {
    json["key"] = exercise.key;
  }
  json["points"] = write_points(exercise.points);
  json["feedback"] = exercise.feedback == Feedback::On;
  json["is_model"] = is_answered_by_model(exercise);
  json["rules"] = exercise.listed_rules;
  json["allows_hints"] = exercise.allows_hints;
  json["work"] = exercise.work;
  add_marking(json, exercise.marking, !exercise.sentence);
  add_counterexample(json, exercise.marking.counterexample);
  return json;
}

}  // namespace

Json write_points(double points) {
  return Json::parse(points_text(points));
}

std::string marking_json(const Marking& marking) {
  constexpr std::size_t kFields = 20;
  Json json = roomy_object(kFields);
  json["format"] = kResultFormat;
  json["kind"] = marking.model ? "model" : "proof";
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
  if (set.students_copy.size() < set.source.size()) {
    json["students_copy"] = set.students_copy;
  }
  json["student"] = set.student;
  json["status"] = name_of(mark_of(set));
  json["errors"] = write_diagnostics(set.errors);
  json["notes"] = set.notes;
  if (set.copy) {
    constexpr const char* kNames[] = {"same", "revised", "other"};
    json["copy"] = kNames[static_cast<std::size_t>(*set.copy)];
  }
  double points = 0;
  double score = 0;
  for (const Exercise& exercise : set.exercises) {
    points += exercise.points;
    score += points_won(exercise);
  }
  json["points"] = write_points(points);
  json["score"] = write_points(score);
  json["exercises"] = mapped(set.exercises, write_exercise);
  return one_line(json);
}

}  // namespace gnomon
