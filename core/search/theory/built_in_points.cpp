#include "search/theory/built_in_points.hpp"

#include <algorithm>

#include "logic/constants.hpp"

namespace gnomon {
namespace {

// How many moments before a bound are tried as answers.
constexpr std::size_t kMostEarlierAnswers = 20;

// How a variable must stand to a term for a literal to be false.
struct Bound {
  Expr term;
  bool may_be_before;
  bool may_be_same;
  bool may_be_after;
};

std::vector<Bound> bounds_of(const Store& store, Expr variable, const Literals& clause) {
  std::vector<Bound> bounds;
  for (const auto& [atom, positive] : clause) {
    const bool is_left = store.arg(atom, 0) == variable;
    if (!is_left && store.arg(atom, 1) != variable) {
      continue;
    }
    const Expr term = store.arg(atom, is_left ? 1 : 0);
    if (store.kind(atom) == Kind::Equal) {
      bounds.push_back({term, positive, !positive, positive});
    } else {
      bounds.push_back({term, is_left != positive, positive, is_left == positive});
    }
  }
  return bounds;
}

// Other numbers near a bound are among the test points, but a bound may be any of those.
std::vector<Expr> numerals_beyond(Store& store, const std::vector<Bound>& bounds) {
  const auto is_avoided = [&](const Bound& bound) {
    return !bound.may_be_same &&
           (bound.may_be_before == bound.may_be_after || store.kind(bound.term) == Kind::Variable);
  };
  const std::size_t avoided = std::count_if(bounds.begin(), bounds.end(), is_avoided);
  std::vector<Expr> numerals;
  while (avoided > 0 && numerals.size() <= avoided) {
    numerals.push_back(store.named(Kind::Numeral, std::to_string(numerals.size())));
  }
  return numerals;
}

// More moments than `count` unknown times can be, and the one after each that the problem names.
void add_spare_moments(TheorySetting& setting, std::size_t count, std::vector<Expr>& moments) {
  Store& store = setting.store;
  const Calculus calculus = setting.problem.logic.calculus;
  moments.push_back(first_moment(store, calculus));
  for (; count > 0; --count) {
    moments.push_back(moment_after(store, moments.back()));
  }
  for (const Expr constant : setting.constants()) {
    if (is_ordered_moment(store, store.head(constant), calculus)) {
      moments.push_back(moment_after(store, constant));
    }
  }
}

std::vector<Expr> moments_near(TheorySetting& setting, const std::vector<Bound>& bounds) {
  Store& store = setting.store;
  const Calculus calculus = setting.problem.logic.calculus;
  const bool lists_answers = !setting.problem.answer_variables.empty();
  std::vector<Expr> moments;
  std::size_t unknown = 0;
  for (const Bound& bound : bounds) {
    if (!is_ordered_moment(store, store.head(bound.term), calculus)) {
      unknown += bound.may_be_same ? 0 : 1;
    } else if (bound.may_be_after && !bound.may_be_same) {
      moments.push_back(moment_after(store, bound.term));
    } else if (bound.may_be_before && (lists_answers || !bound.may_be_same)) {
      const auto first = static_cast<std::ptrdiff_t>(moments.size());
      std::optional<Expr> earlier = moment_before(store, bound.term, calculus);
      for (std::size_t left = lists_answers ? kMostEarlierAnswers : 1; earlier && left > 0;
           --left) {
        moments.insert(moments.begin() + first, *earlier);
        earlier = moment_before(store, *earlier, calculus);
      }
    }
  }
  if (unknown > 0) {
    add_spare_moments(setting, unknown, moments);
  }
  return moments;
}

}  // namespace

std::vector<Expr> built_in_points(TheorySetting& setting, Expr variable, const Literals& clause) {
  const std::vector<Bound> bounds = bounds_of(setting.store, variable, clause);
  switch (setting.category_of(variable)) {
    case Category::Time:
      return moments_near(setting, bounds);
    case Category::Number:
      return numerals_beyond(setting.store, bounds);
    default:
      return {};
  }
}

}  // namespace gnomon
