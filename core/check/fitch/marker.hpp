// The marker of Fitch proofs. If no line has a fault and nothing is missing, the goal follows from
// the assumptions: docs/deduction.md says why. Its messages are for the student who wrote the line.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "evidence/fitch/proof.hpp"
#include "logic/principles.hpp"
#include "logic/problem.hpp"

namespace gnomon {

// A sentence or two, or nothing if all is well.
using Fault = std::optional<std::string>;

class Marker {
 public:
  // Both must outlive it.
  Marker(const Problem& problem, const FitchProof& proof);

  // Takes the lines that it cites to be right. Call it for each line in turn.
  Fault fault_in(std::size_t line);
  // Another rule by which the line follows from what it cites.
  std::optional<FitchRule> rule_that_fits(std::size_t line);
  // Why the last line does not end the proof.
  Fault what_is_missing() const;

 private:
  using Subproof = Schema::Subproof;
  // The line that is being marked.
  struct Inference {
    std::size_t at = 0;
    FitchRule rule{};
    Expr conclusion{};
    std::vector<Expr> lines = {};
    std::vector<Subproof> subproofs = {};
  };

  // marker.cpp
  bool cites_only_formulas(std::size_t line) const;
  std::optional<std::size_t> line_before_end(FitchCitation citation) const;
  Fault fault_under(std::size_t line, FitchRule rule);
  bool is_axiom(Expr formula) const;
  Fault fault_in_premise() const;
  Fault fault_in_formula() const;
  Fault fault_in_citation(FitchCitation citation) const;
  Fault fault_in_range(std::size_t first, std::size_t last) const;
  Fault fault_in_count() const;
  Fault fault_in_rule();
  std::string name_of_line(std::size_t line) const;
  std::string rule_name() const;
  std::string shown(Expr expr) const;

  // schemas.cpp
  Fault fault_in_book_rule(const BookRule& rule) const;
  bool is_replacement(const Schema& form, Expr before, Expr after) const;

  // provisos.cpp
  Fault fault_in_proviso(Proviso proviso, Expr general, Expr instance) const;
  Expr for_sort_of(Expr instance, Expr quantified) const;
  Fault fault_in_sort(Expr quantified, Expr term) const;
  Fault fault_in_name(Expr name) const;

  // modalities.cpp
  bool fits_our_rule() const;
  std::optional<Expr> subject_of_entry(Expr cited) const;
  std::string system_of(Expr subject) const;
  Fault fault_in_entry() const;
  Fault fault_in_places(Expr subject, Expr header) const;
  Fault fault_in_principle(const Principle& principle);
  bool covers(Expr obligation);
  Fault fault_in_theory_line() const;

  // misfits.cpp
  std::string misfit() const;
  Fault wrong_main_operator() const;
  Fault common_slip() const;

  const Problem& problem_;
  const Book& book_;
  const FitchProof& proof_;
  Store& store_;
  const Scopes scopes_;
  // Of the logic. They hold at every world, and so may be stated anywhere.
  const std::vector<Expr> axioms_;
  const RuleSet justified_;
  // Each with whether it holds at every world.
  std::unordered_map<Expr, bool> premises_;
  Inference step_;
  std::optional<std::vector<PrincipleUse>> occurring_;
  // A principle holds of these because the problem mentions them, so their names are not arbitrary.
  std::vector<Expr> obligations_used_;
};

// The first fault, or what is missing.
Fault fault_in(const Problem& problem, const FitchProof& proof);

}  // namespace gnomon
