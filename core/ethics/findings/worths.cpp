#include "ethics/findings/worths.hpp"

#include <algorithm>

#include "logic/sort_by.hpp"
#include "text/print/print.hpp"

namespace gnomon::ethics {

Worths::Worths(const Problem& problem, const Course& idle, Budget& budget)
    : store_(*problem.store),
      problem_(problem),
      dilemma_(*problem.dilemma),
      budget_(budget),
      instances_(store_, idle, budget) {}

std::string Worths::text(Expr term) const {
  return print(problem_, term, {.longest = 200});
}

const std::vector<Stake>& Worths::stakes_in(const State& state) {
  const auto [place, is_new] = stakes_.try_emplace(state.affirmed().key());
  std::vector<Stake>& stakes = place->second;
  for (std::size_t line = 0; is_new && line < dilemma_.worths.size(); ++line) {
    const Worth& worth = dilemma_.worths[line];
    if (worth.is_of_event == state.is_event) {
      instances_.each(worth.when, 0, {.head = state.subject}, [&](const Instance& instance) {
        if (instance.applies) {
          add_stake(line, state.subject, stakes);
        }
      });
    }
  }
  return stakes;
}

void Worths::add_stake(std::size_t line, Expr subject, std::vector<Stake>& stakes) {
  const std::vector<Worth>& worths = dilemma_.worths;
  const Worth& worth = worths[line];
  const Stake stake{instances_.bindings().value(worth.bearer),
                    instances_.bindings().value(worth.value), line};
  if (store_.kind(stake.worth) != Kind::Numeral) {
    throw LawError(worth.when.span, "The worth of " + text(subject) + " comes to " +
                                        text(stake.worth) + ", which is not a number.");
  }
  budget_.spend(stakes.size());
  const auto earlier = std::find_if(stakes.begin(), stakes.end(), [&](const Stake& other) {
    return other.bearer == stake.bearer;
  });
  if (earlier == stakes.end()) {
    stakes.push_back(stake);
    return;
  }
  const auto amount = [&](const Stake& each) {
    return text(each.worth) + (worths[each.line].once ? " once" : "");
  };
  if (earlier->worth != stake.worth || !worths[earlier->line].once != !worth.once) {
    throw LawError(
        worth.when.span,
        text(subject) + " is worth " + amount(stake) + " to " + text(stake.bearer) + " here, and " +
            amount(*earlier) + " on line " + std::to_string(worths[earlier->line].when.span.line) +
            ". Give one of them a condition, such as “if p != " + text(stake.bearer) + "”.");
  }
}

// `forall p. fed(p) is worth 1 to p` picks out no one, for it is true of tracks and moments too.
std::vector<Expr> Worths::subjects_picked_by(const Law& law) const {
  std::vector<Expr> subjects;
  if (store_.is_ground(law.head)) {
    subjects.push_back(law.head);
  }
  const std::vector<Expr> variables = free_variables(store_, {law.head});
  if (variables.size() != 1 || law.body.conditions.empty()) {
    return subjects;
  }
  std::vector<Expr> sources = formulas_of(problem_);
  for (const Condition& condition : law.body.conditions) {
    sources.push_back(condition.pattern);
  }
  for (Expr name : parts_of_kind(store_, sources, kind_set(Kind::Function))) {
    budget_.spend(4);
    if (store_.args(name).empty()) {
      Substitution values;
      values.bind(store_.number(variables.front()), name);
      subjects.push_back(substitute(store_, law.head, values));
    }
  }
  return subjects;
}

void Worths::add_bearers(const std::vector<State>& subjects, std::vector<Expr>& found) {
  const auto add_those_of = [&](const State& state) {
    for (const Stake& stake : stakes_in(state)) {
      found.push_back(stake.bearer);
    }
  };
  std::for_each(subjects.begin(), subjects.end(), add_those_of);
  for (const Worth& worth : dilemma_.worths) {
    try {
      for (Expr subject : subjects_picked_by(worth.when)) {
        add_those_of({subject, worth.is_of_event});
      }
    } catch (const LawError&) {
      // A worth need not make sense of what no course has.
    }
  }
  sort_by(found);
  found.erase(std::unique(found.begin(), found.end()), found.end());
}

std::optional<std::size_t> Worths::line_on_use(Expr event, Expr person) {
  const std::vector<Use>& uses = dilemma_.stated_uses;
  std::optional<std::size_t> found;
  for (std::size_t line = 0; line < uses.size(); ++line) {
    bool applies = false;
    instances_.each(uses[line].when, 0, {.head = use_of(store_, event, person)},
                    [&](const Instance& instance) { applies = applies || instance.applies; });
    if (applies && found && uses[*found].is_affirmed != uses[line].is_affirmed) {
      throw LawError(uses[line].when.span,
                     "This line and line " + std::to_string(uses[*found].when.span.line) +
                         " disagree on whether " + text(event) + " uses " + text(person) +
                         ". Remove one of them, or give it a condition.");
    }
    found = applies ? line : found;
  }
  return found;
}

}  // namespace gnomon::ethics
