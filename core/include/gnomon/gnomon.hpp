// Gnomon's public interface: read, solve, check. The JSON is described in docs/json.md.
// All text is UTF-8, which gnomon/encoding.hpp makes of a file's bytes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace gnomon {

class Attachments;

struct Options {
  // "c1", "dcec" or "shadowprover". Empty leaves it to the text, as it does for each setting.
  std::string calculus;
  // What may follow "system:", such as "S4", "KD45", "SDL" or "[a] S4, Knows S5".
  std::string system;

  // For each problem, from its reading to the writing of its result.
  double timeout_seconds = 10;
  std::size_t memory_megabytes = 512;
  std::size_t max_answers = 100;
  // A limit that falls at the same point on every run, in the units of `stats.work`. 0 is none.
  std::uint64_t max_work = 0;
  // "proof" or "model" to search for that alone. Empty searches for both.
  std::string only;

  // Gives the text of a file that a TPTP `include` names. Without it, no file is read.
  std::function<std::optional<std::string>(const std::string& path)> open_include;
  // Computed functions and predicates: see gnomon/attachments.hpp.
  std::shared_ptr<const Attachments> attachments;

  // Called about once a millisecond with the work done. Returning false stops the search.
  std::function<bool(std::uint64_t work)> keep_going;
  // Called with the JSON of each answer as it is found, and the position of its problem from 0.
  std::function<void(std::size_t problem, const std::string& json)> on_answer;
  // The same for a whole result that judges only the plans that have been found so far.
  std::function<void(std::size_t problem, const std::string& json)> on_interim;
  // Called with each line of a log for people: which search ran, what it spent and why it ended.
  std::function<void(const std::string& line)> on_trace;

  // Each proof also gets a Fitch proof, which takes the place of the clause steps in the text.
  bool fitch = false;
  // Keeps those steps in the text all the same.
  bool steps = false;

  // For mark(): whether an unfinished proof gets a hint.
  bool hint = false;
  // The one exercise of a set to mark, from 1. 0 is all.
  std::size_t exercise = 0;
  // The teacher's own text of a set. Answers are then marked against that, and not their copy of
  // it.
  std::string exercises;

  // "constant", "cumulative", "decreasing" or "varying".
  std::string domains;
  // "necessary" or "contingent".
  std::string identity;
  // Also decides the goal in each of the fifteen systems of the modal cube.
  bool cube = false;
  // Without it, no work goes into Fitch proofs, stronger systems, or a dilemma's chains and turns.
  bool commentary = true;
  // Adds the truth table of a problem that has up to six sentence letters, and nothing else.
  bool table = false;

  // For mark(): a written model. The text is then a problem, of which it is to be a countermodel.
  std::string model;
  // For mark(): under `feedback: off`, says only whether each answer can be read.
  bool as_student = false;
};

// What came of one problem.
class Outcome {
 public:
  struct Data;
  explicit Outcome(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

  const std::string& name() const;
  // "proved", "refuted", "unknown" or "error".
  std::string_view status() const;
  // One line.
  std::string json() const;
  // For people: the verdict, then the proof, the model or the answers.
  std::string text() const;
  // The lines of that text that give hints. Most outcomes have none.
  std::string hints() const;
  // A line "% SZS status ... for ...".
  std::string szs() const;
  // The same, under another name than the problem's own.
  std::string szs_for(std::string_view name) const;
  // A line "% SZS answers Tuple ... for ...", or nothing if no answer was named.
  std::string szs_answers_for(std::string_view name) const;

 private:
  std::shared_ptr<const Data> data_;
};

// Solves each problem of `text`, in order. Bad text gives outcomes whose status is "error";
// bad options throw std::invalid_argument.
std::vector<Outcome> prove(std::string_view text, const Options& options = {});

// The same, handing over each outcome as soon as it is known.
void prove_each(std::string_view text, const Options& options,
                const std::function<void(const Outcome&)>& on_outcome);

// How `text` is understood, with its errors and hints, as JSON. Solves nothing.
std::string describe(std::string_view text, const Options& options = {});

// The same for the formulas of a workspace, one on each row, which are read in one dialect.
std::string describe_formulas(std::string_view rows, const Options& options = {});

// `text` with the options' logic written into it, so that it means alone what it meant with them.
// A system that `is_choice` also takes the place of SDL, and SDL that of a system.
std::string with_settings(std::string_view text, const Options& options, bool is_choice = false);

// The possible-worlds translation of each problem of `text`, in TPTP. Throws std::invalid_argument
// for bad text, and for a problem that has no translation.
std::vector<std::string> to_tptp(std::string_view text, const Options& options = {});

struct Verification {
  bool accepted;
  std::string message;
};

// Whether the evidence of each result holds for that result's own "source". The JSON is one result,
// an array of them, or one to a line. Of the options, the attachments are used, and the limits if
// an earlier release's result has to be solved again.
Verification check(std::string_view result_json, const Options& options = {});

// What came of marking a written proof, or a set of exercises with a student's answers.
struct Marks {
  // "correct", "blank", "unfinished", "undecided", "faulty" or "error". For a set, the last of
  // these that an exercise has.
  std::string status;
  // One line.
  std::string json;
  // For people: each line with its fault.
  std::string text;
};

// Bad text gives the status "error"; bad options throw std::invalid_argument.
Marks mark(std::string_view text, const Options& options = {});

// A file that may hold hand-ins: as their text, or as links anywhere in a list, a mail or a page.
struct HandedFile {
  std::string name;
  std::string text;
  // Why it could not be read.
  std::string fault;
};

struct ClassListener {
  std::function<void(std::size_t marked, std::size_t all)> on_progress;
  std::function<void(const std::string& file, const Marks& marks, std::size_t all)> on_marks;
};

// A row for each hand-in, and a column for each exercise.
struct ClassMarks {
  std::string text;
  std::string csv;
  std::string json;
};

// The option `exercises` may also be a link to the teacher's set or workspace. A bad hand-in gets
// a note in its row; bad options throw std::invalid_argument.
ClassMarks mark_class(const std::vector<HandedFile>& files, const Options& options = {},
                      const ClassListener& listener = {});

// What keeps the exercises of a set from being read or solved, in a sentence each.
std::vector<std::string> cautions_on(std::string_view set);

// The JSON that a link of the playground holds, given the fragment of its address with the "#".
// Gives nothing for any other fragment, and throws std::invalid_argument for a damaged link.
std::optional<std::string> open_link(std::string_view fragment);

std::string_view version();

}  // namespace gnomon
