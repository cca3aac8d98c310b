// Why each clause is met, failed or undecided.
#include <algorithm>

#include "check/dilemma/double_effect.hpp"
#include "check/dilemma/effects.hpp"

#include "logic/substitution.hpp"
#include "report/english/judgement.hpp"
#include "report/english/shown.hpp"
#include "text/words.hpp"

namespace gnomon::ethics {
namespace {

bool mentions_forbidden(const Problem& problem) {
  const auto is_forbidden = [&](Expr part) { return problem.store->name(part) == "Forbidden"; };
  return any_part(*problem.store, formulas_of(problem), is_forbidden);
}

}  // namespace

Narrator::Narrator(const Problem& problem, const Judgement& judgement)
    : problem_(problem),
      store_(*problem.store),
      dilemma_(*problem.dilemma),
      judgement_(judgement),
      verdict_(judgement.verdict),
      agent_(text(dilemma_.agent)) {}

std::string Narrator::text(Expr expr) const {
  return text_of(problem_, expr);
}

std::string Narrator::option_name(std::size_t option) const {
  return text(dilemma_.options[option]);
}

Status Narrator::answer(std::size_t question) const {
  return answer_to(judgement_, verdict_, question);
}

std::string Narrator::describe(const Effect& effect) const {
  std::vector<std::string> moments;
  for (const auto [first, last] : effect.moments) {
    moments.push_back(first == last
                          ? "at " + std::to_string(first)
                          : "from " + std::to_string(first) + " to " + std::to_string(last));
  }
  return (effect.brought_about ? "brings about " : "prevents ") + text(effect.fluent) + " " +
         listed(moments, kBriefList);
}

std::string Narrator::aims(const Prospect& prospect, const EffectFilter& is_wanted) const {
  std::vector<std::string> prevented;
  std::vector<std::string> brought_about;
  for (const Effect& effect : prospect.effects) {
    std::vector<std::string>& fluents = effect.brought_about ? brought_about : prevented;
    if (is_wanted(effect)) {
      fluents.push_back(text(effect.fluent));
    }
  }
  const std::string first = prevented.empty() ? "" : "prevent " + listed(prevented, kBriefList);
  const std::string second =
      brought_about.empty() ? "" : "bring about " + listed(brought_about, kBriefList);
  return first + (first.empty() || second.empty() ? "" : ", and ") + second;
}

std::string Narrator::aims_answered(const Prospect& prospect, bool good, Status status) const {
  return aims(prospect, [&](const Effect& effect) {
    return effect.good == good && answer(effect.question) == status;
  });
}

std::string Narrator::against_threshold(Expr utility) const {
  return text(utility) +
         (exceeds(store_, utility, dilemma_.threshold) ? ", which exceeds"
                                                       : ", which does not exceed") +
         " the threshold of " + text(dilemma_.threshold) + ".";
}

std::string Narrator::reason(std::size_t option, ClauseName clause) const {
  switch (clause) {
    case kC1:
      return on_permission(option);
    case kC2:
      return on_utility(option);
    case kC3a:
      return on_intended_good(option);
    case kC3b:
      return on_intended_harm(option);
    case kC4:
      return on_means(option);
    default:
      return on_rivals(option);
  }
}

std::string Narrator::on_permission(std::size_t option) const {
  const Prospect& prospect = judgement_.prospects[option];
  const std::string belief = agent_ + " believes that " + option_name(option) + " is not forbidden";
  const Status status = answer(prospect.permission_question);
  if (status == Status::Unknown) {
    return "It is not known whether " + belief + ".";
  }
  if (status == Status::Refuted) {
    const std::string remedy = " Nothing ranks it: to do so, write Believes(" + agent_ +
                               ", Neutral(" + option_name(option) + ")).";
    return "It does not follow that " + belief + "." + (mentions_forbidden(problem_) ? "" : remedy);
  }
  const bool is_confused = answer(prospect.confusion_question) == Status::Proved;
  return "It follows that " + belief +
         (is_confused ? ", but only as everything follows from beliefs that contradict each other."
                      : ".");
}

std::string Narrator::on_utility(std::size_t option) const {
  const Prospect& prospect = judgement_.prospects[option];
  if (prospect.effects.empty()) {
    return "Nothing that has a worth differs from doing nothing. The net utility is " +
           against_threshold(prospect.net);
  }
  return "The good effects come to " + text(prospect.benefit) + " and the bad to " +
         text(prospect.harm) + ". The net utility is " + against_threshold(prospect.net);
}

std::string Narrator::on_intended_good(std::size_t option) const {
  const Prospect& prospect = judgement_.prospects[option];
  if (prospect.effects.empty() || !prospect.effects.front().good) {
    return "There is no good effect to intend.";
  }
  std::vector<std::string> sentences;
  if (const std::string aim = aims_answered(prospect, true, Status::Proved); !aim.empty()) {
    sentences.push_back("It follows that " + agent_ + " intends to " + aim +
                        ". Less all the harm, that comes to " +
                        against_threshold(verdict_.options[option].intended_net));
  }
  if (const std::string aim = aims_answered(prospect, true, Status::Refuted); !aim.empty()) {
    sentences.push_back("It does not follow that " + agent_ + " intends to " + aim + ".");
  }
  if (const std::string aim = aims_answered(prospect, true, Status::Unknown); !aim.empty()) {
    sentences.push_back("It is not known whether " + agent_ + " intends to " + aim + ".");
  }
  return joined(sentences, " ");
}

std::string Narrator::on_intended_harm(std::size_t option) const {
  const Prospect& prospect = judgement_.prospects[option];
  if (const std::string aim = aims_answered(prospect, false, Status::Proved); !aim.empty()) {
    return "It follows that " + agent_ + " intends to " + aim + ".";
  }
  if (const std::string aim = aims_answered(prospect, false, Status::Unknown); !aim.empty()) {
    return "It is not known whether " + agent_ + " intends to " + aim + ".";
  }
  const std::string aim = aims_answered(prospect, false, Status::Refuted);
  return aim.empty() ? "There is no bad effect to intend."
                     : "The harm is only foreseen: a countermodel shows that " + agent_ +
                           " need not intend to " + aim + ".";
}

std::string Narrator::on_means(std::size_t option) const {
  const Prospect& prospect = judgement_.prospects[option];
  if (prospect.removals.empty()) {
    const bool has_harm = !prospect.effects.empty() && !prospect.effects.back().good;
    return has_harm ? "There is no good effect for the harm to be a means to."
                    : "There is no bad effect to be a means.";
  }
  if (!prospect.uses_harm()) {
    const auto victims =
        mapped(prospect.removals, [&](const Removal& removal) { return text(removal.individual); });
    return std::string("With ") + (victims.size() > 1 ? "any one of " : "") +
           listed(victims, kBriefList) +
           " taken out of the scenario, every good effect still comes about. The harm is a side "
           "effect.";
  }
  const Removal& removal = prospect.removals.back();
  const std::string lost = aims(prospect, [&](const Effect& effect) {
    const std::size_t position = &effect - prospect.effects.data();
    return std::binary_search(removal.lost.begin(), removal.lost.end(), position);
  });
  const std::string victim = text(removal.individual);
  return "With " + victim + " taken out of the scenario, " + option_name(option) + " does not " +
         lost + ". The harm to " + victim + " is a means." + on_sacrifice(prospect);
}

std::string Narrator::on_sacrifice(const Prospect& prospect) const {
  if (!prospect.sacrifice_question) {
    return "";
  }
  const std::string knowledge = agent_ + " knows, de se, that all the harm befalls " + agent_ + "*";
  const Status status = answer(*prospect.sacrifice_question);
  if (status == Status::Proved) {
    return " But " + knowledge + ", and DDE* allows self-sacrifice.";
  }
  return std::string(" DDE* would allow self-sacrifice, but it ") +
         (status == Status::Refuted ? "does not follow that " : "is not known whether ") +
         knowledge + ".";
}

std::string Narrator::on_rivals(std::size_t option) const {
  const Prospect& prospect = judgement_.prospects[option];
  const Assessment& assessment = verdict_.options[option];
  if (!assessment.rival) {
    const bool has_harm = !prospect.effects.empty() && !prospect.effects.back().good;
    return has_harm ? "No other option that meets C1 brings the same good effects with less harm."
                    : "There is no harm that another option could lessen.";
  }
  const bool is_sure = assessment.clauses[kC5] == Standing::Failed;
  return "The option " + option_name(*assessment.rival) +
         " brings the same good effects with less harm (" +
         text(judgement_.prospects[*assessment.rival].harm) + " against " + text(prospect.harm) +
         (is_sure ? "), and meets C1." : "), but whether it meets C1 is undecided.");
}

}  // namespace gnomon::ethics
