#include "text/dialect/uses.hpp"

#include <algorithm>
#include <limits>
#include <unordered_map>

#include "text/letters.hpp"
#include "text/names.hpp"

namespace gnomon {
namespace {

constexpr std::size_t kAllArguments = std::numeric_limits<std::size_t>::max();

class Walker {
 public:
  explicit Walker(const Statement& statement) : statement_(statement) { start_group(); }

  Uses walk() {
    for (place_ = 0; place_ < statement_.size(); ++place_) {
      const TokenKind kind = statement_[place_].kind;
      if (statement_.is_variable(place_)) {
        bind();
      } else if (is_part_of_quantifier()) {
        follows_operand_ = false;
      } else if (is_name(kind) && !is_connective_word()) {
        add_name();
      } else if (statement_[place_].reach > 0) {
        open_bracket();
      } else if (!brackets_.empty() && place_ == brackets_.back().close) {
        close_bracket();
      } else {
        pass_sign(kind);
      }
    }
    return std::move(uses_);
  }

 private:
  struct Bracket {
    std::size_t close;
    // The name that it holds the arguments of, and how many of them are terms.
    std::optional<std::size_t> owner;
    std::size_t terms = 0;
    std::size_t position = 0;
    bool is_beside_angle = false;
    // What goes on after it.
    std::size_t outer_group;
    bool was_comparing;
  };
  struct Binder {
    std::size_t use;
    std::size_t depth;
    // It reaches past connectives.
    bool has_dot;
  };

  bool is(std::size_t place, TokenKind kind) const { return statement_.is(place, kind); }
  bool is_among_terms() const {
    return !brackets_.empty() && brackets_.back().position < brackets_.back().terms;
  }
  bool is_angle(std::size_t place) const {
    return is(place, TokenKind::Greater) || statement_.written(place) == "<>";
  }
  // A raised dot may join formulas too.
  bool is_undecided(std::size_t place) const {
    return is_angle(place) || is_raised_dot(statement_.written(place));
  }
  bool is_sign_of_terms(std::size_t place) const {
    return follows_term(statement_[place].kind) && !is_undecided(place);
  }
  bool is_equation(std::size_t place) const {
    return is(place, TokenKind::Equal) || is(place, TokenKind::NotEqual);
  }
  bool is_connective_word() const {
    return follows_operand_ && (statement_.is_vee(place_) || statement_.is_word(place_, "xor"));
  }

  // The brackets of (∀x), the word "all", and the comma or the dot after a variable.
  bool is_part_of_quantifier() const {
    const bool may_follow_variable = is(place_, TokenKind::Close) || is(place_, TokenKind::Comma) ||
                                     statement_[place_].reach > 0;
    return (may_follow_variable && statement_.is_variable(place_ + statement_[place_].reach - 1)) ||
           is(place_, TokenKind::Dot) || is(place_, TokenKind::Colon) ||
           statement_.has_quantifier_word_at(place_);
  }

  void bind() {
    // Only the last variable of a list can see the dot, and those before it end when it does.
    const std::size_t after = place_ + (is(place_ + 1, TokenKind::Close) ? 2 : 1);
    const bool has_dot = is(after, TokenKind::Dot) || is(after, TokenKind::Colon);
    binders_.push_back({uses_.names.size(), brackets_.size(), has_dot});
    uses_.names.push_back(
        {name_in(statement_.text(), statement_[place_]), Use::Role::Variable, place_, place_});
    binders_by_name_[uses_.names.back().name].push_back(binders_.back().use);
    follows_operand_ = false;
  }

  void unbind(bool ends_formula) {
    while (!binders_.empty() && binders_.back().depth >= brackets_.size() &&
           (ends_formula || !binders_.back().has_dot)) {
      binders_by_name_[uses_.names[binders_.back().use].name].pop_back();
      binders_.pop_back();
    }
  }

  bool find_binder(Use& use, std::string_view name) const {
    const auto found = binders_by_name_.find(std::string(name));
    if (found == binders_by_name_.end() || found->second.empty()) {
      return false;
    }
    use.binders.push_back(found->second.back());
    return true;
  }

  void start_group(std::string argument_of = "") {
    group_ = uses_.groups.size();
    uses_.groups.push_back({.argument_of = std::move(argument_of)});
    is_comparing_ = false;
  }

  Use::Role role_of(const Use& use) const {
    const bool is_beside_number =
        (is_angle(use.last + 1) && is(use.last + 2, TokenKind::Number)) ||
        (is_angle(use.first - 1) && is(use.first - 2, TokenKind::Number) &&
         !is_equation(use.first - 3));
    if (use.is_bound || is_among_terms() || is_comparing_ || is_sign_of_terms(use.last + 1) ||
        (is_beside_number && !is_equation(use.last + 3))) {
      return Use::Role::Term;
    }
    const bool is_open = follows_undecided_ || is_undecided(use.last + 1) || use.content_of ||
                         (!brackets_.empty() && brackets_.back().is_beside_angle);
    return is_open ? Use::Role::Either : Use::Role::Atom;
  }

