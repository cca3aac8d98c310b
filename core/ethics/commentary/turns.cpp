// What would change a verdict. While no worth changes its sign, each comparison in a theory is
// linear in it, as a rule. So two trials give the values at which comparisons turn, and a trial at
// each of those shows whether the option's standing turns too.
#include <algorithm>
#include <set>

#include "ethics/commentary/commentary.hpp"
#include "ethics/findings/effects.hpp"
#include "ethics/theories/evaluator.hpp"
#include "ethics/theories/verdict.hpp"
#include "logic/arithmetic.hpp"
#include "logic/sort_by.hpp"

namespace gnomon::ethics {
namespace {

constexpr Work kAllowanceForTurns = 3'000'000;
constexpr std::size_t kMostWorthsOfOption = 4;
constexpr std::size_t kMostWorthsTried = 12;

class TurnFinder {
 public:
  // Varies the worth behind this effect, or else the threshold.
  TurnFinder(const Problem& problem, const Judgement& judgement, const Theory& theory,
             std::size_t option, std::optional<EffectPlace> effect, Budget& budget)
      : problem_(problem),
        store_(*problem.store),
        survey_(judgement.survey),
        answers_(answers_of(judgement)),
        theory_(theory),
        option_(option),
        effect_(effect),
        budget_(budget),
        start_(effect ? varied().worth : problem.dilemma->threshold) {}

  void add_to(std::vector<Turn>& turns) {
    std::vector<Expr> gaps;
    const Standing standing = standing_at(start_, &gaps);
    std::vector<Expr> roots = roots_of(gaps);
    for (const bool is_rising : {true, false}) {
      if (const std::optional<Turn> turn = first_turn(roots, is_rising, opposite(standing))) {
        turns.push_back(*turn);
      }
      std::reverse(roots.begin(), roots.end());
    }
  }

 private:
  const Effect& varied() const {
    return survey_.prospects[effect_->option].effects[effect_->effect];
  }
  Expr number(const char* digits) const { return store_.named(Kind::Numeral, digits); }
  Expr computed(Kind operation, Expr left, Expr right) const {
    return evaluated(store_, budget_, store_.make(operation, {left, right}));
  }
  bool is_positive(Expr value) const { return exceeds(store_, value, number("0")); }

  // A value further on in this direction. A worth keeps its sign.
  Expr beyond(Expr value, bool is_rising) const {
    if (!effect_) {
      return computed(is_rising ? Kind::Add : Kind::Subtract, value, number("1"));
    }
    return computed(is_rising == is_positive(value) ? Kind::Multiply : Kind::Divide, value,
                    number("2"));
  }

  // In rising order.
  std::vector<Expr> roots_of(const std::vector<Expr>& gaps) {
    const Expr probe = beyond(start_, true);
    std::vector<Expr> moved;
    standing_at(probe, &moved);
    std::set<Expr> found;
    for (std::size_t place = 0; place < gaps.size() && gaps.size() == moved.size(); ++place) {
      if (gaps[place] == moved[place]) {
        continue;
      }
      const Expr slope = computed(Kind::Divide, computed(Kind::Subtract, moved[place], gaps[place]),
                                  computed(Kind::Subtract, probe, start_));
      const Expr root =
          computed(Kind::Subtract, start_, computed(Kind::Divide, gaps[place], slope));
      const bool keeps_sign = !effect_ || is_positive(computed(Kind::Multiply, root, start_));
      if (!found.contains(root) && keeps_sign && is_root(root, place)) {
        found.insert(root);
      }
    }
    std::vector<Expr> roots(found.begin(), found.end());
    sort_by(roots, [&](Expr left, Expr right) { return exceeds(store_, right, left); });
    return roots;
  }

  // It is not, where a theory multiplies one finding by another.
  bool is_root(Expr value, std::size_t comparison) {
    std::vector<Expr> gaps;
    standing_at(value, &gaps);
    return comparison < gaps.size() && gaps[comparison] == number("0");
  }

  std::optional<Turn> first_turn(const std::vector<Expr>& roots, bool is_rising, Standing wanted) {
    for (std::size_t place = 0; place < roots.size(); ++place) {
      const Expr root = roots[place];
      if (root != start_ && exceeds(store_, root, start_) != is_rising) {
        continue;
      }
      const bool is_inclusive = standing_at(root) == wanted;
      const Expr next = place + 1 == roots.size() ? beyond(root, is_rising) : roots[place + 1];
      const Expr between = computed(Kind::Divide, computed(Kind::Add, root, next), number("2"));
      if (standing_at(between) == wanted) {
        return Turn{effect_, root, is_rising, is_inclusive};
      }
    }
    return std::nullopt;
  }

