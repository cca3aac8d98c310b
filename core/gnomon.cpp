#include "gnomon/gnomon.hpp"

#include <algorithm>
#include <limits>
#include <stdexcept>

#include "check/check.hpp"
#include "check/ethics.hpp"
#include "logic/causation.hpp"
#include "report/json/fitch.hpp"
#include "report/json/result.hpp"
#include "report/terminal/terminal.hpp"
#include "tasks/commentary.hpp"
#include "tasks/cube.hpp"
#include "tasks/deduction.hpp"
#include "tasks/simulator.hpp"
#include "tasks/solve.hpp"
#include "teaching/exercise_set.hpp"
#include "teaching/marking.hpp"
#include "text/advice/advice.hpp"
#include "text/deduction/written.hpp"
#include "text/document.hpp"
#include "text/tptp/export/export.hpp"
#include "text/unicode/utf8.hpp"
#include "text/words.hpp"

namespace gnomon {

struct Outcome::Data {
  Problem problem;
  Result result;
  ProofViews views;
};

namespace {

constexpr std::size_t kMostAnswers = 100'000;

void require_option(bool condition, const std::string& complaint) {
  if (!condition) {
    throw std::invalid_argument(complaint);
  }
}

ReadOptions reading_of(const Options& options, const Limits& limits = ReadOptions().limits) {
  ReadOptions how{{}, options.open_include, options.attachments, limits, advice_on};
  for (const Setting& setting : {Setting{"calculus", options.calculus},
                                 {"system", options.system},
                                 {"domains", options.domains},
                                 {"identity", options.identity}}) {
    if (!setting.value.empty()) {
      Logic trial;
      const std::optional<std::string> complaint = apply_setting(setting, trial);
      require_option(!complaint, complaint.value_or(""));
      how.settings.push_back(setting);
      // The result's source records a lone system by its usual name.
      if (const std::optional<System> system = system_named(setting.value)) {
        how.settings.back().value = system->name;
      }
    }
  }
  return how;
}

std::vector<Problem> read(std::string_view text, const Options& options,
                          const Limits& limits = ReadOptions().limits) {
  return read_document(text, reading_of(options, limits)).problems;
}

Limits limits_of(const Options& options) {
  require_option(options.timeout_seconds > 0, "The time limit must be more than 0 seconds.");
  require_option(options.memory_megabytes > 0, "The memory limit must be at least 1 MB.");
  require_option(options.max_answers > 0 && options.max_answers <= kMostAnswers,
                 "The limit on answers must be from 1 to " + std::to_string(kMostAnswers) + ".");
  require_option(options.only.empty() || options.only == "proof" || options.only == "model",
                 "A search can be confined to \"proof\" or to \"model\".");
  Limits limits;
  limits.seconds = options.timeout_seconds;
  limits.bytes = std::min(options.memory_megabytes, std::numeric_limits<std::size_t>::max() >> 20)
                 << 20;
  limits.answers = options.max_answers;
  limits.has_reader = options.commentary;
  limits.keep_going = options.keep_going;
  limits.trace = options.on_trace;
  if (options.max_work > 0) {
    limits.work = options.max_work;
  }
  if (!options.only.empty()) {
    limits.sought = options.only == "proof" ? Sought::Proof : Sought::Model;
  }
  return limits;
}

// What the laws bring about takes their place.
Problem without_laws(const Problem& problem) {
  if (!problem.causation || problem.dilemma) {
    return problem;
  }
  try {
    Budget budget({});
    return ethics::reduced_problem(problem, ethics::simulate(problem, {}, budget), Status::Proved);
  } catch (const LawError& error) {
    throw std::invalid_argument(error.what());
  } catch (const LimitReached&) {
    throw std::invalid_argument("The laws take too long to run.");
  }
}

Result result_of(const Problem& problem, const Options& options, const Limits& limits,
                 const std::function<void(const std::string&)>& on_answer) {
  Budget job(limits);
  Result result = solve(problem, job, [&](const Problem& asked, const Answer& answer) {
    if (on_answer) {
      on_answer(answer_json(asked, answer));
    }
  });
  if (limits.has_reader) {
    const Effort effort = options.fitch ? Effort::ForReader : Effort::ForOutline;
    comment(result, Commentary::Fitch, job,
            [&] { add_fitch_proofs(problem, result, effort, job); });
  }
  if (options.cube) {
    comment(result, Commentary::Cube, job, [&] { result.cube = verdicts_in_cube(problem, job); });
  }
  return result;
}

Outcome outcome_of(Problem problem, const Options& options, const Limits& limits,
                   const std::function<void(const std::string&)>& on_answer) {
  auto data = std::make_shared<Outcome::Data>();
  data->problem = std::move(problem);
  data->result.status = Status::Error;
  data->views = {options.fitch, options.steps};
  try {
    if (data->problem.unread) {
      data->result = {.reason = *data->problem.unread};
    } else if (data->problem.errors.empty()) {
      data->result = result_of(data->problem, options, limits, on_answer);
    }
  } catch (const LawError& error) {
    data->problem.errors.push_back(error.diagnostic());
  }
  return Outcome(std::move(data));
}

Marks marks_of_set(ExerciseSet set, const Options& options) {
  if (!options.exercises.empty()) {
    const std::string teachers = clean_text(options.exercises);
    require_option(is_exercise_set(teachers),
                   "The text to mark against is not a set of exercises.");
    set = with_work_of(read_exercises(teachers), set);
  }
  require_option(
      options.exercise <= set.exercises.size(),
      "There is no such exercise: the set has " + std::to_string(set.exercises.size()) + ".");
  if (options.exercise > 0) {
    set.exercises = {set.exercises[options.exercise - 1]};
  }
  Marks marks{.is_set = true, .student = set.student, .set = set.source};
  for (Exercise& exercise : set.exercises) {
    mark_exercise(exercise, reading_of(options), options.hint);
    marks.exercises.push_back({exercise.name, std::string(name_of(exercise.marking.mark))});
  }
  marks.status = name_of(mark_of(set));
  marks.json = exercises_json(set);
  marks.text = exercises_text(set);
  return marks;
}

}  // namespace

const std::string& Outcome::name() const {
  return data_->problem.name;
}

std::string_view Outcome::status() const {
  return name_of(data_->result.status);
}

std::string Outcome::json() const {
  return result_json(data_->problem, data_->result, data_->views.fitch);
}

std::string Outcome::text() const {
  return result_text(data_->problem, data_->result, data_->views);
}

std::string Outcome::hints() const {
  return hints_text(data_->problem, data_->result);
}

std::string Outcome::szs() const {
  return szs_for(name().empty() ? "problem" : name());
}

std::string Outcome::szs_for(std::string_view name) const {
  return szs_line(data_->problem, data_->result, name);
}

std::string Outcome::szs_answers_for(std::string_view name) const {
  return szs_answers_line(data_->problem, data_->result, name);
}

void prove_each(std::string_view text, const Options& options,
                const std::function<void(const Outcome&)>& on_outcome) {
  Limits limits = limits_of(options);
  const Budget clock(limits);
  std::vector<Problem> problems = read(text, options, limits);
  // The problems share the time that reading took.
  limits.seconds -= clock.elapsed_seconds() / static_cast<double>(problems.size());
  for (std::size_t position = 0; position < problems.size(); ++position) {
    std::function<void(const std::string&)> on_answer;
    if (options.on_answer) {
      on_answer = [&](const std::string& json) { options.on_answer(position, json); };
    }
    on_outcome(outcome_of(std::move(problems[position]), options, limits, on_answer));
  }
}

std::vector<Outcome> prove(std::string_view text, const Options& options) {
  std::vector<Outcome> outcomes;
  prove_each(text, options, [&](const Outcome& outcome) { outcomes.push_back(outcome); });
  return outcomes;
}

std::string describe(std::string_view text, const Options& options) {
  return description_json(read_document(text, reading_of(options)));
}

std::string describe_formulas(std::string_view rows, const Options& options) {
  return workspace_json(read_workspace(rows, reading_of(options)));
}

std::vector<std::string> to_tptp(std::string_view text, const Options& options) {
  std::vector<std::string> translations;
  for (const Problem& problem : read(text, options)) {
    if (!problem.errors.empty()) {
      throw std::invalid_argument(result_text(problem, {.status = Status::Error}));
    }
    translations.push_back(export_tptp(without_laws(problem)));
  }
  return translations;
}

Verification check(std::string_view result_json, const Options& options) {
  try {
    const auto solve_again = [&](const Problem& problem) {
      return solve(problem, limits_of(options));
    };
    return {true, check_results(result_json, options.attachments, solve_again)};
  } catch (const Rejected& fault) {
    const std::string why = fault.what();
    return {false, "The evidence is rejected: " + why + (why.ends_with('.') ? "" : ".")};
  } catch (const LawError& error) {
    return {false, std::string("The evidence is rejected: ") + error.what()};
  } catch (const std::bad_alloc&) {
    return {false, "The evidence is too large to check in the memory at hand."};
  }
}

Marks mark(std::string_view bytes, const Options& options) {
  const bool fits = bytes.size() <= kMostWrittenBytes;
  const std::string text = fits ? clean_text(bytes) : "";
  if (is_exercise_set(text)) {
    return marks_of_set(read_exercises(text), options);
  }
  WrittenProof written = read_written_proof(Text(text), reading_of(options));
  if (!fits) {
    written.problem.errors = {{{}, "A text to mark may have 1 MB."}};
  }
  const Marking marking = mark_proof(std::move(written), {}, options.hint);
  return {std::string(name_of(marking.mark)), marking_json(marking), marking_text(marking)};
}

std::string_view version() {
  return GNOMON_VERSION;
}

}  // namespace gnomon
