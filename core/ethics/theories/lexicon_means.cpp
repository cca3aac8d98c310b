// What the tests of a means come to, once it is known which aims the agent intends.
#include <algorithm>

#include "ethics/theories/lexicon.hpp"

namespace gnomon::ethics {

Standing Lexicon::loses_aim(const MeansTest& test, const Prospect& prospect) {
  budget_.spend(1 + test.lost.size());
  Standing standing = test.timeline ? Standing::Failed : Standing::Undecided;
  for (const std::size_t aim : test.lost) {
    standing = either(standing, intends(prospect.aims[aim].intention, prospect));
  }
  return standing;
}

Standing Lexicon::loses_aim(const Trial& trial, Step first, Step last, const Prospect& prospect) {
  Standing standing = Standing::Failed;
  for (const MeansTest& test : trial.tests) {
    if (test.step >= first && test.step <= last) {
      standing = either(standing, loses_aim(test, prospect));
    }
  }
  return standing;
}

// For an event that both harms and helps.
Standing Lexicon::works_by_way_of_bearers(const Trial& trial, const Prospect& prospect) {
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
  const bool is_her_own = std::all_of(trial.bearers.begin(), trial.bearers.end(), is_agent);
  return either(loses_aim(trial, Step::TakeOut, Step::TakeOut, prospect),
                is_her_own ? Standing::Failed : Standing::Undecided);
}

Standing Lexicon::shows_means(const Trial& trial, const Prospect& prospect) {
  const Standing if_undone = loses_aim(trial, Step::Undo, Step::Undo, prospect);
  if (if_undone == Standing::Met) {
    return if_undone;
  }
  const Standing if_stopped = loses_aim(trial, Step::Stop, Step::StopFromThenOn, prospect);
  if (if_stopped == Standing::Failed) {
    return if_undone;
  }
  return either(if_undone, both(if_stopped, works_by_way_of_bearers(trial, prospect)));
}

bool Lexicon::is_both_harm_and_help(const Trial& trial, const Prospect& prospect) {
  return loses_aim(trial, Step::Undo, Step::Undo, prospect) != Standing::Met &&
         loses_aim(trial, Step::Stop, Step::StopFromThenOn, prospect) == Standing::Met;
}

bool Lexicon::asks_about_use(const Trial& trial, const Prospect& prospect) {
  return is_both_harm_and_help(trial, prospect) &&
         works_by_way_of_bearers(trial, prospect) == Standing::Undecided;
}

const Trial* Lexicon::deciding_trial(const Effect& effect, const Prospect& prospect) {
  const Trial* own = effect.trial ? &prospect.trials[*effect.trial] : nullptr;
  const Standing alone = own != nullptr ? shows_means(*own, prospect) : Standing::Failed;
  if (alone == Standing::Met || !effect.is_harm() || !prospect.joint_trial) {
    return own;
  }
  const Trial& joint = prospect.trials[*prospect.joint_trial];
  if (either(alone, shows_means(joint, prospect)) == alone) {
    return own;
  }
  const auto is_means_alone = [&](const Effect& harm) {
    return harm.is_harm() && harm.trial &&
           shows_means(prospect.trials[*harm.trial], prospect) == Standing::Met;
  };
  budget_.spend(prospect.effects.size() / 4);
  const bool is_explained =
      std::any_of(prospect.effects.begin(), prospect.effects.end(), is_means_alone);
  return is_explained ? own : &joint;
}

Standing Lexicon::is_means(const Effect& effect, const Prospect& prospect) {
  const Trial* trial = deciding_trial(effect, prospect);
  return trial == nullptr ? Standing::Failed : shows_means(*trial, prospect);
}

}  // namespace gnomon::ethics
