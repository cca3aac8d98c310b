#include "ethics/findings/means.hpp"

#include <algorithm>
#include <deque>

#include "ethics/courses/plans.hpp"
#include "ethics/courses/reach.hpp"
#include "ethics/courses/timeline.hpp"

namespace gnomon::ethics {
namespace {

// An open trial can show a means, but cannot rule one out. So with many people, only the first few
// get a test of their own.
constexpr std::size_t kMostOpenTrials = 16;

class MeansTester {
 public:
  MeansTester(const Bench& bench, std::size_t option, Upshot& upshot)
      : bench_(bench),
        store_(*bench.problem.store),
        dilemma_(*bench.problem.dilemma),
        horizon_(bench.problem.causation->horizon),
        course_(bench.courses.all()[option]),
        upshot_(upshot),
        own_(bench.chances.supposing(bench.scenario, dilemma_.options[option])) {}

  void run(const std::vector<State>& states) {
    // She is taken to intend the option, but as the act and not as an aim of it.
    const std::vector<Expr> steps = own_.steps(store_);
    for (const State& state : states) {
      Moments moments = bench_.courses.at_stake(course_, state);
      const bool is_step =
          state.is_event && std::count(steps.begin(), steps.end(), state.subject) > 0;
      if (!moments.empty() && !is_step) {
        candidates_.push_back({state, std::move(moments)});
      }
    }
    // One may be used by being done good.
    const bool tests_goods = dilemma_.uses(store_, Word::Used);
    std::vector<std::size_t> harms;
    for (std::size_t position = 0; position < upshot_.effects.size(); ++position) {
      Effect& effect = upshot_.effects[position];
      if (effect.is_harm()) {
        harms.push_back(position);
      }
      if (effect.is_harm() || tests_goods) {
        effect.trial = try_together({position});
      }
    }
    if (harms.size() > 1) {
      upshot_.joint_trial = try_together(harms);
    }
  }

 private:
  using Aims = std::vector<const Aim*>;

  struct Run {
    Supposition supposition;
    // Absent if the laws conflict.
    std::optional<Record> record;
    std::optional<Bar> bar;
  };

  std::optional<std::size_t> try_together(const std::vector<std::size_t>& suspects) {
    Trial trial{suspects};
    Aims aims = mapped(candidates_, [](const Aim& aim) { return &aim; });
    for (const std::size_t suspect : suspects) {
      const Effect& effect = upshot_.effects[suspect];
      bench_.budget.spend((aims.size() + trial.bearers.size()) / 4);
      std::erase_if(aims, [&](const Aim* aim) { return aim->is(effect); });
      add_once(trial.bearers, effect.bearer);
      for (const Occurrence& giver : course_.production.givers_of(effect)) {
        add_once(trial.blows, {giver, effect.bearer});
      }
    }
    test_undoing(aims, trial);
    if (upshot_.effects[suspects.front()].is_harm() && !trial.blows.empty()) {
      trial.is_open = !bench_.chances.scenarios().are_all_run() && could_serve_others(trial);
      if (!trial.is_open || ++open_trials_ <= kMostOpenTrials) {
        test_blows(aims, trial);
      }
      trial.said = trial.is_open ? line_on(trial) : trial.said;
    }
    if (trial.tests.empty() && !trial.is_open) {
      return std::nullopt;
    }
    upshot_.trials.push_back(std::move(trial));
    return upshot_.trials.size() - 1;
  }

  void test_undoing(const Aims& aims, Trial& trial) {
    const std::vector<State> states = mapped(
        trial.suspects, [&](std::size_t suspect) -> State { return upshot_.effects[suspect]; });
    // A step that requires what is undone goes with it.
    const bool bars_steps =
        own_.option &&
        std::none_of(trial.suspects.begin(), trial.suspects.end(),
                     [&](std::size_t suspect) { return is_relieved(upshot_.effects[suspect]); });
    std::vector<State> changed = states;
    for (const Requirement& requirement : dilemma_.requirements) {
      add_once(changed, {requirement.when.head, true});
    }
    const Aims exposed = within_reach(aims, bars_steps ? changed : states);
    if (exposed.empty()) {
      return;
    }
    Supposition supposition;
    for (const State& state : states) {
      pin(state.denied(), bench_.courses.at_stake(course_, state), supposition);
    }
    for (const Run* run = &run_of(supposition); bars_steps && run->bar;
         run = &run_of(supposition)) {
      pin({run->bar->step, true, false}, {{run->bar->moment, run->bar->moment}}, supposition);
    }
    test(Step::Undo, std::move(supposition), exposed, trial);
  }

  // A rescue requires someone in need, and does not use her need for all that.
  bool is_relieved(const Effect& effect) const {
    const Moments moments = course_.record.moments(effect);
    return effect.role == Role::Allowed && moments.back().last < horizon_;
  }

  static State event_of(const Blow& blow) { return {blow.event, true, false}; }

  bool could_serve_others(const Trial& trial) const {
    const Reach reach(*bench_.problem.store, bench_.problem.causation->laws,
                      bench_.chances.possible_facts(), mapped(trial.blows, event_of),
                      bench_.budget);
    const std::vector<Expr> steps = own_.steps(store_);
    return std::any_of(reach.patterns().begin(), reach.patterns().end(), [&](const State& state) {
      return std::count(steps.begin(), steps.end(), state.subject) == 0 &&
             bench_.intentions.speak_of(state) &&
             !(store_.is_ground(state.subject) && concerns(state, trial.bearers));
    });
  }

