// From text to problems.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "logic/problem.hpp"
#include "text/dialect/decide.hpp"
#include "text/settings.hpp"
#include "text/traces.hpp"

namespace gnomon {

struct ReadOptions {
  // These win over what the text says.
  std::vector<Setting> settings;
  // Gives the bytes of a file that a TPTP `include` names. Without it, no file is read.
  std::function<std::optional<std::string>(const std::string& path)> open_include;
  std::shared_ptr<const Attachments> attachments;
  // The time for each problem, and what can stop the reading.
  Limits limits = {.seconds = std::numeric_limits<double>::infinity()};
  // Without it there are no hints and no fixes. It cannot change what is read.
  Adviser adviser;
  // That of a stored result, which is then not decided again.
  std::optional<Dialect> dialect;
};

// The rest of the document that a problem is part of.
struct Surroundings {
  // They have a say in its dialect.
  std::vector<const Scanned*> formulas;
  Givens givens;
  // Settings and assumptions alone then get the goal ⊤, and `has_goal` is false.
  bool may_lack_goal = false;
  // Further formulas will have a say in the sorts, on which the guards of quantifiers depend.
  bool leaves_guards_out = false;
  // The rows of an exercise's key.
  std::vector<std::string> key;
};

enum class Format { Notation, ShadowProver, Tptp };
Format format_of(const Text& text);

// Gives at least one problem, in the text's order. A problem that could not be read has `errors`,
// and does not lose the others.
std::vector<Problem> read_problems(std::string_view bytes, const ReadOptions& options = {},
                                   const Surroundings& surroundings = {});

}  // namespace gnomon
