// Formulas that stand beside a problem: the lines of a proof, an answer, a solution, or the nodes
// of a workspace.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "text/notation/statements.hpp"
#include "text/read.hpp"

namespace gnomon {

struct ReadFormula {
  // It has no sorts yet. There is an error if there is none.
  std::optional<Expr> formula;
  Diagnostic error = {{}, "There is no formula here."};
  std::vector<Diagnostic> hints;
};

// Cut into tokens, so that they can have a say in the dialect before they are read in it.
class TypedFormulas {
 public:
  // One formula on each row, or one on them all.
  explicit TypedFormulas(std::string text, Rows rows = Rows::Apart);
  TypedFormulas(const TypedFormulas&) = delete;
  TypedFormulas& operator=(const TypedFormulas&) = delete;

  std::vector<const Scanned*> statements() const;

  // Into the problem's store, and by row from 1. Blank rows are left out.
  std::map<int, ReadFormula> read(const Problem& problem, std::shared_ptr<const Dialect> dialect,
                                  const Adviser& adviser) const;
  // The same for an answer, in whatever style it is typed. `symbols` fix what its words are.
  std::map<int, ReadFormula> read_answer(const Problem& problem, std::vector<KnownSymbol> symbols,
                                         const Adviser& adviser) const;

 private:
  struct Row : Scanned {
    std::optional<ReadError> error;
  };

  Text text_;
  std::map<int, Row> rows_;
};

// The predicates, functions and constants of its formulas.
std::vector<KnownSymbol> symbols_of(const Problem& problem);

// Whether both read as one formula, term or plan, up to the names of bound variables. This leaves
// the way that a formula is printed free to change.
bool say_the_same(std::string_view one, std::string_view other, const Dialect& dialect = {});

}  // namespace gnomon
