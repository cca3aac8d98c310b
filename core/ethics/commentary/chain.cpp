// Traces each difference from doing nothing back to the earliest one that its law looked at, and
// finds the law by which each means does its work.
#include <algorithm>
#include <map>
#include <unordered_map>

#include "ethics/commentary/commentary.hpp"
#include "ethics/courses/reach.hpp"
#include "ethics/courses/timeline.hpp"
#include "ethics/theories/lexicon.hpp"
#include "ethics/theories/verdict.hpp"

namespace gnomon::ethics {
namespace {

constexpr Work kAllowanceForChains = 3'000'000;

Timeline merged(const Timeline& one, const Timeline& other) {
  const auto is_earlier = [](const Entry& left, const Entry& right) {
    return std::pair(left.moment, left.kind) < std::pair(right.moment, right.kind);
  };
  Timeline entries;
  std::merge(one.begin(), one.end(), other.begin(), other.end(), std::back_inserter(entries),
             is_earlier);
  std::erase_if(entries,
                [](const Entry& each) { return each.kind < LawKind::Happens || !each.law; });
  return entries;
}

int moment_shown(const Entry& entry) {
  return entry.kind == LawKind::Happens ? entry.moment : entry.moment + 1;
}

// The key among the timelines has all that was supposed.
Course replayed(const Problem& problem, const Judgement& judgement, const Supposition& key,
                Budget& budget) {
  const auto& [supposition, timeline] = *judgement.timelines.find(key);
  return check_timeline(problem, supposition, timeline, budget);
}

class ChainTracer {
 public:
  ChainTracer(const Problem& problem, const Judgement& judgement, const Supposition& key,
              const Upshot& upshot, const Course& idle, Lexicon& lexicon, Budget& budget)
      : problem_(problem),
        store_(*problem.store),
        judgement_(judgement),
        upshot_(upshot),
        supposition_(key),
        timeline_(judgement.timelines.at(key)),
        chosen_(replayed(problem, judgement, key, budget)),
        idle_(idle),
        lexicon_(lexicon),
        budget_(budget) {}

  Chain run() {
    for (std::size_t trial = 0; trial < upshot_.trials.size(); ++trial) {
      if (lexicon_.shows_means(upshot_.trials[trial], upshot_) == Standing::Met) {
        find_lever(trial);
      }
    }
    if (supposition_.option) {
      add_steps();
      for (const Entry& entry :
           merged(timeline_, judgement_.timelines.at({supposition_.scenario}))) {
        trace(entry);
      }
      keep_what_matters();
    }
    return std::move(chain_);
  }

 private:
  void add_steps() {
    int moment = problem_.dilemma->time;
    std::optional<std::size_t> before;
    for (Expr step : supposition_.steps(store_)) {
      add({{step, true}, moment++, before});
      before = chain_.links.size() - 1;
    }
  }

  static bool is_so(const Course& course, const State& state, const Store& store, int moment) {
    return (state.is_event ? course.happens : course.holds)[moment].contains(store, state.subject);
  }

  // The first law to act otherwise, in a test that loses an aim, of those that look at what the
  // test holds fixed and that lead on to the aim.
  void find_lever(std::size_t position) {
    const Trial& trial = upshot_.trials[position];
    const MeansTest& test = *std::find_if(
        trial.tests.begin(), trial.tests.end(),
        [&](const MeansTest& each) { return lexicon_.loses_aim(each, upshot_) == Standing::Met; });
    const auto& [supposition, timeline] =
        *judgement_.timelines.find({supposition_.scenario, supposition_.option, *test.timeline});
    const Course tested = check_timeline(problem_, supposition, timeline, budget_);
    for (const Entry& entry : merged(timeline_, timeline)) {
      State state = state_of(entry);
      state.is_so = is_so(chosen_, state, store_, moment_shown(entry));
      const Body& body = problem_.causation->laws[*entry.law].body;
      const auto pin =
          std::find_if(supposition.pins.begin(), supposition.pins.end(), [&](const Pin& each) {
            return looks_at(store_, body, {each.subject, each.is_event});
          });
      if (state.is_so == is_so(tested, state, store_, moment_shown(entry)) ||
          pin == supposition.pins.end()) {
        continue;
      }
      const Reach reach(store_, problem_.causation->laws, chosen_.facts, {state}, budget_);
      const auto is_served = [&](std::size_t lost) {
        const Aim& aim = upshot_.aims[lost];
        return reach.includes(aim) && lexicon_.intends(aim.intention, upshot_) == Standing::Met;
      };
      if (std::any_of(test.lost.begin(), test.lost.end(), is_served)) {
        const bool is_denied = std::count(pin->values.begin(), pin->values.end(), false) > 0;
        const State from{pin->subject, pin->is_event, is_denied};
        return chain_.levers.push_back({position, from, state, *entry.law});
      }
    }
  }

  void add(const Link& link) {
    positions_.emplace(link.key(), chain_.links.size());
    chain_.links.push_back(link);
  }

