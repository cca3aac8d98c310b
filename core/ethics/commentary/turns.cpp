// What would change a verdict. While no worth changes its sign, and no scenario becomes impossible,
// each comparison in a theory is linear in a worth or a chance, as a rule. So two trials give the
// values at which comparisons turn, and a trial at each of those shows whether the option's
// standing turns too.
#include <algorithm>
#include <set>

#include "ethics/commentary/commentary.hpp"
#include "ethics/commentary/variation.hpp"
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
constexpr std::size_t kMostChancesTried = 4;

class TurnFinder {
 public:
  // `varied` says which number to vary.
  TurnFinder(const Problem& problem, const Judgement& judgement, const Theory& theory,
             std::size_t option, const Turn& varied, Budget& budget)
      : problem_(problem),
        store_(*problem.store),
        answers_(answers_of(judgement)),
        theory_(theory),
        option_(option),
        varied_(varied),
        budget_(budget),
        variation_(problem, judgement.survey, varied, budget),
        start_(variation_.stated()) {}

  void add_to(std::vector<Turn>& turns) {
    std::vector<Expr> gaps;
    const Standing wanted = opposite(standing_at(start_, &gaps));
    std::vector<Expr> roots = roots_of(gaps);
    for (const bool is_rising : {true, false}) {
      std::optional<Turn> turn = first_turn(roots, is_rising, wanted);
      if (!turn && varied_.chance_of && !is_linear_) {
        turn = rough_turn(is_rising, wanted);
      }
      if (turn) {
        turns.push_back(*turn);
      }
      std::reverse(roots.begin(), roots.end());
    }
  }

 private:
  Expr number(std::string_view digits) const { return store_.named(Kind::Numeral, digits); }
  Expr computed(Kind operation, Expr left, Expr right) const {
    return evaluated(store_, budget_, store_.make(operation, {left, right}));
  }
  Expr halfway(Expr one, Expr other) const {
    return computed(Kind::Divide, computed(Kind::Add, one, other), number("2"));
  }

  // A value further on in this direction, and short of the limit.
  Expr beyond(Expr value, bool is_rising) const {
    const std::optional<Expr> limit = variation_.limit(is_rising);
    return limit ? halfway(value, *limit)
                 : computed(is_rising ? Kind::Add : Kind::Subtract, value, number("1"));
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
      if (!found.contains(root) && variation_.allows(root) && is_root(root, place)) {
        found.insert(root);
      }
    }
    is_linear_ = !varied_.chance_of || are_in_line(moved, gaps, probe);
    std::vector<Expr> roots(found.begin(), found.end());
    sort_by(roots, [&](Expr left, Expr right) { return exceeds(store_, right, left); });
    return roots;
  }

  // Whether the gaps halfway to the probe are halfway between.
  bool are_in_line(const std::vector<Expr>& moved, const std::vector<Expr>& gaps, Expr probe) {
    std::vector<Expr> between;
    standing_at(halfway(start_, probe), &between);
    bool are_so = between.size() == gaps.size() && moved.size() == gaps.size();
    for (std::size_t place = 0; are_so && place < gaps.size(); ++place) {
      are_so = between[place] == halfway(gaps[place], moved[place]);
    }
    return are_so;
  }

  // It is not, where one finding or chance is multiplied by another.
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
      if (standing_at(halfway(root, next)) == wanted) {
        return Turn{varied_.worth_of, varied_.chance_of, root, is_rising, is_inclusive};
      }
    }
    return std::nullopt;
  }

  // Bisects among the thousandths.
  std::optional<Turn> rough_turn(bool is_rising, Standing wanted) {
    constexpr int kSteps = 1000;
    const auto value_at = [&](int step) {
      return computed(Kind::Divide, number(std::to_string(is_rising ? step : kSteps - step)),
                      number(std::to_string(kSteps)));
    };
    const auto is_past = [&](int step) {
      const Expr value = value_at(step);
      return exceeds(store_, value, start_) == is_rising &&
             (!variation_.allows(value) || standing_at(value) == wanted);
    };
    int before = 0;
    int past = kSteps;
    while (past - before > 1) {
      const int middle = (before + past) / 2;
      (is_past(middle) ? past : before) = middle;
    }
    if (!variation_.allows(value_at(past))) {
      return std::nullopt;
    }
    return Turn{std::nullopt, varied_.chance_of, value_at(past), is_rising, true, false};
  }

  Standing standing_at(Expr value, std::vector<Expr>* gaps = nullptr) {
    const Survey& survey = variation_.survey_at(value);
    Lexicon lexicon(problem_, survey, answers_, budget_);
    if (!varied_.worth_of && !varied_.chance_of) {
      lexicon.suppose_threshold(value);
    }
    Evaluator evaluator(store_, lexicon, theory_, budget_);
    if (gaps != nullptr) {
      evaluator.record_gaps(*gaps);
    }
    budget_.spend(20 * survey.prospects.size());
    return evaluator.standing(option_);
  }

  const Problem& problem_;
  Store& store_;
  std::vector<Standing> answers_;
  const Theory& theory_;
  std::size_t option_;
  Turn varied_;
  Budget& budget_;
  Variation variation_;
  Expr start_;
  bool is_linear_ = true;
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

// One chance of each alternative of a line, then the threshold, and then the worths.
std::vector<Turn> numbers_to_vary(const Store& store, const Survey& survey, std::size_t option,
                                  Budget& budget) {
  std::vector<Turn> numbers;
  std::set<std::pair<std::size_t, Expr>> seen;
  const std::vector<Draw>& draws = survey.scenarios.draws;
  for (std::size_t draw = 0; draw < draws.size() && numbers.size() < kMostChancesTried; ++draw) {
    const std::vector<Lot>& lots = draws[draw].lots;
    // Of two that exclude each other and leave no rest, the second tells nothing new.
    for (std::size_t lot = 0; lot < lots.size() - (lots.front().term && lots.size() <= 2); ++lot) {
      if (lots[lot].term &&
          seen.emplace(draws[draw].law, store.arg(*lots[lot].term, kAlternativeOfLot)).second) {
        numbers.push_back({.chance_of = {{draw, lot}}});
      }
    }
  }
  numbers.emplace_back();
  for (const EffectPlace& effect : worths_to_vary(survey, option, budget)) {
    numbers.push_back({effect});
  }
  return numbers;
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
    Budget budget =
        job.part(kAllowanceForTurns * (judgement.survey.scenarios.are_several() ? 2 : 1));
    const std::vector<std::size_t> options = options_in_focus(problem, judgement);
    for (std::size_t theory = 0; theory < theories.size(); ++theory) {
      const bool can_turn = has_numbers(*problem.store, theories[theory]);
      for (const std::size_t option : options) {
        Assessment& assessment = judgement.appraisals[theory][option];
        if (standing_of(assessment) == Standing::Undecided) {
          continue;
        }
        if (!can_turn) {
          assessment.turns.emplace();
          continue;
        }
        std::vector<Turn> turns;
        for (const Turn& varied :
             numbers_to_vary(*problem.store, judgement.survey, option, budget)) {
          TurnFinder(problem, judgement, theories[theory], option, varied, budget).add_to(turns);
          assessment.turns = turns.empty() ? std::nullopt : std::optional(turns);
        }
        assessment.turns = std::move(turns);
      }
    }
  } catch (const LimitReached&) {
    // The later options go without.
  }
}

}  // namespace gnomon::ethics
