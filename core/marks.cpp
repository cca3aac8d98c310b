// The part of the public interface that marks students' work.
#include "report/json/marks.hpp"
#include "gnomon/gnomon.hpp"
#include "logic/counterfactual.hpp"
#include "options.hpp"
#include "report/class_table.hpp"
#include "report/terminal/terminal.hpp"
#include "teaching/class/class.hpp"
#include "teaching/class/links.hpp"
#include "teaching/exercise_set.hpp"
#include "teaching/pairing.hpp"
#include "text/deduction/written.hpp"
#include "text/document.hpp"
#include "text/unicode/utf8.hpp"

namespace gnomon {
namespace {

constexpr const char* kNoSet = "The text to mark against is not a set of exercises.";

MarkOptions mark_options_of(const Options& options) {
  return {reading_of(options), options.hint, options.exercise, options.as_student};
}

Marks marks_of(const ExerciseSet& set) {
  return {std::string(name_of(mark_of(set))), exercises_json(set), exercises_text(set)};
}

Marks marks_of(const Marking& marking) {
  return {std::string(name_of(marking.mark)), marking_json(marking), marking_text(marking)};
}

Marks refusal(const std::string& why) {
  WrittenProof none = read_written_proof(Text(""), {});
  none.problem.errors = {{{}, why}};
  return {"error", marking_json(mark_proof(std::move(none), {}, false)), why + "\n"};
}

Marks marks_of(const ClassRow& row, const FullMarks& marks) {
  if (const auto* set = std::get_if<ExerciseSet>(&marks)) {
    return marks_of(*set);
  }
  if (const auto* proof = std::get_if<Marking>(&marks)) {
    return marks_of(*proof);
  }
  if (!row.hand_in.fault.empty()) {
    return refusal(row.hand_in.fault);
  }
  return {std::string(name_of(row.mark)), workspace_marks_json(row), workspace_marks_text(row)};
}

Problem problem_to_refute(std::string_view text, const ReadOptions& options) {
  std::vector<Problem> problems = read_document(text, options).problems;
  Problem& problem = problems.front();
  if (problems.size() > 1 || problem.causation || has_counterfactual_goal(problem)) {
    problem.errors.push_back({problem.goal_span,
                              "A written model is of one problem, with no causal law and no "
                              "counterfactual conclusion."});
  }
  return std::move(problem);
}

std::optional<HandIn> teachers_copy(const Options& options) {
  if (options.exercises.empty()) {
    return std::nullopt;
  }
  HandIn own = hand_ins_in("", options.exercises).front();
  require_option(own.workspace || is_exercise_set(own.text), kNoSet);
  // She may have tried her own set.
  own.text = read_exercises(own.text).source;
  return own;
}

}  // namespace

Marks mark(std::string_view bytes, const Options& options) {
  const MarkOptions how = mark_options_of(options);
  if (bytes.size() > kMostWrittenBytes) {
    return refusal(kTooLongToMark);
  }
  const std::string text = clean_text(bytes);
  if (!options.model.empty()) {
    return marks_of(
        mark_model(problem_to_refute(text, how.reading), clean_text(options.model), Feedback::On));
  }
  if (!is_exercise_set(text)) {
    return marks_of(mark_proof(read_written_proof(Text(text), how.reading), {}, options.hint));
  }
  ExerciseSet set = read_exercises(text);
  if (const std::optional<HandIn> teachers = teachers_copy(options)) {
    require_option(!teachers->workspace, kNoSet);
    set = with_work_of(read_exercises(teachers->text), set);
  }
  keep_chosen(set, how);
  mark_exercises(set, how);
  return marks_of(set);
}

ClassMarks mark_class(const std::vector<HandedFile>& files, const Options& options,
                      const ClassListener& listener) {
  std::vector<HandIn> hand_ins;
  for (const HandedFile& file : files) {
    if (!file.fault.empty()) {
      hand_ins.push_back({.file = file.name, .fault = file.fault});
      continue;
    }
    for (HandIn& hand_in : hand_ins_in(file.name, file.text)) {
      hand_ins.push_back(std::move(hand_in));
    }
  }
  const std::size_t all = hand_ins.size();
  std::size_t marked = 0;
  const auto report = [&](const ClassRow& row, const FullMarks& marks) {
    if (listener.on_marks) {
      listener.on_marks(row.hand_in.file, marks_of(row, marks), all);
    }
    if (listener.on_progress) {
      listener.on_progress(++marked, all);
    }
  };
  const ClassTable table =
      mark_class(std::move(hand_ins), teachers_copy(options), mark_options_of(options), report);
  return {class_text(table), class_csv(table), class_json(table)};
}

std::vector<std::string> cautions_on(std::string_view set) {
  if (set.size() > kMostWrittenBytes) {
    return {"A set may have 1 MB."};
  }
  return cautions_on(read_exercises(clean_text(set)), reading_of({}));
}

std::optional<std::string> open_link(std::string_view fragment) {
  std::optional<Link> link = link_of(fragment);
  if (!link) {
    return std::nullopt;
  }
  require_option(link->fault.empty(), link->fault);
  return std::move(link->state);
}

}  // namespace gnomon
