#include "check/proof/theory.hpp"

#include <optional>
#include <string>

#include "check/check.hpp"
#include "logic/attached.hpp"

namespace gnomon {
namespace {

void check_attachment_step(const Problem& problem, const Step& step) {
  const Store& store = *problem.store;
  require(step.clause.literals.size() == 1, "a step that trusts an attachment states one fact");
  require(step.support.size() == 1, "a step that trusts an attachment names one call");
  const Expr call = step.support[0];
  if (!is_attached(problem, store.head(call))) {
    throw Rejected("the proof trusts an attachment for '" + store.name(call) +
                   "', which was not supplied: check it from the program that attaches it");
  }
  const std::optional<Literal> fact = attached_fact(problem, call);
  require(fact.has_value(), "the attachment gives no value for these arguments");
  require(*fact == step.clause.literals[0], "the attachment gives another value");
}

}  // namespace

void check_theory_step(const Problem& problem, const Step& step) {
  require(step.premises.empty(), "a theory's step has no premises");
  require(step.clause.tags.empty(), "a theory's step has no conditions");
  for (const Literal& literal : step.clause.literals) {
    require(problem.store->loose_limit(literal.atom) == 0, "a variable has lost its quantifier");
  }
  switch (step.rule) {
    case Rule::Order:
      return check_order_step(problem, step);
    case Rule::Arithmetic:
      return check_arithmetic_step(problem, step);
    case Rule::List:
      return check_list_step(problem, step);
    case Rule::Attachment:
      return check_attachment_step(problem, step);
    default:
      throw Rejected("the step is not one of a theory");
  }
}

}  // namespace gnomon
