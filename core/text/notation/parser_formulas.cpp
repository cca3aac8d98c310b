// Connectives, quantifiers, comparisons and modal operators, by precedence climbing.
#include <algorithm>

#include "text/names.hpp"
#include "text/notation/parser.hpp"

namespace gnomon {
namespace {

struct Connective {
  Kind kind;
  int strength;
};

// In the order of TokenKind.
constexpr Connective kConnectives[] = {
    {Kind::And, 4}, {Kind::Or, 3}, {Kind::Implies, 2}, {Kind::Counterfactual, 2}, {Kind::Iff, 1}};
constexpr Kind kRelations[] = {Kind::Equal,   Kind::Equal,        Kind::Less,   Kind::LessEqual,
                               Kind::Greater, Kind::GreaterEqual, Kind::Member, Kind::Member};

std::size_t steps_from(TokenKind first, TokenKind kind) {
  return static_cast<std::size_t>(kind) - static_cast<std::size_t>(first);
}

}  // namespace

Expr Parser::formula() {
  return connected(0);
}

// On a keyboard, "v" stands for "∨".
TokenKind Parser::connective_ahead() const {
  return at(TokenKind::Name) && text_.folded(peek().range) == "v" ? TokenKind::Or : peek().kind;
}

Expr Parser::connected(int weakest) {
  Expr left = prefixed();
  while (is_connective(connective_ahead())) {
    const TokenKind token = connective_ahead();
    const auto [kind, strength] = kConnectives[steps_from(TokenKind::And, token)];
    if (strength < weakest) {
      break;
    }
    const Level level(operators_open_, peek().range);
    // A chain of "and" or of "or" is one formula. The others group to the right.
    const bool chains = kind == Kind::And || kind == Kind::Or;
    const std::size_t start = stack_.size();
    stack_.push_back(left);
    do {
      next();
      const Expr right = connected(chains ? strength + 1 : strength);
      stack_.push_back(right);
    } while (chains && connective_ahead() == token);
    left = make_from_stack(kind, start);
  }
  return left;
}

Expr Parser::prefixed() {
  const Token& token = peek();
  if (token.kind == TokenKind::Not || token.kind == TokenKind::Diamond || at_box()) {
    const Level level(operators_open_, token.range);
    position_ += token.kind == TokenKind::OpenList ? 2 : 1;
    const Kind kind = token.kind == TokenKind::Not       ? Kind::Not
                      : token.kind == TokenKind::Diamond ? Kind::Possibly
                                                         : Kind::Necessarily;
    return make(kind, {prefixed()});
  }
  const bool is_bracketed_binder =
      at(TokenKind::Open) && is_quantifier(peek(1).kind) && token.reach == 3;
  if (is_quantifier(token.kind) || is_bracketed_binder) {
    return quantified();
  }
  if (take(TokenKind::True) || take(TokenKind::False)) {
    return make(token.kind == TokenKind::True ? Kind::True : Kind::False, {});
  }
  if (at_comparison()) {
    return comparison();
  }
  if (take(TokenKind::Open) || take(TokenKind::OpenList)) {
    const Level level(brackets_open_, token.range);
    const Expr inner = connected(0);
    close(token);
    return inner;
  }
  if (!is_name(token.kind)) {
    fail_expecting("a formula");
  }
  if (const Operator* row = operator_ahead()) {
    return modal(*row);
  }
  predicate_ = &token;
  const Expr atom = application(Kind::Predicate);
  predicate_ = nullptr;
  return atom;
}

Expr Parser::quantified() {
  const std::size_t outer_depth = scope_.depth();
  const Token& first = peek();
  const bool is_bracketed = take(TokenKind::Open);
  const Token& quantifier = next();
  const Level level(operators_open_, quantifier.range);
  const bool reaches_right = bind_variables();
  if (is_bracketed) {
    close(first);
  }
  const bool has_dot = reaches_right || (is_bracketed && take(TokenKind::Dot));
  return close_quantifiers(quantifier, outer_depth, has_dot ? connected(0) : prefixed());
}

// Returns whether a dot follows the variables. Only then may spaces alone part them.
bool Parser::bind_variables() {
  std::size_t dot = 0;
  while (is_name(peek(dot).kind)) {
    dot += at(TokenKind::Comma, dot + 1) ? 2 : 1;
  }
  const bool has_dot = (at(TokenKind::Dot, dot) || at(TokenKind::Colon, dot)) &&
                       (dot == 1 || !at(TokenKind::End, dot + 1));
  do {
    check_nesting(scope_.depth() + 1, peek().range);
    std::string variable = name("a variable");
    builder_.names().note_variable(variable);
    scope_.bind(std::move(variable));
  } while (take(TokenKind::Comma) || (has_dot && is_name(peek().kind)));
  if (at(TokenKind::In)) {
    throw ReadError{
        peek().range,
        "A quantifier has no range. Write “forall x. x ∈ s -> …” or “exists x. x ∈ s & …”."};
  }
  return has_dot && (take(TokenKind::Dot) || take(TokenKind::Colon));
}

Expr Parser::close_quantifiers(const Token& quantifier, std::size_t outer_depth, Expr body) {
  const Kind kind = quantifier.kind == TokenKind::Forall ? Kind::Forall : Kind::Exists;
  while (scope_.depth() > outer_depth) {
    if (!scope_.latest_was_used()) {
      builder_.hint(quantifier.range, "This quantifier binds " + in_quotes(scope_.latest_name()) +
                                          ", which does not occur within its reach.");
    }
    body = within_nesting(store_, scope_.quantify(store_, kind, body), quantifier.range);
  }
  return body;
}

// "[]" is the empty list only where a term goes on.
bool Parser::at_box() const {
  return at(TokenKind::Box) || (at(TokenKind::OpenList) && at(TokenKind::CloseList, 1) &&
                                (!follows_term(peek(2).kind) || at(TokenKind::Minus, 2)));
}

// What follows a name or a bracket tells whether it is a term.
bool Parser::at_comparison() const {
  if (at(TokenKind::Number) || at(TokenKind::Minus)) {
    return true;
  }
  if (at(TokenKind::OpenList)) {
    return peek().reach > 0 && follows_term(peek(peek().reach + 1).kind);
  }
  std::size_t after = is_name(peek().kind) ? 1 : 0;
  if (at(TokenKind::Open, after)) {
    after += peek(after).reach + 1;
  }
  return after > 0 && follows_term(peek(after).kind) && (after > 1 || !at(TokenKind::Open));
}

Expr Parser::comparison() {
  const std::size_t first = position_;
  const std::size_t start = stack_.size();
  Expr left = term();
  if (at(TokenKind::Close) || at(TokenKind::CloseList) || at(TokenKind::End) ||
      is_connective(peek().kind)) {
    const Range range = range_since(first);
    throw ReadError{range, in_quotes(text_.folded(range)) +
                               " is a term, where a formula is needed. Compare it with “=” or “<”. "
                               "For “not”, write “~”; put a name with a hyphen in quotes."};
  }
  if (!is_relation(peek().kind)) {
    fail_expecting("a comparison such as “=” or “<”");
  }
  while (is_relation(peek().kind)) {
    const TokenKind relation = next().kind;
    const Expr right = term();
    const Expr atom = make(kRelations[steps_from(TokenKind::Equal, relation)], {left, right});
    const bool is_denied = relation == TokenKind::NotEqual || relation == TokenKind::NotIn;
    stack_.push_back(is_denied ? make(Kind::Not, {atom}) : atom);
    left = right;
  }
  if (stack_.size() > start + 1) {
    return make_from_stack(Kind::And, start);
  }
  const Expr only = stack_.back();
  stack_.pop_back();
  return only;
}

// Of the name ahead, which a bracket follows.
std::size_t Parser::count_arguments() const {
  std::size_t count = 1;
  for (std::size_t ahead = 2; !at(TokenKind::Close, ahead) && !at(TokenKind::End, ahead); ++ahead) {
    if (is_quantifier(peek(ahead).kind)) {
      // The commas of "forall x, y" part no arguments.
      while (is_name(peek(ahead + 1).kind) && at(TokenKind::Comma, ahead + 2)) {
        ahead += 2;
      }
    } else if (at(TokenKind::Comma, ahead)) {
      ++count;
    } else if (peek(ahead).reach == 0 && at(TokenKind::Open, ahead)) {
      break;
    }
    ahead += peek(ahead).reach;
  }
  return count;
}

const Operator* Parser::operator_ahead() const {
  if (!at(TokenKind::Name) || !at(TokenKind::Open, 1)) {
    return nullptr;
  }
  const std::string name = name_in(text_, peek());
  const Operator* row = name.size() == 1 ? operator_with_letter(name) : operator_named(name);
  if (row == nullptr) {
    return nullptr;
  }
  const std::size_t count = count_arguments();
  if (builtin_named(Kind::Predicate, name, count)) {
    return row;
  }
  if (name == row->name) {
    throw ReadError{peek().range, in_quotes(name) + " takes " + describe_arguments(*row) +
                                      ". For a predicate of that name, write it in quotes."};
  }
  return nullptr;
}

Expr Parser::modal(const Operator& row) {
  const std::size_t count = count_arguments();
  const Level level(operators_open_, next().range);
  const Token& open = next();
  const std::size_t start = stack_.size();
  for (std::size_t place = 0; place < count; ++place) {
    if (place > 0) {
      expect(TokenKind::Comma, "a comma");
    }
    if (place == row.agents && count < row.places() + row.contents) {
      stack_.push_back(constant_in(store_, "now"));
    }
    const Expr argument = place + row.contents < count ? term() : connected(0);
    stack_.push_back(argument);
  }
  close(open);
  return make_from_stack(row.kind, start);
}

}  // namespace gnomon
