// Whether a line has a form of one of the book's rules.
#include <algorithm>

#include "check/fitch/marker.hpp"
#include "evidence/fitch/formulas.hpp"
#include "logic/sort_by.hpp"

namespace gnomon {
namespace {

// What each part of a schema stands for in one inference.
class Filling {
 public:
  Filling(const Store& schemas, const Store& store) : schemas_(schemas), store_(store) {}

  Expr operator[](Expr part) const { return *find(part); }

  bool fits(Expr part, Expr formula) {
    if (const std::optional<Expr> known = find(part)) {
      return *known == formula;
    }
    filled_.emplace_back(part, formula);
    const Kind kind = schemas_.kind(part);
    if (kind == Kind::Predicate || kind == Kind::Function) {
      return true;
    }
    const Args parts = schemas_.args(part);
    const Args others = store_.args(formula);
    const bool has_same_head = is_quantifier(kind) ? has_same_variable(formula)
                                                   : schemas_.name(part) == store_.name(formula);
    return store_.kind(formula) == kind && has_same_head &&
           std::equal(parts.begin(), parts.end(), others.begin(), others.end(),
                      [&](Expr one, Expr other) { return fits(one, other); });
  }

  // The two lines of a pair may stand in either order.
  bool fits(const Schema::Subproof& part, const Schema::Subproof& subproof) {
    if (!fits(part.first, subproof.first)) {
      return false;
    }
    if (!part.before_last || !subproof.before_last) {
      return !part.before_last && fits(part.last, subproof.last);
    }
    const bool is_turned = store_.size(*subproof.before_last) > store_.size(subproof.last);
    return fits(*part.before_last, is_turned ? subproof.last : *subproof.before_last) &&
           fits(part.last, is_turned ? *subproof.before_last : subproof.last);
  }

  template <typename Part>
  bool fits_each(const std::vector<Part>& parts, const std::vector<Part>& cited) {
    return std::equal(parts.begin(), parts.end(), cited.begin(), cited.end(),
                      [&](const Part& part, const Part& own) { return fits(part, own); });
  }

 private:
  std::optional<Expr> find(Expr part) const {
    for (const auto& [each, formula] : filled_) {
      if (each == part) {
        return formula;
      }
    }
    return std::nullopt;
  }

  // A quantifier's symbol is named for its sort, and for its letter where that counts.
  bool has_same_variable(Expr quantified) {
    variable_ = variable_.value_or(store_.name(quantified));
    return variable_ == store_.name(quantified);
  }

  const Store& schemas_;
  const Store& store_;
  std::vector<std::pair<Expr, Expr>> filled_;
  std::optional<std::string> variable_;
};

// Equivalents replace each other everywhere but in a counterfactual and in what holds as written.
bool is_open_to_replacement(Kind kind) {
  return is_modal(kind) ? operator_of(kind).closed : kind >= Kind::Not && kind <= Kind::Exists;
}

}  // namespace

bool Marker::is_replacement(const Schema& form, Expr before, Expr after) const {
  const auto turns = [&](Expr from, Expr to) {
    Filling filling(*book_.store, store_);
    return filling.fits(form.lines[0], from) && filling.fits(form.conclusion, to);
  };
  if (turns(before, after) || turns(after, before)) {
    return true;
  }
  const Args parts = store_.args(before);
  const Args others = store_.args(after);
  if (before == after || store_.head(before) != store_.head(after) ||
      parts.size() != others.size() || !is_open_to_replacement(store_.kind(before))) {
    return false;
  }
  const auto [part, other] = std::mismatch(parts.begin(), parts.end(), others.begin());
  return std::equal(part + 1, parts.end(), other + 1) && !is_term(store_.kind(*part)) &&
         is_replacement(form, *part, *other);
}

// Lines and subproofs may be cited in any order.
Fault Marker::fault_in_book_rule(const BookRule& rule) const {
  std::vector<Expr> lines = step_.lines;
  std::vector<Subproof> subproofs = step_.subproofs;
  const auto is_before = [](const Subproof& one, const Subproof& other) {
    return std::pair(one.first, one.last) < std::pair(other.first, other.last);
  };
  sort_by(lines);
  sort_by(subproofs, is_before);
  Fault in_proviso;
  for (const Schema& form : rule.forms) {
    if (form.replaces && is_replacement(form, lines[0], step_.conclusion)) {
      return std::nullopt;
    }
    do {
      Filling filling(*book_.store, store_);
      if (!filling.fits(form.conclusion, step_.conclusion) ||
          !filling.fits_each(form.lines, lines) || !filling.fits_each(form.subproofs, subproofs)) {
        continue;
      }
      in_proviso =
          rule.proviso == Proviso::None
              ? Fault()
              : fault_in_proviso(rule.proviso, filling[form.general], filling[form.instance]);
      if (!in_proviso) {
        return std::nullopt;
      }
    } while (std::next_permutation(lines.begin(), lines.end()) ||
             std::next_permutation(subproofs.begin(), subproofs.end(), is_before));
  }
  if (rule.id == FitchRule::QuantifierConversion && problem_.logic.domains != Domains::Constant &&
      (confined_conversion(store_, lines[0]) == step_.conclusion ||
       confined_conversion(store_, step_.conclusion) == lines[0])) {
    return std::nullopt;
  }
  return in_proviso ? in_proviso : misfit();
}

}  // namespace gnomon
