// Reads ethical theories: those that Gnomon ships, and those of a problem's own text.
#pragma once

#include <string>
#include <vector>

#include "logic/ethics/theory.hpp"
#include "text/notation/parser.hpp"

namespace gnomon::ethics {

struct TheoryName {
  std::string name;
  Range range;
};

// As in `DDE*` and `do-no-harm`.
TheoryName read_theory_name(Parser& parser);

class TheoryReader {
 public:
  // Reads a `theory`, `source` or `clause` statement, or takes nothing and returns false.
  bool read(Parser& parser);
  // The last of that name, in any case. Throws ReadError, which lists the choices.
  const Theory& named(ProblemBuilder& builder, const TheoryName& name);
  // Adds those that its clauses ask about, and so on. Throws ReadError for one that is unknown, or
  // that comes back to itself.
  void add_cited(ProblemBuilder& builder, const Theory& theory, std::vector<Theory>& cited);

  // Gives a hint, if this looks like a clause that lacks the word.
  void note_other_statement(Parser& parser, const std::string& label);
  // For each of the text's own theories that named() was never asked for.
  void hint_on_unused(ProblemBuilder& builder) const;

 private:
  void add_shipped(ProblemBuilder& builder);
  void read_heading(Parser& parser);
  void read_clause(Parser& parser);

  // The shipped ones come first.
  std::vector<Theory> theories_;
  std::vector<TheoryName> unused_;
  // Where each name in a Permits first stands.
  std::vector<TheoryName> citations_;
  // The theories whose citations are being followed.
  std::vector<const Theory*> citing_;
  bool has_shipped_ = false;
  // Whether `source` and `clause` belong to the last theory.
  bool is_open_ = false;
  // The clauses that its own statements have given.
  std::vector<std::string> own_clauses_;
};

}  // namespace gnomon::ethics
