#include "teaching/aim.hpp"

#include <algorithm>

#include "evidence/fitch/formulas.hpp"
#include "logic/sort_by.hpp"
#include "logic/substitution.hpp"
#include "tasks/deduction.hpp"
#include "text/deduction/books.hpp"

namespace gnomon {
namespace {

// How far into a goal to look, and how many uses to gather and to try.
constexpr int kDeepestPart = 6;
constexpr std::size_t kMostPartsSeen = 5000;
constexpr std::size_t kMostAimsTried = 12;

std::vector<std::size_t> outside_of(const Scopes& scopes, std::size_t supposition) {
  std::vector<std::size_t> around = scopes.around(supposition);
  around.pop_back();
  return around;
}

class AimFinder {
 public:
  AimFinder(const WrittenProof& written, const Scopes& scopes, std::size_t supposition)
      : written_(written),
        scopes_(scopes),
        store_(*written.problem.store),
        position_(supposition),
        supposed_(written.proof.lines[supposition].formula),
        is_strict_(written.proof.lines[supposition].is_strict),
        outside_(written, scopes, supposition, outside_of(scopes, supposition)),
        names_(outside_.arbitrary_names()),
        falsum_(store_.make(Kind::False)) {}

  // The likeliest first.
  std::vector<Aim> candidates(Expr wanted) {
    look_into(wanted, 0);
    for (std::size_t line : outside_.lines()) {
      take_as_case(line, wanted);
    }
    for (std::size_t line : outside_.lines()) {
      look_for_lemma(written_.proof.lines[line].formula);
    }
    if (!is_strict_) {
      take_as_last_resort(wanted);
    }
    return std::move(aims_);
  }

 private:
  Expr no(Expr formula) { return negated(store_, formula); }

  void look_into(Expr goal, int depth) {
    if (depth > kDeepestPart || ++parts_seen_ > kMostPartsSeen || outside_.line_with(goal)) {
      return;
    }
    introduce(goal);
    const Kind kind = store_.kind(goal);
    if (kind == Kind::And || kind == Kind::Or) {
      for (Expr part : store_.args(goal)) {
        look_into(part, depth + 1);
      }
    } else if (is_quantifier(kind)) {
      for (Expr term : terms_for(goal)) {
        look_into(instantiate(store_, goal, term), depth + 1);
      }
    }
    // A conversion leads back, so it counts for more.
    for (const Conversion& conversion : conversions_of(store_, goal)) {
      look_into(conversion.formula, depth + kDeepestPart / 2);
    }
  }

  void introduce(Expr goal) {
    const Args parts = store_.args(goal);
    const Kind kind = store_.kind(goal);
    if (is_strict_) {
      if (is_normal(kind) && header_of(store_, goal) == supposed_) {
        aims_.push_back({content_of(store_, goal), goal, *strict_rule(Strictness::Closes, kind)});
      }
    } else if (kind == Kind::Implies && parts[0] == supposed_) {
      aims_.push_back({parts[1], goal, FitchRule::IfIntro});
    } else if (kind == Kind::Iff && (parts[0] == supposed_ || parts[1] == supposed_)) {
      const Expr other = parts[0] == supposed_ ? parts[1] : parts[0];
      aims_.push_back({other, goal, FitchRule::IffIntro, std::nullopt, {{other, supposed_}}});
    } else if (goal == no(supposed_)) {
      aims_.push_back({falsum_, goal, FitchRule::NotIntro});
    } else if (supposed_ == no(goal)) {
      aims_.push_back({falsum_, goal, FitchRule::IndirectProof});
    }
  }

  // Those of the supposition come first.
  std::vector<Expr> terms_for(Expr quantified) {
    std::vector<Expr> terms = names_;
    if (store_.kind(quantified) == Kind::Exists) {
      for (Expr part : all_parts(store_, outside_.granted())) {
        if (is_term(store_.kind(part)) && store_.is_ground(part)) {
          terms.push_back(part);
        }
      }
    } else {
      terms.push_back(unused_name(quantified));
      std::erase_if(terms, [&](Expr name) { return mentions(store_, quantified, name); });
    }
    const Category category = store_.sort(quantified).category();
    std::erase_if(terms, [&](Expr term) {
      return written_.proof.sorts->category_of(store_, term) != category;
    });
    sort_by(terms, [&](Expr one, Expr other) {
      return mentions(store_, supposed_, one) && !mentions(store_, supposed_, other);
    });
    return terms;
  }

  Expr unused_name(Expr goal) {
    std::vector<Expr> formulas = outside_.granted();
    formulas.insert(formulas.end(), names_.begin(), names_.end());
    formulas.push_back(goal);
    for (std::size_t count = 0;; ++count) {
      constexpr std::size_t kLetters = 18;
      const std::string index = count < kLetters ? "" : std::to_string(count / kLetters);
      const Expr name =
          store_.named(Kind::Function, static_cast<char>('a' + count % kLetters) + index);
      if (!any_part(store_, formulas, [&](Expr part) { return part == name; })) {
        return name;
      }
    }
  }

  // Under a supposition about an arbitrary name, no ∀I on that name can follow.
  Expr narrowed(Expr wanted, Expr source) {
    const auto is_fixed = [&](Expr name) {
      return mentions(store_, source, name) && !mentions(store_, wanted, name);
    };
    const auto name = std::find_if(names_.begin(), names_.end(), is_fixed);
    if (name != names_.end() && store_.kind(wanted) == Kind::Forall) {
      return narrowed(instantiate(store_, wanted, *name), source);
    }
    if (name != names_.end() && store_.kind(wanted) == Kind::And) {
      return narrowed(store_.arg(wanted, outside_.line_with(store_.arg(wanted, 0)) ? 1 : 0),
                      source);
    }
    return wanted;
  }

