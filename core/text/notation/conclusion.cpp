#include "text/notation/conclusion.hpp"

#include "text/letters.hpp"

namespace gnomon {
namespace {

bool may_be_divided(const Statement& statement, std::size_t place) {
  if (statement.partner(place) != place) {
    const std::size_t open = std::min(place, statement.partner(place));
    return !statement.holds_formula(place) && !statement.has_bare_binder_at(open) &&
           !starts_with_predicate_letter(statement.word(open - 1));
  }
  if (statement.is(place, TokenKind::Name)) {
    return !starts_with_predicate_letter(statement.word(place));
  }
  return !belongs_in_formula(statement[place].kind);
}

bool parts_formulas(TokenKind kind) {
  return is_connective(kind) || is_prefix(kind) || kind == TokenKind::Comma ||
         kind == TokenKind::Dot || kind == TokenKind::Colon || kind == TokenKind::Close ||
         kind == TokenKind::End;
}

}  // namespace

std::optional<std::uint32_t> slash_before_conclusion(const Statement& statement) {
  struct Slash {
    std::size_t place;
    bool has_relation_before;
  };
  std::optional<std::uint32_t> found;
  // Of the stretch since the last connective.
  std::vector<Slash> slashes;
  std::optional<std::size_t> last_relation;
  bool has_number = false;
  for (std::size_t place = 0; place <= statement.size(); place += statement[place].reach + 1) {
    const TokenKind kind = statement[place].kind;
    if (kind == TokenKind::Slash && statement.written(place) == "/") {
      slashes.push_back({place, last_relation.has_value()});
    } else if (kind == TokenKind::Number) {
      has_number = true;
    } else if (is_relation(kind)) {
      last_relation = place;
    } else if (parts_formulas(kind)) {
      for (const auto [slash, has_relation_before] : slashes) {
        const bool is_in_one_comparison =
            has_relation_before != (last_relation.value_or(0) > slash);
        const bool is_by_number =
            statement.is(slash - 1, TokenKind::Number) && statement.touches_next(slash - 1);
        const bool is_between_terms =
            may_be_divided(statement, slash - 1) && may_be_divided(statement, slash + 1);
        if (!is_by_number && !(is_in_one_comparison && (is_between_terms || has_number))) {
          found = statement[slash].range.begin;
        }
      }
      slashes.clear();
      last_relation.reset();
      has_number = false;
    }
  }
  return found;
}

}  // namespace gnomon
