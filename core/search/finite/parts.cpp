#include "search/finite/parts.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <optional>
#include <unordered_map>
#include <utility>

#include "logic/constants.hpp"
#include "logic/lists.hpp"
#include "logic/modalities.hpp"
#include "logic/number.hpp"
#include "logic/shape.hpp"
#include "logic/sort_by.hpp"
#include "search/finite/tuple_table.hpp"

namespace gnomon::finite {
namespace {

class Translator {
 public:
  Translator(const Problem& problem, const Guesses& guesses, Specification& target, Budget& budget)
      : store_(*problem.store),
        sorts_(*problem.sorts),
        guesses_(guesses),
        target_(target),
        budget_(budget) {}

  void require(Expr formula, bool everywhere) {
    target_.kinds |= store_.kinds(formula);
    target_.requirements.push_back({translated(formula), everywhere});
  }

  void require_guesses() {
    for (const auto& [term, value] : guesses_) {
      const Signed agrees = part(Form::Equal, 0, {application(term), translated(value)});
      target_.requirements.push_back({agrees, false});
    }
  }

  // Short runs of unnamed moments get an element each, since a stretch cannot be counted.
  void name_close_moments() {
    constexpr std::size_t kLongestRun = 3;
    const Calculus calculus = target_.logic.calculus;
    for (const Expr named : std::vector(moments_)) {
      std::vector<Expr> run;
      std::optional<Expr> before = moment_before(store_, named, calculus);
      for (; before && !functions_.contains(store_.head(*before)) && run.size() <= kLongestRun;
           before = moment_before(store_, *before, calculus)) {
        run.push_back(*before);
      }
      translated(run.size() <= kLongestRun ? Args(run) : Args());
    }
  }

  void order_moments() {
    sort_by(moments_, [&](Expr left, Expr right) {
      return compare_constants(store_, left, right, target_.logic.calculus) < 0;
    });
    target_.moment_gaps = gaps_among(store_, moments_, target_.logic.calculus);
    for (std::size_t position = 0; position < moments_.size(); ++position) {
      target_.moments.push_back(functions_.at(store_.head(moments_[position])));
      if (position > 0 && sorts_.has(Category::Number)) {
        const Signed rises = comparison(Form::Less, moments_[position - 1], moments_[position]);
        target_.requirements.push_back({rises, true});
      }
    }
  }

 private:
  Signed part(Form form, std::uint32_t detail, std::vector<Signed> args = {},
              Category category = Category::Thing, Symbol modality = {}) {
    Tuple key = {static_cast<std::uint32_t>(form), detail, static_cast<std::uint32_t>(category),
                 index_of(modality)};
    for (Signed arg : args) {
      key.push_back(2 * arg.part + (arg.positive ? 1 : 0));
    }
    const auto [id, is_new] = parts_.intern(key);
    if (is_new) {
      target_.parts.push_back({form, detail, std::move(args), category, modality});
    }
    return {id};
  }

  // The same part is another under quantifiers of other sorts.
  std::uint64_t key_for(Expr expr) {
    if (sorts_.has_only_things() || store_.loose_limit(expr) == 0) {
      return index_of(expr);
    }
    const Tuple scope(bound_.end() - store_.loose_limit(expr), bound_.end());
    return std::uint64_t{scopes_.intern(scope).id} << 32 | index_of(expr);
  }

  Signed translated(Expr expr) {
    budget_.spend(10);
    const std::uint64_t key = key_for(expr);
    if (const auto known = known_.find(key); known != known_.end()) {
      return known->second;
    }
    const Signed made = is_term(store_.kind(expr)) ? term(expr) : formula(expr);
    known_.emplace(key, made);
    return made;
  }

  std::vector<Signed> translated(Args exprs, bool positive = true) {
    return mapped(exprs, [&](Expr expr) { return translated(expr).times(positive); });
  }

  // Terms under something built in, which can tell a list from the element that it behaves as.
  std::vector<Signed> inspected(Args terms) {
    return mapped(terms, [&](Expr each) {
      return is_list(store_.kind(each)) ? part(Form::List, 0) : translated(each);
    });
  }

