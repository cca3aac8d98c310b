#include "text/advice/rewordings.hpp"

#include <algorithm>
#include <optional>

#include "logic/sort_by.hpp"
#include "text/advice/keyboard.hpp"
#include "text/dialect/prefixes.hpp"
#include "text/letters.hpp"
#include "text/names.hpp"
#include "text/notation/layout.hpp"

namespace gnomon {
namespace {

// Longer words are names.
constexpr std::size_t kLongestReworded = 40;

struct OperatorLetter {
  char letter;
  Custom custom;
  std::string_view sign;
  // Before p, and before (p). The others are common as predicates.
  bool is_likely_bare;
  bool is_likely_applied;
};

constexpr OperatorLetter kOperatorLetters[] = {
    {'L', Custom::ModalLetters, "□", true, true},
    {'M', Custom::ModalLetters, "◇", true, false},
    {'O', Custom::DeonticLetters, "O", true, true},
    {'P', Custom::DeonticLetters, "P", false, false},
    {'F', Custom::DeonticLetters, "F", false, false},
    {'K', Custom::AttitudeLetters, "K_a ", true, true},
    {'B', Custom::AttitudeLetters, "B_a ", true, false},
};

const OperatorLetter* operator_letter(char letter) {
  const auto is_its = [&](const OperatorLetter& row) { return row.letter == letter; };
  const auto* found =
      std::find_if(std::begin(kOperatorLetters), std::end(kOperatorLetters), is_its);
  return found == std::end(kOperatorLetters) ? nullptr : found;
}

Likelihood likelihood_of(bool is_certain, bool is_likely = true) {
  if (is_certain) {
    return Likelihood::Certain;
  }
  return is_likely ? Likelihood::Likely : Likelihood::Possible;
}

class Reworder {
 public:
  Reworder(const Statement& statement, const Dialect& dialect)
      : statement_(statement), dialect_(dialect) {}

  std::vector<Rewording> reword() {
    for (place_ = 0; place_ < statement_.size(); ++place_) {
      const TokenKind kind = statement_[place_].kind;
      if (kind == TokenKind::Name && statement_.word(place_).size() <= kLongestReworded) {
        look_at_word(statement_.word(place_));
      } else if (kind == TokenKind::Equal) {
        look_at_equation();
      } else if (kind == TokenKind::Box || kind == TokenKind::Diamond) {
        look_for_deontic_bar();
      } else if (kind == TokenKind::Times) {
        look_at_dot();
      } else if (statement_.text()
                     .folded()
                     .substr(statement_[place_].range.begin)
                     .starts_with(">- ")) {
        add(Custom::SwappedArrow, Likelihood::Likely, 0, 2, "->");
      }
    }
    if (const std::optional<Range> mark = double_slash_after(statement_)) {
      found_.push_back({Custom::DoubleSlash, Likelihood::Possible, *mark, "∴"});
    }
    if (!dialect_.is_carnaps) {
      look_for_grouping();
    }
    const auto is_earlier = [](const Rewording& one, const Rewording& other) {
      return one.range.begin < other.range.begin;
    };
    sort_by(found_, is_earlier);
    return std::move(found_);
  }

 private:
  // Replaces bytes of the token that is being looked at.
  void add(Custom custom, Likelihood likelihood, std::size_t start, std::size_t length,
           std::string_view text) {
    const std::size_t begin = statement_[place_].range.begin + start;
    found_.push_back({custom, likelihood, range_of(begin, begin + length), std::string(text)});
  }

  bool is_applied() const { return statement_.is_applied(place_); }

  void look_at_word(std::string_view word) {
    look_for_deontic_bar();
    if (is_quantifier(statement_[place_ - 1].kind)) {
      return;
    }
    if (!is_upper(word[0]) || follows_comparison() || look_for_subscript()) {
      return;
    }
    look_for_operator_letters(word);
    look_for_untimed_attitude(word);
    look_for_truth_value(word);
    look_for_misspelt_operator(word);
  }

  bool follows_comparison() const {
    const TokenKind before = statement_[place_ - 1].kind;
    return follows_term(before) && before != TokenKind::Minus && before != TokenKind::Greater &&
           before != TokenKind::Times;
  }

  bool look_for_subscript() {
    const std::size_t length = attitude_at(statement_, place_, 0).length;
    if (length > 0) {
      add(Custom::AttitudeLetters, Likelihood::Likely, length, 0, " ");
    }
    return length > 0;
  }

  // Short names are near too many words: Says is one slip from Stays.
  void look_for_misspelt_operator(std::string_view word) {
    constexpr std::size_t kShortest = 5;
    for (const Operator& row : operators()) {
      if (row.name.size() >= kShortest && word[0] == row.name[0] && is_applied() &&
          is_one_slip_from(word, row.name, Replacement::AnyKey) && takes(row, count_arguments())) {
        add(Custom::MisspeltOperator, likelihood_of(statement_.holds_formula(place_ + 1)), 0,
            word.size(), row.name);
      }
    }
  }

