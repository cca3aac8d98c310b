#include "text/advice/advice.hpp"

#include <algorithm>

#include "logic/frames.hpp"
#include "text/advice/differences.hpp"
#include "text/advice/errors.hpp"
#include "text/advice/keyboard.hpp"
#include "text/advice/laws.hpp"
#include "text/advice/names.hpp"
#include "text/advice/rewordings.hpp"
#include "text/letters.hpp"
#include "text/notation/ambiguities.hpp"
#include "text/notation/statements.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

struct Explanation {
  // What the text means here, and what it may have been meant as.
  std::string_view message;
  std::string_view title;
  std::string_view setting;
};

// In the order of Custom.
constexpr Explanation kExplanations[] = {
    {"“=” says that two terms name one thing. For “if and only if”", "Write ≡"},
    {"Between terms, “·” multiplies. For “and”", "Write •"},
    {"“L” and “M” are letters like any other here. For “necessarily” and “possibly”",
     "Write □ and ◇"},
    {"“O”, “P” and “F” are letters like any other here. For “obligatory”, “permitted” and "
     "“forbidden”",
     "Use deontic logic", "system: SDL"},
    {"This is read as a name. For “knows” or “believes”, with its agent", "Write the operator"},
    {"Without a time, B, K, G and O are ordinary predicates. For the operator, add a time or",
     "Write the operator"},
    {"“//” starts a comment. For premises and their conclusion", "Write ∴"},
    {"“$T” and “$F” are read as the letters T and F. For the truth values", "Write ⊤ and ⊥"},
    {"This is an ordinary predicate, spelt almost as an operator is. For the operator",
     "Write the operator"},
    {"This bar is read as “or”. It means “given” in a system with a conditional ought, such as G. "
     "To make “or” plain",
     "Write ∨"},
    {"An obligation with a condition needs a system: E, F, F+CM or G. For the usual one",
     "Use conditional obligation", "system: G"},
    {"“and” binds more tightly than “or”. To group from the left", "Add the brackets"},
    {"“>-” is read as two signs. For “if … then”", "Write ->"},
};

// In the order of Doubt::Kind. Each follows the text that is in doubt.
constexpr std::string_view kDoubts[] = {
    " is read as a quantifier, though it binds nothing, and the verdict rests on that. If it is a "
    "name",
    " is read with “or” in it, and the verdict rests on that. If it is one name",
    " is read as “if … then”, and the verdict rests on that. If it means “greater than”",
    " is read as “not”, and the verdict rests on that. If it is a minus sign",
    " is read as a predicate and its terms, and the verdict rests on that. If it is one name",
    " is read as one name, and the verdict rests on that. If its letters are a predicate and its "
    "terms",
};

// Gathers the rewordings of the statements, and makes one hint and one fix of each kind.
class RewordingAdviser {
 public:
  RewordingAdviser(const Problem& problem, const Text& text, const Traces& traces, Advice& advice)
      : problem_(problem), text_(text), traces_(traces), advice_(advice) {}

  // Says whether it found any.
  bool advise() {
    for (const Scanned* statement : traces_.statements) {
      note(*statement);
    }
    // A comment after the only formula of a text may have been its conclusion. And a student may
    // not have read how our connectives bind.
    for (auto& [custom, kind] : kinds_) {
      if ((custom == Custom::DoubleSlash && traces_.is_lone_formula) ||
          (custom == Custom::Grouping && !traces_.start)) {
        kind.likelihood = Likelihood::Likely;
      }
    }
    const bool is_deontic =
        problem_.dialect->is_deontic || kinds_.contains(Custom::ConditionalOught);
    std::erase_if(kinds_, [&](const auto& entry) {
      return entry.second.likelihood == Likelihood::Possible ||
             (entry.first == Custom::DeonticLetters && is_deontic);
    });
    for (const auto& [custom, kind] : kinds_) {
      const std::optional<Fix> fix = fix_for(custom, kind);
      for (const std::size_t error : kind.errors) {
        advice_.errors[error].fix = error == kind.errors.front() ? fix : std::nullopt;
      }
      if (kind.errors.empty()) {
        advice_.hints.push_back(
            {text_.span(kind.place), message_for(custom, kind, kind.statement), fix});
      }
    }
    if (has_english_) {
      advice_.hints.clear();
    }
    return has_english_ || !kinds_.empty();
  }