  void test_blows(const Aims& aims, Trial& trial) {
    Aims others = within_reach(aims, mapped(trial.blows, event_of));
    const auto is_theirs = [&](const Aim* aim) { return concerns(*aim, trial.bearers); };
    std::erase_if(others, is_theirs);
    if (others.empty()) {
      return;
    }
    Supposition once;
    Supposition onward;
    Supposition absence{.removed = trial.bearers};
    for (const Blow& blow : trial.blows) {
      pin(event_of(blow), {{blow.moment, blow.moment}}, once);
      pin(event_of(blow), {{blow.moment, horizon_}}, onward);
      absence.removed_until = std::max(absence.removed_until, blow.moment);
    }
    const std::size_t first = trial.tests.size();
    const Run& stopped = test(Step::Stop, std::move(once), others, trial);
    const auto comes_again = [&](const Blow& blow) {
      const Moments moments = stopped.record->moments({blow.event, true});
      return !moments.empty() && moments.back().last > blow.moment;
    };
    if (!stopped.record || std::any_of(trial.blows.begin(), trial.blows.end(), comes_again)) {
      test(Step::StopFromThenOn, std::move(onward), others, trial);
    }
    const auto loses_nothing = [](const MeansTest& each) {
      return each.timeline && each.lost.empty();
    };
    if (std::all_of(trial.tests.begin() + first, trial.tests.end(), loses_nothing)) {
      return;
    }
    trial.said = line_on(trial);
    if (!trial.said) {
      Aims all = aims;
      std::erase_if(all, is_theirs);
      test(Step::TakeOut, std::move(absence), all, trial);
    }
  }

  // One that affirms a use goes before one that denies another.
  std::optional<std::size_t> line_on(const Trial& trial) const {
    std::vector<Expr> events;
    for (const Blow& blow : trial.blows) {
      add_once(events, blow.event);
    }
    std::optional<std::size_t> said;
    for (Expr event : events) {
      for (Expr bearer : trial.bearers) {
        const std::optional<std::size_t> line = bench_.worths.line_on_use(event, bearer);
        if (line && (!said || dilemma_.stated_uses[*line].is_affirmed)) {
          said = line;
        }
      }
    }
    return said;
  }

  bool concerns(const State& aim, const std::vector<Expr>& bearers) const {
    bench_.budget.spend(2 * bearers.size());
    const std::vector<Stake>& stakes = bench_.worths.stakes_in(aim);
    return std::any_of(bearers.begin(), bearers.end(), [&](Expr bearer) {
      const auto befalls = [&](const Stake& stake) { return stake.bearer == bearer; };
      return mentions(store_, aim.subject, bearer) ||
             std::any_of(stakes.begin(), stakes.end(), befalls);
    });
  }

  Aims within_reach(Aims aims, const std::vector<State>& changed) const {
    if (!aims.empty()) {
      const Reach reach(*bench_.problem.store, bench_.problem.causation->laws, bench_.facts,
                        changed, bench_.budget);
      std::erase_if(aims, [&](const Aim* aim) { return !reach.includes(*aim); });
    }
    return aims;
  }

  void pin(const State& state, const Moments& moments, Supposition& supposition) const {
    bench_.budget.spend(horizon_ + supposition.pins.size());
    auto pin = std::find_if(supposition.pins.begin(), supposition.pins.end(), [&](const Pin& each) {
      return each.subject == state.subject && each.is_event == state.is_event;
    });
    if (pin == supposition.pins.end()) {
      pin = supposition.pins.insert(pin, {state.subject, state.is_event});
      pin->values.resize(horizon_ + 1);
    }
    for (const auto& [first, last] : moments) {
      std::fill(pin->values.begin() + first, pin->values.begin() + last + 1, state.is_so);
    }
  }

  const Run& test(Step step, Supposition supposition, const Aims& aims, Trial& trial) {
    const Run& run = run_of(std::move(supposition));
    MeansTest& test = trial.tests.emplace_back(MeansTest{step});
    if (!run.record) {
      return run;
    }
    test.timeline = run.supposition.test;
    for (const Aim* aim : aims) {
      bench_.budget.spend(10 + upshot_.aims.size() / 4);
      if (!without(aim->moments, run.record->moments(*aim)).empty()) {
        add_once(upshot_.aims, *aim);
        test.lost.push_back(std::find(upshot_.aims.begin(), upshot_.aims.end(), *aim) -
                            upshot_.aims.begin());
      }
    }
    return run;
  }

  // Many harms may come from one event, so the same test is often called for again.
  const Run& run_of(Supposition supposition) {
    bench_.budget.spend(runs_.size());
    for (const Run& run : runs_) {
      if (run.supposition.removed == supposition.removed &&
          run.supposition.pins == supposition.pins &&
          run.supposition.removed_until == supposition.removed_until) {
        return run;
      }
    }
    supposition.scenario = own_.scenario;
    supposition.option = own_.option;
    supposition.drawn = own_.drawn;
    supposition.test = runs_.size() + 1;
    Run& run = runs_.emplace_back(Run{std::move(supposition)});
    if (const Timeline* timeline = bench_.source(run.supposition)) {
      const Course course =
          check_timeline(bench_.problem, run.supposition, *timeline, bench_.budget);
      run.bar = bar_in(bench_.problem, run.supposition, course, bench_.budget);
      run.record.emplace(*timeline, horizon_, bench_.budget);
    }
    return run;
  }

  const Bench& bench_;
  const Store& store_;
  const Dilemma& dilemma_;
  int horizon_;
  const Alternative& course_;
  Upshot& upshot_;
  // That of the option's own course.
  Supposition own_;
  std::vector<Aim> candidates_;
  std::deque<Run> runs_;
  std::size_t open_trials_ = 0;
};

}  // namespace

void test_means(const Bench& bench, std::size_t option, const std::vector<State>& states,
                Upshot& upshot) {
  MeansTester(bench, option, upshot).run(states);
}

}  // namespace gnomon::ethics
