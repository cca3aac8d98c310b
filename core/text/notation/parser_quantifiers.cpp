// Quantifiers, in all the ways that they are written: forall x, all x, ∀x, (∀x), (x), ∀{x} and ∃!x.
#include <algorithm>

#include "logic/ethics/theory.hpp"
#include "text/limits.hpp"
#include "text/notation/parser.hpp"

namespace gnomon {

bool Parser::at_quantifier() const {
  if (at(TokenKind::Open)) {
    const bool has_mark = at(TokenKind::Exists, 1) && statement_.written(position_ + 2) == "!";
    return (is_quantifier(peek(1).kind) && peek().reach == (has_mark ? 4 : 3)) ||
           statement_.has_bare_binder_at(position_);
  }
  return is_quantifier(peek().kind) || statement_.has_quantifier_word_at(position_);
}

Expr Parser::quantified() {
  const std::size_t outer_depth = scope_.depth();
  const bool has_sign = !statement_.has_bare_binder_at(position_);
  const Token* bracket = at(TokenKind::Open) ? &next() : nullptr;
  const bool is_existential = has_sign && (at(TokenKind::Exists) || at_word("some"));
  const Token& quantifier = has_sign ? next() : *bracket;
  const Level level(operators_open_, quantifier.range);
  if (is_existential && statement_.written(position_) == "!") {
    refuse_in_book(next().range, "“∃!”");
    return exactly_one(quantifier, bracket);
  }
  if (bracket == nullptr && at(TokenKind::Open)) {
    bracket = &next();
  }
  const Expr body = reach_of_quantifier(bind_variables(), bracket);
  return close_quantifiers(is_existential ? Kind::Exists : Kind::Forall, quantifier.range,
                           outer_depth, body);
}

// ∃y ∀x (φ ↔ x = y) has φ only once, so that nesting does not double it.
Expr Parser::exactly_one(const Token& quantifier, const Token* bracket) {
  // No text can hold this name, so it hides no other.
  scope_.bind("\n");
  const std::size_t depth = scope_.depth();
  const bool has_dot = bind_variables();
  if (scope_.depth() != depth + 1) {
    throw ReadError{quantifier.range, "“∃!” takes one variable."};
  }
  const bool is_y = scope_.latest_name() == "y";
  const Expr property = reach_of_quantifier(has_dot, bracket);
  const Expr is_the_one = make(Kind::Equal, {store_.bound(0), store_.bound(1)});
  const Expr all = close_quantifiers(Kind::Forall, quantifier.range, depth,
                                     make(Kind::Iff, {property, is_the_one}));
  const Expr some = scope_.quantify(store_, Kind::Exists, all);
  store_.rename_bound(some, is_y ? "z" : "y");
  return within_nesting(store_, some, quantifier.range);
}

bool Parser::at_aggregate(std::size_t ahead) const {
  const auto is_ahead = [&](std::string_view word) { return at_word(word, ahead); };
  return has_aggregates_ && is_name(peek(ahead + 1).kind) &&
         std::any_of(std::begin(ethics::kAggregates), std::end(ethics::kAggregates), is_ahead);
}

Expr Parser::aggregate() {
  const Token& word = next();
  const Level level(operators_open_, word.range);
  std::string name(text_.folded(word.range));
  std::transform(name.begin(), name.end(), name.begin(), to_lower);
  const std::size_t depth = scope_.depth();
  // A count's formula would take in the comparison after it.
  const bool lacks_bracket = name == "count" && (&word)[-1].kind != TokenKind::Open;
  if (lacks_bracket || !bind_variables() || scope_.depth() != depth + 1) {
    throw ReadError{word.range,
                    in_quotes(name) +
                        " stands in brackets, with one variable and a dot, as in “(sum p. "
                        "Gain(p, act))” and “(count p. Harms(act, p))”."};
  }
  const Expr body = name == "count" ? connected(0) : term();
  const Expr quantified = close_quantifiers(Kind::Forall, word.range, depth, body);
  return store_.named(Kind::Function, name, Args(&quantified, 1));
}

Expr Parser::reach_of_quantifier(bool has_dot, const Token* bracket) {
  if (bracket != nullptr) {
    close(*bracket);
    has_dot = has_dot || take(TokenKind::Dot);
  }
  if (!dialect_.book) {
    return has_dot ? connected(0) : prefixed();
  }
  const Expr body = prefixed();
  if (has_dot) {
    require_brackets(TokenKind::Dot);
  }
  return body;
}

// Returns whether a dot follows the variables. Only then may spaces alone part them.
bool Parser::bind_variables() {
  std::size_t dot = 0;
  while (is_name(peek(dot).kind) && dot <= 2 * kMaxNesting) {
    dot += at(TokenKind::Comma, dot + 1) ? 2 : 1;
  }
  const bool has_dot = (at(TokenKind::Dot, dot) || at(TokenKind::Colon, dot)) &&
                       (dot == 1 || !at(TokenKind::End, dot + 1));
  do {
    check_nesting(scope_.depth() + 1, peek().range);
    const Range range = peek().range;
    std::string variable = name("a variable");
    require_variable(variable, range, true);
    builder_.names().variables.emplace(variable);
    scope_.bind(std::move(variable));
  } while (take(TokenKind::Comma) || (has_dot && is_name(peek().kind)));
  if (at(TokenKind::In)) {
    throw ReadError{
        peek().range,
        "A quantifier has no range. Write “forall x. x ∈ s -> …” or “exists x. x ∈ s & …”."};
  }
  return has_dot && (take(TokenKind::Dot) || take(TokenKind::Colon));
}

Expr Parser::close_quantifiers(Kind kind, Range quantifier, std::size_t outer_depth, Expr body) {
  while (scope_.depth() > outer_depth) {
    if (!scope_.latest_was_used()) {
      builder_.names().idle_variables.push_back({scope_.latest_name(), quantifier});
    }
    body = within_nesting(store_, scope_.quantify(store_, kind, body), quantifier);
  }
  return body;
}

}  // namespace gnomon
