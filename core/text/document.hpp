// What kind of document a text is. That is told from its rows, before any formula is read.
#pragma once

#include <string_view>
#include <vector>

#include "text/read.hpp"

namespace gnomon {

// A longer text is taken for problems.
constexpr std::size_t kMostWrittenBytes = std::size_t{1} << 20;

enum class DocumentKind { Problems, Proof, Exercises };

struct Document {
  DocumentKind kind;
  // Of a proof, the one above it. A text that is only there to be marked gives one with an error.
  std::vector<Problem> problems;
};

Document read_document(std::string_view bytes, const ReadOptions& options);

// `text` is as clean_text() gives it.
bool is_exercise_set(std::string_view text);
bool is_blank_or_comment(std::string_view row);
// Whether each row is.
bool is_blank(std::string_view text);

// The formulas of a workspace, one on each row, in one dialect. Each is the goal of a problem.
std::vector<Problem> read_workspace(std::string_view bytes, const ReadOptions& options);

}  // namespace gnomon
