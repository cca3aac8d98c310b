// Connectives, comparisons and modal operators, by precedence climbing.
#include <algorithm>

#include "evidence/fitch/book.hpp"
#include "logic/modalities.hpp"
#include "text/letters.hpp"
#include "text/names.hpp"
#include "text/notation/parser.hpp"

namespace gnomon {
namespace {

struct Connective {
  Kind kind;
  int strength;
};

// In the order of TokenKind. The bar of O(q | p) ends whatever formula comes before it.
constexpr Connective kConnectives[] = {
    {Kind::And, 4},     {Kind::Or, 3},      {Kind::Iff, 3},
    {Kind::Implies, 2}, {Kind::Implies, 2}, {Kind::Counterfactual, 2},
    {Kind::Best, 2},    {Kind::Best, -1},   {Kind::Iff, 1}};
constexpr Kind kRelations[] = {Kind::Equal,   Kind::Equal,        Kind::Less,   Kind::LessEqual,
                               Kind::Greater, Kind::GreaterEqual, Kind::Member, Kind::Member};

constexpr std::size_t kPartOfLongList = 450;

std::size_t steps_from(TokenKind first, TokenKind kind) {
  return static_cast<std::size_t>(kind) - static_cast<std::size_t>(first);
}

}  // namespace

Expr Parser::formula() {
  return connected(0);
}

// On a keyboard, "v" stands for "∨". A dot that no term has taken means "and".
TokenKind Parser::connective_ahead() const {
  if (statement_.is_vee(position_)) {
    return TokenKind::Or;
  }
  if (at(TokenKind::Times) && is_raised_dot(statement_.written(position_))) {
    return TokenKind::And;
  }
  return at_word("xor") ? TokenKind::ExclusiveOr : peek().kind;
}

Expr Parser::joined(TokenKind connective, std::size_t start) {
  const Expr made =
      make_from_stack(kConnectives[steps_from(TokenKind::And, connective)].kind, start);
  if (connective == TokenKind::ExclusiveOr) {
    return make(Kind::Not, {made});
  }
  return connective == TokenKind::StrictlyImplies ? make(Kind::Necessarily, {made}) : made;
}

Expr Parser::connected(int weakest) {
  Expr left = prefixed();
  while (is_connective(connective_ahead())) {
    const TokenKind token = connective_ahead();
    auto [kind, strength] = kConnectives[steps_from(TokenKind::And, token)];
    strength -= kind == Kind::And && dialect_.is_carnaps ? 1 : 0;
    if (strength < weakest) {
      break;
    }
    if (token == TokenKind::Would && dialect_.conditionals != Conditionals::Would) {
      throw ReadError{
          peek().range,
          "This is the counterfactual of the systems Lewis and Stalnaker, and goes with "
          "no other. Choose one of them, or write “~>” for a counterfactual that orders no "
          "worlds."};
    }
    const Level level(operators_open_, peek().range);
    // A chain of "and" or of "or" is one formula. The others group to the right.
    const bool chains = kind == Kind::And || kind == Kind::Or;
    const std::size_t start = stack_.size();
    stack_.push_back(left);
    do {
      next();
      const Expr right = dialect_.book ? prefixed() : connected(chains ? strength + 1 : strength);
      stack_.push_back(right);
      require_brackets(token);
    } while (chains && connective_ahead() == token);
    left = joined(token, start);
  }
  return left;
}

Expr Parser::prefixed() {
  const Token& token = peek();
  if (token.kind == TokenKind::Not || token.kind == TokenKind::Diamond || at_box()) {
    const Level level(operators_open_, token.range);
    if (dialect_.conditionals == Conditionals::Ought &&
        is_letter_of(text_.folded(token.range), kDeonticLetters)) {
      return conditional_ought();
    }
    position_ += token.kind == TokenKind::OpenList ? 2 : 1;
    const Symbol head = token.kind == TokenKind::Not ? Store::builtin(Kind::Not) : box_of(token);
    return within_nesting(store_, store_.apply(head, {prefixed()}), token.range);
  }
  if (token.kind == TokenKind::Attitude) {
    return subscripted_attitude();
  }
  if (at_quantifier()) {
    return quantified();
  }
  if (token.kind == TokenKind::False && dialect_.book && !dialect_.book->has_falsum) {
    refuse_in_book(token.range, "⊥. A reductio ends in a formula and its negation");
  }
  if (take(TokenKind::True) || take(TokenKind::False)) {
    return make(token.kind == TokenKind::True ? Kind::True : Kind::False, {});
  }
  if (at_comparison()) {
    return comparison();
  }
  if (token.kind == TokenKind::Minus) {
    return denied_by_hyphens();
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
  const Expr atom = at_run_of_letters() ? atom_of_letters() : application(Kind::Predicate);
  predicate_ = nullptr;
  return atom;
}

// P(q | p) is ¬O(¬q | p), and F(q | p) is O(¬q | p).
Expr Parser::conditional_ought() {
  const char letter = text_.folded(next().range).front();
  position_ += letter == 'F' ? 1 : 0;
  const Token& open = peek();
  bool has_bar = false;
  for (std::size_t ahead = 1; ahead < open.reach; ahead += peek(ahead).reach + 1) {
    has_bar = has_bar || at(TokenKind::Given, ahead);
  }
  position_ += has_bar ? 1 : 0;
  const Expr content = has_bar ? connected(0) : prefixed();
  Expr condition = store_.make(Kind::True);
  if (has_bar) {
    expect(TokenKind::Given, "“|”");
    condition = connected(0);
    if (at(TokenKind::Given)) {
      throw ReadError{peek().range, "One bar means “given” here. For “or”, write “v” or “∨”."};
    }
    close(open);
  }
  const Expr ought =
      make(Kind::Best, {condition, letter == 'O' ? content : make(Kind::Not, {content})});
  return letter == 'P' ? make(Kind::Not, {ought}) : ought;
}

Symbol Parser::box_of(const Token& token) {
  const Kind kind = token.kind == TokenKind::Diamond ? Kind::Possibly : Kind::Necessarily;
  const std::string_view written = text_.folded(token.range);
  if (dialect_.is_deontic && written.size() == 1 && is_upper(written[0])) {
    return box_named(store_, kind, kDeonticBox);
  }
  const bool has_name = written.size() > 2 && (written[0] == '[' || written[0] == '<');
  return box_named(store_, kind,
                   has_name ? name_in(text_, token_at(text_, token.range.begin + 1)) : "");
}

Expr Parser::denied_by_hyphens() {
  const Level level(operators_open_, peek().range);
  std::size_t count = 0;
  while (take(TokenKind::Minus)) {
    ++count;
  }
  Expr formula = prefixed();
  for (; count > 0; --count) {
    formula = make(Kind::Not, {formula});
  }
  return formula;
}

// "K_a p", "K_{a} p" and "Kₐp" are Knows(a, p).
Expr Parser::subscripted_attitude() {
  const Token& token = next();
  const Level level(operators_open_, token.range);
  std::string name(text_.folded(token.range));
  const Kind kind = operator_with_letter(name.substr(0, 1))->kind;
  name.erase(0, name[1] == '_' ? 2 : 1);
  if (name.starts_with('{') && name.ends_with('}')) {
    name = name.substr(1, name.size() - 2);
  }
  const bool is_number = std::all_of(name.begin(), name.end(), is_digit);
  const Expr agent = is_number ? number_named(name, token.range)
                               : named(Kind::Function, name, {TokenKind::Name, token.range}, {});
  return make(kind, {agent, constant_in(store_, "now"), prefixed()});
}

// "[]" is the empty list only where a term goes on.
bool Parser::at_box(std::size_t ahead) const {
  return at(TokenKind::Box, ahead) ||
         (at(TokenKind::OpenList, ahead) && at(TokenKind::CloseList, ahead + 1) &&
          (!follows_term(peek(ahead + 2).kind) || at(TokenKind::Minus, ahead + 2)));
}

// Whether the operands from here on end in a comparison, as those of "x · y = z" do.
bool Parser::reaches_relation(std::size_t ahead) {
  if (position_ + ahead < no_relation_before_) {
    return false;
  }
  const auto goes_on = [&](TokenKind kind) {
    return is_name(kind) || kind == TokenKind::Number || kind == TokenKind::Open ||
           kind == TokenKind::OpenList || (follows_term(kind) && !is_relation(kind));
  };
  while (goes_on(peek(ahead).kind) &&
         (!at(TokenKind::Name, ahead) || statement_.has_operand_at(position_ + ahead))) {
    ahead += peek(ahead).reach + 1;
  }
  const bool is_reached = is_relation(peek(ahead).kind);
  no_relation_before_ = is_reached ? 0 : position_ + ahead;
  return is_reached;
}

// What follows a name or a bracket tells whether it is a term.
bool Parser::at_comparison() {
  std::size_t start = 0;
  while (at(TokenKind::Minus, start)) {
    ++start;
  }
  if (at(TokenKind::Number, start) || at_aggregate(start)) {
    return true;
  }
  if (at_box(start) || statement_.has_bare_binder_at(position_ + start) ||
      is_quantifier(peek(start + 1).kind)) {
    return false;
  }
  std::size_t after = start + (is_name(peek(start).kind) ? 1 : 0);
  if (at(TokenKind::Open, after) || (after == start && at(TokenKind::OpenList, after))) {
    if (after == start && peek(after).reach == 0) {
      return false;
    }
    after += peek(after).reach + 1;
  }
  if (at(TokenKind::Times, after) && is_raised_dot(statement_.written(position_ + after))) {
    return reaches_relation(after);
  }
  return after > start && follows_term(peek(after).kind);
}

bool Parser::at_long_list() const {
  std::size_t commas = 0;
  const std::size_t end = at(TokenKind::OpenList) ? position_ + peek().reach : 0;
  for (std::size_t place = position_ + 1; place < end; place += 1 + statement_[place].reach) {
    commas += statement_.is(place, TokenKind::Comma) ? 1 : 0;
  }
  return commas >= 2 * kPartOfLongList;
}

// Each item of a list is a level of nesting. So this is read as "in this part, or in that".
Expr Parser::membership_in_long_list(Expr member) {
  const Token& open = next();
  std::vector<Expr> items;
  do {
    items.push_back(term());
  } while (take(TokenKind::Comma));
  close(open);
  const std::size_t start = stack_.size();
  for (std::size_t first = 0; first < items.size(); first += kPartOfLongList) {
    Expr part = store_.make(Kind::EmptyList);
    for (std::size_t place = std::min(first + kPartOfLongList, items.size()); place-- > first;) {
      part = make(Kind::Cons, {items[place], part});
    }
    stack_.push_back(make(Kind::Member, {member, part}));
  }
  return make_from_stack(Kind::Or, start);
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
                               "Put a name with a hyphen in quotes."};
  }
  if (!is_relation(peek().kind)) {
    fail_expecting("a comparison such as “=” or “<”");
  }
  while (is_relation(peek().kind)) {
    const TokenKind relation = next().kind;
    const Kind kind = kRelations[steps_from(TokenKind::Equal, relation)];
    const bool is_long = kind == Kind::Member && at_long_list();
    const Expr right = is_long ? left : term();
    const Expr atom = is_long ? membership_in_long_list(left) : make(kind, {left, right});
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

const Operator* Parser::operator_ahead() const {
  if (!at(TokenKind::Name) || !at(TokenKind::Open, 1)) {
    return nullptr;
  }
  const std::string name = name_in(text_, peek());
  const Operator* row = name.size() == 1 ? operator_with_letter(name) : operator_named(name);
  if (row == nullptr) {
    return nullptr;
  }
  if (builtin_named(Kind::Predicate, name, statement_.arguments(position_).size())) {
    return dialect_.predicates.contains(name) && statement_.may_be_predicate(position_) ? nullptr
                                                                                        : row;
  }
  if (name == row->name) {
    throw ReadError{peek().range, in_quotes(name) + " takes " + describe_arguments(*row) +
                                      ". For a predicate of that name, write it in quotes."};
  }
  return nullptr;
}

Expr Parser::modal(const Operator& row) {
  const std::size_t count = statement_.arguments(position_).size();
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
    // Its letters would count, and so change what follows.
    if (!row.closed && store_.contains(argument, kQuantifierKinds)) {
      refuse_in_book(open.range, "quantifier inside " + std::string(row.name) + "(…)");
    }
    stack_.push_back(argument);
  }
  close(open);
  return make_from_stack(row.kind, start);
}

}  // namespace gnomon
