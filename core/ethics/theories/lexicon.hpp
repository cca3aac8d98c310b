// What the words of a theory mean in one dilemma: the truth of each atom and the value of each
// term, as the survey and the answers have them. It knows no connective and no theory.
#pragma once

#include <map>
#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

#include "ethics/findings/effects.hpp"
#include "ethics/judgement.hpp"
#include "logic/ethics/dilemma.hpp"

namespace gnomon::ethics {

class Lexicon {
 public:
  // `answers` says for each question whether it follows. The other arguments must outlive it.
  Lexicon(const Problem& problem, const Survey& survey, std::vector<Standing> answers,
          Budget& budget);

  void suppose_threshold(Expr numeral) { threshold_ = numeral; }
  // As if the text said of each of these whether its event uses its bearer.
  void suppose_use(std::vector<Blow> blows, bool is_used) {
    supposed_blows_ = std::move(blows);
    is_supposed_used_ = is_used;
  }

  // Null unless the head of `expr` is a word.
  const WordRow* word(Expr expr);
  bool compares_numbers(Expr atom, const Case& at);

  Expr option(const Case& at) const { return dilemma_.options[at.option]; }
  // The values that a quantifier ranges over.
  Args range(Expr quantified, const Case& at);
  // The option, effect or individual that a term names.
  Expr thing(Expr term, const Case& at);
  // Of a numeral, a variable, or a word for one of the findings. A change of timing that is also
  // among `shared` counts as nothing.
  Amount amount(Expr term, const Case& at, const std::vector<Effect>& shared = {});
  // Of any atom or attitude but a comparison of numbers, a clause or Permits.
  Standing truth(Expr atom, const Case& at);
  // What an atom or an attitude that is no word asks of the provers.
  Expr question(Expr formula, const Case& at);

  // These take what thing() gives. Only doing nothing can be an option with no position.
  std::optional<std::size_t> position_of(Expr option) const;
  const Prospect& prospect_of(Expr option) const;
  const Effect& effect_of(Expr effect, const Case& at);
  const Theory& theory_named(Expr name) const;

  Standing follows(std::optional<std::size_t> question);
  // The question that says whether she intends it, in taking the option.
  std::size_t question_of(const Intention& intention, const Upshot& upshot);
  Standing intends(const Intention& intention, const Upshot& upshot) {
    return follows(question_of(intention, upshot));
  }
  // An effect of a prospect is intended, or a means, if it is so in some scenario.
  Standing intends(const Effect& effect, const Prospect& prospect) {
    return follows(question_of(effect, prospect));
  }
  // The question from the first scenario that bears that out.
  std::size_t question_of(const Effect& effect, const Prospect& prospect);
  // The first that she is not shown to believe allowed.
  std::optional<Expr> step_in_doubt(Expr option) const;
  Amount intended_benefit(const Prospect& prospect);
  // An upshot without such a question counts as a no.
  Standing follows_in_any(const Prospect& prospect, std::optional<std::size_t> Upshot::*question);

  // lexicon_means.cpp
  Standing is_means(const Effect& effect, const Prospect& prospect);
  // The first that bears that out. One that has a trial goes before one that has none.
  Showing telling_showing(const Effect& effect, const Prospect& prospect);
  // The one to show of an option: with a means if there is one, and else with the most effects.
  std::size_t telling_upshot(const Prospect& prospect);
  Standing is_means(const Effect& effect, const Upshot& upshot);
  Standing loses_aim(const MeansTest& test, const Upshot& upshot);
  Standing shows_means(const Trial& trial, const Upshot& upshot);
  // The effect's own trial, or else the joint one if that leaves more against it. May be null.
  const Trial* deciding_trial(const Effect& effect, const Upshot& upshot);
  // Whether an aim is lost without the event that gives the harm, though not without the harm.
  bool is_both_harm_and_help(const Trial& trial, const Upshot& upshot);
  // Whether all turns on a use that the text is silent about.
  bool asks_about_use(const Trial& trial, const Upshot& upshot);

  // Since the last call: the questions that were looked at, and those that were missing.
  std::vector<std::size_t> take_consulted();
  std::vector<Question> take_unasked() { return std::exchange(unasked_, {}); }

 private:
  struct EffectNames {
    std::vector<Expr> terms;
    std::unordered_map<Expr, std::size_t> positions;
    // The other harms come after these.
    std::size_t effect_count = 0;
  };

  // By subject and bearer.
  using Goods = std::map<std::pair<Expr, Expr>, const Effect*>;

  const EffectNames& effects_of(std::size_t option);
  const std::vector<Expr>& individuals_of(Expr quantified, const Extent& extent);
  Expr argument(Expr expr, std::size_t place, const Case& at);
  // The same for all terms that the problem equates.
  Expr usual_name(Expr term);
  bool befalls(const Effect& effect, Expr individual) {
    return usual_name(effect.bearer) == usual_name(individual);
  }
  void take_in_equations();
  Expr with_ranks_of_steps(Expr formula);
  Expr size_of(Expr numeral);
  Expr total_for(Expr bearer, const std::vector<Effect>& effects);
  Standing loses_aim(const Trial& trial, Step first, Step last, const Upshot& upshot);
  Standing works_by_way_of_bearers(const Trial& trial, const Upshot& upshot);
  Standing truth_of_word(Word word, Expr atom, const Case& at);
  Standing truth_of_question(Expr formula, const Case& at);
  Standing answer_in(std::size_t scope, Expr formula);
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
  std::unordered_map<Expr, std::vector<Expr>> individuals_;
  // Each leads to a smaller term.
  std::unordered_map<Expr, Expr> equations_;
  std::vector<Blow> supposed_blows_;
  bool is_supposed_used_ = false;
  std::optional<Goods> greatest_goods_;
  // By scope and formula. Filled when a theory first puts a question of its own.
  std::map<std::pair<std::size_t, Expr>, std::size_t> questions_;
  std::vector<bool> is_consulted_;
  std::vector<std::size_t> consulted_;
  std::vector<Question> unasked_;
};

}  // namespace gnomon::ethics
