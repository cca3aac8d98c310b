#include "teaching/class/workspace.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>
#include <stdexcept>

#include "check/proof/needs.hpp"
#include "ethics/solve.hpp"
#include "logic/sort_by.hpp"
#include "text/document.hpp"
#include "text/print/print.hpp"
#include "text/unicode/utf8.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

constexpr std::string_view kWholeCalculus = "calculus";
constexpr std::size_t kMostNodes = 2000;
// About the seconds that the page gives a step, but the same on every machine.
constexpr Work kForOneStep = 200'000'000;

std::string on_one_row(const std::string& typed) {
  std::string row = clean_text(typed);
  std::replace_if(row.begin(), row.end(), is_space, ' ');
  return std::string(without_outer_space(row));
}

class WorkspaceMarker {
 public:
  explicit WorkspaceMarker(const Workspace& workspace) : workspace_(workspace) {
    options_.settings = {{"calculus", workspace.calculus}, {"system", workspace.system}};
    for (const Setting& setting : options_.settings) {
      Logic trial;
      if (const std::optional<std::string> complaint = apply_setting(setting, trial)) {
        throw std::invalid_argument(*complaint);
      }
    }
    read_formulas();
  }

  MarkStatus mark() {
    // A claim on a cycle never has its turn.
    for (bool has_grown = true; has_grown;) {
      has_grown = false;
      for (const auto& [id, node] : workspace_.nodes) {
        const auto is_known = [&](int premise) { return standings_.contains(premise); };
        if (!standings_.contains(id) &&
            std::all_of(node.premises.begin(), node.premises.end(), is_known)) {
          standings_.emplace(id, standing_of(id));
          has_grown = true;
        }
      }
    }
    const auto goal = standings_.find(workspace_.goal);
    if (goal != standings_.end() && goal->second.mark == MarkStatus::Correct) {
      return MarkStatus::Correct;
    }
    MarkStatus worst = is_untouched() ? MarkStatus::Blank : MarkStatus::Unfinished;
    for (const auto& [id, standing] : standings_) {
      worst = std::max(worst, standing.mark);
    }
    return worst;
  }

 private:
  struct Standing {
    // Blank if it has yet to be supported.
    MarkStatus mark = MarkStatus::Blank;
    // The assumptions that its proof leads back to.
    std::set<int> grounds;
  };

  // Only our own printing goes into a step, so that no node can add an assumption or a setting.
  void read_formulas() {
    std::vector<std::string> rows;
    for (const auto& [id, node] : workspace_.nodes) {
      rows.push_back(node.formula);
    }
    const std::vector<Problem> read = read_workspace(joined(rows, "\n"), options_);
    notation_ = read.front().dialect->is_textbook ? "textbook" : "names";
    std::size_t row = 0;
    for (const auto& [id, node] : workspace_.nodes) {
      if (row < read.size() && read[row].errors.empty()) {
        printed_[id] = print(read[row], read[row].goal, {.style = Style::Plain});
      }
      ++row;
    }
  }

  bool is_untouched() const {
    return std::all_of(workspace_.nodes.begin(), workspace_.nodes.end(), [&](const auto& entry) {
      const auto& [id, node] = entry;
      return node.is_assumption || (id == workspace_.goal && node.premises.empty());
    });
  }

  bool may_use(const std::string& justification) const {
    const auto is_plain = [](char letter) { return is_letter_or_digit(letter) || letter == '-'; };
    const auto& allowed = workspace_.allowed;
    return std::all_of(justification.begin(), justification.end(), is_plain) &&
           (!allowed || std::count(allowed->begin(), allowed->end(), justification) > 0);
  }

  Problem step(const std::vector<int>& premises, int claim, std::string_view by) const {
    std::string text = "notation: " + notation_ + "\n";
    text += by == kWholeCalculus ? "" : "by: " + std::string(by) + "\n";
    for (const int premise : premises) {
      text += label_of(premise) + ": " + printed_.at(premise) + "\n";
    }
    return read_problems(text + "prove " + printed_.at(claim), options_).front();
  }

  static std::string label_of(int id) { return "premise_" + std::to_string(id) + "_"; }

  static Result result_of(const Problem& problem) {
    Limits limits{.seconds = std::numeric_limits<double>::infinity()};
    limits.work = kForOneStep;
    limits.has_reader = false;
    return problem.errors.empty() ? solve(problem, limits) : Result{.status = Status::Error};
  }