  // As the option has it, if the two courses differ over it then.
  std::optional<State> difference(State state, int moment) const {
    if (moment < 0) {
      return std::nullopt;
    }
    state.is_so = is_so(chosen_, state, store_, moment);
    return state.is_so == is_so(idle_, state, store_, moment) ? std::nullopt : std::optional(state);
  }

  std::optional<std::size_t> link_of(const State& state) const {
    const auto found = positions_.find(state.key());
    return found == positions_.end() ? std::nullopt : std::optional(found->second);
  }

  void trace(const Entry& entry) {
    budget_.spend(10);
    const std::optional<State> state = difference(state_of(entry), moment_shown(entry));
    if (!state || link_of(*state)) {
      return;
    }
    Link link{*state, moment_shown(entry), parent_of(entry), entry.law};
    // A means is the cause to show, whatever else the law looks at.
    for (const Lever& lever : chain_.levers) {
      const auto from = link_of(lever.from);
      if (lever.to.is(link) && from) {
        link.parent = from;
        link.law = lever.law;
      }
    }
    add(link);
  }

  std::size_t parent_of(const Entry& entry) {
    const Law& law = problem_.causation->laws[*entry.law];
    std::optional<std::size_t> parent;
    // An event is a nearer cause than the state that it met.
    std::optional<std::size_t> cause;
    for (const Course* course : {&chosen_, &idle_}) {
      LawInstances instances(store_, *course, budget_);
      instances.each(law, entry.moment, {.head = entry.subject}, [&](const Instance& instance) {
        if (instances.bindings().find_value(law.head) != entry.subject) {
          return;
        }
        for (std::size_t place = 0; place < instance.grounds.size(); ++place) {
          const Condition& condition = law.body.conditions[place];
          if (instance.grounds[place]) {
            consider(*instance.grounds[place], entry.moment - condition.lag,
                     condition.is_cause ? cause : parent);
          }
        }
        for (Expr consulted : instance.consulted) {
          consider(consulted, entry.moment, parent);
        }
      });
    }
    return cause.value_or(parent.value_or(0));
  }

  void consider(Expr subject, int moment, std::optional<std::size_t>& earliest) const {
    for (const bool is_event : {true, false}) {
      const std::optional<State> state = difference({subject, is_event}, moment);
      if (const std::optional<std::size_t> link = state ? link_of(*state) : std::nullopt) {
        earliest = std::min(earliest.value_or(*link), *link);
      }
    }
  }

  // The links that lead to an effect, to an aim that she intends, or through a lever.
  void keep_what_matters() {
    const std::vector<Link> links = std::exchange(chain_.links, {});
    std::vector<bool> is_kept = mapped(links, [](const Link& link) { return !link.law; });
    const auto keep = [&](const State& state) {
      for (std::size_t link = link_of(state).value_or(0); !is_kept[link];
           link = *links[link].parent) {
        is_kept[link] = true;
      }
    };
    std::for_each(upshot_.effects.begin(), upshot_.effects.end(), keep);
    for (const Aim& aim : upshot_.aims) {
      if (lexicon_.intends(aim.intention, upshot_) == Standing::Met) {
        keep(aim);
      }
    }
    for (const Lever& lever : chain_.levers) {
      keep(lever.to);
    }
    std::vector<std::size_t> new_positions;
    for (std::size_t link = 0; link < links.size(); ++link) {
      new_positions.push_back(chain_.links.size());
      if (is_kept[link]) {
        chain_.links.push_back(links[link]);
        if (link > 0) {
          chain_.links.back().parent = new_positions[*links[link].parent];
        }
      }
    }
  }

  const Problem& problem_;
  Store& store_;
  const Judgement& judgement_;
  const Upshot& upshot_;
  Supposition supposition_;
  const Timeline& timeline_;
  const Course chosen_;
  const Course& idle_;
  Lexicon& lexicon_;
  Budget& budget_;
  Chain chain_;
  std::unordered_map<std::uint64_t, std::size_t> positions_;
};

}  // namespace

void add_chains(const Problem& problem, Judgement& judgement, Budget& job) {
  try {
    Budget budget = job.part(kAllowanceForChains);
    Lexicon lexicon(problem, judgement.survey, answers_of(judgement), budget);
    // By scenario.
    std::map<std::size_t, Course> idle;
    for (const std::size_t option : options_in_focus(problem, judgement)) {
      const Prospect& prospect = judgement.survey.prospects[option];
      const std::size_t telling = lexicon.telling_upshot(prospect);
      const Supposition key =
          key_of_course(*problem.dilemma, prospect.scenario_of(telling), option);
      if (!idle.contains(key.scenario)) {
        idle.emplace(key.scenario, replayed(problem, judgement, {key.scenario}, budget));
      }
      ChainTracer tracer(problem, judgement, key, prospect.upshots[telling], idle.at(key.scenario),
                         lexicon, budget);
      judgement.chains.emplace(option, tracer.run());
    }
  } catch (const LimitReached&) {
    // The later options go without.
  }
}

}  // namespace gnomon::ethics