  void take_as_case(std::size_t line, Expr wanted) {
    const Expr formula = written_.proof.lines[line].formula;
    const Args parts = store_.args(formula);
    if (is_strict_) {
      return;
    }
    if (store_.kind(formula) == Kind::Or && (parts[0] == supposed_ || parts[1] == supposed_)) {
      const Expr goal = narrowed(wanted, formula);
      const Expr other = parts[0] == supposed_ ? parts[1] : parts[0];
      if (!book_of(written_.problem).has_dilemma()) {
        aims_.push_back({goal, goal, FitchRule::OrElim, line, {{other, goal}}});
      } else if (goal != falsum_) {
        aims_.push_back({goal, store_.make(Kind::Implies, {supposed_, goal}), FitchRule::IfIntro});
      }
    } else if (store_.kind(formula) == Kind::Exists) {
      // Without ⊥, what contradicts the line itself can always be brought out.
      const bool lacks_goal = wanted == falsum_ && !book_of(written_.problem).has_falsum;
      const Expr goal = lacks_goal ? no(formula) : narrowed(wanted, formula);
      const std::optional<Instantiation> found = instantiation_of(store_, formula, supposed_);
      const auto is_new = [&](Expr name) {
        return std::count(names_.begin(), names_.end(), name) > 0 &&
               !mentions(store_, formula, name) && !mentions(store_, goal, name);
      };
      if (found && (!found->term || is_new(*found->term))) {
        aims_.push_back({goal, goal, FitchRule::SomeElim, line});
      }
    }
  }

  // Each would let an elimination apply to the line.
  void look_for_lemma(Expr formula) {
    const Args parts = store_.args(formula);
    const Kind kind = store_.kind(formula);
    if (kind == Kind::Implies || kind == Kind::Iff || kind == Kind::Not) {
      look_into(parts[0], 1);
    }
    if (kind == Kind::Iff) {
      look_into(parts[1], 1);
    }
    if (kind == Kind::Or) {
      look_into(no(parts[0]), 1);
    }
    if (kind == Kind::Implies || kind == Kind::Or) {
      look_into(no(parts[1]), 1);
    }
    if (kind == Kind::Believes && store_.kind(content_of(store_, formula)) == Kind::Ought) {
      const Expr obligation = content_of(store_, formula);
      look_into(with_content(store_, formula, store_.arg(obligation, 2)), 1);
    }
  }

  void take_as_last_resort(Expr wanted) {
    const bool is_denial = store_.kind(supposed_) == Kind::Not;
    const Expr opposite = opposite_of(store_, supposed_);
    if (!outside_.line_with(opposite)) {
      aims_.push_back(
          {falsum_, opposite, is_denial ? FitchRule::IndirectProof : FitchRule::NotIntro});
    }
    // Any formula can be a first case, so only a finished one, or a second, is plainly a case.
    const FitchLine& last = written_.proof.lines[scopes_.end_of(position_)];
    const bool is_finished = last.formula == wanted && supposed_ != wanted;
    if (is_finished || finished_sibling(written_, scopes_, position_, {opposite, wanted})) {
      aims_.push_back(
          {wanted, wanted, FitchRule::ExcludedMiddle, std::nullopt, {{opposite, wanted}}});
    }
  }

  const WrittenProof& written_;
  const Scopes& scopes_;
  Store& store_;
  const std::size_t position_;
  const Expr supposed_;
  const bool is_strict_;
  const Standpoint outside_;
  const std::vector<Expr> names_;
  const Expr falsum_;
  std::vector<Aim> aims_;
  std::size_t parts_seen_ = 0;
};

}  // namespace

std::optional<Aim> aim_of(const WrittenProof& written, const Scopes& scopes,
                          std::size_t supposition, Expr wanted, RuleSet rules) {
  const Standpoint inside(written, scopes, supposition + 1, scopes.around(supposition));
  std::vector<Expr> tried;
  for (const Aim& aim : AimFinder(written, scopes, supposition).candidates(wanted)) {
    if (!rules.has(aim.rule) || std::count(tried.begin(), tried.end(), aim.goal) > 0 ||
        tried.size() == kMostAimsTried) {
      continue;
    }
    tried.push_back(aim.goal);
    if (decide_briefly(inside.question(aim.goal), kForOneAim).status == Status::Proved) {
      return aim;
    }
  }
  return std::nullopt;
}

Expr opposite_of(Store& store, Expr formula) {
  return store.kind(formula) == Kind::Not ? store.arg(formula, 0) : negated(store, formula);
}

std::optional<FitchCitation> finished_sibling(const WrittenProof& written, const Scopes& scopes,
                                              std::size_t supposition, std::pair<Expr, Expr> ends) {
  const std::vector<FitchLine>& lines = written.proof.lines;
  for (std::size_t first = supposition; first-- > 0;) {
    if (lines[first].rule != FitchRule::Supposition || lines[first].formula != ends.first ||
        outside_of(scopes, first) != outside_of(scopes, supposition)) {
      continue;
    }
    const std::size_t last = scopes.end_of(first);
    if (lines[last].formula == ends.second && scopes.around(last).back() == first) {
      return FitchCitation{first, last};
    }
  }
  return std::nullopt;
}

}  // namespace gnomon
