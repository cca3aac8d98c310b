// Writes our formulas in TPTP, as statements about worlds.
//
// A problem with no modal operator has one world, which is left out; TPTP's own equality then does
// for ours, and with arithmetic the individuals are TPTP's rationals.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "logic/problem.hpp"
#include "text/tptp/export/signature.hpp"

namespace gnomon::exporting {

using Words = std::vector<std::string>;

class Translator {
 public:
  explicit Translator(const Problem& problem);

  Signature& signature() { return signature_; }
  bool has_worlds() const { return has_worlds_; }
  bool has_arithmetic() const { return has_arithmetic_; }
  bool is_typed() const { return has_worlds_ || has_arithmetic_; }
  std::string_view individual_type() const;

  // Free variables are called as free_variables() says.
  std::string formula(Expr expr, const std::string& world);
  std::string term(Expr expr);
  static Words free_variables(std::size_t count);

  // The pieces that axioms are made of. A variable whose name starts with W is a world.
  std::string quantified(char quantifier, const Words& variables, const std::string& body) const;
  std::string atom(std::string_view predicate, const std::string& world, Words args) const;
  std::string equal(const std::string& world, const std::string& left,
                    const std::string& right) const;
  std::string at_most(const std::string& world, const std::string& low,
                      const std::string& high) const;
  // The rational that an individual is at a world.
  std::string value(const std::string& world, const std::string& individual) const;
  std::string reaches(Kind kind, const std::string& from, Words places, const std::string& to);

 private:
  void write(Expr expr, const std::string& world);
  void write_joined(Args parts, std::string_view between, const std::string& world);
  void write_quantified(Expr expr, const std::string& world);
  void write_closed(Expr expr, const std::string& world);
  void write_counterfactual(Expr expr, const std::string& world);
  void write_atom(Expr expr, const std::string& world);
  void write_as_written(Expr expr, const std::string& world);
  void write_term(Expr expr, std::string& text);
  Words terms(Args args);
  std::string binder(char quantifier, const Words& variables) const;

  Store& store_;
  Signature signature_;
  bool has_worlds_;
  bool has_arithmetic_;
  std::string text_;
  std::size_t bound_count_ = 0;
  std::size_t world_count_ = 0;
};

std::string applied(std::string_view name, const Words& args);
std::string implication(const std::string& condition, const std::string& consequence);
std::string conjunction(const std::string& left, const std::string& right);

// TPTP's own name for a numeral, or for an operator of arithmetic.
std::string rational(std::string_view numeral);
std::string_view rational_operator(Kind kind);

}  // namespace gnomon::exporting