  // Whether Bound `index` is an item of a list in `expr`, or is asked to be one.
  bool is_listed(Expr expr, std::uint32_t index) const {
    budget_.spend(2);
    if (store_.loose_limit(expr) <= index || !store_.contains(expr, kListKinds)) {
      return false;
    }
    const Kind kind = store_.kind(expr);
    const Args args = store_.args(expr);
    return std::any_of(args.begin(), args.end(), [&](Expr arg) {
      if (store_.kind(arg) == Kind::Bound) {
        return (kind_set(kind) & kListKinds) != 0 && store_.number(arg) == index;
      }
      return is_listed(arg, index + (is_quantifier(kind) ? 1 : 0));
    });
  }

  Signed term(Expr expr) {
    if (const auto guess = guesses_.find(expr); guess != guesses_.end()) {
      return translated(guess->second);
    }
    const Kind kind = store_.kind(expr);
    if (is_arithmetic(kind)) {
      return part(Form::Calculation, static_cast<std::uint32_t>(kind),
                  inspected(store_.args(expr)));
    }
    switch (kind) {
      case Kind::Bound:
        return part(Form::Variable, store_.number(expr), {},
                    kCategories[bound_.rbegin()[store_.number(expr)]]);
      case Kind::Numeral:
        target_.numerals.push_back(expr);
        return part(Form::Number, target_.numerals.size() - 1);
      case Kind::Length:
      case Kind::Sum:
        return measure(expr);
      default:
        return application(expr);
    }
  }

  Signed measure(Expr expr) {
    if (sorts_.is_ordinary(store_, expr)) {
      target_.zero = target_.parts[translated(numeral(store_, 0)).part].detail;
      return application(expr);
    }
    std::optional<std::vector<Expr>> items = whole_list(store_, store_.arg(expr, 0));
    if (!items) {
      return part(Form::OpenTerm, index_of(expr));
    }
    if (store_.kind(expr) == Kind::Length) {
      return translated(numeral(store_, Number(items->size())));
    }
    items->push_back(numeral(store_, 0));
    return part(Form::Calculation, static_cast<std::uint32_t>(Kind::Add), inspected(*items));
  }

  Signed application(Expr expr) {
    const auto [entry, is_new] = functions_.try_emplace(store_.head(expr), functions_.size());
    const std::uint32_t function = entry->second;
    if (is_new) {
      target_.functions.push_back(
          {store_.head(expr), std::vector<Group>(store_.args(expr).size())});
      if (is_ordered_moment(store_, store_.head(expr), target_.logic.calculus)) {
        moments_.push_back(expr);
      }
    }
    const Args args = store_.args(expr);
    return part(Form::Application, function,
                store_.kind(expr) == Kind::Self ? inspected(args) : translated(args));
  }

  Signed atom(Expr expr) {
    budget_.spend(Work{10} * store_.size(expr));
    const Shape shape = shape_of(store_, expr);
    const auto [entry, is_new] = relations_.try_emplace(shape.pattern, relations_.size());
    if (is_new) {
      const Kind kind = store_.kind(expr);
      const std::size_t reached = is_modal(kind) ? operator_of(kind).places() : shape.holes.size();
      target_.relations.push_back({shape.pattern, std::vector<Group>(shape.holes.size()),
                                   static_cast<std::uint32_t>(reached)});
    }
    return part(Form::Atom, entry->second, translated(shape.holes));
  }

  Signed comparison(Form form, Expr left, Expr right) {
    return part(form, left == right ? 1 : 0, inspected(std::array{left, right}));
  }

  Signed equation(Expr left, Expr right) {
    budget_.spend(5);
    if (left == right || !is_list(store_.kind(left)) || !is_list(store_.kind(right))) {
      return comparison(Form::Equal, left, right);
    }
    if (store_.kind(left) != store_.kind(right)) {
      return ~part(Form::And, 0);
    }
    return part(Form::And, 0,
                {equation(store_.arg(left, 0), store_.arg(right, 0)),
                 equation(store_.arg(left, 1), store_.arg(right, 1))});
  }

