#include "text/dialect/decide.hpp"

#include <algorithm>
#include <unordered_set>

#include "evidence/fitch/book.hpp"
#include "text/dialect/cuts.hpp"
#include "text/dialect/indices.hpp"
#include "text/dialect/signs.hpp"
#include "text/dialect/typed_signs.hpp"
#include "text/dialect/words.hpp"
#include "text/letters.hpp"

namespace gnomon {
namespace {

using Statements = std::span<const Scanned* const>;

struct Style {
  bool Dialect::*is_on;
  Doubt::Kind doubt;
};

constexpr Style kStylesOfWords[] = {{&Dialect::has_lettered_quantifiers, Doubt::Kind::Quantifier},
                                    {&Dialect::has_subscripts, Doubt::Kind::Quantifier},
                                    {&Dialect::has_vees, Doubt::Kind::Vee}};

bool has_hyphen(const Scanned* statement) {
  return std::any_of(statement->tokens.begin(), statement->tokens.end(),
                     [](const Token& token) { return token.kind == TokenKind::Minus; });
}

// Cuts each word that could be cut, and keeps the styles that some cut speaks for.
void decide_cuts(Statements statements, const Givens& givens, Strength needed, Decision& decision) {
  Dialect every_style = decision.dialect;
  for (const Style& style : kStylesOfWords) {
    every_style.*style.is_on = true;
  }
  if (givens.document == Givens::Document::Answer) {
    decision.dialect = every_style;
    return;
  }
  std::vector<Cut> cuts;
  std::vector<const Text*> texts;
  for (const Scanned* statement : statements) {
    with_words_cut(statement->formulas(), every_style, &cuts);
    texts.resize(cuts.size(), statement->text);
  }
  if (cuts.empty()) {
    return;
  }
  std::unordered_set<std::string_view> words;
  for (const KnownSymbol& symbol : givens.symbols) {
    words.insert(symbol.name);
  }
  for (const Scanned* statement : statements) {
    for (const Token& token : statement->tokens) {
      words.insert(statement->text->folded(token.range));
    }
  }
  for (const Style& style : kStylesOfWords) {
    Case made;
    for (std::size_t place = 0; place < cuts.size(); ++place) {
      const Cut& cut = cuts[place];
      const bool has_known_part = !cut.part.empty() && words.contains(cut.part);
      if (cut.style == style.is_on) {
        made.add(has_known_part ? std::max(cut.strength, Strength::Evident) : cut.strength,
                 {style.doubt, texts[place], cut.range});
      }
    }
    decision.dialect.*style.is_on = made.holds(needed, decision.doubts);
  }
}

}  // namespace

Decision decide_dialect(Statements statements, const Givens& givens) {
  Decision decision{givens.dialect};
  Dialect& dialect = decision.dialect;
  const bool is_recorded = givens.document == Givens::Document::Result;
  // Under "notation: names", and among causal laws, whatever can be read as it stands is.
  const bool is_literal = dialect.is_causal || (dialect.is_stated && !dialect.is_textbook);
  const Strength needed = is_literal ? Strength::Certain : Strength::Likely;
  for (const KnownSymbol& symbol : givens.symbols) {
    if (!is_one_letter(symbol.name) && !dialect.is_stated) {
      dialect.whole_words.insert(symbol.name);
    }
  }
  if (!is_recorded) {
    decide_cuts(statements, givens, needed, decision);
  }
  TypedSigns typed;
  SignSurvey signs(givens, std::any_of(statements.begin(), statements.end(), has_hyphen));
  WordSurvey words(givens);
  IndexSurvey indices(givens);
  for (const Scanned* scanned : statements) {
    const std::vector<Token> tokens = with_words_cut(scanned->formulas(), dialect);
    const Statement statement(*scanned->text, tokens);
    typed.note(statement);
    if (!is_recorded && !dialect.is_causal) {
      dialect.is_carnaps = dialect.is_carnaps || statement.has_carnaps_turnstile();
      const Uses uses = uses_in(statement);
      signs.note(statement, uses);
      words.note(statement, uses);
      indices.note(statement);
    }
  }
  if (!is_recorded) {
    signs.decide(needed, decision);
    words.decide(decision);
    dialect.indexed = is_literal ? Names() : indices.indexed();
  }
  if (dialect.book) {
    dialect.signs = dialect.book->signs;
  } else {
    typed.add_to(dialect);
  }
  return decision;
}

std::vector<Token> respelled(const Scanned& statement, const Dialect& dialect) {
  std::vector<Token> tokens = with_words_cut(statement.formulas(), dialect);
  respell_signs(*statement.text, tokens, dialect);
  const std::span label = std::span(statement.tokens).first(statement.start);
  tokens.insert(tokens.begin(), label.begin(), label.end());
  return tokens;
}

}  // namespace gnomon
