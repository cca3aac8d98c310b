// Under a `book:`, only its sentences are formulas.
#include "evidence/fitch/book.hpp"
#include "text/letters.hpp"
#include "text/notation/parser.hpp"
#include "text/words.hpp"

namespace gnomon {

void Parser::refuse_in_book(Range range, const std::string& what) const {
  if (dialect_.book) {
    throw ReadError{range, dialect_.book->title + " has no " + what + "."};
  }
}

// For the token that follows the right side of the connective `before`.
void Parser::require_brackets(TokenKind before) const {
  const TokenKind next = connective_ahead();
  if (!dialect_.book || !is_connective(next) || next == TokenKind::Given) {
    return;
  }
  const bool is_chain = next == before && (next == TokenKind::And || next == TokenKind::Or);
  if (!is_chain || !dialect_.book->has_chains) {
    throw ReadError{peek().range,
                    "Brackets must show what " + in_quotes(text_.folded(peek().range)) +
                        " joins. " + dialect_.book->title + " leaves out only the outermost pair."};
  }
}

void Parser::require_variable(const std::string& name, Range range, bool is_bound) const {
  if (!dialect_.book || is_bound == is_letter_of(name, dialect_.book->variables)) {
    return;
  }
  const auto letters =
      mapped(dialect_.book->variables, [](char each) { return std::string{each}; });
  const std::string fault = is_bound ? in_quotes(name) + " is no variable."
                                     : "No quantifier binds " + in_quotes(name) + " here.";
  throw ReadError{range, fault + " In " + dialect_.book->title + " the variables are " +
                             listed(letters) + ", and the other letters are names."};
}

}  // namespace gnomon
