// A judgement and a course of events, for the terminal.
#include <algorithm>

#include "report/english/judgement.hpp"
#include "report/english/shown.hpp"
#include "report/english/timeline.hpp"
#include "report/terminal/terminal.hpp"

namespace gnomon {
namespace ethics {
namespace {

std::string padded(std::string_view text, std::size_t width) {
  return std::string(text) + std::string(width - text.size(), ' ');
}

std::string option_text(const Narrator& narrator, const Problem& problem,
                        const Judgement& judgement, std::size_t option) {
  constexpr std::size_t kMostEffects = 12;
  const Prospect& prospect = judgement.prospects[option];
  const Assessment& assessment = judgement.verdict.options[option];
  std::string text = narrator.text(problem.dilemma->options[option]) + ": " +
                     std::string(permission_of(assessment.overall)) + "\n";
  std::size_t counts[2] = {};
  for (const Effect& effect : prospect.effects) {
    const std::size_t count = ++counts[effect.good ? 1 : 0];
    const std::string kind = effect.good ? "  good " : "  bad  ";
    if (count <= kMostEffects) {
      text += kind + narrator.describe(effect) + ": " + narrator.text(effect.utility) + " for " +
              narrator.text(effect.bearer) + "\n";
    } else if (count == kMostEffects + 1) {
      text += kind + "…\n";
    }
  }
  for (std::size_t clause = 0; clause < kClauseCount; ++clause) {
    text += "  " + padded(kClauseNames[clause], 5) +
            padded(name_of(assessment.clauses[clause]), 10) +
            narrator.reason(option, static_cast<ClauseName>(clause)) + "\n";
  }
  return text;
}

}  // namespace
}  // namespace ethics

std::string judgement_text(const Problem& problem, const Judgement& judgement) {
  const ethics::Narrator narrator(problem, judgement);
  std::string text = narrator.verdict() + "\n";
  for (std::size_t option = 0; option < judgement.prospects.size(); ++option) {
    text += "\n" + ethics::option_text(narrator, problem, judgement, option);
  }
  text += "\nBy utility alone, where doing nothing is 0:\n";
  for (const std::size_t option : judgement.verdict.ranking) {
    text += "  " + narrator.text(problem.dilemma->options[option]) + ": " +
            narrator.text(judgement.prospects[option].net) + "\n";
  }
  return text;
}

std::string causation_text(const Problem& problem, const CausalEvidence& evidence) {
  constexpr std::size_t kMostLines = 200;
  const std::string horizon = std::to_string(problem.causation->horizon);
  std::string text = "Course of events up to " + horizon + ". Nothing else happens or changes.\n";
  std::size_t lines = 0;
  for (const ethics::Entry& entry : evidence.timeline) {
    if (entry.kind != ethics::LawKind::Fact && ++lines <= kMostLines) {
      const std::string moment = std::to_string(entry.moment);
      text += std::string(2 + horizon.size() - moment.size(), ' ') + moment + "  " +
              ethics::describe_entry(problem, entry) + "\n";
    }
  }
  if (lines > kMostLines) {
    text += "  … and " + std::to_string(lines - kMostLines) + " more\n";
  }
  const std::vector<ethics::Citation> cited = ethics::citations(problem, evidence);
  for (std::size_t line = 0; line < std::min(cited.size(), kMostLines); ++line) {
    const Assumption& assumption = *cited[line].assumption;
    text += assumption.label + ": " + text_of(problem, assumption.formula) + "\n  " +
            cited[line].reason + "\n";
  }
  return text;
}

}  // namespace gnomon
