// What the words of a theory mean in one dilemma: the truth of each atom and the value of each
// term, as the survey and the answers have them. It knows no connective and no theory.
#pragma once

#include <map>
#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

#include "ethics/judgement.hpp"
#include "logic/ethics/dilemma.hpp"

namespace gnomon::ethics {

// Numerals, which differ only while some intention is undecided.
struct Amount {
  bool is_exact() const { return least == most; }

  Expr least;
  Expr most;
};

class Lexicon {
 public:
  // `answers` says for each question whether it follows. The other arguments must outlive it.
  Lexicon(const Problem& problem, const Survey& survey, std::vector<Standing> answers,
          Budget& budget);

  void suppose_threshold(Expr numeral) { threshold_ = numeral; }

  // Null unless the head of `expr` is a word.
  const WordRow* word(Expr expr);
  bool compares_numbers(Expr atom);

  Expr option(const Case& at) const { return dilemma_.options[at.option]; }
  // The values that a quantifier ranges over.
  const std::vector<Expr>& range(Expr quantified, const Case& at);
  // The option, effect or individual that a term names.
  Expr thing(Expr term, const Case& at);
  // Of a numeral, or of a word that gives a number.
  Amount amount(Expr term, const Case& at);
  // Of any atom or attitude but a comparison of numbers or a clause.
  Standing truth(Expr atom, const Case& at);
  // What an atom or an attitude that is no word asks of the provers.
  Expr question(Expr formula, const Case& at);

  // These take what thing() gives. Only doing nothing can be an option with no position.
  std::optional<std::size_t> position_of(Expr option) const;
  const Prospect& prospect_of(Expr option) const;
  const Effect& effect_of(Expr effect, const Case& at);

  Standing follows(std::optional<std::size_t> question);
  // Whether it is a means to a good that the agent intends.
  Standing is_means(const Effect& effect, const Prospect& prospect);
  Amount intended_benefit(const Prospect& prospect);

  // Since the last call: the questions that were looked at, and those that were missing.
  std::vector<std::size_t> take_consulted();
  std::vector<Question> take_unasked() { return std::exchange(unasked_, {}); }

 private:
  struct EffectNames {
    std::vector<Expr> terms;
    std::unordered_map<Expr, std::size_t> positions;
  };

  // By subject and bearer.
  using Goods = std::map<std::pair<Expr, Expr>, const Effect*>;

  const EffectNames& effects_of(std::size_t option);
  const std::vector<Expr>& individuals_of(const Theory& theory);
  Expr argument(Expr expr, std::size_t place, const Case& at);
  Expr exact_amount(Word word, Expr term, const Case& at);
  Expr size_of(Expr numeral);
  Expr total_for(Expr bearer, const std::vector<Effect>& effects);
  Standing truth_of_word(Word word, Expr atom, const Case& at);
  Standing truth_of_question(Expr formula, const Case& at);
  Standing believes_allowed(Expr option);
  Standing is_used(Expr individual, const Prospect& prospect);
  bool brings(const Prospect& prospect, const Effect& effect);
  Standing brings_same_good(const Prospect& rival, const Prospect& own);
  // Each good effect that some option has, at its greatest.
  const Goods& greatest_goods();
  std::vector<const Effect*> goods_forgone(const Prospect& prospect);

  const Problem& problem_;
  Store& store_;
  const Dilemma& dilemma_;
  const Survey& survey_;
  std::vector<Standing> answers_;
  Budget& budget_;
  Expr threshold_;
  std::unordered_map<Symbol, const WordRow*> words_;
  std::unordered_map<Expr, std::size_t> options_;
  std::unordered_map<Expr, Expr> sizes_;
  std::unordered_map<std::size_t, EffectNames> effects_;
  std::unordered_map<const Theory*, std::vector<Expr>> individuals_;
  std::optional<Goods> greatest_goods_;
  // By scope and formula. Filled when a theory first puts a question of its own.
  std::map<std::pair<std::size_t, Expr>, std::size_t> questions_;
  std::vector<bool> is_consulted_;
  std::vector<std::size_t> consulted_;
  std::vector<Question> unasked_;
};

}  // namespace gnomon::ethics
