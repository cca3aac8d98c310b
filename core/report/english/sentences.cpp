#include "report/english/sentences.hpp"

#include <algorithm>

#include "logic/principles.hpp"
#include "logic/substitution.hpp"
#include "report/english/shown.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

class StepNarrator {
 public:
  StepNarrator(Display& display, StepId id)
      : display_(display),
        store_(*display.problem().store),
        id_(id),
        step_(display.proof().steps[id]) {}

  std::string sentence() {
    switch (step_.rule) {
      case Rule::Assumption:
        return "This is assumption " + display_.problem().assumptions[step_.source].label + ".";
      case Rule::Clausify:
        return "This is a part of what step " + premise(0) + " says" + unfoldings() + ".";
      case Rule::Definition:
        return "This holds by the meaning of its first formula" + unfoldings() + ".";
      case Rule::Resolution:
        return resolution();
      case Rule::Factoring:
        return "Step " + premise(0) + with_terms() + " repeats itself, and comes down to this.";
      case Rule::EqualityResolution:
        return "Everything equals itself, so step " + premise(0) + with_terms() + leaves();
      case Rule::Superposition:
      case Rule::Demodulation:
        return "By the equation of step " + premise(0) + with_terms() + ", step " + premise(1) +
               leaves();
      case Rule::EqualityFactoring:
        return "Two equations of step " + premise(0) + with_terms() +
               " are one, unless their sides differ.";
      case Rule::Import:
        return bringing_in();
      case Rule::Conclude:
        return conclusion();
      case Rule::Principle:
        return "In this logic, " + std::string(principles()[step_.source].explanation) + ".";
      default:
        return std::string(row_of(step_.rule).sentence);
    }
  }

 private:
  std::string premise(std::size_t place) const { return std::to_string(step_.premises[place] + 1); }

  std::string leaves() const {
    return step_.clause.literals.empty() ? " gives a contradiction." : " gives this.";
  }

  std::string with_terms() {
    std::vector<std::string> parts;
    for (const ShownBinding& binding : display_.bindings(id_)) {
      add_once(parts, binding.term + " for " + binding.variable);
    }
    return parts.empty() ? "" : " (with " + listed(parts) + ")";
  }

  std::string unfoldings() {
    std::vector<std::string> variables;
    std::vector<std::string> parts;
    for (const Binding& binding : step_.substitution) {
      if (!is_quantifier(store_.kind(binding.variable))) {
        continue;
      }
      const std::string term = display_.show(binding.term, id_);
      if (store_.kind(binding.term) == Kind::Variable) {
        variables.push_back(term);
      } else if (store_.kind(binding.term) == Kind::Witness) {
        const bool is_example = store_.kind(binding.variable) == Kind::Exists;
        parts.push_back(
            term + " is a new name for " + (is_example ? "the " : "the counterexample ") +
            std::string(store_.bound_name(binding.variable)) + (is_example ? " that exists" : ""));
      }
    }
    if (!variables.empty()) {
      parts.insert(parts.begin(), listed(variables) + " may be anything");
    }
    return parts.empty() ? "" : ", where " + listed(parts);
  }

  // A literal of the first premise that the conclusion lacks.
  std::optional<Expr> pivot() {
    Substitution substitution;
    for (const Binding& binding : step_.substitution) {
      if (binding.premise == 0 && store_.kind(binding.variable) == Kind::Variable) {
        substitution.bind(store_.number(binding.variable), binding.term);
      }
    }
    const std::vector<Literal>& kept = step_.clause.literals;
    for (Literal literal : display_.proof().steps[step_.premises.front()].clause.literals) {
      literal.atom = substitute(store_, literal.atom, substitution);
      if (std::find(kept.begin(), kept.end(), literal) == kept.end()) {
        return without_negations(store_, literal).atom;
      }
    }
    return std::nullopt;
  }

  std::string resolution() {
    if (step_.premises.size() == 1) {
      return "Without what is plainly false, step " + premise(0) + with_terms() + leaves();
    }
    std::vector<StepId> in_order = step_.premises;
    std::sort(in_order.begin(), in_order.end());
    const auto numbers = mapped(in_order, [&](StepId id) { return std::to_string(id + 1); });
    const std::string steps = "Steps " + listed(numbers) + with_terms();
    const bool is_contradiction = step_.clause.literals.empty();
    const std::optional<Expr> clash = numbers.size() == 2 ? pivot() : std::nullopt;
    if (!clash) {
      return steps + (is_contradiction ? " cannot all hold." : " together leave only this.");
    }
    const std::string atom = display_.show(*clash, id_);
    return is_contradiction ? steps + " contradict each other about " + atom + "."
                            : steps + " disagree about " + atom + ", which leaves this.";
  }

  std::string bringing_in() {
    const Expr subject = step_.support.front();
    const Operator& row = operator_of(store_.kind(subject));
    const std::string source = step_.premises.empty()
                                   ? "Given " + display_.show(subject, id_) + " outside, "
                                   : "By step " + premise(0) + ", ";
    const std::vector<Literal>& literals = step_.clause.literals;
    const Literal brought =
        literals.empty() ? Literal{} : without_negations(store_, literals.front());
    if (brought == Literal{subject}) {
      return source + "it holds here too, since it holds of itself.";
    }
    if (brought == Literal{subject, false}) {
      return "This world is seen from the one outside. By the system's conditions, " +
             display_.show(subject, id_) + " cannot hold here, given what holds there.";
    }
    if (row.agents == 0) {
      return source + "this " + std::string(row.verb) + ", so it holds here.";
    }
    const std::string agent = display_.show(store_.arg(subject, 0), id_, Style::English);
    return source + with_verb(agent, row.verb) + " this, so it holds here.";
  }

  std::string conclusion() const {
    const Step& inner = display_.proof().steps[step_.premises.front()];
    return "The context ends in a contradiction at step " + premise(0) +
           ", so what it set out to show holds" +
           (inner.clause.tags.empty() ? "." : " whenever its conditions do.");
  }

  Display& display_;
  Store& store_;
  StepId id_;
  const Step& step_;
};

}  // namespace

std::string step_title(const Step& step) {
  return std::string(step.rule == Rule::Principle ? principles()[step.source].title
                                                  : row_of(step.rule).title);
}

std::string step_sentence(Display& display, StepId id) {
  return StepNarrator(display, id).sentence();
}

std::string box_title(Display& display, const Box& box) {
  const Store& store = *display.problem().store;
  const Operator& row = operator_of(store.kind(box.formula));
  const auto place = [&](std::size_t number) {
    return display.show(store.arg(box.formula, number), box.first_step, Style::English);
  };
  if (!row.timed) {
    if (is_deontic(store, *display.problem().dialect, box.formula)) {
      return "an ideal world";
    }
    const std::string& name = store.name(box.formula);
    return name.empty() ? "a possible world" : "a world that is possible for " + name;
  }
  const std::string time = place(row.agents);
  return (row.agents > 0 ? possessive(place(0)) + " " : "") + std::string(row.noun) +
         (time == "now" ? "" : " at " + time);
}

}  // namespace gnomon
