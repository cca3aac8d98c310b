// What may enter a strict subproof, the principles, and the lines of a theory.
#include <algorithm>

#include "check/check.hpp"
#include "check/fitch/marker.hpp"
#include "evidence/fitch/formulas.hpp"
#include "logic/constants.hpp"
#include "logic/substitution.hpp"
#include "text/print/print.hpp"
#include "text/settings.hpp"

namespace gnomon {

// For a rule that asks only for a shape. The main operators are those of its row.
bool Marker::fits_our_rule() const {
  const Expr conclusion = step_.conclusion;
  if (step_.rule == FitchRule::TruthIntro) {
    return true;
  }
  if (step_.rule == FitchRule::DeSe) {
    const Args sides = store_.args(conclusion);
    return sides[0] == store_.make(Kind::Self, {sides[1]}) &&
           scopes_.strict_around(step_.at).empty();
  }
  if (row_of(step_.rule).strictness == Strictness::Closes) {
    return conclusion == with_content(store_, step_.subproofs[0].first, step_.subproofs[0].last);
  }
  const std::vector<Conversion> conversions = conversions_of(store_, step_.lines[0]);
  return std::any_of(conversions.begin(), conversions.end(), [&](const Conversion& conversion) {
    return conversion.rule == step_.rule && conversion.formula == conclusion;
  });
}

// The closed formula by way of which `cited` gives this line, if it has the rule's form.
std::optional<Expr> Marker::subject_of_entry(Expr cited) const {
  const Expr line = step_.conclusion;
  const bool is_denial = store_.kind(line) == Kind::Not;
  Expr subject = is_denial ? store_.arg(line, 0) : line;
  bool fits = false;
  if (step_.rule == FitchRule::Symmetry && store_.kind(line) == Kind::Possibly) {
    subject = dual_of(store_, line, negated(store_, cited));
    fits = content_of(store_, line) == cited;
  } else if (step_.rule == FitchRule::Symmetry) {
    fits = is_denial && is_normal(store_.kind(subject)) &&
           (cited == negated(store_, content_of(store_, subject)) ||
            negated(store_, cited) == content_of(store_, subject));
  } else if (row_of(step_.rule).strictness == Strictness::BringsWhole) {
    fits = line == cited && is_denial == (step_.rule == FitchRule::Euclidean);
  } else {
    subject = cited;
    fits = store_.kind(cited) == row_of(step_.rule).takes && line == content_of(store_, cited);
  }
  return fits && is_normal(store_.kind(subject)) ? std::optional(subject) : std::nullopt;
}

std::string Marker::system_of(Expr subject) const {
  const std::string name(system_with(frame_of(store_, subject, problem_.logic)).name);
  if (store_.kind(subject) != Kind::Necessarily) {
    return "system " + name + ", which is that of " +
           std::string(operator_of(store_.kind(subject)).noun) + " here";
  }
  const bool has_name = !store_.name(subject).empty();
  return "system " + name +
         (has_name
              ? ", which is that of " + box_sign(store_, *problem_.dialect, store_.head(subject))
              : "");
}

Fault Marker::fault_in_entry() const {
  std::optional<Expr> found;
  for (Expr cited : step_.lines) {
    found = found ? found : subject_of_entry(cited);
  }
  // A second line may order two times.
  if (!found || step_.lines.size() > (operator_of(store_.kind(*found)).timed ? 2 : 1)) {
    return misfit();
  }
  const Expr subject = *found;
  const Kind kind = store_.kind(subject);
  const FrameConditions frame = frame_of(store_, subject, problem_.logic);
  const bool is_allowed = step_.rule == FitchRule::Euclidean  ? frame.is_euclidean
                          : step_.rule == FitchRule::Symmetry ? frame.is_symmetric
                                                              : frame.is_transitive;
  if (row_of(step_.rule).strictness == Strictness::BringsWhole && !is_allowed) {
    return rule_name() + " is no rule of " + system_of(subject) + ".";
  }
  const FitchLine& header = proof_.lines[scopes_.strict_around(step_.at).back()];
  if (!header.has_formula || !is_normal(store_.kind(header.formula))) {
    return std::nullopt;
  }
  const Operator& inside = operator_of(store_.kind(header.formula));
  if ((inside.fed_by & kind_set(kind)) == 0) {
    return "This subproof is about " + std::string(inside.noun) + ", and " +
           std::string(operator_of(kind).noun) + " cannot enter it.";
  }
  if (!feeds(store_, subject, header.formula)) {
    return "This subproof is headed by " +
           box_sign(store_, *problem_.dialect, store_.head(header.formula)) +
           ", and the cited line is about " +
           box_sign(store_, *problem_.dialect, store_.head(subject)) + ".";
  }
  return fault_in_places(subject, header.formula);
}

Fault Marker::fault_in_places(Expr subject, Expr header) const {
  const Operator& feeder = operator_of(store_.kind(subject));
  if (feeder.agents > 0 && store_.arg(subject, 0) != store_.arg(header, 0)) {
    return "This subproof is about " + shown(store_.arg(header, 0)) +
           ", and the cited line about " + shown(store_.arg(subject, 0)) + ".";
  }
  if (!feeder.timed) {
    return std::nullopt;
  }
  const Expr then = store_.arg(subject, feeder.agents);
  const Expr now = store_.arg(header, operator_of(store_.kind(header)).agents);
  if (then == now) {
    return std::nullopt;
  }
  const std::string times =
      "This subproof is about " + shown(now) + ", and the cited line about " + shown(then) + ". ";
  if (!feeder.persists) {
    return times + "An intention holds only at its own time.";
  }
  if (const auto order = compare_constants(store_, then, now, problem_.logic.calculus)) {
    return *order <= 0 ? Fault() : times + "An attitude lasts forwards, and not backwards.";
  }
  const auto is_cited = [&](Kind relation, Expr left, Expr right) {
    const Expr comparison = store_.make(relation, {left, right});
    return std::count(step_.lines.begin(), step_.lines.end(), comparison) > 0;
  };
  const bool is_ordered = is_cited(Kind::Less, then, now) || is_cited(Kind::LessEqual, then, now) ||
                          is_cited(Kind::Greater, now, then) ||
                          is_cited(Kind::GreaterEqual, now, then);
  return is_ordered ? Fault()
                    : times + "Also cite a line outside that says " +
                          shown(store_.make(Kind::LessEqual, {then, now})) + ".";
}

Fault Marker::fault_in_principle(const Principle& principle) {
  if (!is_in_force(principle, problem_.logic)) {
    const bool is_of_system = principle.fits_frame != nullptr;
    return rule_name() + " is no rule of " +
           (is_of_system ? "system " + systems_text(problem_.logic)
                         : "the calculus " + std::string(name_of(problem_.logic.calculus))) +
           ".";
  }
  // The subject is a cited line, or what one believes, or what the conclusion denies.
  std::vector<Expr> candidates = step_.lines;
  std::vector<Expr> times;
  for (Expr line : step_.lines) {
    if (store_.kind(line) == Kind::Believes) {
      times = {store_.arg(line, 1)};
      candidates.push_back(content_of(store_, line));
    }
  }
  if (store_.kind(step_.conclusion) == Kind::Not) {
    candidates.push_back(store_.arg(step_.conclusion, 0));
  }
  for (Expr subject : candidates) {
    if (store_.kind(subject) != principle.subject) {
      continue;
    }
    const Expr statement = substitute(store_, principle.state(store_, subject), times);
    const PrincipleForm form = form_of_statement(store_, statement);
    if (form.conclusion == step_.conclusion &&
        std::is_permutation(form.premises.begin(), form.premises.end(), step_.lines.begin(),
                            step_.lines.end())) {
      if (!applies_to(principle, store_, store_.head(subject), problem_.logic)) {
        return rule_name() + " is no rule of " + system_of(subject) + ".";
      }
      return !principle.only_as_it_occurs || covers(subject)
                 ? Fault()
                 : rule_name() + " holds only of the obligations that the problem mentions.";
    }
  }
  return rule_name() + " says that " + std::string(principle.explanation) +
         ". This line and those that it cites do not have that form.";
}

bool Marker::covers(Expr obligation) {
  if (!occurring_) {
    occurring_ = principles_as_written(problem_);
  }
  for (const PrincipleUse& use : *occurring_) {
    Substitution instance;
    if (!match(store_, use.subject, obligation, instance)) {
      continue;
    }
    bool keeps_sorts = true;
    for (std::uint32_t variable = 0; variable < instance.limit(); ++variable) {
      const std::optional<Expr> term = instance.find(variable);
      keeps_sorts &= !term || proof_.sorts->is_unsorted ||
                     proof_.sorts->category_of(store_, *term) == use.sorts[variable].category();
    }
    if (keeps_sorts) {
      obligations_used_.push_back(use.subject);
      return true;
    }
  }
  return false;
}

Fault Marker::fault_in_theory_line() const {
  const Problem question = theory_question(problem_, proof_, step_.at);
  const std::optional<FitchRule> needed = theory_rule_for(store_, formulas_of(question));
  if (!needed) {
    return rule_name() + " goes only between comparisons of times, numbers or lists.";
  }
  if (*needed > step_.rule) {
    return "The rule for these terms is " + std::string(row_of(*needed).name) + ".";
  }
  const std::string failure = rule_name() + " does not give this from the lines that it cites.";
  const Proof* certificate = proof_.lines[step_.at].certificate.get();
  // The line may stand at any world, and an agent is known to be herself only at the actual one.
  const auto is_de_se = [](const Step& step) { return step.rule == Rule::DeSe; };
  if (certificate == nullptr ||
      std::any_of(certificate->steps.begin(), certificate->steps.end(), is_de_se)) {
    return failure;
  }
  try {
    check_proof(question, *certificate);
    return std::nullopt;
  } catch (const Rejected&) {
    return failure;
  }
}

}  // namespace gnomon
