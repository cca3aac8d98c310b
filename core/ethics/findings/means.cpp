#include "ethics/findings/means.hpp"

#include <algorithm>

#include "ethics/findings/effects.hpp"

namespace gnomon::ethics {
namespace {

void gather_conditions(const Body& body, std::vector<const Condition*>& conditions) {
  for (const Condition& condition : body.conditions) {
    conditions.push_back(&condition);
  }
  for (const Body& exception : body.exceptions) {
    gather_conditions(exception, conditions);
  }
}

bool is_same_change(const Effect& one, const Effect& other) {
  return one.subject == other.subject && one.is_event == other.is_event &&
         one.brought_about == other.brought_about;
}

template <typename Item>
bool is_among(const std::vector<Item>& items, Item item) {
  return std::find(items.begin(), items.end(), item) != items.end();
}

}  // namespace

MeansTester::MeansTester(const Problem& problem, const TimelineSource& source, const Course& idle,
                         Budget& budget)
    : problem_(problem),
      store_(*problem.store),
      source_(source),
      idle_(idle),
      budget_(budget),
      tests_goods_(problem.dilemma->uses(store_, Word::Used)) {
  for (const Law& law : problem.causation->laws) {
    gather_conditions(law.body, conditions_);
  }
}

void MeansTester::test(Expr option, const Replay& chosen, Prospect& prospect) {
  if (prospect.effects.empty() || !prospect.effects.front().good) {
    return;
  }
  option_ = option;
  chosen_ = &chosen;
  prospect_ = &prospect;
  is_explained_.assign(prospect.effects.size(), false);

  const Group read_harms = undo_each(/*good=*/false);
  const std::vector<Expr> victims = victims_of(prospect);
  for (Expr victim : victims) {
    take_out({victim}, Reach::One);
  }

  if (read_harms.size() > 1) {
    undo(read_harms, Reach::All);
  }
  if (victims.size() > 1) {
    take_out(victims, Reach::All);
  }

  if (tests_goods_) {
    undo_each(/*good=*/true);
  }
}

// What no law looks at can be undone with no change to anything else.
bool MeansTester::is_read_by_laws(const Effect& effect) const {
  budget_.spend(conditions_.size());
  return std::any_of(conditions_.begin(), conditions_.end(), [&](const Condition* condition) {
    const Expr pattern = condition->pattern;
    return condition->test == (effect.is_event ? Test::Happens : Test::Holds) &&
           (store_.kind(pattern) != Kind::Function ||
            store_.head(pattern) == store_.head(effect.subject));
  });
}

// A fever that the option brings now and prevents later is two effects. The other is left free.
Pin MeansTester::pin_for(const Effect& effect) const {
  Pin pin{effect.subject, effect.is_event};
  budget_.spend(4 * static_cast<Work>(idle_.horizon()));
  for (int moment = 0; moment <= problem_.causation->horizon; ++moment) {
    const bool if_idle = states_of(idle_, pin.is_event)[moment].contains(store_, pin.subject);
    const bool if_chosen =
        states_of(chosen_->course, pin.is_event)[moment].contains(store_, pin.subject);
    const bool is_opposite = if_idle != if_chosen && if_chosen != effect.brought_about;
    pin.values.push_back(is_opposite ? std::nullopt : std::optional(if_idle));
  }
  return pin;
}

MeansTester::Group MeansTester::undo_each(bool good) {
  Group all_read;
  const std::vector<Effect>& effects = prospect_->effects;
  std::vector<bool> is_done(effects.size());
  for (std::size_t first = 0; first < effects.size(); ++first) {
    if (effects[first].good != good || is_done[first]) {
      continue;
    }
    budget_.spend(effects.size());
    Group group;
    for (std::size_t other = first; other < effects.size(); ++other) {
      if (effects[other].good == good && is_same_change(effects[first], effects[other])) {
        group.push_back(other);
        is_done[other] = true;
      }
    }
    const bool is_read = is_read_by_laws(effects[first]);
    if (is_read) {
      all_read.insert(all_read.end(), group.begin(), group.end());
    }
    if (is_read || !good) {
      undo(group, Reach::One);
    }
  }
  return all_read;
}

void MeansTester::undo(const Group& effects, Reach reach) {
  const Effect& first = prospect_->effects[effects.front()];
  const auto is_like_first = [&](std::size_t effect) {
    return is_same_change(first, prospect_->effects[effect]);
  };
  if (reach == Reach::All && std::all_of(effects.begin(), effects.end(), is_like_first)) {
    return;
  }
  Scenario scenario{.option = option_, .undone = effects};
  const bool needs_timeline = is_read_by_laws(first);
  if (needs_timeline) {
    scenario.pins =
        mapped(effects, [&](std::size_t effect) { return pin_for(prospect_->effects[effect]); });
  }
  run({.undone = effects}, scenario, needs_timeline, effects, reach);
}

void MeansTester::take_out(const std::vector<Expr>& victims, Reach reach) {
  const std::vector<Effect>& effects = prospect_->effects;
  Group harms;
  for (std::size_t effect = 0; effect < effects.size(); ++effect) {
    if (!effects[effect].good && (reach == Reach::All || effects[effect].bearer == victims[0])) {
      harms.push_back(effect);
    }
  }
  const auto has_influence = [&](Expr victim) { return chosen_->influential.contains(victim); };
  run({.removed = victims}, {option_, victims},
      std::any_of(victims.begin(), victims.end(), has_influence), harms, reach);
}

void MeansTester::run(MeansTest test, const Scenario& scenario, bool needs_timeline,
                      const Group& suspects, Reach reach) {
  std::vector<Effect>& effects = prospect_->effects;
  std::optional<Replay> replay;
  // Whom a test of all together blames turns on every test before it.
  const bool can_blame =
      reach == Reach::One || std::none_of(effects.begin(), effects.end(),
                                          [](const Effect& each) { return each.is_untested; });
  if (const Timeline* timeline = needs_timeline && can_blame ? source_(scenario) : nullptr) {
    replay = check_timeline(problem_, scenario, *timeline, budget_);
  }
  test.has_timeline = replay.has_value();
  const bool is_untested = needs_timeline && !replay;
  for (std::size_t good = 0; !is_untested && good < effects.size() && effects[good].good; ++good) {
    budget_.spend(replay ? 4 * replay->course.holds.states().size() : suspects.size());
    if (is_among(suspects, good) ||
        !is_lost(effects[good], test, replay ? &replay->course : nullptr)) {
      continue;
    }
    test.lost.push_back(good);
    if (reach == Reach::All && is_explained_[good]) {
      continue;
    }
    is_explained_[good] = true;
    budget_.spend(suspects.size());
    for (const std::size_t suspect : suspects) {
      effects[suspect].serves.push_back(good);
    }
  }
  for (const std::size_t suspect : suspects) {
    effects[suspect].is_untested |= is_untested;
  }
  prospect_->tests.push_back(std::move(test));
}

// With no course, the change touches nothing but what it names.
bool MeansTester::is_lost(const Effect& good, const MeansTest& test, const Course* course) const {
  if (is_among(test.removed, good.bearer)) {
    return false;
  }
  if (course != nullptr) {
    return !comes_about(store_, good, *course);
  }
  const auto is_undone = [&](std::size_t harm) {
    return is_same_change(good, prospect_->effects[harm]);
  };
  const auto is_named = [&](Expr victim) { return mentions(store_, good.subject, victim); };
  return std::any_of(test.undone.begin(), test.undone.end(), is_undone) ||
         (good.brought_about && std::any_of(test.removed.begin(), test.removed.end(), is_named));
}

}  // namespace gnomon::ethics
