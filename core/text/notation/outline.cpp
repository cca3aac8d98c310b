#include "text/notation/outline.hpp"

#include <algorithm>

#include "text/ethics/reader.hpp"
#include "text/letters.hpp"
#include "text/limits.hpp"

namespace gnomon {
namespace {

using Lines = std::vector<Line*>;

bool is_judge(ProblemBuilder& scratch, const Line& line) {
  Parser parser(scratch, line.tokens);
  const bool starts_so = ethics::at_judge(parser);
  parser.rewind(line.start);
  return starts_so || ethics::at_judge(parser);
}

bool is_plain_premise(const Line& line) {
  return line.role == Role::Premise && !slash_before_conclusion(line.formulas()) &&
         !double_slash_after(line.formulas());
}

// Whether nothing but a setting, a rule or a new list follows the line in its paragraph.
bool is_last_formula(const std::deque<Line>& lines, std::size_t place) {
  if (place + 1 == lines.size()) {
    return true;
  }
  const Line& next = lines[place + 1];
  const std::string_view gap = next.text->folded({next.lead, next.range.begin});
  return next.role == Role::Rule || next.role == Role::Setting || next.label == "1" ||
         next.label == "P1" || std::count(gap.begin(), gap.end(), '\n') > 1;
}

// Whether the rule stands between premises and their conclusion, which it then marks.
bool is_ruled_above_conclusion(std::deque<Line>& lines, std::size_t rule) {
  if (rule == 0 || rule + 1 == lines.size() || !is_plain_premise(lines[rule - 1])) {
    return false;
  }
  Line& next = lines[rule + 1];
  if (is_plain_premise(next) && is_last_formula(lines, rule + 1)) {
    conclude(next);
    next.range.begin = lines[rule].range.begin;
  }
  return next.role == Role::Conclusion || next.role == Role::Question;
}

// The lines between one line of dashes and the next.
std::vector<Lines> sections_of(std::deque<Line>& lines) {
  std::vector<Lines> sections(1);
  // Premises below "prove" are its own.
  bool has_question = false;
  // The last rule cut premises off from any conclusion, so the first line here may be theirs.
  bool follows_loose_end = false;
  for (std::size_t place = 0; place < lines.size(); ++place) {
    if (lines[place].role != Role::Rule) {
      sections.back().push_back(&lines[place]);
      has_question = has_question || lines[place].role == Role::Question;
    } else if (has_question || follows_loose_end || !is_ruled_above_conclusion(lines, place)) {
      follows_loose_end = !has_question && place > 0 && is_plain_premise(lines[place - 1]);
      sections.emplace_back();
      has_question = false;
    }
  }
  return sections;
}

// Hurley parts premises with "/", and puts "//" before the conclusion.
void take_double_slash(Line& line, Range mark) {
  if (slash_before_conclusion(line.formulas())) {
    for (std::size_t at = line.start; at < line.tokens.size(); at += line.tokens[at].reach + 1) {
      TokenKind& kind = line.tokens[at].kind;
      kind = kind == TokenKind::Slash ? TokenKind::Comma : kind;
    }
  }
  const std::string_view text = line.text->folded();
  std::vector<Token> conclusion;
  line.end = scan_statement(
      *line.text, range_of(mark.end, std::min(text.find('\n', mark.end), text.size())), conclusion);
  line.range.end = line.end.offset;
  line.tokens.back() = {TokenKind::Turnstile, mark};
  line.tokens.insert(line.tokens.end(), conclusion.begin(), conclusion.end());
  line.role = Role::Sequent;
}

// As in "□p → p // T", where the letter names the formula.
bool is_lone_stranger_after(const Statement& formulas, Range mark) {
  const Token first = token_at(formulas.text(), mark.end);
  const std::string_view word = formulas.text().folded(first.range);
  return is_one_letter(word) && !formulas.uses(word) &&
         token_at(formulas.text(), first.range.end).kind == TokenKind::End;
}

// "/" also divides, "//" starts a comment and "C:" is a label. Each marks a conclusion only if the
// premise has no other to go to. `next` is the role of that other.
void take_weak_ending(Line& line, const Line* above, std::optional<Role> next) {
  const Statement formulas = line.formulas();
  const bool is_claimed = next == Role::Question || next == Role::Conclusion;
  const bool follows_premise = above != nullptr && is_plain_premise(*above);
  const std::optional<std::size_t> slash = slash_before_conclusion(formulas);
  const std::optional<Range> mark = next ? std::nullopt : double_slash_after(formulas);
  if (mark && (follows_premise || slash || !is_lone_stranger_after(formulas, *mark))) {
    take_double_slash(line, *mark);
  } else if (slash) {
    if (!is_claimed || !formulas.has(TokenKind::Equal, TokenKind::NotIn)) {
      line.tokens[line.start + *slash].kind = TokenKind::Turnstile;
      line.role = Role::Sequent;
    }
  } else if (next != Role::Question && line.label == "C" && follows_premise &&
             is_letter_of(above->label, "P")) {
    line.label.clear();
    conclude(line);
  }
}

void take_weak_endings(const Lines& section) {
  const auto is_question = [](const Line* line) { return line->role == Role::Question; };
  std::optional<Role> next;
  if (std::any_of(section.begin(), section.end(), is_question)) {
    next = Role::Question;
  }
  for (std::size_t place = section.size(); place-- > 0;) {
    Line& line = *section[place];
    const bool has_double_slash =
        line.role == Role::Premise && !next && double_slash_after(line.formulas());
    if (line.role == Role::Premise) {
      take_weak_ending(line, place > 0 ? section[place - 1] : nullptr, next);
    }
    // One argument that ends in "//" does not make a comment of that of the argument above.
    if (line.role > Role::Premise && !has_double_slash) {
      next = line.role;
    }
  }
}

bool means_therefore(const Line& sequent) {
  const auto is_turnstile = [](const Token& token) { return token.kind == TokenKind::Turnstile; };
  const std::string_view sign = sequent.text->folded(
      std::find_if(sequent.tokens.begin(), sequent.tokens.end(), is_turnstile)->range);
  return sign.starts_with('/') || sign == "∴" || sign == ":." || sign == "\\therefore";
}

// What all the problems of a text share.
struct Outlines {
  std::deque<Line>& lines;
  std::vector<Outline> problems;
  std::size_t total_bytes = 0;
};

class SectionOutliner {
 public:
  explicit SectionOutliner(Outlines& all) : all_(all), first_problem_(all.problems.size()) {}

