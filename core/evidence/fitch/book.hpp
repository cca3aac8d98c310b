// A textbook's rules and syntax, as data. text/deduction/books has the files that they come from.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "evidence/fitch/rules.hpp"

namespace gnomon {

// One form of a rule. In its formulas an atom stands for any formula, and a name for any term.
struct Schema {
  struct Subproof {
    Expr first;
    Expr last;
    std::optional<Expr> before_last = std::nullopt;
  };

  std::vector<Expr> lines;
  std::vector<Subproof> subproofs;
  Expr conclusion{};
  // Its one line and its conclusion may then replace each other, anywhere within a line.
  bool replaces = false;
  // What a proviso speaks of: ∀x A(x), ∃x A(x) or c = d; and A(c).
  Expr general{};
  Expr instance{};
};

enum class Proviso { None, AnyTerm, Arbitrary, Swapped };

struct BookRule {
  // The step of the search that it takes, or else an id from FitchRule::FirstOfBook on.
  FitchRule id{};
  // The first is the book's own.
  std::vector<std::string> names;
  std::string says;
  std::vector<Schema> forms;
  Proviso proviso = Proviso::None;
  bool is_derived = false;
};

struct Book {
  std::string name;
  std::string title;
  // These letters are never names.
  std::string variables;
  // Those such as & that it writes in place of ours.
  std::vector<std::string> signs;
  // Whether A ∧ B ∧ C needs no brackets.
  bool has_chains = false;
  // Otherwise a reductio ends in a formula and its negation.
  bool has_falsum = false;

  // Of the schemas.
  std::shared_ptr<const Store> store;
  std::vector<BookRule> own_rules;
  // With those of ours whose names it has not taken.
  std::vector<FitchRule> rules;

  // Null for a rule of ours, or one that it lacks.
  const BookRule* find(FitchRule rule) const;
  FitchRuleRow row(FitchRule rule) const;
  std::string name_of(FitchRule rule) const { return std::string(row(rule).name); }
  RuleSet rule_set() const;
  // Whether the problem's logic has no other way to do what the rule does.
  bool is_basic(FitchRule rule, const Problem& problem) const;
  // Whether an argument by cases cites two conditionals, and not two subproofs.
  bool has_dilemma() const { return row(FitchRule::OrElim).subproofs == 0; }
};

}  // namespace gnomon
