// What a schema cannot say: what an instance is, when a name is arbitrary, and where equality
// reaches.
#include <algorithm>

#include "check/fitch/marker.hpp"
#include "evidence/fitch/formulas.hpp"
#include "logic/attached.hpp"
#include "logic/substitution.hpp"
#include "logic/typing.hpp"

namespace gnomon {

Fault Marker::fault_in_proviso(Proviso proviso, Expr general, Expr instance) const {
  if (proviso == Proviso::Swapped) {
    return is_rewriting(store_, general, instance, step_.conclusion) ? Fault() : misfit();
  }
  const bool introduces = step_.subproofs.empty() && step_.lines.front() == instance;
  const Expr quantified = introduces ? general : for_sort_of(instance, general);
  const std::optional<Instantiation> found = instantiation_of(store_, quantified, instance);
  if (!found) {
    return shown(instance) + " is not an instance of " + shown(quantified) +
           ": one term must stand for the variable throughout, and nothing else may change.";
  }
  if (!found->term) {
    return std::nullopt;
  }
  const Expr term = *found->term;
  if (Fault fault = fault_in_sort(quantified, term)) {
    return fault;
  }
  if (proviso == Proviso::AnyTerm) {
    return std::nullopt;
  }
  if (mentions(store_, quantified, term)) {
    return shown(term) + (introduces ? " is still in this line. ∀I must replace it everywhere."
                                     : " occurs in " + shown(quantified) + ", so it is not new.");
  }
  if (mentions(store_, step_.conclusion, term)) {
    return shown(term) + " only names whatever " + shown(quantified) +
           " speaks of, so it cannot leave the subproof. Use ∃I inside it first.";
  }
  return fault_in_name(term);
}

// Identity is necessary in every sort, and a written line does not say which it is about.
Expr Marker::for_sort_of(Expr instance, Expr quantified) const {
  const auto fits = [&](Expr axiom) {
    return without_sorts(store_, axiom) == quantified &&
           store_.sort(axiom) == store_.sort(instance);
  };
  const auto found = std::find_if(axioms_.begin(), axioms_.end(), fits);
  return found == axioms_.end() ? quantified : *found;
}

Fault Marker::fault_in_sort(Expr quantified, Expr term) const {
  if (proof_.sorts->is_unsorted) {
    return std::nullopt;
  }
  Typing typing(store_, *proof_.sorts, Typing::Open::Nothing);
  SortSolver& solver = typing.solver();
  solver.join(typing.add(term), solver.node_of(store_.sort(quantified)));
  return typing.finish() ? Fault()
                         : "The variable stands for a " + name_of(store_.sort(quantified)) +
                               ", and " + shown(term) + " is not one.";
}

// Nothing that is taken for granted here may say anything of it.
Fault Marker::fault_in_name(Expr name) const {
  const std::string verdict =
      step_.subproofs.empty() ? ", so it is not arbitrary." : ", so it is not new.";
  if (store_.kind(name) != Kind::Function || !store_.args(name).empty() ||
      is_attached(problem_, store_.head(name))) {
    return shown(name) + " is not a mere name" + verdict;
  }
  for (std::size_t earlier = 0; earlier < step_.at; ++earlier) {
    const FitchLine& line = proof_.lines[earlier];
    const bool is_open =
        line.rule == FitchRule::Supposition && scopes_.is_inside(step_.at, earlier);
    if ((is_open || is_premise(line.rule)) && mentions(store_, line.formula, name)) {
      const std::string place = is_open ? "the supposition on line " : "premise ";
      return shown(name) + " occurs in " + place + std::to_string(line.number) + verdict;
    }
  }
  for (Expr obligation : obligations_used_) {
    if (mentions(store_, obligation, name)) {
      return shown(name) + " occurs in an obligation of the problem" + verdict;
    }
  }
  return std::nullopt;
}

}  // namespace gnomon
