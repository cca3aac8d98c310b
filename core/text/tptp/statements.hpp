// The annotated formulas of a TPTP text, with those of the files that it includes.
#pragma once

#include <deque>
#include <string>
#include <vector>

#include "text/builder.hpp"
#include "text/tptp/tokens.hpp"

namespace gnomon::tptp {

struct File {
  std::string path;
  Text text;
};

struct Statement {
  // Null for the user's own text.
  const File* file;
  Range range;
  // In the user's own text: the statement itself, or the `include` that leads to it.
  Range origin;
};

class Statements {
 public:
  // Reports to the builder what goes wrong, and gives its problem a source that includes nothing.
  Statements(ProblemBuilder& builder, const ReadOptions& options);

  const std::vector<Statement>& all() const { return statements_; }
  // Where the last statement of the user's own text ends.
  std::size_t end_of_last() const { return end_of_last_; }
  Cursor open(const Statement& statement) const;
  void report(const Statement& statement, const ReadError& error);

 private:
  using Selection = std::unordered_map<std::string, bool>;

  void collect(const File* file, Range origin);
  void include(const Statement& statement);
  const File& load(std::string path, const File* including, Range range);
  void keep_selected(std::size_t first, Selection selection, Range range);
  void write_source();

  ProblemBuilder& builder_;
  const ReadOptions& options_;
  std::deque<File> files_;
  std::vector<std::string> open_paths_;
  std::vector<Statement> statements_;
  // Those of the user's own text that could be read.
  std::vector<Range> includes_;
  std::size_t total_bytes_;
  std::size_t end_of_last_ = 0;
};

}  // namespace gnomon::tptp
