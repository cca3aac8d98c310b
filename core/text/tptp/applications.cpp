// thf, as far as it is first-order. A bracket may hold a formula, a term or a symbol that still
// lacks arguments, and only what follows it tells which.
#include "text/tptp/formulas.hpp"

namespace gnomon::tptp {

bool FormulaReader::at_piece() const {
  const Lexeme kind = cursor_.kind();
  return cursor_.at("(") || kind == Lexeme::Word || kind == Lexeme::Quoted ||
         kind == Lexeme::DistinctObject || kind == Lexeme::Number;
}

FormulaReader::Piece FormulaReader::equation_piece() {
  Piece piece = applied_piece();
  const Range range = cursor_.range();
  const bool is_denied = cursor_.take("!=");
  if (!is_denied && !cursor_.take("=")) {
    return piece;
  }
  const Term left = value_of(piece);
  const Term right = value_of(applied_piece());
  check_same_sort(left, right, range);
  const Expr equal =
      make(left.sort == kTruthValues ? Kind::Iff : Kind::Equal, {left.expr, right.expr});
  return {Term{is_denied ? make(Kind::Not, {equal}) : equal, kTruthValues}};
}

FormulaReader::Piece FormulaReader::applied_piece() {
  Piece piece = simple_piece();
  while (cursor_.at("@")) {
    if (piece.value) {
      cursor_.refuse("Applying a variable or a formula, with", "Only first-order thf is read.");
    }
    cursor_.advance();
    piece.arguments.push_back(value_of(simple_piece()));
  }
  return piece;
}

FormulaReader::Piece FormulaReader::simple_piece() {
  const Range range = cursor_.range();
  if (!at_piece()) {
    return {Term{unit(), kTruthValues}};
  }
  if (at_symbol()) {
    cursor_.advance();
    return {.symbol = range};
  }
  if (!cursor_.take("(")) {
    return {leaf(), range};
  }
  const Level level(brackets_open_, range);
  Piece piece = equation_piece();
  if (!cursor_.at(")")) {
    piece = {Term{binary(formula_of(piece)), kTruthValues}};
  }
  cursor_.expect(")");
  return piece;
}

FormulaReader::Term FormulaReader::value_of(const Piece& piece) {
  if (piece.value) {
    return *piece.value;
  }
  const std::string_view written = text_.folded(piece.symbol);
  const Type* type =
      signature_.type_of(written[0] == '\'' ? unquote(written) : std::string(written));
  if (type == nullptr) {
    throw ReadError{piece.symbol,
                    "In thf, the type of " + in_quotes(written) + " must be declared."};
  }
  const std::size_t start = stack_.size();
  for (const Term& argument : piece.arguments) {
    stack_.push_back(argument.expr);
    sorts_.push_back(argument.sort);
  }
  return apply(type->result == kTruthValues ? Kind::Predicate : Kind::Function, piece.symbol,
               start);
}

Expr FormulaReader::formula_of(const Piece& piece) {
  const Term value = value_of(piece);
  if (value.sort != kTruthValues) {
    throw ReadError{piece.symbol, "This is a term, where a formula is needed."};
  }
  return value.expr;
}

}  // namespace gnomon::tptp
