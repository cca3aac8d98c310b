#include "ethics/courses/scenarios.hpp"

#include <algorithm>
#include <map>
#include <unordered_set>

#include "ethics/courses/law_instances.hpp"
#include "ethics/courses/reduction.hpp"
#include "ethics/courses/simulator.hpp"
#include "logic/number.hpp"
#include "logic/sort_by.hpp"
#include "text/print/spoken.hpp"
#include "text/text.hpp"
#include "text/words.hpp"

namespace gnomon::ethics {
namespace {

bool asks_about(const Store& store, const Body& body, const std::unordered_set<Symbol>& heads) {
  const auto does = [&](const Condition& each) {
    return heads.contains(store.head(each.pattern)) || store.kind(each.pattern) == Kind::Variable;
  };
  return std::any_of(body.conditions.begin(), body.conditions.end(), does) ||
         std::any_of(body.exceptions.begin(), body.exceptions.end(),
                     [&](const Body& inner) { return asks_about(store, inner, heads); });
}

// The laws of the start, as if every lot were drawn and no exception turned on one.
std::shared_ptr<Causation> with_all_lots(const Store& store, const Causation& stated) {
  const auto causation = std::make_shared<Causation>(stated);
  std::vector<Law>& laws = causation->laws;
  causation->horizon = 0;
  std::erase_if(laws, [](const Law& law) { return law.kind >= LawKind::Happens; });
  std::unordered_set<Symbol> chancy;
  for (bool has_news = true; std::exchange(has_news, false);) {
    for (const Law& law : laws) {
      if (law.lot || asks_about(store, law.body, chancy)) {
        has_news = chancy.insert(store.head(law.head)).second || has_news;
      }
    }
  }
  for (Law& law : laws) {
    law.lot.reset();
    std::erase_if(law.body.exceptions,
                  [&](const Body& exception) { return asks_about(store, exception, chancy); });
  }
  return causation;
}

}  // namespace

Chances::Chances(const Problem& problem, Budget& budget)
    : problem_(problem), store_(*problem.store), budget_(budget) {
  const std::vector<Law>& laws = problem.causation->laws;
  if (std::none_of(laws.begin(), laws.end(), [](const Law& law) { return law.lot.has_value(); })) {
    drawn_.emplace_back();
    return;
  }
  const std::vector<std::vector<State>> heads = find_draws();
  influence_.emplace(problem, possible_facts_, heads, budget);
  look_at_agent();
  std::size_t total = 1;
  for (const Draw& draw : scenarios_.draws) {
    total = std::min(total * draw.lots.size(), kMaxScenarios);
  }
  form_groups(bear_on_agent_ || total <= kFewScenarios);
  for (std::size_t scenario = 0, count = scenarios_.count(); scenario < count; ++scenario) {
    budget.spend(10 * scenarios_.draws.size());
    budget.keep(scenarios_.draws.size() * sizeof(Expr), 0);
    const auto drawn = std::make_shared<TermSet>();
    for (const Draw& draw : scenarios_.draws) {
      if (const std::optional<Expr>& lot = scenarios_.lot_in(scenario, draw).term) {
        drawn->insert(store_, *lot);
      }
    }
    drawn_.push_back(drawn);
  }
}

// Gives, for each draw, the facts and initial fluents that it may or may not make so.
std::vector<std::vector<State>> Chances::find_draws() {
  Problem relaxed = problem_;
  relaxed.causation = with_all_lots(store_, *problem_.causation);
  const Course start = course_of(relaxed, {}, budget_);
  possible_facts_ = start.facts;
  std::map<Expr, std::pair<Draw, std::vector<State>>> found;
  LawInstances instances(store_, start, budget_);
  for (std::size_t law = 0; law < relaxed.causation->laws.size(); ++law) {
    const Law& stated = problem_.causation->laws[law];
    if (!stated.lot) {
      continue;
    }
    instances.each(relaxed.causation->laws[law], 0, {}, [&](const Instance& instance) {
      if (instance.applies) {
        budget_.spend(20);
        const Expr lot = instances.bindings().value(*stated.lot);
        auto& [draw, heads] = found[store_.arg(lot, kDrawOfLot)];
        draw.law = draw.lots.empty() ? law : draw.law;
        const Expr fact = instances.bindings().value(stated.head);
        const auto is_it = [&](const Lot& known) { return known.term == lot; };
        if (std::none_of(draw.lots.begin(), draw.lots.end(), is_it)) {
          draw.lots.push_back({lot, store_.arg(lot, kChanceOfLot), fact});
        }
        add_once(heads, {fact, false});
      }
    });
  }
  // The order of ids differs between a search and a later check.
  std::vector<Expr> names = mapped(found, [](const auto& entry) { return entry.first; });
  sort_by(names, [&](Expr left, Expr right) { return reads_before(store_, left, right); });
  return mapped(names, [&](Expr name) {
    auto& [draw, heads] = found[name];
    add_rest(draw);
    scenarios_.draws.push_back(draw);
    return draw.lots.size() > 1 ? heads : std::vector<State>();
  });
}

void Chances::add_rest(Draw& draw) const {
  const Span span = problem_.causation->laws[draw.law].span;
  sort_by(draw.lots, [&](const Lot& left, const Lot& right) {
    return reads_before(store_, store_.arg(*left.term, kAlternativeOfLot),
                        store_.arg(*right.term, kAlternativeOfLot));
  });
  Number rest = 1;
  for (const Lot& lot : draw.lots) {
    if (store_.kind(lot.chance) != Kind::Numeral || value_of(store_, lot.chance) < 0) {
      throw LawError(span, "A chance is a number from 0 to 1, such as 1/10 or 0.1, and " +
                               in_quotes(store_.name(lot.chance)) + " is not.");
    }
    rest -= value_of(store_, lot.chance);
  }
  if (rest < 0) {
    const std::string total = store_.name(numeral(store_, 1 - rest));
    throw LawError(span, draw.lots.size() == 1
                             ? "A chance is at most 1, and this one is " + total +
                                   ". For one in ten, write 1/10 or 0.1."
                             : "These chances add up to " + total +
                                   ", and those of alternatives come to at most 1. Facts that can "
                                   "hold together each need a line of their own.");
  }
  draw.lots.insert(draw.lots.begin(), {std::nullopt, numeral(store_, rest)});
  std::erase_if(draw.lots, [&](const Lot& lot) { return store_.name(lot.chance) == "0"; });
}

std::vector<State> Chances::states_in(Expr formula) const {
  const Vocabulary& words = problem_.causation->words;
  std::vector<State> states;
  for (Expr atom : parts_of_kind(store_, Args(&formula, 1), kind_set(Kind::Predicate))) {
    const Symbol head = store_.head(atom);
    if (!words.contains(head)) {
      states.push_back({atom, false});
    } else if (head != words.moment) {
      states.push_back({store_.arg(atom, words.is_effect(head) ? 1 : 0), head == words.happens});
    }
  }
  return states;
}

bool Chances::bear_on(Expr atom) const {
  return influence_ && !influence_->draws_behind(states_in(atom)).empty();
}

void Chances::look_at_agent() {
  const Dilemma& dilemma = *problem_.dilemma;
  for (const Doubt& doubt : dilemma.doubts) {
    if (bear_on(doubt.atom)) {
      throw LawError(doubt.span,
                     "This belief bears on what is left to chance. The chances are the agent's "
                     "own, so change them, or remove the belief.");
    }
  }
  bear_on_agent_ = assumptions_mention(problem_, [&](Expr atom) { return bear_on(atom); });
  for (const Use& use : dilemma.stated_uses) {
    bear_on_agent_ = bear_on_agent_ || influence_->reaches(use.when.body);
  }
  for (Expr duty :
       parts_of_kind(store_, formulas_of(problem_), kind_set(Kind::Ought, Kind::Goal))) {
    join_within_goal(store_.args(duty).back(), true);
  }
}

// A goal is tried part by part, and a part may turn on several draws at once.
void Chances::join_within_goal(Expr formula, bool wanted) {
  const Kind kind = store_.kind(formula);
  const Args args = store_.args(formula);
  if (kind == Kind::Not) {
    join_within_goal(args[0], !wanted);
  } else if (kind == (wanted ? Kind::And : Kind::Or) ||
             kind == (wanted ? Kind::Forall : Kind::Exists)) {
    for (Expr part : args) {
      join_within_goal(part, wanted);
    }
  } else if (kind == Kind::Implies && wanted && !bear_on(args[0])) {
    join_within_goal(args[1], wanted);
  } else if (!is_atom(kind)) {
    influence_->join(influence_->draws_behind(states_in(formula)));
  }
}

void Chances::form_groups(bool as_one) {
  std::vector<std::size_t>& cases = scenarios_.cases;
  std::map<std::size_t, std::size_t> groups;
  for (std::size_t position = 0; position < scenarios_.draws.size(); ++position) {
    Draw& draw = scenarios_.draws[position];
    if (!as_one && draw.lots.size() > 1) {
      draw.group = groups.try_emplace(influence_->class_of(position), groups.size()).first->second;
    }
    cases.resize(std::max(cases.size(), groups.size()), 1);
    draw.stride = cases[draw.group];
    cases[draw.group] = std::min(draw.stride * draw.lots.size(), kMaxScenarios + 1);
  }
  if (scenarios_.count() > kMaxScenarios) {
    refuse(std::max_element(cases.begin(), cases.end()) - cases.begin());
  }
}

void Chances::refuse(std::size_t group) const {
  std::vector<std::string> lines;
  std::optional<Span> first;
  std::size_t count = 0;
  for (const Draw& draw : scenarios_.draws) {
    if (draw.group == group && draw.lots.size() > 1) {
      const Span span = problem_.causation->laws[draw.law].span;
      add_once(lines, std::to_string(span.line));
      first = first.value_or(span);
      ++count;
    }
  }
  throw LawError(*first, "The " + std::to_string(count) + " chances of " +
                             (lines.size() == 1 ? "line " : "lines ") + listed(lines) +
                             (bear_on_agent_ ? " must be taken together, since an attitude or a "
                                               "use turns on chance,"
                                             : " can affect one another,") +
                             " and make more than " + std::to_string(kMaxScenarios) +
                             " scenarios, which is the limit. Let one chance stand for several.");
}

Supposition Chances::supposing(std::size_t scenario, std::optional<Expr> option) const {
  return {.scenario = scenario,
          .option = option == problem_.dilemma->pause ? std::nullopt : option,
          .drawn = drawn_[scenario]};
}

std::size_t Chances::group_of(const State& state) const {
  if (scenarios_.are_all_run()) {
    return 0;
  }
  const std::vector<std::size_t> draws = influence_->draws_behind({state});
  return draws.empty() ? 0 : scenarios_.draws[draws.front()].group;
}

std::vector<Expr> drawn_in(const Problem& problem, const Timeline& timeline) {
  std::vector<Expr> drawn;
  for (const Entry& entry : timeline) {
    if (entry.law && problem.causation->laws[*entry.law].lot) {
      drawn.push_back(entry.subject);
    }
  }
  sort_by(drawn, [&](Expr left, Expr right) { return reads_before(*problem.store, left, right); });
  return drawn;
}

std::string scenario_text(const Problem& problem, const Timeline& timeline) {
  const std::vector<Expr> drawn = drawn_in(problem, timeline);
  return "where " +
         (drawn.empty() ? "no chance comes about" : as_states(problem, drawn, true, false));
}

}  // namespace gnomon::ethics
