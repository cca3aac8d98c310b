#include "report/english/reliance.hpp"

#include "check/proof/needs.hpp"
#include "logic/principles.hpp"
#include "logic/substitution.hpp"
#include "report/english/shown.hpp"

namespace gnomon {
namespace {

std::optional<std::string> trust_in(const Store& store, const Step& step) {
  if (step.rule == Rule::Attachment && !step.support.empty()) {
    return "The attachment " + store.name(step.support.front()) + " computes what it should.";
  }
  if (step.rule == Rule::Principle && principles()[step.source].assumes_about_agents) {
    const Principle& principle = principles()[step.source];
    return std::string(principle.title) + ": " + std::string(principle.explanation) + ".";
  }
  return std::nullopt;
}

bool puts_a_fraction_for_a_variable(const Store& store, const Proof& proof) {
  const auto is_fraction = [&](Expr part) {
    const bool is_numeral = store.kind(part) == Kind::Numeral;
    return is_numeral ? store.name(part).find('/') != std::string::npos
                      : store.kind(part) == Kind::Divide;
  };
  for (const Step& step : proof.steps) {
    for (const Binding& binding : step.substitution) {
      const Kind kind = store.kind(binding.term);
      if ((kind == Kind::Numeral || is_arithmetic(kind)) &&
          any_part(store, Args(&binding.term, 1), is_fraction)) {
        return true;
      }
    }
  }
  return false;
}

}  // namespace

Reliance reliance_of(const Problem& problem, const Proof& proof) {
  Reliance reliance;
  for (const Step& step : proof.steps) {
    if (const std::optional<std::string> trust = trust_in(*problem.store, step)) {
      add_once(reliance.trusted, *trust);
    }
  }
  const std::vector<bool> is_used = needed_assumptions(problem, proof);
  for (std::size_t source = 0; source < is_used.size(); ++source) {
    if (const Assumption& each = problem.assumptions[source]; each.basis != Basis::Betterness) {
      (is_used[source] ? reliance.used : reliance.unused).push_back(each.label);
    }
  }
  if (problem.world_talk) {
    reliance.notes.push_back(note_on_worlds(problem));
  }
  if (puts_a_fraction_for_a_variable(*problem.store, proof)) {
    reliance.notes.emplace_back(
        "Numbers are rational, and this proof puts a fraction for a variable. It may not hold of "
        "whole numbers.");
  }
  return reliance;
}

}  // namespace gnomon
