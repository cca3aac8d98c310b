// A course of events, for the terminal.
#include <algorithm>

#include "report/english/shown.hpp"
#include "report/ethics/timeline_english.hpp"
#include "report/terminal/terminal.hpp"

namespace gnomon {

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
