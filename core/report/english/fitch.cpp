#include "report/english/fitch.hpp"

#include <algorithm>

#include "evidence/fitch/formulas.hpp"
#include "report/english/shown.hpp"
#include "text/deduction/books.hpp"
#include "text/settings.hpp"
#include "text/unicode/utf8.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

// "@" stands for the line's formula in English, "#" for all that it cites, and a digit for one
// citation, from 1.
std::string_view pattern_for(FitchRule rule) {
  switch (rule) {
    case FitchRule::Premise:
      return "It is given that @.";
    case FitchRule::Axiom:
      return "It is given, for every world, that @.";
    case FitchRule::ClosedWorld:
      return "By the causal laws, and since nothing else happens, @.";
    case FitchRule::Reiteration:
      return "This repeats 1.";
    case FitchRule::AndIntro:
      return "This puts # together.";
    case FitchRule::AndElim:
      return "Both halves of 1 hold, so @.";
    case FitchRule::OrIntro:
      return "One side holds by 1, and that is enough for an “or”.";
    case FitchRule::OrElim:
      return "One of the cases in 1 holds, and in both, @.";
    case FitchRule::IfIntro:
      return "The subproof in 1 shows that @.";
    case FitchRule::IfElim:
      return "The condition of 1 holds by 2, so @.";
    case FitchRule::IffIntro:
      return "Each side gives the other, so @.";
    case FitchRule::IffElim:
      return "One side of 1 holds by 2, so the other does: @.";
    case FitchRule::NotIntro:
      return "What was supposed in 1 is impossible, so @.";
    case FitchRule::NotElim:
      return "This is a contradiction, since 1 denies 2.";
    case FitchRule::IndirectProof:
      return "To deny it led to a contradiction in 1, so @.";
    case FitchRule::Explosion:
      return "Anything follows from the contradiction in 1.";
    case FitchRule::TruthIntro:
      return "This is always true.";
    case FitchRule::DisjunctiveSyllogism:
      return "One side of 1 is ruled out by 2, so @.";
    case FitchRule::ModusTollens:
      return "What 1 would give is ruled out by 2, so @.";
    case FitchRule::DoubleNegation:
      return "The two negations in 1 cancel, so @.";
    case FitchRule::ExcludedMiddle:
      return "One of the two suppositions is true, and either way, @.";
    case FitchRule::AllElim:
      return "Since 1 holds of everything, @.";
    case FitchRule::AllIntro:
      return "Nothing was assumed of the name in 1, so @.";
    case FitchRule::SomeIntro:
      return "There is an example in 1, so @.";
    case FitchRule::SomeElim:
      return "Whichever thing 1 speaks of, @.";
    case FitchRule::EqualIntro:
      return "Everything is itself.";
    case FitchRule::EqualElim:
      return "By 1 one name can replace the other in 2, so @.";
    case FitchRule::Symmetry:
      return "This world sees back to where 1 holds, so @.";
    case FitchRule::DeSe:
      return "At the actual world, an agent is herself.";
    case FitchRule::Order:
      return "By the laws of order#, @.";
    case FitchRule::Arithmetic:
      return "By arithmetic#, @.";
    case FitchRule::List:
      return "By the laws of lists#, @.";
    default:
      break;
  }
  switch (row_of(rule).strictness) {
    case Strictness::Closes:
      return "The strict subproof in 1 shows that @.";
    case Strictness::BringsContent:
      return "By #, it holds in here that @.";
    case Strictness::BringsWhole:
      return "What 1 says is as true in here as outside.";
    default:
      return "This says what 1 says, in other words: @.";
  }
}

std::string strict_sentence(const Problem& problem, Expr header) {
  const Store& store = *problem.store;
  const Operator& row = operator_of(store.kind(header));
  if (row.places() == 0) {
    return "Take any world that " + seen_phrase(problem, store.head(header), "here") + ".";
  }
  return "Reason within " + attitude_name(problem, header) + ".";
}

Problem in_standard_symbols(const Problem& problem) {
  const Dialect& own = *problem.dialect;
  const Dialect standard = {.has_numbers = own.has_numbers,
                            .is_deontic = own.is_deontic,
                            .book = own.book,
                            .quotes_words = own.quotes_words,
                            .signs = own.book ? own.signs : std::vector<std::string>(),
                            .shows_now = own.shows_now};
  return {.store = problem.store, .dialect = std::make_shared<Dialect>(standard)};
}

}  // namespace

std::string fitch_settings_text(const Problem& problem) {
  const KindSet kinds = kinds_of(problem);
  std::string text = problem.dialect->book ? "book: " + problem.dialect->book->name + "\n" : "";
  // The calculus also says whether `now` has a place in the order of time.
  if ((kinds & (kind_set(Kind::Believes, Kind::Communicates) | kind_set(Kind::Moment))) != 0 &&
      problem.logic.calculus != Logic().calculus) {
    text += "calculus: " + std::string(name_of(problem.logic.calculus)) + "\n";
  }
  if ((kinds & kBoxKinds) != 0 || problem.logic.is_deontic || problem.logic.preference != nullptr ||
      !problem.logic.attitude_systems.empty()) {
    text += "system: " + systems_text(problem.logic) + "\n";
  }
  return text + (problem.dialect->has_numbers ? "" : "numbers: off\n");
}

