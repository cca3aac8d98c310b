// The judgement of a dilemma, for the terminal.
#include "report/ethics/narrator.hpp"

#include <algorithm>

#include "ethics/theories/verdict.hpp"
#include "report/english/fitch.hpp"
#include "report/terminal/terminal.hpp"
#include "text/print/spoken.hpp"

namespace gnomon {
namespace ethics {
namespace {

constexpr std::size_t kMostEffectsListed = 12;

// Each column but the last is as wide as its widest cell.
std::string aligned(const std::vector<std::vector<std::string>>& rows, const std::string& margin) {
  std::vector<std::size_t> widths(rows.front().size());
  for (const std::vector<std::string>& row : rows) {
    for (std::size_t column = 0; column < row.size(); ++column) {
      widths[column] = std::max(widths[column], width_of(row[column]));
    }
  }
  std::string text;
  for (const std::vector<std::string>& row : rows) {
    text += margin;
    for (std::size_t column = 0; column + 1 < row.size(); ++column) {
      text += row[column] + std::string(widths[column] + 2 - width_of(row[column]), ' ');
    }
    text += row.back() + "\n";
  }
  return text;
}

class JudgementPrinter {
 public:
  JudgementPrinter(const Problem& problem, const Judgement& judgement)
      : problem_(problem),
        dilemma_(*problem.dilemma),
        judgement_(judgement),
        narrator_(problem, judgement),
        shown_(options_in_focus(problem, judgement)) {}

  std::string run() {
    std::string text = narrator_.verdict() + "\n";
    if (dilemma_.theories.size() > 1) {
      text += "\n" + table();
    }
    for (const std::size_t option : shown_) {
      text += "\n" + name(option) + ": " + permission({0, option}) + "\n" + steps(option) +
              effects(option);
      for (std::size_t theory = 0; theory < dilemma_.theories.size(); ++theory) {
        text += clauses({theory, option});
      }
    }
    if (const std::size_t rest = dilemma_.options.size() - shown_.size(); rest > 0) {
      text += "\nAnd " + std::to_string(rest) + (rest == 1 ? " more plan" : " more plans") +
              ", which the JSON lists.\n";
    }
    text += "\nBy utility alone, where doing nothing is 0:\n";
    for (const std::size_t option : ranking_of(*problem_.store, judgement_.survey)) {
      if (std::count(shown_.begin(), shown_.end(), option) > 0) {
        text += "  " + name(option) + ": " + narrator_.text(narrator_.net(option)) +
                spread(option) + "\n";
      }
    }
    return text + "\nTaken for granted:\n" + indented(narrator_.closed_world(), "  ");
  }

 private:
  std::string name(std::size_t option) const {
    return option_name(problem_, dilemma_.options[option]);
  }

  std::string permission(Cell cell) const {
    if (!narrator_.applies(cell)) {
      return "does not apply";
    }
    return std::string(permission_of(standing_of(judgement_.appraisals[cell.theory][cell.option])));
  }

  std::string table() const {
    std::vector<std::vector<std::string>> rows = {{""}};
    for (const Theory& theory : dilemma_.theories) {
      rows.front().push_back(theory.name);
    }
    for (const std::size_t option : shown_) {
      rows.push_back({name(option)});
      for (std::size_t theory = 0; theory < dilemma_.theories.size(); ++theory) {
        rows.back().push_back(permission({theory, option}));
      }
    }
    return aligned(rows, "");
  }

  std::string spread(std::size_t option) const {
    const Prospect& prospect = judgement_.survey.prospects[option];
    if (prospect.upshots.size() == 1 || prospect.worst == prospect.best) {
      return "";
    }
    return " expected, " + narrator_.text(prospect.worst.least) + " at worst and " +
           narrator_.text(prospect.best.most) + " at best";
  }

  std::string steps(std::size_t option) const {
    if (!judgement_.step_reasons.contains(option)) {
      return "";
    }
    std::vector<std::vector<std::string>> rows;
    for (Expr step : steps_of(*problem_.store, dilemma_.options[option])) {
      rows.push_back({as_noun(problem_, step), judgement_.step_reasons.at(option)[rows.size()]});
    }
    return aligned(rows, "  step          ");
  }

  std::string effects(std::size_t option) const {
    std::string text;
    // In the order of Role.
    constexpr const char* kLabels[] = {"  good          ", "  harm done     ", "  harm done     ",
                                       "  harm allowed  "};
    std::size_t counts[std::size(kLabels)] = {};
    for (const Effect& effect : judgement_.survey.prospects[option].effects) {
      const auto role = static_cast<std::size_t>(effect.role);
      const std::string amount = narrator_.text(effect.utility) +
                                 (effect.at_most ? " to " + narrator_.text(*effect.at_most) : "");
      if (++counts[role] <= kMostEffectsListed) {
        text += kLabels[role] + narrator_.describe(effect) + ": " +
                (effect.is_effect() ? amount + " for " : "it befalls ") +
                narrator_.text(effect.bearer) + "\n";
      } else if (counts[role] == kMostEffectsListed + 1) {
        text += kLabels[role] + std::string("…\n");
      }
    }
    return text;
  }

  std::string clauses(Cell cell) {
    const Theory& theory = dilemma_.theories[cell.theory];
    const Assessment& assessment = judgement_.appraisals[cell.theory][cell.option];
    const bool is_alone = dilemma_.theories.size() == 1;
    const std::string margin = is_alone ? "  " : "    ";
    std::vector<std::vector<std::string>> rows;
    for (std::size_t clause = 0; clause < theory.clauses.size(); ++clause) {
      rows.push_back({theory.clauses[clause].name,
                      std::string(name_of(assessment.rulings[clause].standing)),
                      narrator_.reason(cell, clause)});
    }
    std::string text = is_alone ? "" : "  " + theory.name + ": " + permission(cell) + "\n";
    text += aligned(rows, margin);
    text += indented(narrator_.changes(cell), margin);
    const std::vector<std::string> supports = narrator_.rests_on(cell);
    return text +
           (supports.empty() ? "" : margin + "It rests on:\n" + indented(supports, margin + "  "));
  }

  const Problem& problem_;
  const Dilemma& dilemma_;
  const Judgement& judgement_;
  Narrator narrator_;
  std::vector<std::size_t> shown_;
};

}  // namespace
}  // namespace ethics

std::string judgement_text(const Problem& problem, const Judgement& judgement) {
  return ethics::JudgementPrinter(ethics::as_judged(problem, judgement), judgement).run();
}

}  // namespace gnomon
