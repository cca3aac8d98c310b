#include "text/notation/outline.hpp"

#include <algorithm>

#include "text/limits.hpp"
#include "text/notation/conclusion.hpp"
#include "text/notation/ethics/reader.hpp"
#include "text/notation/statements.hpp"

namespace gnomon {
namespace {

enum class Role { Setting, Premise, Goal, Sequent, Argument, Divider };

struct OutlinedStatement {
  Role role;
  Range range;
  // Where the comments before it start.
  std::uint32_t lead;
  std::optional<std::uint32_t> slash;
};

bool is_divider(std::span<const Token> tokens) {
  const auto is_dash = [](const Token& token) { return token.kind == TokenKind::Minus; };
  return std::all_of(tokens.begin(), tokens.end() - 1, is_dash);
}

const Token* turnstile_in(std::span<const Token> tokens) {
  const auto is_turnstile = [](const Token& token) { return token.kind == TokenKind::Turnstile; };
  const auto found = std::find_if(tokens.begin(), tokens.end(), is_turnstile);
  return found == tokens.end() ? nullptr : &*found;
}

bool means_therefore(std::string_view turnstile) {
  return turnstile.starts_with('/') || turnstile == "∴" || turnstile == ":." ||
         turnstile == "\\therefore";
}

class Outliner {
 public:
  explicit Outliner(Reading& reading) : reading_(reading), text_(reading.text), scratch_(reading) {}

  std::vector<Outline> outline() {
    const Range all = range_of(0, text_.folded().size());
    std::vector<Token> tokens;
    std::size_t offset = 0;
    while (true) {
      const std::size_t previous_end = offset;
      offset = scan_statement(text_, range_of(offset, all.end), tokens).offset;
      if (tokens.size() == 1) {
        break;
      }
      note(tokens, range_of(previous_end, offset));
    }
    end_section();
    if (outlines_.size() <= 1 && !is_divided_) {
      return {{{all}, true, outlines_.empty() ? std::nullopt : outlines_[0].slash}};
    }
    return outlines_.empty() ? std::vector<Outline>{{}} : std::move(outlines_);
  }

 private:
  Role role_of(std::span<const Token> tokens) {
    if (is_setting(text_, tokens)) {
      return Role::Setting;
    }
    if (is_divider(tokens)) {
      return Role::Divider;
    }
    Parser parser(scratch_, tokens);
    const auto at_question = [&] { return at_goal(parser) || ethics::at_judge(parser); };
    if (at_question()) {
      return Role::Goal;
    }
    parser.rewind(label_length(parser));
    // With nothing on its left, a turnstile draws its conclusion from the lines above.
    if (at_question() || parser.at(TokenKind::Turnstile)) {
      return Role::Goal;
    }
    const Token* turnstile = turnstile_in(tokens);
    if (turnstile == nullptr) {
      return Role::Premise;
    }
    return means_therefore(text_.folded(turnstile->range)) ? Role::Argument : Role::Sequent;
  }

  // `stretch` is the statement with the comments before it.
  void note(std::span<const Token> tokens, Range stretch) {
    const Role role = role_of(tokens);
    if (role == Role::Divider) {
      is_divided_ = true;
      end_section();
      return;
    }
    const Range range = {tokens[0].range.begin,
                         role == Role::Setting ? tokens[2].range.end : stretch.end};
    const bool may_conclude = role == Role::Premise && !has_goal_;
    section_.push_back(
        {role, range, stretch.begin,
         may_conclude ? slash_before_conclusion(Statement(text_, tokens)) : std::nullopt});
    has_goal_ = has_goal_ || role == Role::Goal;
    if (role != Role::Setting && (role != Role::Premise || section_.back().slash)) {
      reading_.count_problem();
    }
  }

  void add(const OutlinedStatement& outlined) {
    const Range statement = outlined.range;
    switch (outlined.slash && !has_goal_ ? Role::Argument : outlined.role) {
      case Role::Setting:
        set(statement);
        break;
      case Role::Premise:
        if (!has_new_premises_ || premises_.back().end != outlined.lead) {
          premises_.push_back(statement);
        }
        premises_.back().end = statement.end;
        has_new_premises_ = true;
        break;
      case Role::Goal:
        if (has_new_premises_) {
          last_goals_.clear();
        }
        last_goals_.push_back(outlines_.size());
        add_problem(premises_, statement);
        premises_used_ = premises_.size();
        has_new_premises_ = false;
        break;
      case Role::Argument:
        if (!has_goal_) {
          add_problem(premises_, statement);
          outlines_.back().slash = outlined.slash;
          premises_.clear();
          has_new_premises_ = false;
          break;
        }
        [[fallthrough]];
      default:
        add_problem({}, statement);
    }
  }

