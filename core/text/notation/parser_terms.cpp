// Terms: names and their arguments, numbers, arithmetic, lists and a*.
#include "text/names.hpp"
#include "text/notation/parser.hpp"
#include "text/numerals.hpp"

namespace gnomon {
namespace {

bool starts_term(TokenKind kind) {
  return is_name(kind) || kind == TokenKind::Number || kind == TokenKind::Open ||
         kind == TokenKind::OpenList || kind == TokenKind::Minus;
}

bool is_integer(std::string_view digits) {
  return digits.find_first_of(".eE") == std::string_view::npos;
}

}  // namespace

Expr Parser::term() {
  std::optional<Expr> sum;
  Kind joins = Kind::Add;
  while (true) {
    Expr product = factor(true);
    while (at(TokenKind::Star) || at(TokenKind::Times) || at(TokenKind::Slash)) {
      const Kind kind = next().kind == TokenKind::Slash ? Kind::Divide : Kind::Multiply;
      product = make(kind, {product, factor(false)});
    }
    sum = sum ? make(joins, {*sum, product}) : product;
    if (!at(TokenKind::Plus) && !at(TokenKind::Minus)) {
      return *sum;
    }
    joins = next().kind == TokenKind::Plus ? Kind::Add : Kind::Subtract;
  }
}

Expr Parser::factor(bool may_be_fraction) {
  const Token& token = peek();
  Expr value{};
  const bool has_numbers = dialect_.has_numbers;
  if (at(TokenKind::Number, token.kind == TokenKind::Minus && has_numbers ? 1 : 0)) {
    value = number(may_be_fraction && has_numbers);
  } else if (token.kind == TokenKind::Open && text_.folded(token.range) != "(") {
    throw ReadError{token.range,
                    "There are no sets. Write a list, as in [a, b], or group with round brackets."};
  } else if (take(TokenKind::Minus)) {
    const Level level(operators_open_, token.range);
    value = make(Kind::Negate, {factor(false)});
  } else if (take(TokenKind::Open)) {
    const Level level(brackets_open_, token.range);
    value = term();
    close(token);
  } else if (token.kind == TokenKind::OpenList) {
    value = list();
  } else if (at_aggregate()) {
    value = aggregate();
  } else if (is_name(token.kind)) {
    value = application(Kind::Function);
  } else {
    fail_in_term("a term");
  }
  while (at_self_mark()) {
    next();
    value = make(Kind::Self, {value});
  }
  return value;
}

// A star multiplies when a term follows it, unless it is spaced as in "a* - 1".
bool Parser::at_self_mark() const {
  if (!at(TokenKind::Star)) {
    return false;
  }
  const bool follows_number = tokens_[position_ - 1].kind == TokenKind::Number;
  return !starts_term(peek(1).kind) ||
         (touches_previous(0) && !touches_previous(1) && !follows_number);
}

// "1/3" with no spaces is one number, except where that would regroup "x/1/3".
Expr Parser::number(bool may_be_fraction) {
  const std::size_t start = position_;
  std::string digits = take(TokenKind::Minus) ? "-" : "";
  digits += text_.folded(next().range);
  if (may_be_fraction && at(TokenKind::Slash) && at(TokenKind::Number, 1) && touches_previous(0) &&
      touches_previous(1)) {
    const std::string_view below = text_.folded(peek(1).range);
    if (is_integer(digits) && is_integer(below) &&
        below.find_first_not_of('0') != std::string_view::npos) {
      digits += '/';
      digits += below;
      position_ += 2;
    }
  }
  if (at(TokenKind::Name) && touches_previous(0)) {
    next();
    throw ReadError{range_since(start),
                    "A name cannot start with a digit. To multiply, write “*”; "
                    "for a name, put it in quotes."};
  }
  return number_named(digits, range_since(start));
}

Expr Parser::number_named(const std::string& digits, Range range) {
  return dialect_.has_numbers ? numeral_in(builder_, digits, range)
                              : store_.named(Kind::Function, digits);
}

Expr Parser::application(Kind kind) {
  const Token& token = next();
  return applied(kind, name_in(text_, token), token);
}

// The name with the arguments ahead, if there are any.
Expr Parser::applied(Kind kind, const std::string& name, const Token& token) {
  const Token& open = peek();
  const std::size_t start = stack_.size();
  if (take(TokenKind::Open) && !take(TokenKind::Close)) {
    const Level level(operators_open_, token.range);
    do {
      if (!take_run_of_variables()) {
        const Expr argument = term();
        stack_.push_back(argument);
      }
    } while (take(TokenKind::Comma));
    close(open);
  }
  const Expr made = named(kind, name, token, Args(stack_).subspan(start));
  stack_.resize(start);
  return within_nesting(store_, made, token.range);
}

Expr Parser::named(Kind kind, const std::string& typed, const Token& token, Args args) {
  const bool is_bare = token.kind == TokenKind::Name;
  const std::string& name = is_bare ? spelled(typed) : typed;
  if (const std::optional<Expr> variable =
          args.empty() ? scope_.find(store_, name) : std::nullopt) {
    if (kind == Kind::Function) {
      return *variable;
    }
    throw ReadError{token.range,
                    "The variable " + in_quotes(name) +
                        " stands for an individual, where a formula is needed. Is a dot "
                        "missing after a quantifier? If an operator's name was meant as a "
                        "predicate, put it in quotes, as in \"Knows\"(a, x)."};
  }
  const std::optional<Kind> builtin =
      is_bare ? builtin_named(kind, name, args.size()) : std::nullopt;
  if (builtin && !is_modal(*builtin)) {
    return operation(store_, dialect_, *builtin, args);
  }
  const bool may_be_moment = is_bare && kind == Kind::Function && args.empty();
  const Expr made = may_be_moment ? constant_in(store_, name) : store_.named(kind, name, args);
  if (args.empty() && store_.kind(made) == Kind::Function) {
    require_variable(name, token.range, false);
  }
  builder_.names().note(store_.head(made), token.range);
  return made;
}

Expr Parser::list() {
  const Token& open = next();
  const Level level(brackets_open_, open.range);
  const std::size_t start = stack_.size();
  if (!at(TokenKind::CloseList)) {
    do {
      const Expr item = term();
      stack_.push_back(item);
    } while (take(TokenKind::Comma));
  }
  Expr rest = stack_.size() > start && take(TokenKind::Or) ? term() : store_.make(Kind::EmptyList);
  close(open);
  for (; stack_.size() > start; stack_.pop_back()) {
    rest = make(Kind::Cons, {stack_.back(), rest});
  }
  return rest;
}

void Parser::fail_in_term(std::string_view wanted) const {
  if (predicate_ == nullptr || !belongs_in_formula(peek().kind)) {
    fail_expecting(wanted);
  }
  const Token& open = predicate_[1];
  const std::string name = name_in(text_, *predicate_);
  if (open.kind == TokenKind::Open && open.reach == 0) {
    throw ReadError{open.range, "This bracket is never closed. Add “)” after the arguments of " +
                                    in_quotes(name) + "."};
  }
  const Operator* row = name.size() == 1 ? operator_with_letter(name) : operator_named(name);
  const std::string advice = row == nullptr
                                 ? "Only operators such as B, K, G, O and Intends take formulas."
                                 : "For the operator, write " + in_quotes(row->name) + " with " +
                                       describe_arguments(*row) + ".";
  throw ReadError{peek().range, in_quotes(text_.folded(peek().range)) +
                                    " cannot stand among the arguments of " + in_quotes(name) +
                                    ", which is an ordinary predicate here. " + advice};
}

}  // namespace gnomon