  void outline(const Lines& section) {
    for (const Line* line : section) {
      if (line->role == Role::Setting) {
        set(line);
      } else if (line->role == Role::Premise) {
        assume(line);
      } else {
        ask(line);
      }
    }
    give_out_the_rest();
  }

 private:
  using Part = std::vector<const Line*>;

  // A later setting takes the place of an earlier one of its kind, but the rows of a key add up.
  void set(const Line* setting) {
    const std::string_view name = setting->whole().word(0);
    if (!same_word(name, "key")) {
      std::erase_if(settings_, [&](const Line* other) { return other->whole().is_word(0, name); });
    }
    settings_.push_back(setting);
    ++new_settings_;
  }

  void assume(const Line* premise) {
    if (std::exchange(last_conclusion_, nullptr) != nullptr) {
      argument_.clear();
    }
    argument_.push_back(premise);
    premises_.push_back(premise);
  }

  void ask(const Line* line) {
    const Line* last = std::exchange(last_conclusion_, line);
    if (last == nullptr) {
      last_goals_.clear();
      open_goals_.clear();
    }
    // In a list of sequents, one with nothing on its left is a theorem.
    const bool is_next_in_list = last != nullptr && last->role == Role::Sequent &&
                                 (!means_therefore(*last) || line->start > 0);
    if (line->role == Role::Question) {
      argument_ = premises_;
    } else if (is_next_in_list || (last != nullptr && line->role == Role::Sequent)) {
      argument_.clear();
    }
    if (line->role != Role::Sequent) {
      last_goals_.push_back(all_.problems.size());
      if (line->role == Role::Question || premises_.empty()) {
        open_goals_.push_back(all_.problems.size());
      }
    }
    add_problem(argument_, line);
    if (line->role == Role::Sequent && means_therefore(*line)) {
      argument_.push_back(&all_.lines.emplace_back(left_side_of(*line)));
      premises_.push_back(argument_.back());
    }
  }