 private:
  struct OfOneKind {
    std::vector<Rewording> rewordings;
    // The statement to show as an example, and the place in it to point at.
    Range statement;
    Range place;
    Likelihood likelihood = Likelihood::Possible;
    // The positions of the errors that it is the cause of.
    std::vector<std::size_t> errors;
  };

  void note(const Scanned& scanned) {
    const std::vector<Token> tokens = respelled(scanned, *problem_.dialect);
    const Statement statement(text_, std::span(tokens).subspan(scanned.start));
    const Range range = Statement(text_, tokens).range();
    std::optional<Rewording> cause;
    for (const Rewording& rewording : rewordings_of(statement, *problem_.dialect)) {
      OfOneKind& kind = kinds_[rewording.custom];
      if (kind.rewordings.empty() || rewording.likelihood > kind.likelihood) {
        kind.statement = range;
        kind.place = rewording.range;
        kind.likelihood = rewording.likelihood;
      }
      if (rewording.likelihood == Likelihood::Certain &&
          (!cause || rewording.custom == Custom::ConditionalOught)) {
        cause = rewording;
      }
      kind.rewordings.push_back(rewording);
    }
    const auto error = traces_.errors.find(&scanned);
    const std::optional<std::size_t> position =
        error == traces_.errors.end() ? std::nullopt : position_of(error->second);
    // Laws and keys are written in words too. The advice is given once.
    const bool may_have_words =
        problem_.dialect->is_causal || (scanned.start > 0 && scanned.whole().is_word(0, "key"));
    if (position && !may_have_words && is_english(scanned.formulas())) {
      const std::string_view message = has_english_ ? kMoreEnglish : kEnglishAdvice;
      advice_.errors[*position] = {text_.span(range), std::string(message)};
      has_english_ = true;
    } else if (position && cause) {
      OfOneKind& kind = kinds_[cause->custom];
      kind.errors.push_back(*position);
      advice_.errors[*position] = {text_.span(cause->range),
                                   message_for(cause->custom, kind, range)};
    } else if (position) {
      const ReadError better = explain(Statement(text_, tokens), error->second);
      advice_.errors[*position] = {text_.span(better.range), better.message};
    }
  }

  std::optional<std::size_t> position_of(const ReadError& error) const {
    const Span span = text_.span(error.range);
    for (std::size_t position = 0; position < problem_.errors.size(); ++position) {
      const Diagnostic& other = problem_.errors[position];
      if (other.span.line == span.line && other.span.column == span.column &&
          other.message == error.message) {
        return position;
      }
    }
    return std::nullopt;
  }

  // Shows the statement as it would be with the fix.
  std::string message_for(Custom custom, const OfOneKind& kind, Range rest) const {
    const Explanation& own = kExplanations[static_cast<std::size_t>(custom)];
    if (!own.setting.empty()) {
      return std::string(own.message) + ", add the line " + in_quotes(own.setting) + ".";
    }
    if (custom == Custom::DoubleSlash) {
      rest = range_of(rest.begin,
                      std::min(text_.folded().find('\n', rest.end), text_.folded().size()));
    }
    const auto is_before = [&](const Rewording& rewording) {
      return rewording.range.begin < rest.begin;
    };
    auto next = std::partition_point(kind.rewordings.begin(), kind.rewordings.end(), is_before);
    std::string reworded;
    for (; next != kind.rewordings.end() && next->range.end <= rest.end; ++next) {
      reworded += text_.written({rest.begin, next->range.begin});
      reworded += next->text;
      rest.begin = next->range.end;
    }
    reworded += text_.written(rest);
    return std::string(own.message) + (own.message.ends_with(" or") ? " write " : ", write ") +
           in_quotes(reworded) + ".";
  }

