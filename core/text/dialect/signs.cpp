#include "text/dialect/signs.hpp"

#include <algorithm>

#include "text/letters.hpp"
#include "text/names.hpp"

namespace gnomon {
namespace {

using Looks = SignSurvey::Looks;

// What stands on one side of an angle: a formula, a name, or else a number.
struct Operand {
  bool is_formula = false;
  const Use* use = nullptr;
  bool is_equated = false;
};

const Use* use_at(const Uses& uses, std::size_t place) {
  const auto is_before = [&](const Use& use) { return use.first < place; };
  const auto found = std::partition_point(uses.names.begin(), uses.names.end(), is_before);
  return found != uses.names.end() && found->first == place ? &*found : nullptr;
}

Operand operand_at(const Statement& statement, const Uses& uses, std::size_t place,
                   std::size_t beyond) {
  const Use* use = use_at(uses, place);
  const TokenKind kind = statement[place].kind;
  const bool is_formula = is_prefix(kind) || kind == TokenKind::True || kind == TokenKind::False ||
                          (use != nullptr && use->arity > 0 && statement.holds_formula(place + 1));
  return {is_formula, use,
          use != nullptr ? use->is_equated : statement.is(beyond, TokenKind::Equal)};
}

Operand operand_before(const Statement& statement, const Uses& uses, std::size_t angle) {
  std::size_t place = angle - 1;
  for (; statement.partner(place) < place; --place) {
    const Use* owner = use_at(uses, statement.partner(place) - 1);
    if (owner != nullptr && owner->last == place) {
      return operand_at(statement, uses, owner->first, 0);
    }
    if (statement.holds_formula(place)) {
      return {true};
    }
  }
  // The last term of Rf(a)b stands for its atom.
  const bool ends_atom =
      statement.is(place - 1, TokenKind::Close) && statement.touches_next(place - 1) &&
      starts_with_predicate_letter(statement.word(statement.partner(place - 1) - 1));
  return ends_atom ? Operand{true} : operand_at(statement, uses, place, place - 1);
}

Operand operand_after(const Statement& statement, const Uses& uses, std::size_t angle) {
  std::size_t place = angle + 1;
  for (; statement.is(place, TokenKind::Minus) || statement[place].reach > 0; ++place) {
    const bool is_box = statement[place].reach == 1 && statement.has_operand_at(place + 2);
    if (is_box || statement.holds_formula(place) || statement.has_bare_binder_at(place)) {
      return {true};
    }
  }
  return operand_at(statement, uses, place, place + 1);
}

// As B(a, b, c) has, and B(a, t, p) has not.
bool has_only_letters(const Statement& statement, const Use& atom) {
  for (std::size_t place = atom.first + 2; place < atom.last; place += 2) {
    if (!is_name_letter(statement.word(place)) || statement[place + 1].reach > 0) {
      return false;
    }
  }
  return atom.last == atom.first + 2 * atom.arity + 1;
}

// As length(l) and t2 are. With a capital, Now or Sum(x) may as well be an atom.
bool is_built_in_term(const Use& use) {
  return is_lower(use.name[0]) &&
         (use.arity == 0 ? is_moment_name(use.name)
                         : builtin_named(Kind::Function, use.name, use.arity).has_value());
}

// Whether ">" could compare it, in a dialect where that is mostly a conditional.
bool is_number(const Operand& operand, const Dialect& dialect) {
  return !operand.is_formula &&
         (operand.use == nullptr ? !operand.is_equated
                                 : dialect.numbers.contains(operand.use->name));
}

}  // namespace

void Case::add(Strength strength, const Doubt& place) {
  if (strength > strength_) {
    strength_ = strength;
    place_ = place;
  }
}

bool Case::holds(Strength needed, std::vector<Doubt>& doubts) const {
  if (strength_ >= needed && strength_ == Strength::Likely) {
    doubts.push_back(place_);
  }
  return strength_ >= needed;
}

SignSurvey::SignSurvey(const Givens& givens, bool has_hyphen) : has_hyphen_(has_hyphen) {
  for (const auto& [name, arity, role] : givens.symbols) {
    if (role == KnownSymbol::Role::Predicate) {
      sentences_.emplace(name, arity);
      if (is_one_letter(name) && builtin_named(Kind::Predicate, name, arity)) {
        predicate_letters_.insert(name);
      }
    } else if (role != KnownSymbol::Role::Either) {
      terms_.emplace(name, arity);
    }
    if (role == KnownSymbol::Role::Number) {
      links_.emplace("", name);
    }
  }
}

void SignSurvey::note(const Statement& statement, const Uses& uses) {
  for (const Use& use : uses.names) {
    if (use.role == Use::Role::Atom) {
      sentences_.emplace(use.name, use.arity);
    } else if (use.role == Use::Role::Term && !use.is_bound) {
      terms_.emplace(use.name, use.arity);
    }
    if (use.content_of &&
        (use.is_bound || has_only_letters(statement, uses.names[*use.content_of]))) {
      contents_.push_back({uses.names[*use.content_of].name, use.name, use.is_bound});
    }
  }
  const auto side_of = [&](const Operand& operand) -> Side {
    const Use* use = operand.use;
    if (operand.is_formula || use == nullptr) {
      return {operand.is_formula   ? Looks::Formula
              : operand.is_equated ? Looks::Letter
                                   : Looks::Term};
    }
    if (use->role == Use::Role::Term) {
      return {use->is_equated ? Looks::Letter : Looks::Term, {use->name, use->arity}};
    }
    const bool is_bare = statement.is(use->first, TokenKind::Name);
    Looks looks = Looks::Unknown;
    if (is_bare && is_built_in_term(*use)) {
      looks = Looks::Term;
    } else if (is_bare &&
               (looks_like_atom(use->name) || (use->arity == 0 && may_be_atom(use->name)))) {
      // Fx is an atom under its quantifier.
      looks = !use->binders.empty()        ? Looks::Sentence
              : looks_like_atom(use->name) ? Looks::Letter
                                           : Looks::Word;
    }
    return {looks, {use->name, use->arity}, is_bare};
  };
  for (const std::size_t place : uses.angles) {
    angles_.push_back({side_of(operand_before(statement, uses, place)),
                       side_of(operand_after(statement, uses, place)),
                       statement.is(place, TokenKind::Greater),
                       {Doubt::Kind::Angle, &statement.text(), statement[place].range}});
  }
  for (const std::size_t position : uses.hyphenated) {
    const Use& use = uses.names[position];
    hyphenated_.emplace_back(
        use.name, Doubt{Doubt::Kind::Hyphen, &statement.text(), statement[use.first - 1].range});
  }
  for (const TermGroup& group : uses.groups) {
    has_arithmetic_ = has_arithmetic_ || group.has_arithmetic;
  }
  if (has_hyphen_) {
    note_numbers(uses);
  }
}

void SignSurvey::note_numbers(const Uses& uses) {
  // One name stands for each group.
  std::vector<std::optional<std::string>> names(uses.groups.size());
  const auto join = [&](std::size_t group, const std::string& name) {
    if (!names[group]) {
      names[group] = name;
    } else if (*names[group] != name) {
      links_.emplace(*names[group], name);
      links_.emplace(name, *names[group]);
    }
  };
  for (std::size_t group = 0; group < names.size(); ++group) {
    if (uses.groups[group].has_arithmetic) {
      join(group, "");
    }
    if (!uses.groups[group].argument_of.empty()) {
      join(group, uses.groups[group].argument_of);
    }
  }
  for (const Use& use : uses.names) {
    if (use.role == Use::Role::Term) {
      join(use.group, use.name);
    }
  }
}

Names SignSurvey::numbers() const {
  Names found = {""};
  for (std::vector<std::string> waiting = {""}; !waiting.empty();) {
    const std::string name = std::move(waiting.back());
    waiting.pop_back();
    for (auto link = links_.lower_bound({name, ""}); link != links_.end() && link->first == name;
         ++link) {
      if (found.insert(link->second).second) {
        waiting.push_back(link->second);
      }
    }
  }
  return found;
}

Looks SignSurvey::looks_of(const Side& side) const {
  if (!side.may_be_sentence) {
    return side.looks;
  }
  const auto& [name, arity] = side.symbol;
  if (terms_.contains(side.symbol)) {
    return Looks::Term;
  }
  const std::vector<std::string_view> letters = atom_letters(name);
  const bool is_known_atom =
      !letters.empty() && sentences_.contains({std::string(letters[0]), letters.size() - 1});
  return is_known_atom || sentences_.contains(side.symbol) ? Looks::Sentence : side.looks;
}

// A letter that stands as a sentence is no number, and Carnap compares nothing.
void SignSurvey::decide_angles(Strength needed, Decision& decision) const {
  Case made;
  Names compared;
  bool may_all_be_conditionals = !has_arithmetic_;
  for (const Angle& angle : angles_) {
    const auto [least, most] = std::minmax({looks_of(angle.left), looks_of(angle.right)});
    if (most == Looks::Formula || (!angle.is_greater && least >= Looks::Word)) {
      made.add(Strength::Certain, angle.place);
    } else if (least == Looks::Term) {
      compared.insert({angle.left.symbol.first, angle.right.symbol.first});
    } else if (most == Looks::Sentence || decision.dialect.is_carnaps) {
      made.add(Strength::Evident, angle.place);
    }
    // Tom > Bob compares, unless the document has other atoms.
    may_all_be_conditionals = may_all_be_conditionals && least >= Looks::Word &&
                              (most >= Looks::Letter || !sentences_.empty());
  }
  if (may_all_be_conditionals && !angles_.empty()) {
    made.add(decision.dialect.has_lettered_quantifiers ? Strength::Evident : Strength::Likely,
             angles_.front().place);
  }
  decision.dialect.has_angles = made.holds(needed, decision.doubts);
  if (decision.dialect.has_angles) {
    compared.erase("");
    decision.dialect.numbers.merge(compared);
  }
}

// A thing has no minus.
void SignSurvey::decide_hyphens(Strength needed, Decision& decision) const {
  if (hyphenated_.empty() || (!decision.dialect.has_numbers && has_arithmetic_)) {
    return;
  }
  const Names all_numbers = numbers();
  Case made;
  Names negated;
  for (const auto& [name, place] : hyphenated_) {
    if (all_numbers.contains(name)) {
      negated.insert(name);
    } else {
      made.add(sentences_.empty() ? Strength::Likely : Strength::Evident, place);
    }
  }
  decision.dialect.has_denying_hyphens = made.holds(needed, decision.doubts);
  if (decision.dialect.has_denying_hyphens) {
    decision.dialect.numbers.merge(negated);
  }
}

void SignSurvey::decide(Strength needed, Decision& decision) const {
  decide_angles(needed, decision);
  decide_hyphens(needed, decision);
  decision.dialect.predicates = predicate_letters_;
  for (const auto& [letter, name, is_bound] : contents_) {
    const bool is_term = terms_.contains({name, 0}) && !sentences_.contains({name, 0});
    if (is_bound || (is_term && needed < Strength::Certain)) {
      decision.dialect.predicates.insert(letter);
    }
  }
}

void respell_signs(const Text& text, std::vector<Token>& tokens, const Dialect& dialect) {
  if (!dialect.has_angles && !dialect.has_denying_hyphens) {
    return;
  }
  const std::vector<Token> typed = tokens;
  const Statement statement(text, typed);
  const Uses uses = uses_in(statement);
  // Stalnaker writes his own conditional so.
  const TokenKind conditional =
      dialect.conditionals == Conditionals::Would ? TokenKind::Would : TokenKind::Implies;
  for (const std::size_t place : uses.angles) {
    if (dialect.has_angles && !(is_number(operand_before(statement, uses, place), dialect) &&
                                is_number(operand_after(statement, uses, place), dialect))) {
      tokens[place].kind = statement.is(place, TokenKind::Greater) ? conditional : TokenKind::Iff;
    }
  }
  for (const std::size_t position : uses.hyphenated) {
    const Use& use = uses.names[position];
    const bool denies = dialect.has_denying_hyphens && !dialect.numbers.contains(use.name);
    for (std::size_t place = use.first - 1; denies && statement.is(place, TokenKind::Minus);
         --place) {
      tokens[place].kind = TokenKind::Not;
    }
  }
}

}  // namespace gnomon
