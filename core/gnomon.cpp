#include "gnomon/gnomon.hpp"

#include <algorithm>
#include <limits>
#include <stdexcept>

#include "check/check.hpp"
#include "ethics/check.hpp"
#include "ethics/courses/simulator.hpp"
#include "ethics/solve.hpp"
#include "logic/ethics/causation.hpp"
#include "options.hpp"
#include "report/json/result.hpp"
#include "report/terminal/terminal.hpp"
#include "tasks/commentary.hpp"
#include "tasks/cube.hpp"
#include "tasks/deduction.hpp"
#include "text/document.hpp"
#include "text/tptp/export/export.hpp"
#include "text/write_settings.hpp"

namespace gnomon {

struct Outcome::Data {
  Problem problem;
  Result result;
  ProofViews views;
};

namespace {

constexpr std::size_t kMostAnswers = 100'000;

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
                 std::size_t position) {
  const auto on_answer = [&](const Problem& asked, const Answer& answer) {
    if (options.on_answer) {
      options.on_answer(position, answer_json(asked, answer));
    }
  };
  const auto on_interim = [&](const Result& so_far) {
    if (options.on_interim) {
      options.on_interim(position, result_json(problem, so_far));
    }
  };
  Budget job(limits);
  Result result = solve(problem, job, on_answer, on_interim);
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
                   std::size_t position) {
  auto data = std::make_shared<Outcome::Data>();
  data->problem = std::move(problem);
  data->result.status = Status::Error;
  data->views = {options.fitch, options.steps, options.table};
  try {
    if (data->problem.unread) {
      data->result = {.reason = *data->problem.unread};
    } else if (data->problem.errors.empty()) {
      data->result = result_of(data->problem, options, limits, position);
    }
  } catch (const LawError& error) {
    data->problem.errors.push_back(error.diagnostic());
  }
  return Outcome(std::move(data));
}

}  // namespace

const std::string& Outcome::name() const {
  return data_->problem.name;
}

std::string_view Outcome::status() const {
  return name_of(data_->result.status);
}

std::string Outcome::json() const {
  return result_json(data_->problem, data_->result, data_->views);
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
    on_outcome(outcome_of(std::move(problems[position]), options, limits, position));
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

std::string with_settings(std::string_view text, const Options& options, bool is_choice) {
  return write_settings(text, reading_of(options).settings,
                        is_choice ? OldSystem::Replaced : OldSystem::Overruled);
}

std::string_view version() {
  return GNOMON_VERSION;
}

}  // namespace gnomon
