// What the tests of a means come to, once it is known which aims the agent intends.
#include <algorithm>
#include <tuple>

#include "ethics/theories/lexicon.hpp"

namespace gnomon::ethics {

Standing Lexicon::loses_aim(const MeansTest& test, const Upshot& upshot) {
  budget_.spend(1 + test.lost.size());
  Standing standing = test.timeline ? Standing::Failed : Standing::Undecided;
  for (const std::size_t aim : test.lost) {
    standing = either(standing, intends(upshot.aims[aim].intention, upshot));
  }
  return standing;
}

Standing Lexicon::loses_aim(const Trial& trial, Step first, Step last, const Upshot& upshot) {
  return for_any(trial.tests, [&](const MeansTest& test) {
    return test.step >= first && test.step <= last ? loses_aim(test, upshot) : Standing::Failed;
  });
}

// For an event that both harms and helps.
Standing Lexicon::works_by_way_of_bearers(const Trial& trial, const Upshot& upshot) {
  if (trial.said) {
    return standing_of(dilemma_.stated_uses[*trial.said].is_affirmed);
  }
  for (const Blow& supposed : supposed_blows_) {
    const auto is_its_event = [&](const Blow& blow) { return blow.event == supposed.event; };
    if (std::any_of(trial.blows.begin(), trial.blows.end(), is_its_event) &&
        std::count(trial.bearers.begin(), trial.bearers.end(), supposed.bearer) > 0) {
      return standing_of(is_supposed_used_);
    }
  }
  const auto is_agent = [&](Expr bearer) {
    return without_stars(store_, bearer) == without_stars(store_, dilemma_.agent);
  };
  const bool is_her_own =
      !trial.is_open && std::all_of(trial.bearers.begin(), trial.bearers.end(), is_agent);
  return either(loses_aim(trial, Step::TakeOut, Step::TakeOut, upshot),
                is_her_own ? Standing::Failed : Standing::Undecided);
}

Standing Lexicon::shows_means(const Trial& trial, const Upshot& upshot) {
  const Standing if_undone = loses_aim(trial, Step::Undo, Step::Undo, upshot);
  if (if_undone == Standing::Met) {
    return if_undone;
  }
  const Standing if_stopped = either(loses_aim(trial, Step::Stop, Step::StopFromThenOn, upshot),
                                     trial.is_open ? Standing::Undecided : Standing::Failed);
  if (if_stopped == Standing::Failed) {
    return if_undone;
  }
  return either(if_undone, both(if_stopped, works_by_way_of_bearers(trial, upshot)));
}

bool Lexicon::is_both_harm_and_help(const Trial& trial, const Upshot& upshot) {
  return loses_aim(trial, Step::Undo, Step::Undo, upshot) != Standing::Met &&
         (trial.is_open ||
          loses_aim(trial, Step::Stop, Step::StopFromThenOn, upshot) == Standing::Met);
}

bool Lexicon::asks_about_use(const Trial& trial, const Upshot& upshot) {
  return is_both_harm_and_help(trial, upshot) &&
         works_by_way_of_bearers(trial, upshot) == Standing::Undecided;
}

const Trial* Lexicon::deciding_trial(const Effect& effect, const Upshot& upshot) {
  const Trial* own = effect.trial ? &upshot.trials[*effect.trial] : nullptr;
  const Standing alone = own != nullptr ? shows_means(*own, upshot) : Standing::Failed;
  if (alone == Standing::Met || !effect.is_harm() || !upshot.joint_trial) {
    return own;
  }
  const Trial& joint = upshot.trials[*upshot.joint_trial];
  if (either(alone, shows_means(joint, upshot)) == alone) {
    return own;
  }
  const auto is_means_alone = [&](const Effect& harm) {
    return harm.is_harm() && harm.trial &&
           shows_means(upshot.trials[*harm.trial], upshot) == Standing::Met;
  };
  budget_.spend(upshot.effects.size() / 4);
  const bool is_explained =
      std::any_of(upshot.effects.begin(), upshot.effects.end(), is_means_alone);
  return is_explained ? own : &joint;
}

Standing Lexicon::is_means(const Effect& effect, const Upshot& upshot) {
  const Trial* trial = deciding_trial(effect, upshot);
  return trial == nullptr ? Standing::Failed : shows_means(*trial, upshot);
}

Standing Lexicon::is_means(const Effect& effect, const Prospect& prospect) {
  return for_any(effect.showings, [&](Showing showing) {
    return is_means(prospect.effect_at(showing), prospect.upshots[showing.upshot]);
  });
}

Showing Lexicon::telling_showing(const Effect& effect, const Prospect& prospect) {
  const Standing overall = is_means(effect, prospect);
  for (const Showing& showing : effect.showings) {
    const Effect& shown = prospect.effect_at(showing);
    const Upshot& upshot = prospect.upshots[showing.upshot];
    if (deciding_trial(shown, upshot) != nullptr && is_means(shown, upshot) == overall) {
      return showing;
    }
  }
  return effect.showings.front();
}

std::size_t Lexicon::telling_upshot(const Prospect& prospect) {
  if (prospect.upshots.size() == 1) {
    return 0;
  }
  const auto merits = mapped(prospect.upshots, [&](const Upshot& upshot) {
    const Standing means = for_any(upshot.effects, [&](const Effect& effect) {
      return effect.is_harm() ? is_means(effect, upshot) : Standing::Failed;
    });
    const auto effects = std::count_if(upshot.effects.begin(), upshot.effects.end(),
                                       std::mem_fn(&Effect::is_effect));
    return std::tuple(means == Standing::Met, means == Standing::Undecided, effects);
  });
  return std::max_element(merits.begin(), merits.end()) - merits.begin();
}

}  // namespace gnomon::ethics