  Standing standing_of(int id) const {
    const Workspace::Node& node = workspace_.nodes.at(id);
    const auto is_read = [&](int other) { return printed_.contains(other); };
    if (!is_read(id) || !std::all_of(node.premises.begin(), node.premises.end(), is_read)) {
      return {MarkStatus::Faulty};
    }
    if (node.is_assumption) {
      return {MarkStatus::Correct, {id}};
    }
    if (!may_use(node.justification)) {
      return {node.premises.empty() ? MarkStatus::Blank : MarkStatus::Faulty};
    }
    const Problem problem = step(node.premises, id, node.justification);
    const Result result = result_of(problem);
    if (result.status == Status::Proved) {
      return supported(id, problem, result);
    }
    if (node.premises.empty()) {
      return {};
    }
    const bool is_open = result.status == Status::Unknown && result.reason != Reason::Exhausted;
    return {is_open ? MarkStatus::Undecided : MarkStatus::Faulty};
  }

  // A premise that the proof does not use need not be verified.
  Standing supported(int id, const Problem& problem, const Result& result) const {
    std::set<std::string> unused;
    const std::vector<bool> needed =
        result.proof ? needed_assumptions(problem, *result.proof) : std::vector<bool>();
    for (std::size_t place = 0; place < needed.size(); ++place) {
      if (!needed[place]) {
        unused.insert(problem.assumptions[place].label);
      }
    }
    Standing standing{MarkStatus::Correct};
    for (const int premise : workspace_.nodes.at(id).premises) {
      const Standing& own = standings_.at(premise);
      if (unused.contains(label_of(premise))) {
        continue;
      }
      if (own.mark != MarkStatus::Correct) {
        return {};
      }
      standing.grounds.insert(own.grounds.begin(), own.grounds.end());
    }
    // Counterfactuals do not chain, so one must also follow from the assumptions themselves.
    const std::vector<int> grounds(standing.grounds.begin(), standing.grounds.end());
    if (result.counterfactual &&
        result_of(step(grounds, id, kWholeCalculus)).status != Status::Proved) {
      return {MarkStatus::Faulty};
    }
    return standing;
  }

  const Workspace& workspace_;
  ReadOptions options_;
  std::string notation_;
  std::map<int, std::string> printed_;
  std::map<int, Standing> standings_;
};

std::vector<std::string> assumptions_of(const Workspace& workspace) {
  std::vector<std::string> formulas;
  for (const auto& [id, node] : workspace.nodes) {
    if (node.is_assumption) {
      formulas.push_back(node.formula);
    }
  }
  sort_by(formulas);
  return formulas;
}

}  // namespace

std::optional<Workspace> workspace_of(const nlohmann::ordered_json& json) {
  try {
    Workspace workspace{.title = on_one_row(json.value("title", "")),
                        .student = on_one_row(json.value("student", "")),
                        .calculus = json.at("calculus"),
                        .system = json.at(json.contains("systems") ? "systems" : "system"),
                        .goal = json.at("goal")};
    for (const nlohmann::ordered_json& node : json.at("nodes")) {
      const std::set<int> premises = node.at("from");
      workspace.nodes[node.at("id")] = {node.at("kind") == "assumption",
                                        on_one_row(node.at("formula")),
                                        {premises.begin(), premises.end()},
                                        node.at("by")};
    }
    if (json.contains("exercise")) {
      workspace.allowed = json["exercise"].at("allowed").get<std::vector<std::string>>();
    }
    const auto goal = workspace.nodes.find(workspace.goal);
    const bool is_sound = json.at("format") == 1 && workspace.nodes.size() <= kMostNodes &&
                          goal != workspace.nodes.end() && !goal->second.is_assumption;
    return is_sound ? std::optional(std::move(workspace)) : std::nullopt;
  } catch (const nlohmann::ordered_json::exception&) {
    return std::nullopt;
  }
}

std::string task_of(const Workspace& workspace) {
  std::vector<std::string> allowed = workspace.allowed.value_or(std::vector<std::string>{"any"});
  sort_by(allowed);
  return joined(
      {workspace.calculus, workspace.system, joined(allowed, " "),
       workspace.nodes.at(workspace.goal).formula, joined(assumptions_of(workspace), "\n")},
      "\n");
}

Workspace with_work_of(const Workspace& teachers, Workspace copy) {
  const std::vector<std::string> assumed = assumptions_of(teachers);
  for (auto& [id, node] : copy.nodes) {
    node.is_assumption =
        node.is_assumption && std::binary_search(assumed.begin(), assumed.end(), node.formula);
  }
  copy.nodes.at(copy.goal).formula = teachers.nodes.at(teachers.goal).formula;
  copy.calculus = teachers.calculus;
  copy.system = teachers.system;
  copy.allowed = teachers.allowed;
  return copy;
}

MarkStatus mark_workspace(const Workspace& workspace) {
  return WorkspaceMarker(workspace).mark();
}

}  // namespace gnomon
