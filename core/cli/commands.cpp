#include "cli/commands.hpp"

#include <algorithm>
#include <cstdio>
#include <stdexcept>

#include "cli/files.hpp"
#include "text/limits.hpp"

namespace gnomon::cli {
namespace {

constexpr std::size_t kMostProblemBytes = bytes_to_exceed(kMaxTextBytes);
constexpr std::size_t kMostResultBytes = std::size_t{1} << 30;

std::string szs_name(const std::string& path) {
  const std::string file = path.substr(path.find_last_of('/') + 1);
  return file.substr(0, file.find_last_of('.'));
}

// One bad file does not lose the others.
template <typename Handle>
ExitCode for_each_file(const Request& request, std::size_t most_bytes, const Handle& handle) {
  ExitCode worst = kSuccess;
  for (const std::string& path : request.files) {
    Options options = request.options;
    options.open_include = [&](const std::string& name) {
      return read_include(path, name, kMostProblemBytes);
    };
    try {
      worst = std::max(worst, handle(path, read_file(path, most_bytes), options));
    } catch (const std::exception& error) {
      const std::string message = error.what();
      write(stderr, message + (message.ends_with('\n') ? "" : "\n"));
      if (request.as_szs) {
        write(stdout, "% SZS status OSError for " + szs_name(path) + "\n");
      }
      worst = kBadInput;
    }
  }
  return worst;
}

ExitCode code_of(const Outcome& outcome) {
  if (outcome.status() == "error") {
    return kBadInput;
  }
  return outcome.status() == "proved" ? kSuccess : kNotShown;
}

// Scripts know a problem by its file, unless that holds several.
std::string szs_lines(const Outcome& outcome, const std::string& path, bool is_alone) {
  const std::string own = outcome.name().empty() ? "problem" : outcome.name();
  const std::string name = is_alone && path != "-" ? szs_name(path) : own;
  const std::string answers = outcome.szs_answers_for(name);
  return outcome.szs_for(name) + "\n" + (answers.empty() ? "" : answers + "\n");
}

ExitCode prove_for_szs(const std::string& path, const std::string& text, Options options) {
  options.commentary = false;
  ExitCode worst = kSuccess;
  const std::vector<Outcome> outcomes = prove(text, options);
  for (const Outcome& outcome : outcomes) {
    worst = std::max(worst, code_of(outcome));
    write(stdout, szs_lines(outcome, path, outcomes.size() == 1));
    write(stderr, code_of(outcome) == kBadInput ? outcome.text() : outcome.hints());
  }
  return worst;
}

}  // namespace

ExitCode run_prove(const Request& request) {
  if (request.as_szs) {
    return for_each_file(request, kMostProblemBytes, prove_for_szs);
  }
  std::string gap;
  const auto prove_file = [&](const std::string& path, const std::string& text,
                              const Options& options) {
    ExitCode worst = kSuccess;
    const std::string heading = request.files.size() > 1 ? path + ": " : "";
    prove_each(text, options, [&](const Outcome& outcome) {
      worst = std::max(worst, code_of(outcome));
      if (request.as_json) {
        write(stdout, outcome.json() + "\n");
      } else {
        write(code_of(outcome) == kBadInput ? stderr : stdout, gap + heading + outcome.text());
        gap = "\n";
      }
    });
    return worst;
  };
  return for_each_file(request, kMostProblemBytes, prove_file);
}

ExitCode run_check(const Request& request) {
  const auto check_file = [&](const std::string& path, const std::string& text,
                              const Options& options) {
    const Verification verification = check(text, options);
    const std::string heading = request.files.size() > 1 ? path + ": " : "";
    write(verification.accepted ? stdout : stderr, heading + verification.message + "\n");
    return verification.accepted ? kSuccess : kNotShown;
  };
  return for_each_file(request, kMostResultBytes, check_file);
}

ExitCode run_export(const Request& request) {
  const auto export_file = [&](const std::string& /*path*/, const std::string& text,
                               const Options& options) {
    const std::vector<std::string> translations = to_tptp(text, options);
    const std::string count = std::to_string(translations.size());
    if (request.problem > translations.size()) {
      throw std::invalid_argument("There is no such problem: the text has " + count + ".");
    }
    if (request.problem == 0 && translations.size() > 1) {
      throw std::invalid_argument("A TPTP file holds one problem, and this text has " + count +
                                  ". Choose one with --problem.");
    }
    write(stdout, translations[std::max<std::size_t>(request.problem, 1) - 1]);
    return kSuccess;
  };
  return for_each_file(request, kMostProblemBytes, export_file);
}

}  // namespace gnomon::cli
