// A refutation holds claims of two kinds. A step that does not descend from the denied goal is true
// as it stands. A step through which every path from the denied goal passes is false, given the
// assumptions, so those steps read backwards lead to the goal.
#include "report/english/argument.hpp"

#include <algorithm>
#include <set>

#include "logic/principles.hpp"
#include "logic/substitution.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

constexpr std::size_t kMostClaimsOfAKind = 7;
constexpr std::uint32_t kLargestClaim = 150;

// Keeps some, evenly spread.
void thin_out(std::vector<StepId>& steps) {
  if (steps.size() <= kMostClaimsOfAKind) {
    return;
  }
  std::vector<StepId> kept;
  for (std::size_t part = 1; part <= kMostClaimsOfAKind; ++part) {
    kept.push_back(steps[part * steps.size() / kMostClaimsOfAKind - 1]);
  }
  steps = std::move(kept);
}

class Summariser {
 public:
  explicit Summariser(const Display& display)
      : display_(display),
        problem_(display.problem()),
        store_(*problem_.store),
        steps_(display.proof().steps),
        last_(static_cast<StepId>(steps_.size() - 1)) {
    for (const Assumption& assumption : problem_.assumptions) {
      stated_.insert(assumption.formula);
    }
    stated_.insert(problem_.goal);
    trace_descent();
  }

  std::vector<ArgumentItem> summarise() {
    for (StepId id : true_steps()) {
      add_claim(affirmation(id), id, std::nullopt);
      claim_of_.emplace(id, claims_.size() - 1);
    }
    const std::vector<StepId> falsehoods = false_steps();
    StepId refuted = last_;
    for (auto id = falsehoods.rbegin(); id != falsehoods.rend(); ++id) {
      add_claim(denial(*id), refuted, *id);
      refuted = *id;
    }
    add_claim(from_goal_[last_] ? problem_.goal : store_.make(Kind::False), refuted, std::nullopt);
    return std::move(claims_);
  }

 private:
  void trace_descent() {
    for (const Step& step : steps_) {
      bool from_goal = step.rule == Rule::NegatedGoal;
      bool from_assumption = step.rule == Rule::Assumption;
      for (StepId premise : step.premises) {
        from_goal = from_goal || from_goal_[premise];
        from_assumption = from_assumption || from_assumption_[premise];
      }
      from_goal_.push_back(from_goal);
      from_assumption_.push_back(from_assumption);
    }
  }

  Expr closed(Kind quantifier, Expr formula, StepId id) const {
    return with_sorts(store_, *problem_.sorts,
                      closure(store_, quantifier, formula, display_.names(id)));
  }

  Expr affirmation(StepId id) const { return closed(Kind::Forall, display_.claim(id), id); }

  Expr denial(StepId id) const {
    const Expr formula = display_.all_false(steps_[id].clause.literals);
    return closed(Kind::Exists, formula, id);
  }

  bool can_be_claimed(StepId id) const {
    const Step& step = steps_[id];
    const bool only_restates = step.premises.empty() || step.rule == Rule::Clausify;
    if (only_restates || step.clause.literals.empty() ||
        store_.kind(step.clause.world) != Kind::ActualWorld) {
      return false;
    }
    const Expr formula = display_.claim(id);
    return store_.size(formula) <= kLargestClaim &&
           !store_.contains(formula, kind_set(Kind::Witness));
  }

  std::vector<StepId> true_steps() {
    std::vector<StepId> chosen;
    for (StepId id = 0; id < last_; ++id) {
      const bool is_single = steps_[id].clause.literals.size() == 1;
      if (!from_goal_[id] && from_assumption_[id] && is_single && can_be_claimed(id) &&
          stated_.insert(affirmation(id)).second) {
        chosen.push_back(id);
      }
    }
    thin_out(chosen);
    return chosen;
  }

  // Going backwards, a step is on every path when no later one uses an earlier one.
  std::vector<StepId> false_steps() {
    std::vector<StepId> chosen;
    StepId earliest_used = last_;
    for (StepId id = last_ + 1; id-- > 0;) {
      if (!from_goal_[id]) {
        continue;
      }
      if (id == earliest_used && can_be_claimed(id) && adds_something(id)) {
        chosen.push_back(id);
      }
      for (StepId premise : steps_[id].premises) {
        earliest_used = from_goal_[premise] ? std::min(earliest_used, premise) : earliest_used;
      }
    }
    std::reverse(chosen.begin(), chosen.end());
    thin_out(chosen);
    return chosen;
  }

  // A conjunction of claims says nothing new.
  bool adds_something(StepId id) {
    const Expr formula = denial(id);
    return steps_[id].clause.literals.size() == 1 && stated_.insert(formula).second;
  }

  // The claim that the steps behind `from` establish, as far back as other claims and `until`.
  void add_claim(Expr formula, StepId from, std::optional<StepId> until) {
    std::set<StepId> behind{from};
    std::set<std::size_t> assumptions;
    std::set<std::size_t> uses;
    if (from_goal_[from] && from != last_) {
      uses.insert(claims_.size() - 1);
    }
    for (std::vector<StepId> waiting{from}; !waiting.empty();) {
      const Step& step = steps_[waiting.back()];
      waiting.pop_back();
      if (step.rule == Rule::Assumption) {
        assumptions.insert(step.source);
      }
      for (StepId premise : step.premises) {
        if (const auto found = claim_of_.find(premise); found != claim_of_.end()) {
          uses.insert(found->second);
        } else if (premise != until && behind.insert(premise).second) {
          waiting.push_back(premise);
        }
      }
    }
    claims_.push_back({formula,
                       {assumptions.begin(), assumptions.end()},
                       {uses.begin(), uses.end()},
                       {behind.begin(), behind.end()}});
  }

  const Display& display_;
  const Problem& problem_;
  Store& store_;
  const std::vector<Step>& steps_;
  const StepId last_;
  std::vector<bool> from_goal_;
  std::vector<bool> from_assumption_;
  std::unordered_set<Expr> stated_;
  std::unordered_map<StepId, std::size_t> claim_of_;
  std::vector<ArgumentItem> claims_;
};

std::string grounds_of(const Problem& problem, const ArgumentItem& claim) {
  std::vector<std::string> grounds;
  for (std::size_t source : claim.assumptions) {
    const std::string& label = problem.assumptions[source].label;
    const bool is_number = label.find_first_not_of("0123456789") == std::string::npos;
    grounds.push_back(is_number ? "assumption " + label : label);
  }
  for (std::size_t used : claim.uses) {
    grounds.push_back("claim " + std::to_string(used + 1));
  }
  return grounds.empty() ? "By logic alone" : "From " + listed(grounds);
}

}  // namespace

std::vector<ArgumentItem> argument_of(const Display& display) {
  return Summariser(display).summarise();
}

std::string claim_sentence(Display& display, const ArgumentItem& claim) {
  std::set<std::uint32_t> rows;
  for (StepId id : claim.steps) {
    const Step& step = display.proof().steps[id];
    if (step.rule == Rule::Principle) {
      rows.insert(step.source);
    }
  }
  std::string sentence =
      grounds_of(display.problem(), claim) + ", " + display.show(claim.formula, 0, Style::English);
  std::string_view joint = ", because ";
  for (std::uint32_t row : rows) {
    sentence += joint;
    sentence += principles()[row].explanation;
    joint = ", and ";
  }
  return sentence + ".";
}

}  // namespace gnomon