std::size_t width_of(const std::string& text) {
  return std::count_if(text.begin(), text.end(),
                       [](char byte) { return !is_continuation_byte(byte); });
}

std::string formula_text(const Problem& problem, const FitchLine& line, Style style) {
  const bool is_header = line.is_strict && is_modal(problem.store->kind(line.formula));
  return is_header ? print_header(problem, line.formula, style)
                   : print(problem, line.formula, {style});
}

std::string fitch_text(const Problem& problem, const FitchProof& proof) {
  constexpr std::size_t kWidestAligned = 60;
  const Problem standard = in_standard_symbols(problem);
  std::size_t width = 0;
  const auto formulas = mapped(proof.lines, [&](const FitchLine& line) {
    std::string formula = std::string(2 * line.depth, ' ') + formula_text(standard, line);
    width = std::max(width, std::min(width_of(formula), kWidestAligned));
    return formula;
  });
  std::string text = fitch_settings_text(problem);
  for (std::size_t line = 0; line < formulas.size(); ++line) {
    const std::string gap(2 + width - std::min(width, width_of(formulas[line])), ' ');
    text +=
        formulas[line] + gap + ":" + reason_text(book_of(problem), proof, proof.lines[line]) + "\n";
  }
  return text;
}

std::string supposition_sentence(const Problem& problem, const FitchProof& proof, std::size_t line,
                                 const std::string& supposer) {
  const Expr formula = proof.lines[line].formula;
  if (proof.lines[line].is_strict) {
    return strict_sentence(problem, formula);
  }
  FitchRule use = FitchRule::IfIntro;
  for (const FitchLine& later : proof.lines) {
    const auto is_own = [&](FitchCitation cited) { return cited.last && cited.first == line; };
    use = std::any_of(later.cited.begin(), later.cited.end(), is_own) ? later.rule : use;
  }
  const std::string content = in_english(problem, formula) + ".";
  if (use == FitchRule::OrElim || use == FitchRule::ExcludedMiddle) {
    return "Take the case that " + content;
  }
  if (problem.world_talk && (use == FitchRule::SomeElim || use == FitchRule::IfIntro)) {
    if (std::optional<std::string> sentence = introduction_of_world(problem, proof, line)) {
      return *sentence;
    }
  }
  if (use == FitchRule::SomeElim) {
    return "Give such a thing a new name, so that " + content;
  }
  const bool is_denied = use == FitchRule::NotIntro || use == FitchRule::IndirectProof;
  return (supposer.empty() ? "Suppose" : "Here " + with_verb(supposer, "supposes")) +
         (is_denied ? ", for a contradiction, that " : " that ") + content;
}

std::string line_sentence(const Problem& problem, const FitchProof& proof, std::size_t line) {
  const FitchLine& own = proof.lines[line];
  if (own.rule == FitchRule::Supposition) {
    return supposition_sentence(problem, proof, line);
  }
  const auto numbers =
      mapped(own.cited, [&](FitchCitation cited) { return citation_text(proof, cited); });
  const std::string all = (numbers.size() == 1 ? "line " : "lines ") + listed(numbers);
  if (const Principle* principle = principle_of(own.rule)) {
    return (numbers.empty() ? "Here " : "By " + all + ", ") + in_english(problem, own.formula) +
           ", since " + std::string(principle->explanation) + ".";
  }
  std::string sentence;
  for (const char letter : pattern_for(own.rule)) {
    if (letter == '@') {
      sentence += in_english(problem, own.formula);
    } else if (letter == '#') {
      sentence += !is_theory(own.rule) ? all : numbers.empty() ? "" : " and " + all;
    } else if (letter == '1' || letter == '2') {
      const std::size_t place = letter - '1';
      sentence += (own.cited[place].last ? "lines " : "line ") + numbers[place];
    } else {
      sentence += letter;
    }
  }
  return sentence;
}

bool is_stated_by(const Problem& problem, const Assumption& assumption, const FitchLine& line) {
  Store& store = *problem.store;
  // The text of a line does not say which sort an axiom is about.
  return is_premise(line.rule) &&
         (in_pairs(store, assumption.formula) == line.formula ||
          (assumption.is_axiom() && without_sorts(store, assumption.formula) == line.formula));
}

std::optional<std::size_t> assumption_of(const Problem& problem, const FitchLine& line) {
  for (std::size_t position = 0; position < problem.assumptions.size(); ++position) {
    if (is_stated_by(problem, problem.assumptions[position], line)) {
      return position;
    }
  }
  return std::nullopt;
}

std::string about_no_fitch_proof() {
  return "No Fitch proof of at most " + std::to_string(kMostFitchLines) +
         " lines was found. The clause steps are the proof.";
}

}  // namespace gnomon