  // As in O(q | p). Under SDL, the F of F(q | p) has been cut into a box and a negation.
  void look_for_deontic_bar() {
    const std::size_t open = place_ + (statement_.written(place_ + 1).empty() ? 2 : 1);
    if (!is_letter_of(statement_.written(place_), kDeonticLetters) ||
        dialect_.conditionals != Conditionals::None || !statement_.is(open, TokenKind::Open) ||
        (!dialect_.is_deontic && count_arguments() > 1)) {
      return;
    }
    for (std::size_t at = open + 1; at < open + statement_[open].reach;
         at += statement_[at].reach + 1) {
      const Range bar = statement_[at].range;
      if (dialect_.is_deontic && statement_.written(at) == "|") {
        found_.push_back({Custom::DeonticBar, Likelihood::Likely, bar, "∨"});
      } else if (statement_.written(at) == "|" || statement_.is(at, TokenKind::Given)) {
        found_.push_back({Custom::ConditionalOught, Likelihood::Certain, bar, "|"});
      }
    }
  }

  // As in OA. Only O is a likely operator before one: MP and L(A) may well be names.
  bool is_capital_sentence(std::string_view name) const {
    return is_letter_of(name, "ABCPQ") && !dialect_.is_textbook && !statement_.binds(name);
  }

  // Whether what follows operator letters in a word is their operand.
  bool is_operand(std::string_view rest) const {
    if (statement_.binds(rest.substr(0, length_of_letter(rest)))) {
      return false;
    }
    if (is_one_letter(rest)) {
      const bool is_own_atom =
          (is_sentence_letter(rest) || is_upper(rest[0])) && statement_.uses(rest);
      return !dialect_.is_textbook && !is_applied() && (is_letter_of(rest, "pq") || is_own_atom);
    }
    // The Mp of LMp is no atom.
    return looks_like_atom(rest) && rest.find_first_not_of("abcdxyz", 1) == rest.npos;
  }

  // As in Lp, LMp, O(p → q), Kap and K~p.
  void look_for_operator_letters(std::string_view word) {
    const OperatorLetter* first = operator_letter(word[0]);
    if (first == nullptr) {
      return;
    }
    std::size_t count = 1;
    while (count < word.size() && operator_letter(word[count]) != nullptr &&
           operator_letter(word[count])->custom == first->custom &&
           !is_operand(word.substr(count))) {
      ++count;
    }
    std::string_view rest = word.substr(count);
    const bool has_agent = first->custom == Custom::AttitudeLetters && count == 1 &&
                           is_letter_of(rest.substr(0, 1), "abcij");
    rest.remove_prefix(has_agent ? 1 : 0);
    const std::optional<Likelihood> likelihood =
        rest.empty() ? likelihood_before_token(*first) : likelihood_in_word(*first, rest);
    if (likelihood && has_agent) {
      add(first->custom, *likelihood, 1, 1, "_" + std::string(word.substr(1, 1)) + " ");
    }
    for (std::size_t start = 0; likelihood && !has_agent && start < count; ++start) {
      add(first->custom, *likelihood, start, 1, operator_letter(word[start])->sign);
    }
  }

  std::optional<Likelihood> likelihood_in_word(const OperatorLetter& row,
                                               std::string_view rest) const {
    if (is_capital_sentence(rest) && !is_operand(rest) && !is_applied()) {
      return likelihood_of(false, row.letter == 'O');
    }
    return is_operand(rest) ? std::optional(likelihood_of(false, row.is_likely_bare))
                            : std::nullopt;
  }

  std::optional<Likelihood> likelihood_before_token(const OperatorLetter& row) const {
    if (is_applied() && count_arguments() > 1) {
      return std::nullopt;
    }
    if (statement_.has_formula_at(place_ + 1)) {
      // After P or F, a connective is more likely to be missing.
      return likelihood_of(row.is_likely_bare, false);
    }
    const std::string_view inside = is_applied() ? statement_.word(place_ + 2) : "";
    if (is_capital_sentence(inside) && statement_.is(place_ + 3, TokenKind::Close)) {
      return likelihood_of(false, row.letter == 'O');
    }
    if (is_letter_of(inside, "pq") && statement_.is(place_ + 3, TokenKind::Close) &&
        !statement_.binds(inside)) {
      return likelihood_of(false, row.is_likely_applied && !dialect_.is_textbook);
    }
    return std::nullopt;
  }

  std::size_t count_arguments() const { return statement_.arguments(place_).size(); }

  // As in K(a, p).
  void look_for_untimed_attitude(std::string_view word) {
    const Operator* row = operator_with_letter(word);
    if (row == nullptr || !is_applied() || count_arguments() != row->agents + row->contents) {
      return;
    }
    const std::string_view last = statement_.word(statement_.arguments(place_).back());
    const bool is_term = last.empty() || statement_.binds(last) ||
                         (is_one_letter(last) && is_lower(last[0]) && !is_sentence_letter(last));
    const bool is_certain = statement_.holds_formula(place_ + 1);
    if (is_certain || !is_term) {
      add(Custom::UntimedAttitude, likelihood_of(is_certain), 0, 1, row->name);
    }
  }

