// Reads the formulas and terms of one statement of our notation. Whatever does not fit throws
// ReadError, which becomes one of the problem's errors.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "logic/store.hpp"
#include "text/builder.hpp"
#include "text/notation/statement.hpp"
#include "text/scope.hpp"

namespace gnomon {

class Parser {
 public:
  // The last token is End.
  Parser(ProblemBuilder& builder, std::span<const Token> tokens);

  Store& store() { return store_; }
  ProblemBuilder& builder() { return builder_; }

  const Token& peek(std::size_t ahead = 0) const;
  bool at(TokenKind kind, std::size_t ahead = 0) const { return peek(ahead).kind == kind; }
  // An unquoted word, in any case.
  bool at_word(std::string_view word, std::size_t ahead = 0) const;
  const Token& next();
  bool take(TokenKind kind);
  bool take_word(std::string_view word);
  // `wanted` completes "Expected ...".
  const Token& expect(TokenKind kind, std::string_view wanted);
  std::string name(std::string_view wanted);
  // Allows a full stop.
  void expect_end();
  [[noreturn]] void fail_expecting(std::string_view wanted) const;

  Statement rest() const { return {text_, tokens_.subspan(position_)}; }
  std::size_t position() const { return position_; }
  void rewind(std::size_t position) {
    position_ = position;
    no_relation_before_ = 0;
  }
  // From the token at `start` to the last one taken.
  Range range_since(std::size_t start) const;

  // Both stop at the first token that cannot go on, such as a comma or a bare word.
  Expr formula();
  Expr term();

  // For the rest of the statement, the name is read as Variable 0, the next as 1, and so on.
  Expr declare_variable(std::string name);
  // For the rest of the statement, `sum p. …` and its like are terms, as they are in a clause.
  void allow_aggregates() { has_aggregates_ = true; }

 private:
  // parser_formulas.cpp
  Expr connected(int weakest);
  TokenKind connective_ahead() const;
  Expr prefixed();
  Expr joined(TokenKind connective, std::size_t start);
  Expr conditional_ought();
  Symbol box_of(const Token& token);
  Expr denied_by_hyphens();
  Expr subscripted_attitude();
  bool at_box(std::size_t ahead = 0) const;
  bool reaches_relation(std::size_t ahead);
  bool at_comparison();
  Expr comparison();
  bool at_long_list() const;
  Expr membership_in_long_list(Expr member);
  const Operator* operator_ahead() const;
  Expr modal(const Operator& row);

  // parser_quantifiers.cpp
  bool at_quantifier() const;
  Expr quantified();
  Expr exactly_one(const Token& quantifier, const Token* bracket);
  bool at_aggregate(std::size_t ahead = 0) const;
  Expr aggregate();
  bool bind_variables();
  Expr reach_of_quantifier(bool has_dot, const Token* bracket);
  Expr close_quantifiers(Kind kind, Range quantifier, std::size_t outer_depth, Expr body);

  // parser_book.cpp. Each throws ReadError for what the book's syntax lacks, if there is a book.
  void refuse_in_book(Range range, const std::string& what) const;
  void require_brackets(TokenKind before) const;
  void require_variable(const std::string& name, Range range, bool is_bound) const;

  // parser_letters.cpp
  bool at_run_of_letters() const;
  Expr atom_of_letters();
  void push_letters(std::span<const std::string_view> letters, const Token& word);
  bool take_run_of_variables();

  // parser_terms.cpp
  Expr factor(bool may_be_fraction);
  Expr number(bool may_be_fraction);
  Expr number_named(const std::string& digits, Range range);
  Expr application(Kind kind);
  Expr applied(Kind kind, const std::string& name, const Token& token);
  Expr named(Kind kind, const std::string& typed, const Token& token, Args args);
  Expr list();
  bool at_self_mark() const;
  [[noreturn]] void fail_in_term(std::string_view wanted) const;

  // As the dialect spells it.
  const std::string& spelled(const std::string& name) const;
  bool touches_previous(std::size_t ahead) const;
  // Throws unless the next token closes `open`.
  void close(const Token& open);
  Expr make(Kind kind, std::initializer_list<Expr> args);
  Expr make_from_stack(Kind kind, std::size_t start);

  ProblemBuilder& builder_;
  Store& store_;
  const Dialect& dialect_;
  const Text& text_;
  std::span<const Token> tokens_;
  Statement statement_;
  std::size_t position_ = 0;
  Scope scope_;
  // The arguments of the applications that are being read.
  std::vector<Expr> stack_;
  // The predicate whose arguments are being read.
  const Token* predicate_ = nullptr;
  // Spares a chain of dots from being looked through again for each.
  std::size_t no_relation_before_ = 0;
  std::size_t operators_open_ = 0;
  std::size_t brackets_open_ = 0;
  bool has_aggregates_ = false;
};

}  // namespace gnomon
