// TPTP's atoms and terms, with their sorts checked.
#include <algorithm>

#include "text/numerals.hpp"
#include "text/tptp/formulas.hpp"

namespace gnomon::tptp {
namespace {

bool is_variable(const Cursor& cursor) {
  return cursor.kind() == Lexeme::Word && starts_with_capital(cursor.token());
}

}  // namespace

Expr FormulaReader::defined_atom() {
  if (cursor_.take("$true")) {
    return store_.make(Kind::True);
  }
  if (cursor_.take("$false")) {
    return store_.make(Kind::False);
  }
  const Range range = cursor_.range();
  if (!cursor_.take("$distinct")) {
    cursor_.refuse("The defined symbol");
  }
  std::vector<Expr> terms;
  cursor_.expect("(");
  for (const Term first = term(); terms.empty() || cursor_.take(",");) {
    const Term next = terms.empty() ? first : term();
    check_same_sort(first, next, range);
    if (terms.size() == kMaxDistinct) {
      throw ReadError{range, "$distinct has more than " + std::to_string(kMaxDistinct) +
                                 " arguments, which is the limit."};
    }
    builder_.expand(terms.size(), range);
    terms.push_back(next.expr);
  }
  cursor_.expect(")");
  return within_nesting(store_, signature_.all_different(terms), range);
}

void FormulaReader::check_same_sort(Term left, Term right, Range range) const {
  if (left.sort != right.sort) {
    throw ReadError{range, "This compares a term of type " + in_quotes(signature_.name(left.sort)) +
                               " with one of type " + in_quotes(signature_.name(right.sort)) + "."};
  }
}

Expr FormulaReader::atom() {
  if (cursor_.kind() == Lexeme::Sign || cursor_.kind() <= Lexeme::Unclosed) {
    cursor_.fail_expecting("a formula");
  }
  const Term left = at_symbol() ? application(true) : leaf();
  if (!is_term(store_.kind(left.expr))) {
    return left.expr;
  }
  const Range range = cursor_.range();
  const bool is_denied = cursor_.take("!=");
  if (!is_denied && !cursor_.take("=")) {
    cursor_.fail_expecting(
        "“=” or “!=” after a variable or a number (a predicate starts with a small letter)");
  }
  const Term right = term();
  check_same_sort(left, right, range);
  const Expr equal = make(Kind::Equal, {left.expr, right.expr});
  return is_denied ? make(Kind::Not, {equal}) : equal;
}

// A word in a script that has no capitals is a variable where a quantifier binds it.
bool FormulaReader::at_symbol() {
  if (cursor_.kind() != Lexeme::Word) {
    return cursor_.kind() == Lexeme::Quoted;
  }
  return is_lower(cursor_.token()[0]) ||
         (!is_variable(cursor_) && !scope_.find(store_, cursor_.token()));
}

FormulaReader::Term FormulaReader::term() {
  return at_symbol() ? application(false) : leaf();
}

FormulaReader::Term FormulaReader::leaf() {
  const std::string_view token = cursor_.token();
  Term found = {{}, kIndividuals};
  if (cursor_.kind() == Lexeme::Word) {
    const std::optional<Expr> variable = scope_.find(store_, token);
    if (!variable) {
      throw ReadError{cursor_.range(),
                      "No quantifier binds the variable " + in_quotes(token) +
                          ". Bind it, or start a constant or a predicate with a small letter."};
    }
    const std::uint32_t number = store_.number(*variable);
    const bool is_bound = store_.kind(*variable) == Kind::Bound;
    found = {*variable,
             is_bound ? bound_sorts_[bound_sorts_.size() - 1 - number] : answer_sorts_[number]};
  } else if (cursor_.kind() == Lexeme::Number) {
    if (language_ != Language::Untyped || token.find_first_of("./eE") != std::string_view::npos) {
      cursor_.refuse("TPTP's arithmetic, as in", "Our own notation has numbers.");
    }
    found.expr = numeral_in(builder_, token, cursor_.range());
  } else if (cursor_.kind() == Lexeme::DistinctObject) {
    found.expr = store_.named(Kind::Function, '"' + unquote(token) + '"');
    signature_.note_distinct_object(found.expr, cursor_.range());
  } else if (cursor_.kind() == Lexeme::Defined) {
    cursor_.refuse("The defined symbol");
  } else {
    cursor_.fail_expecting("a term");
  }
  cursor_.advance();
  return found;
}

FormulaReader::Term FormulaReader::application(bool may_be_predicate) {
  const Range name = cursor_.range();
  const std::size_t start = stack_.size();
  cursor_.advance();
  if (cursor_.at("(")) {
    const Level level(operators_open_, name);
    do {
      cursor_.advance();
      const Term argument = term();
      stack_.push_back(argument.expr);
      sorts_.push_back(argument.sort);
    } while (cursor_.at(","));
    cursor_.expect(")");
  }
  const bool is_predicate = may_be_predicate && !cursor_.at("=") && !cursor_.at("!=");
  return apply(is_predicate ? Kind::Predicate : Kind::Function, name, start);
}

// Applies the name at `range` to what the stack has from `start` on.
FormulaReader::Term FormulaReader::apply(Kind kind, Range range, std::size_t start) {
  const std::string_view written = text_.folded(range);
  const std::string name = written[0] == '\'' ? unquote(written) : std::string(written);
  check_not_reserved(name, range);
  const std::size_t arity = stack_.size() - start;
  const std::span<const Sort> given = std::span(sorts_).last(arity);
  const Type* type = signature_.type_of(name);
  const bool fits =
      type == nullptr
          ? std::all_of(given.begin(), given.end(), [](Sort sort) { return sort == kIndividuals; })
          : std::equal(given.begin(), given.end(), type->arguments.begin(),
                       type->arguments.end()) &&
                (type->result == kTruthValues) == (kind == Kind::Predicate);
  if (!fits) {
    throw ReadError{
        range,
        type == nullptr
            ? in_quotes(name) +
                  " has arguments of other types than $i, so its type must be declared."
            : "This use of " + in_quotes(name) +
                  " does not fit its declared type. (A formula as a term is not supported.)"};
  }
  const Expr applied = store_.named(kind, name, Args(stack_).subspan(start));
  stack_.resize(start);
  sorts_.resize(sorts_.size() - arity);
  return {within_nesting(store_, applied, range), type == nullptr ? kIndividuals : type->result};
}

}  // namespace gnomon::tptp