  std::optional<Fix> fix_for(Custom custom, const OfOneKind& kind) const {
    // A fix of more places would outweigh the result that it comes with.
    constexpr std::size_t kMostEdits = 1000;
    const Explanation& own = kExplanations[static_cast<std::size_t>(custom)];
    if (own.setting.empty() ? kind.rewordings.size() > kMostEdits : !traces_.start) {
      return std::nullopt;
    }
    const auto edit_for = [&](const Rewording& each) {
      return Edit{text_.span(each.range), each.text};
    };
    return Fix{std::string(own.title),
               own.setting.empty()
                   ? mapped(kind.rewordings, edit_for)
                   : fix_by_setting(text_.span(*traces_.start), std::string(own.setting)).edits};
  }

  const Problem& problem_;
  const Text& text_;
  const Traces& traces_;
  Advice& advice_;
  std::map<Custom, OfOneKind> kinds_;
  bool has_english_ = false;
};

// For a label and one word, such as "domains: varing" or "logic: S4".
std::optional<std::string> doubt_of_setting(const Statement& statement) {
  const std::string word(statement.word(2));
  if (statement.size() != 3 || !statement.is(1, TokenKind::Colon) || word.empty()) {
    return std::nullopt;
  }
  const std::string reading = "This line is an assumption with a label, and no setting. ";
  // A single letter is a sentence, and no slip for a value.
  if (const auto values = values_of_setting(statement.word(0));
      !values.empty() && !is_one_letter(word)) {
    return reading + "The values of " + in_quotes(statement.word(0)) + " are " + listed(values) +
           ".";
  }
  if (is_one_slip_from(statement.word(0), "system", Replacement::AnyKey) ||
      (is_digit(word.back()) && starts_with_predicate_letter(word) && system_named(word))) {
    return reading + "To choose that system, write " + in_quotes("system: " + word) + ".";
  }
  return std::nullopt;
}

// Each is told only if its other reading has another verdict.
void note_doubts(const Text& text, const Traces& traces, Advice& advice) {
  for (const Doubt& doubt : traces.doubts) {
    if (doubt.text != &text) {
      continue;
    }
    const std::string setting =
        doubt.kind == Doubt::Kind::WordLeftWhole ? "notation: textbook" : "notation: names";
    const std::string message = in_quotes(text.written(doubt.range)) +
                                std::string(kDoubts[static_cast<std::size_t>(doubt.kind)]) +
                                ", add the line " + in_quotes(setting) + ".";
    advice.rivals.push_back(
        {{text.span(doubt.range), message, fix_by_setting(text.span(*traces.start), setting)},
         setting});
  }
}

// What only a whole problem in our notation can be told.
void advise_on_problem(const Problem& problem, const Text& text, const Traces& traces,
                       Advice& advice) {
  for (const Scanned* scanned : traces.statements) {
    if (const std::optional<std::string> doubt = doubt_of_setting(scanned->whole())) {
      advice.hints.push_back({text.span(scanned->whole().range()), *doubt});
    }
  }
  if (!problem.errors.empty()) {
    if (problem.causation && problem.errors[0].message.starts_with(kNothingToProve)) {
      ethics::ask_for_judge(problem, text, traces, advice);
    }
    return;
  }
  if (problem.causation) {
    const std::vector<Diagnostic> hints = ethics::advice_on_laws(problem, text, traces);
    advice.hints.insert(advice.hints.end(), hints.begin(), hints.end());
    return;
  }
  if (const std::optional<Diagnostic> hint = ethics::advice_on_horizon(problem)) {
    advice.hints.push_back(*hint);
  }
  note_doubts(text, traces, advice);
  note_differences(problem, text, traces, advice);
}

}  // namespace

Fix fix_by_setting(Span start, const std::string& setting) {
  return {"Add " + in_quotes(setting),
          {{{start.line, start.column, start.line, start.column}, setting + "\n"}}};
}

Advice advice_on(const Problem& problem, const Text& text, const Traces& traces) {
  Advice advice;
  for (const auto& [variable, quantifier] : traces.names.idle_variables) {
    advice.hints.push_back({text.span(quantifier), "This quantifier binds " + in_quotes(variable) +
                                                       ", which does not occur within its reach."});
  }
  // What is odd about the names would come from the same cause as a rewording.
  if (!RewordingAdviser(problem, text, traces, advice).advise()) {
    note_odd_names(problem, text, traces, advice);
  }
  if (traces.start) {
    advise_on_problem(problem, text, traces, advice);
  }
  return advice;
}

}  // namespace gnomon