  void add_name() {
    Use use{name_in(statement_.text(), statement_[place_]), Use::Role::Atom, place_, place_};
    if (is(place_ + 1, TokenKind::Open) && statement_[place_ + 1].reach > 0) {
      use.arity = statement_.arguments(place_).size();
      use.last += statement_[place_ + 1].reach + 1;
    }
    use.is_bound = !binders_.empty() && use.arity == 0 && find_binder(use, use.name);
    if (!binders_.empty() && !use.is_bound && is(place_, TokenKind::Name)) {
      for (const std::string_view letter : letters_of(use.name)) {
        find_binder(use, letter);
      }
    }
    // As the b of Rf(a)b does.
    const bool goes_on_with_atom = follows_operand_ && statement_.touches_next(place_ - 1);
    const Bracket* around = brackets_.empty() ? nullptr : &brackets_.back();
    if (around != nullptr && around->owner && !is_among_terms() && !goes_on_with_atom &&
        place_ + 1 == around->close && is_one_letter(uses_.names[*around->owner].name) &&
        statement_.may_be_predicate(uses_.names[*around->owner].first)) {
      use.content_of = around->owner;
    }
    use.is_equated = is_equation(place_ - 1) || is_equation(use.last + 1);
    use.group = group_;
    use.role = goes_on_with_atom ? Use::Role::Term : role_of(use);
    if (follows_hyphen_ && is_equation(use.last + 1)) {
      uses_.hyphenated.push_back(uses_.names.size());
    }
    uses_.names.push_back(std::move(use));
    pass_operand();
  }

  void pass_operand() {
    follows_operand_ = true;
    follows_hyphen_ = false;
    follows_undecided_ = false;
  }

  void open_bracket() {
    const std::size_t close = place_ + statement_[place_].reach;
    Bracket bracket{.close = close, .outer_group = group_, .was_comparing = is_comparing_};
    if (!uses_.names.empty() && uses_.names.back().last == close) {
      const Use& owner = uses_.names.back();
      const std::optional<Kind> kind = builtin_named(Kind::Predicate, owner.name, owner.arity);
      const bool is_operator = kind && is_modal(*kind) && is(owner.first, TokenKind::Name);
      bracket.owner = uses_.names.size() - 1;
      bracket.terms = is_operator ? owner.arity - operator_of(*kind).contents : kAllArguments;
      start_group(owner.name + " 0");
    } else if (!statement_.holds_formula(place_)) {
      bracket.terms =
          is_among_terms() || is_comparing_ || is_sign_of_terms(close + 1) ? kAllArguments : 0;
      bracket.is_beside_angle = follows_undecided_ || is_undecided(close + 1) ||
                                (!brackets_.empty() && brackets_.back().is_beside_angle);
    }
    brackets_.push_back(bracket);
    pass_operand();
    follows_operand_ = false;
  }

  void close_bracket() {
    unbind(true);
    group_ = brackets_.back().outer_group;
    is_comparing_ = brackets_.back().was_comparing;
    brackets_.pop_back();
    pass_operand();
    // "[]" is more often a box than a list.
    follows_operand_ = !is(place_ - 1, TokenKind::OpenList);
  }

  void pass_sign(TokenKind kind) {
    if (kind == TokenKind::Number || kind == TokenKind::True || kind == TokenKind::False) {
      uses_.groups[group_].has_arithmetic |= kind == TokenKind::Number;
      return pass_operand();
    }
    const bool is_between_operands = std::exchange(follows_operand_, false);
    if (kind == TokenKind::Minus && !is_between_operands && !is_comparing_ && !is_among_terms()) {
      follows_hyphen_ = true;
      return;
    }
    follows_undecided_ = is_between_operands && is_undecided(place_);
    if (is_between_operands && is_angle(place_)) {
      uses_.angles.push_back(place_);
      start_group();
    } else if (is_sign_of_terms(place_)) {
      is_comparing_ = true;
      uses_.groups[group_].has_arithmetic |=
          !is_equation(place_) && kind != TokenKind::In && kind != TokenKind::NotIn;
    } else if (kind == TokenKind::Comma && !brackets_.empty() && brackets_.back().owner) {
      unbind(true);
      Bracket& bracket = brackets_.back();
      start_group(uses_.names[*bracket.owner].name + " " + std::to_string(++bracket.position));
    } else if (!follows_undecided_) {
      if (!is_prefix(kind)) {
        unbind(kind == TokenKind::Comma || kind == TokenKind::Turnstile);
      }
      follows_hyphen_ = false;
      start_group();
    }
  }

  const Statement& statement_;
  Uses uses_;
  std::size_t place_ = 0;
  std::vector<Bracket> brackets_;
  std::vector<Binder> binders_;
  std::unordered_map<std::string, std::vector<std::size_t>> binders_by_name_;
  std::size_t group_ = 0;
  bool is_comparing_ = false;
  bool follows_operand_ = false;
  bool follows_hyphen_ = false;
  bool follows_undecided_ = false;
};

}  // namespace

Uses uses_in(const Statement& statement) {
  return Walker(statement).walk();
}

}  // namespace gnomon
