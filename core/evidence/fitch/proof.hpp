// A Fitch proof as data, whether it was found or written.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "evidence/fitch/book.hpp"
#include "evidence/proof.hpp"
#include "logic/problem.hpp"

namespace gnomon {

// A longer proof is not shown, and a written one may be five times as long.
constexpr std::size_t kMostFitchLines = 400;
// The nodes of one line.
constexpr std::uint32_t kLargestFitchFormula = 2000;

// Of a line or a subproof, by positions from 0.
struct FitchCitation {
  std::size_t first;
  std::optional<std::size_t> last = std::nullopt;
};

struct FitchLine {
  // Closed and in_pairs(). A strict subproof is headed by its operator, with True for the content.
  Expr formula{};
  FitchRule rule = FitchRule::Premise;
  std::vector<FitchCitation> cited = {};
  // How many subproofs it stands in. A supposition stands in its own.
  std::size_t depth = 0;
  bool is_strict = false;
  // What other lines and messages call it.
  std::size_t number = 0;
  // A written line may have no formula that can be read. The lines that cite it are not marked.
  bool has_formula = true;
  // For a line of a theory: a proof of theory_question().
  std::shared_ptr<const Proof> certificate = nullptr;
};

struct FitchProof {
  std::vector<FitchLine> lines;
  // The problem's, and those of the names that the proof brings in.
  std::shared_ptr<const Sorts> sorts;
};

bool closes_subproof(const FitchLine& line);

// How many lines at its start are premises. An axiom of the logic may also stand further down.
std::size_t leading_premises(const FitchProof& proof);

// Which subproofs each line stands in. A subproof is known by its first line.
class Scopes {
 public:
  explicit Scopes(const FitchProof& proof);

  // Outermost first.
  const std::vector<std::size_t>& around(std::size_t line) const { return around_[line]; }
  bool is_inside(std::size_t line, std::size_t subproof) const {
    return subproof <= line && line <= ends_[subproof];
  }
  std::size_t end_of(std::size_t subproof) const { return ends_[subproof]; }
  // The strict subproofs around a line, outermost first.
  std::vector<std::size_t> strict_around(std::size_t line) const;
  // The line before this one that stands in the same subproof, and in none inside it.
  std::optional<std::size_t> line_before(std::size_t line) const;
  // Whether no subproof that holds `earlier` has ended by `line`.
  bool reaches(std::size_t line, std::size_t earlier) const;

 private:
  const FitchProof& proof_;
  std::vector<std::vector<std::size_t>> around_;
  std::vector<std::size_t> ends_;
};

// Whether some lines of the proof give a formula, by any rule of the problem's logic.
Problem question_on_lines(const Problem& problem, const FitchProof& proof,
                          std::vector<Assumption> lines, Expr goal);
// Whether the line follows from those that it cites, which must be earlier ones.
Problem theory_question(const Problem& problem, const FitchProof& proof, std::size_t line);

// Those of the logic, for the boxes and the sorts of the problem and of the proof's lines.
std::vector<Expr> axioms_for(const Problem& problem, const FitchProof& proof);

// Sets the proof's sorts, and gives each of its quantifiers its own.
void give_sorts(const Problem& problem, FitchProof& proof);

// As in "4" and "2-6".
std::string citation_text(const FitchProof& proof, FitchCitation citation);
// As in "∨E 1, 2-6, 7-11".
std::string reason_text(const Book& book, const FitchProof& proof, const FitchLine& line);

}  // namespace gnomon