  // Prover9's $T and $F. A dollar sign is otherwise LaTeX's, and is passed over.
  void look_for_truth_value(std::string_view word) {
    const std::string_view text = statement_.text().folded();
    const std::size_t begin = statement_[place_].range.begin;
    if ((word != "T" && word != "F") || begin == 0 || text[begin - 1] != '$') {
      return;
    }
    constexpr std::size_t kFarthestDollar = 200;
    const std::string_view after = text.substr(begin, kFarthestDollar);
    const std::size_t next = after.find_first_of("$\n");
    const bool closes = next != std::string_view::npos && after[next] == '$' &&
                        !after.substr(next).starts_with("$T") &&
                        !after.substr(next).starts_with("$F");
    if (!closes) {
      found_.push_back({Custom::TruthValues, Likelihood::Likely, range_of(begin - 1, begin + 1),
                        word == "T" ? "⊤" : "⊥"});
    }
  }

  // The name that the operand before the token starts with.
  std::string_view word_before() const {
    const bool is_closed = statement_.is(place_ - 1, TokenKind::Close);
    return statement_.word(is_closed ? statement_.partner(place_ - 1) - 1 : place_ - 1);
  }

  bool has_arithmetic() const {
    return statement_.has(TokenKind::Number) || statement_.has(TokenKind::Plus) ||
           statement_.has(TokenKind::Less, TokenKind::LessEqual) ||
           statement_.has(TokenKind::GreaterEqual);
  }

  // As in P = Q.
  void look_at_equation() {
    const bool is_by_bracket =
        statement_.is(place_ - 1, TokenKind::Close) || statement_.is(place_ + 1, TokenKind::Open);
    const bool is_certain = is_prefix(statement_[place_ + 1].kind) ||
                            (is_by_bracket && (statement_.holds_formula(place_ - 1) ||
                                               statement_.holds_formula(place_ + 1)));
    const auto is_atom = [&](std::string_view word) {
      return looks_like_atom(word) && !statement_.binds(word);
    };
    const auto is_sentence = [](std::string_view word) { return is_letter_of(word, "PQR"); };
    const std::string_view after = statement_.word(place_ + 1);
    const bool is_between_atoms = is_atom(word_before()) && is_atom(after) && !has_arithmetic();
    if (!is_certain && !is_between_atoms) {
      return;
    }
    const bool is_likely =
        is_sentence(word_before()) && is_sentence(after) && !dialect_.is_textbook;
    add(Custom::TripleBar, likelihood_of(is_certain, is_likely), 0,
        statement_.written(place_).size(), "≡");
  }

  // As in a = b · b = c.
  void look_at_dot() {
    const std::string_view sign = statement_.written(place_);
    if (is_raised_dot(sign) && is_relation(statement_[place_ - 2].kind) &&
        is_relation(statement_[place_ + 2].kind) && !has_arithmetic()) {
      add(Custom::RaisedDot, Likelihood::Likely, 0, sign.size(), "•");
    }
  }

  // Carnap groups A ∨ B ∧ C from the left.
  void look_for_grouping() {
    struct Run {
      std::size_t start;
      bool has_or = false;
    };
    std::vector<Run> runs = {{0}};
    for (std::size_t place = 0; place < statement_.size(); ++place) {
      const TokenKind kind = statement_[place].kind;
      if (statement_[place].reach > 0) {
        runs.push_back({place + 1});
      } else if (runs.size() > 1 && statement_.partner(place) < place) {
        runs.pop_back();
      } else if (kind == TokenKind::Or ||
                 (statement_.is_vee(place) && !statement_.has_operand_at(place))) {
        runs.back().has_or = true;
      } else if (kind == TokenKind::And && std::exchange(runs.back().has_or, false)) {
        const std::uint32_t begin = statement_[runs.back().start].range.begin;
        const std::uint32_t end = statement_[place - 1].range.end;
        found_.push_back({Custom::Grouping, Likelihood::Possible, {begin, begin}, "("});
        found_.push_back({Custom::Grouping, Likelihood::Possible, {end, end}, ")"});
      } else if (kind != TokenKind::And &&
                 (is_connective(kind) || kind == TokenKind::Comma || kind == TokenKind::Dot)) {
        runs.back() = {place + 1};
      }
    }
  }

  const Statement& statement_;
  const Dialect& dialect_;
  std::size_t place_ = 0;
  std::vector<Rewording> found_;
};

}  // namespace

std::vector<Rewording> rewordings_of(const Statement& statement, const Dialect& dialect) {
  return Reworder(statement, dialect).reword();
}

}  // namespace gnomon