  Signed membership(Expr item, Expr list) {
    const std::optional<std::vector<Expr>> items = whole_list(store_, list);
    if (!items) {
      return part(Form::Equal, 0, {translated(item), part(Form::OpenTerm, index_of(list))});
    }
    std::vector<Signed> differences =
        mapped(*items, [&](Expr other) { return ~equation(item, other); });
    return ~part(Form::And, 0, std::move(differences));
  }

  Signed box(Expr modal, bool content_sign) {
    std::vector<Signed> made = translated(store_.args(modal));
    made.back() = made.back().times(content_sign);
    const Symbol modality = modality_of(store_, modal);
    const auto kind = static_cast<std::uint32_t>(store_.kind(modality));
    return part(Form::Box, kind, std::move(made), Category::Thing, modality);
  }

  Signed quantifier(Expr expr) {
    const bool is_universal = store_.kind(expr) == Kind::Forall;
    const Category category = store_.sort(expr).category();
    bound_.push_back(static_cast<std::uint32_t>(category));
    std::vector<Signed> body = translated(store_.args(expr), is_universal);
    bound_.pop_back();
    const bool is_in_list = sorts_.writes_lists && is_listed(store_.arg(expr, 0), 0);
    return part(Form::Forall, is_in_list ? 1 : 0, std::move(body), category).times(is_universal);
  }

  Signed formula(Expr expr) {
    const Kind kind = store_.kind(expr);
    const Args args = store_.args(expr);
    switch (kind) {
      case Kind::Equal:
        return equation(args[0], args[1]);
      case Kind::Less:
      case Kind::GreaterEqual:
        return comparison(Form::Less, args[0], args[1]).times(kind == Kind::Less);
      case Kind::Greater:
      case Kind::LessEqual:
        return comparison(Form::Less, args[1], args[0]).times(kind == Kind::Greater);
      case Kind::Member:
        return sorts_.is_ordinary(store_, expr) ? atom(expr) : membership(args[0], args[1]);
      case Kind::Not:
        return ~translated(args[0]);
      case Kind::True:
      case Kind::And:
        return part(Form::And, 0, translated(args));
      case Kind::False:
      case Kind::Or:
        return ~part(Form::And, 0, translated(args, false));
      case Kind::Implies:
      case Kind::Counterfactual:
        return ~part(Form::And, 0, {translated(args[0]), ~translated(args[1])});
      case Kind::Iff:
        return part(Form::Iff, 0, translated(args));
      case Kind::Forall:
      case Kind::Exists:
        return quantifier(expr);
      case Kind::Possibly:
        return ~box(expr, false);
      default:
        return is_modal(kind) && operator_of(kind).closed ? box(expr, true) : atom(expr);
    }
  }

  Store& store_;
  const Sorts& sorts_;
  const Guesses& guesses_;
  Specification& target_;
  Budget& budget_;
  TupleTable parts_;
  // The category of each enclosing quantifier, the innermost last.
  Tuple bound_;
  TupleTable scopes_;
  std::unordered_map<std::uint64_t, Signed> known_;
  std::unordered_map<Symbol, std::uint32_t> functions_;
  std::unordered_map<Expr, std::uint32_t> relations_;
  std::vector<Expr> moments_;
};

}  // namespace

void add_parts(const Problem& problem, const std::vector<Assumption>& required,
               const Guesses& guesses, bool names_close_moments, Specification& target,
               Budget& budget) {
  assert(target.parts.empty() && target.requirements.empty());
  Translator translator(problem, guesses, target, budget);
  for (const Assumption& each : required) {
    translator.require(each.formula, each.global);
  }
  translator.require_guesses();
  if (names_close_moments) {
    translator.name_close_moments();
  }
  translator.order_moments();
}

}  // namespace gnomon::finite
