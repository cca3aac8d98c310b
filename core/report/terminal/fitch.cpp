// Fitch proofs, found or marked, for the terminal.
#include "report/english/fitch.hpp"

#include <algorithm>

#include "report/english/marks.hpp"
#include "report/terminal/terminal.hpp"
#include "teaching/marking.hpp"
#include "text/deduction/books.hpp"
#include "text/deduction/rows.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

constexpr std::size_t kWidestAligned = 64;

std::string situation_text(const std::optional<Counterexample>& counterexample) {
  return counterexample ? model_text(*counterexample) : "";
}

std::string body_text(const Marking& marking) {
  const WrittenProof& written = marking.written;
  if (marking.mark == MarkStatus::Error) {
    return diagnostics_text("Line ", written.problem.errors);
  }
  return diagnostics_text("Hint for line ", written.problem.hints) +
         fitch_rows(written.problem, written.proof, written.lines) + message_of(marking) + "\n" +
         diagnostics_text("Hint for row ", hints_on_work(marking)) +
         situation_text(marking.counterexample) +
         (marking.hint ? "Hint: " + marking.hint->text + "\n" : "");
}

}  // namespace

std::string scope_lines(std::size_t count) {
  std::string text;
  for (; count > 0; --count) {
    text += "│ ";
  }
  return text;
}

std::string fitch_rows(const Problem& problem, const FitchProof& proof,
                       std::span<const WrittenLine> written) {
  const std::vector<FitchLine>& lines = proof.lines;
  std::vector<std::string> formulas;
  std::size_t width = 0;
  std::size_t margin = 0;
  for (std::size_t position = 0; position < lines.size(); ++position) {
    const FitchLine& line = lines[position];
    formulas.push_back(scope_lines(line.depth + 1) + (line.has_formula
                                                          ? formula_text(problem, line)
                                                          : written[position].formula));
    width = std::max(width, std::min(width_of(formulas.back()), kWidestAligned));
    margin = std::max(margin, std::to_string(line.number).size() + 2);
  }
  const std::size_t premises = leading_premises(proof);
  std::string text;
  for (std::size_t position = 0; position < lines.size(); ++position) {
    const FitchLine& line = lines[position];
    const bool is_faulty = !written.empty() && written[position].fault;
    const std::string number = std::to_string(line.number);
    text += std::string(margin - number.size(), ' ') + number + " " + formulas[position];
    text += std::string(3 + width - std::min(width, width_of(formulas[position])), ' ');
    text +=
        (is_faulty ? written[position].reason : reason_text(book_of(problem), proof, line)) + "\n";
    const std::string gutter = std::string(margin + 1, ' ') + scope_lines(line.depth);
    if (is_faulty) {
      text += gutter + "│ ✗ " + *written[position].fault + "\n";
      text += indented(rows_of(situation_text(written[position].counterexample)), gutter + "│   ");
    }
    const bool ends_premises = position + 1 == premises && premises < lines.size();
    if (ends_premises || line.rule == FitchRule::Supposition) {
      text += gutter + "├──\n";
    }
  }
  return text;
}

std::string marking_text(const Marking& marking) {
  const std::string& name = marking.written.problem.name;
  return (name.empty() ? "" : name + ": ") + std::string(name_of(marking.mark)) + "\n" +
         body_text(marking);
}

std::string exercises_text(const ExerciseSet& set) {
  std::string text = set.title + (set.student.empty() ? "" : ", by " + set.student) + "\n" +
                     diagnostics_text("Line ", set.errors);
  if (set.copy && !set.notes.empty()) {
    text += joined(set.notes, " ") + "\n";
  }
  for (const Exercise& exercise : set.exercises) {
    text += "\n" + std::to_string(exercise.number) + ". " +
            (exercise.name.empty() ? "" : exercise.name + ": ") +
            std::string(name_of(exercise.marking.mark)) + "\n";
    text += exercise.sentence ? *exercise.sentence + "\n" : "";
    if (exercise.sentence || exercise.ask == Ask::Table || is_answered_by_model(exercise)) {
      text += indented(rows_of(exercise.work), "  ");
    }
    text += body_text(exercise.marking);
  }
  return text;
}

}  // namespace gnomon
