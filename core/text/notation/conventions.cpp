#include "text/notation/conventions.hpp"

#include "text/guess.hpp"
#include "text/notation/differences.hpp"
#include "text/notation/second_readings.hpp"

namespace gnomon {

Conventions::Conventions(ProblemBuilder& builder, const Notation& assumed)
    : builder_(builder), found_(assumed) {
  builder.store().set_notation(assumed);
}

void Conventions::set(std::string_view name, std::string_view value) {
  if (same_word(name, "notation")) {
    is_textbook_by_setting_ = same_word(value, "textbook");
  } else {
    found_.has_numbers = same_word(value, "on");
  }
}

std::vector<Token> Conventions::respell(const Statement& statement) {
  for (std::size_t place = 0; place < statement.size() && !lewis_arrow_; ++place) {
    if (statement.is(place, TokenKind::Counterfactual) &&
        (statement.written(place) == "□→" || same_word(statement.written(place), "\\boxright"))) {
      lewis_arrow_ = statement[place].range;
    }
  }
  std::vector<Token> tokens = respelled(statement, builder_.store().notation(), found_);
  signs_.note(Statement(statement.text(), tokens));
  return tokens;
}

void Conventions::finish(Range start) {
  const Problem& problem = builder_.problem();
  Notation assumed = builder_.store().notation();
  builder_.apply_options();
  const Logic& logic = problem.logic;
  found_.is_deontic = logic.is_deontic;
  const bool departs_from_defaults = is_textbook_by_setting_.value_or(false) ||
                                     !found_.has_numbers || logic.has_necessary_identity ||
                                     logic.domains != Domains::Constant ||
                                     !logic.attitude_systems.empty();
  if (problem.causation && departs_from_defaults) {
    builder_.report(ReadError{start,
                              "Causal laws do not go with “notation: textbook”, “numbers: off”, "
                              "“identity: necessary”, domains that vary, or a system for an "
                              "attitude. Remove that line."});
    found_ = assumed;
  } else if (is_textbook_by_setting_ || problem.causation) {
    found_.is_textbook = is_textbook_by_setting_.value_or(false);
  } else if (!assumed.is_textbook) {
    guess(start);
  }
  signs_.add_to(assumed);
  assumed.is_causal = problem.causation != nullptr;
  builder_.store().set_notation(std::move(assumed));
  if (!problem.causation && problem.errors.empty()) {
    compare_with_books(start);
  }
}

void Conventions::guess(Range start) {
  NotationGuess guess = guess_notation(builder_.problem());
  found_.is_textbook |= guess.is_textbook;
  // A statement that could not be read may hold what would reach into a word.
  if (builder_.problem().errors.empty()) {
    found_.whole_words = std::move(guess.whole_words);
  }
  if (!guess.doubtful) {
    return;
  }
  const Text& text = builder_.text();
  const std::string setting = "notation: textbook";
  const Diagnostic hint = {
      text.span(builder_.names().first_use(*guess.doubtful)),
      in_quotes(builder_.store().name(*guess.doubtful)) +
          " is read as one name, and the verdict rests on that. If its letters are a predicate and "
          "its terms, add the line “notation: textbook”.",
      fix_by_setting(text, start, setting)};
  builder_.problem().rivals.push_back({hint, setting});
}

void Conventions::compare_with_books(Range start) {
  builder_.spell_out_logic();
  note_differences(builder_, start);
  if (lewis_arrow_ && turns_on_counterfactuals(builder_.problem())) {
    builder_.hint(
        *lewis_arrow_,
        "This is not Lewis's conditional, and no world is closer than another. A conclusion "
        "“A □→ C” holds if some of the assumptions are consistent with A, and with it "
        "give C. Anywhere else it is read as “A → C”.");
  }
}

}  // namespace gnomon