  // What stands below the last "prove" belongs to it. Other premises there lack a conclusion.
  void give_out_the_rest() {
    if (last_conclusion_ == nullptr && !argument_.empty()) {
      for (const std::size_t goal : open_goals_) {
        extend(goal, argument_);
      }
      if (open_goals_.empty()) {
        last_goals_.clear();
        add_problem(std::span(argument_).first(argument_.size() - 1), argument_.back());
      }
    }
    if (last_goals_.empty() && all_.problems.size() > first_problem_) {
      last_goals_.push_back(all_.problems.size() - 1);
    }
    for (const std::size_t goal : last_goals_) {
      extend(goal, std::span(settings_).last(std::min(new_settings_, settings_.size())));
    }
  }

  void add_problem(std::span<const Line* const> premises, const Line* last) {
    const std::size_t problem = all_.problems.size();
    if (problem == kMaxProblems) {
      throw too_many_problems(last->range);
    }
    all_.problems.emplace_back();
    extend(problem, settings_);
    extend(problem, premises);
    extend(problem, {&last, 1});
    new_settings_ = 0;
  }

  void extend(std::size_t problem, std::span<const Line* const> lines) {
    for (const Line* line : lines) {
      all_.problems[problem].lines.push_back(line);
      const std::uint32_t begin = line->role == Role::Premise ? line->lead : line->range.begin;
      all_.total_bytes += line->text->written({begin, line->range.end}).size();
      if (all_.total_bytes > kMaxSourceBytes) {
        throw ReadError{
            line->range,
            "Each conclusion repeats the assumptions above it, and together they pass " +
                std::to_string(kMaxSourceBytes >> 20) +
                " MB, which is the limit. Put fewer conclusions in one text."};
      }
    }
  }

  Outlines& all_;
  const std::size_t first_problem_;
  Part settings_;
  std::size_t new_settings_ = 0;
  Part premises_;
  // The premises of the argument at hand, and its latest conclusion if it has come to one.
  Part argument_;
  const Line* last_conclusion_ = nullptr;
  // The problems that no premise stands between, and those of them that take premises from below.
  std::vector<std::size_t> last_goals_;
  std::vector<std::size_t> open_goals_;
};

}  // namespace

std::vector<Outline> outline_problems(Reading& reading, std::deque<Line>& lines) {
  ProblemBuilder scratch(reading);
  Range rest = range_of(0, reading.text.folded().size());
  while (std::optional<Line> line = scan_line(reading.text, rest)) {
    rest.begin = line->end.offset;
    if (line->role > Role::Rule && is_judge(scratch, *line)) {
      line->role = Role::Question;
    }
    if (line->role >= Role::Premise && !is_plain_premise(*line)) {
      reading.count_problem();
    }
    lines.push_back(*std::move(line));
  }
  const std::vector<Lines> sections = sections_of(lines);
  Outlines all{lines};
  for (const Lines& section : sections) {
    take_weak_endings(section);
    SectionOutliner(all).outline(section);
  }
  if (all.problems.size() <= 1 && sections.size() == 1) {
    return {{{sections[0].begin(), sections[0].end()}, true}};
  }
  return all.problems.empty() ? std::vector<Outline>(1) : std::move(all.problems);
}

}  // namespace gnomon
