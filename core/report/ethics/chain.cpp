#include "report/ethics/chain.hpp"

#include <algorithm>
#include <map>

#include "report/english/shown.hpp"
#include "text/words.hpp"

namespace gnomon::ethics {
namespace {

ChainStep marks_of(const Link& link, Lexicon& lexicon, const Upshot& upshot) {
  ChainStep step{.moment = link.moment};
  for (const Effect& effect : upshot.effects) {
    if (effect.is(link)) {
      (effect.is_harm() ? step.is_bad : step.is_good) = true;
      step.is_means |= lexicon.is_means(effect, upshot) == Standing::Met;
      step.is_intended |= lexicon.intends(effect.intention, upshot) == Standing::Met;
    }
  }
  for (const Aim& aim : upshot.aims) {
    step.is_intended |= aim.is(link) && lexicon.intends(aim.intention, upshot) == Standing::Met;
  }
  return step;
}

std::string title_of(const Problem& problem, const std::vector<const Link*>& links) {
  const auto subjects = mapped(links, [](const Link* link) { return link->subject; });
  return as_states(problem, subjects, links.front()->is_so, links.front()->is_event);
}

}  // namespace

std::vector<ChainStep> chain_steps(const Problem& problem, Lexicon& lexicon, const Upshot& upshot,
                                   const Chain& chain) {
  const std::vector<Link>& links = chain.links;
  std::vector<ChainStep> steps;
  std::vector<std::vector<const Link*>> members;
  std::vector<std::size_t> step_of_link;
  std::map<std::vector<std::size_t>, std::size_t> steps_by_likeness;
  for (const Link& link : links) {
    ChainStep step = marks_of(link, lexicon, upshot);
    if (link.parent) {
      step.parent = step_of_link[*link.parent];
    }
    if (link.law) {
      step.line = problem.causation->laws[*link.law].span.line;
      step.is_lever = std::any_of(chain.levers.begin(), chain.levers.end(),
                                  [&](const Lever& lever) { return lever.to.is(link); });
    }
    const std::vector<std::size_t> likeness = {step.parent.value_or(links.size()),
                                               index_of(problem.store->head(link.subject)),
                                               static_cast<std::size_t>(link.moment),
                                               link.is_event,
                                               link.is_so,
                                               step.is_lever,
                                               link.law.value_or(problem.causation->laws.size()),
                                               step.is_good,
                                               step.is_bad,
                                               step.is_means,
                                               step.is_intended};
    const auto [place, is_new] = steps_by_likeness.try_emplace(likeness, steps.size());
    if (is_new) {
      steps.push_back(step);
      members.emplace_back();
    }
    members[place->second].push_back(&link);
    step_of_link.push_back(place->second);
  }
  for (std::size_t step = 0; step < steps.size(); ++step) {
    steps[step].title = title_of(problem, members[step]);
  }
  return steps;
}

}  // namespace gnomon::ethics