  // A later setting takes the place of an earlier one of its kind.
  void set(Range statement) {
    const auto name_of_setting = [&](Range setting) {
      return text_.folded(token_at(text_, setting.begin).range);
    };
    const auto is_same = [&](Range other) {
      return same_word(name_of_setting(other), name_of_setting(statement));
    };
    if (const auto earlier = std::find_if(settings_.begin(), settings_.end(), is_same);
        earlier != settings_.end()) {
      settings_.erase(earlier);
    }
    settings_.push_back(statement);
    ++new_settings_;
  }

  void add_problem(std::span<const Range> premises, Range goal) {
    if (outlines_.size() == kMaxProblems) {
      throw too_many_problems(goal);
    }
    Outline& outline = outlines_.emplace_back();
    extend(outline, settings_);
    extend(outline, premises);
    extend(outline, {&goal, 1});
    new_settings_ = 0;
  }

  void extend(Outline& outline, std::span<const Range> passages) {
    for (Range passage : passages) {
      outline.passages.push_back(passage);
      // A passage costs a few bytes however short it is.
      total_bytes_ += text_.written(passage).size() + sizeof(Range);
      if (total_bytes_ > kMaxSourceBytes) {
        throw ReadError{
            passage, "Each conclusion repeats the assumptions above it, and together they pass " +
                         std::to_string(kMaxSourceBytes >> 20) +
                         " MB, which is the limit. Put fewer conclusions in one text."};
      }
    }
  }

  // What stands below the last goals belongs to them. With no goal, it is a problem of its own.
  void end_section() {
    for (const OutlinedStatement& statement : section_) {
      add(statement);
    }
    section_.clear();
    has_goal_ = false;
    const auto late_premises = std::span(premises_).subspan(premises_used_);
    if (last_goals_.empty() && !late_premises.empty()) {
      add_problem(late_premises.first(late_premises.size() - 1), late_premises.back());
    }
    for (std::size_t goal : last_goals_) {
      extend(outlines_[goal], late_premises);
    }
    if (last_goals_.empty() && outlines_.size() > section_start_) {
      last_goals_.push_back(outlines_.size() - 1);
    }
    for (std::size_t goal : last_goals_) {
      extend(outlines_[goal], std::span(settings_).last(std::min(new_settings_, settings_.size())));
    }
    section_start_ = outlines_.size();
    settings_.clear();
    premises_.clear();
    last_goals_.clear();
    premises_used_ = 0;
    new_settings_ = 0;
    has_new_premises_ = false;
  }

  Reading& reading_;
  const Text& text_;
  // For parsers that only look at tokens.
  ProblemBuilder scratch_;
  std::vector<Outline> outlines_;
  std::size_t total_bytes_ = 0;
  bool is_divided_ = false;

  // Since the last line of dashes.
  std::vector<OutlinedStatement> section_;
  bool has_goal_ = false;
  std::size_t section_start_ = 0;
  std::vector<Range> settings_;
  std::size_t new_settings_ = 0;
  std::vector<Range> premises_;
  std::size_t premises_used_ = 0;
  bool has_new_premises_ = false;
  // The goals that no premise stands between.
  std::vector<std::size_t> last_goals_;
};

}  // namespace

std::vector<Outline> outline_problems(Reading& reading) {
  return Outliner(reading).outline();
}

bool at_goal(const Parser& parser) {
  return parser.at_word("prove") || parser.at_word("therefore") ||
         (parser.at_word("find") && !parser.at(TokenKind::Open, 1));
}

std::size_t label_length(const Parser& parser) {
  if (at_goal(parser)) {
    return 0;
  }
  // As in a numbered list: "(1) p", "1. p" or "1) p".
  if (parser.at(TokenKind::Open) && parser.at(TokenKind::Number, 1) &&
      parser.at(TokenKind::Close, 2) && !follows_term(parser.peek(3).kind) &&
      !parser.at(TokenKind::End, 3)) {
    return 3;
  }
  if (parser.at(TokenKind::Number) &&
      (parser.at(TokenKind::Dot, 1) || parser.at(TokenKind::Close, 1)) &&
      !parser.at(TokenKind::End, 2)) {
    return 2;
  }
  const auto may_be_in_label = [](TokenKind kind) {
    return is_name(kind) || kind == TokenKind::Number || kind == TokenKind::Minus ||
           kind == TokenKind::Dot;
  };
  // Any one word will do, even "and". Of several, a quantifier can be none.
  std::size_t length = 0;
  while (may_be_in_label(parser.peek(length).kind) ||
         (parser.at_reserved_word(length) &&
          (!is_quantifier(parser.peek(length).kind) || parser.at(TokenKind::Colon, length + 1)))) {
    ++length;
  }
  return length > 0 && parser.at(TokenKind::Colon, length) ? length + 1 : 0;
}

}  // namespace gnomon
