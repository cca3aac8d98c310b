// `gnomon mark`. One bad file does not lose the others.
#include <algorithm>
#include <filesystem>
#include <stdexcept>

#include "cli/commands.hpp"
#include "cli/files.hpp"
#include "text/limits.hpp"

namespace gnomon::cli {
namespace {

constexpr std::size_t kMostBytes = bytes_to_exceed(kMaxTextBytes);

bool is_folder(const std::string& path) {
  std::error_code error;
  return std::filesystem::is_directory(path, error);
}

// Course sites give each student a folder of her own.
std::vector<std::string> files_in(const std::string& folder) {
  std::vector<std::string> files;
  for (std::filesystem::recursive_directory_iterator entry(folder), end; entry != end; ++entry) {
    if (entry->path().filename().string().starts_with('.')) {
      entry.disable_recursion_pending();
    } else if (entry->is_regular_file()) {
      files.push_back(entry->path().string());
    }
  }
  std::sort(files.begin(), files.end());
  return files;
}

HandedFile file_at(const std::string& path) {
  if (path.find("://") != path.npos && path.find_first_of("#%") != path.npos) {
    return {"link", path};
  }
  try {
    return {path, read_file(path, kMostBytes)};
  } catch (const std::runtime_error& error) {
    return {path, "", error.what()};
  }
}

std::string teachers_text(const std::string& path) {
  const HandedFile file = file_at(path);
  if (file.text.empty()) {
    throw std::runtime_error(
        file.fault.empty() ? path + " is empty: it has no exercises to mark against." : file.fault);
  }
  return file.text;
}

}  // namespace

ExitCode run_mark(const Request& request) {
  Options options = request.options;
  if (!request.exercises.empty()) {
    options.exercises = teachers_text(request.exercises);
  }
  std::vector<HandedFile> files;
  for (const std::string& path : request.files) {
    for (const std::string& file : is_folder(path) ? files_in(path) : std::vector{path}) {
      files.push_back(file_at(file));
    }
  }
  if (files.empty()) {
    throw std::runtime_error("There are no files to mark.");
  }
  const bool as_table =
      request.as_csv ||
      (!request.as_json && std::any_of(request.files.begin(), request.files.end(), is_folder));
  ExitCode worst = kSuccess;
  const auto report = [&](const std::string& file, const Marks& marks, std::size_t all) {
    const bool is_bad = marks.status == "error";
    worst = std::max(worst, is_bad ? kBadInput : marks.status == "correct" ? kSuccess : kNotShown);
    if (request.as_json) {
      write(stdout, marks.json + "\n");
    } else if (is_bad || !as_table) {
      write(is_bad ? stderr : stdout, (all > 1 ? file + ": " : "") + marks.text);
    }
  };
  const ClassMarks table = mark_class(files, options, {.on_marks = report});
  if (as_table) {
    write(stdout, request.as_csv ? table.csv : table.text);
  }
  return worst;
}

}  // namespace gnomon::cli