  Standing standing_at(Expr value, std::vector<Expr>* gaps = nullptr) {
    std::optional<Survey> revalued;
    if (effect_) {
      revalued = survey_;
      for (Prospect& prospect : revalued->prospects) {
        if (revalue(prospect.effects, value)) {
          add_up(store_, budget_, prospect);
        }
      }
      revalue(revalued->holdings, value);
    }
    Lexicon lexicon(problem_, revalued ? *revalued : survey_, answers_, budget_);
    if (!effect_) {
      lexicon.suppose_threshold(value);
    }
    Evaluator evaluator(store_, lexicon, theory_, budget_);
    if (gaps != nullptr) {
      evaluator.record_gaps(*gaps);
    }
    budget_.spend(20 * survey_.prospects.size());
    return evaluator.standing(option_);
  }

  // Says whether any has changed.
  bool revalue(std::vector<Effect>& effects, Expr worth) const {
    budget_.spend(20 * effects.size());
    bool has_changed = false;
    for (Effect& effect : effects) {
      if (effect.subject == varied().subject && effect.bearer == varied().bearer) {
        Expr& amount = effect.at_most ? *effect.at_most : effect.utility;
        amount = computed(Kind::Divide, computed(Kind::Multiply, amount, worth), start_);
        has_changed = true;
      }
    }
    return has_changed;
  }

  const Problem& problem_;
  Store& store_;
  const Survey& survey_;
  std::vector<Standing> answers_;
  const Theory& theory_;
  std::size_t option_;
  std::optional<EffectPlace> effect_;
  Budget& budget_;
  Expr start_;
};

// For each line that gives a worth, one bad effect and one good one: first of the option itself,
// and then of the others.
std::vector<EffectPlace> worths_to_vary(const Survey& survey, std::size_t own, Budget& budget) {
  std::vector<EffectPlace> places;
  const std::size_t count = survey.prospects.size();
  for (std::size_t next = 0; next < count && places.size() < kMostWorthsTried; ++next) {
    const std::size_t option = (own + next) % count;
    const std::vector<Effect>& effects = survey.prospects[option].effects;
    const std::size_t limit = places.size() + kMostWorthsOfOption;
    budget.spend(4 * effects.size());
    for (const Role role : {Role::Bad, Role::Good}) {
      for (std::size_t position = 0; position < effects.size(); ++position) {
        const Effect& effect = effects[position];
        const auto is_alike = [&](const EffectPlace& place) {
          const Effect& other = survey.prospects[place.option].effects[place.effect];
          return place.option == option
                     ? other.line == effect.line && other.role == role
                     : other.subject == effect.subject && other.bearer == effect.bearer;
        };
        if (effect.role == role && places.size() < limit &&
            std::none_of(places.begin(), places.end(), is_alike)) {
          places.push_back({option, position});
        }
      }
    }
  }
  return places;
}

bool has_numbers(const Store& store, const Theory& theory) {
  return theory.uses(store, Word::Permits) ||
         std::any_of(word_rows().begin(), word_rows().end(), [&](const WordRow& row) {
           return row.result == Domain::Number && theory.uses(store, row.word);
         });
}

}  // namespace

void add_turns(const Problem& problem, Judgement& judgement, Budget& job) {
  const std::vector<Theory>& theories = problem.dilemma->theories;
  try {
    Budget budget = job.part(kAllowanceForTurns);
    for (std::size_t theory = 0; theory < theories.size(); ++theory) {
      const bool can_turn = has_numbers(*problem.store, theories[theory]);
      for (std::size_t option = 0; option < judgement.survey.prospects.size(); ++option) {
        Assessment& assessment = judgement.appraisals[theory][option];
        if (standing_of(assessment) == Standing::Undecided) {
          continue;
        }
        if (!can_turn) {
          assessment.turns.emplace();
          continue;
        }
        std::vector<Turn> turns;
        const auto vary = [&](std::optional<EffectPlace> effect) {
          TurnFinder(problem, judgement, theories[theory], option, effect, budget).add_to(turns);
        };
        vary(std::nullopt);
        for (const EffectPlace& effect : worths_to_vary(judgement.survey, option, budget)) {
          vary(effect);
        }
        assessment.turns = std::move(turns);
      }
    }
  } catch (const LimitReached&) {
    // The later options go without.
  }
}

}  // namespace gnomon::ethics
