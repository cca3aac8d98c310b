// Checking stored results. Nothing in the text is trusted.
#include <nlohmann/json.hpp>

#include "check/check.hpp"
#include "ethics/check.hpp"
#include "report/json/fields.hpp"
#include "report/json/fitch_check.hpp"
#include "report/json/migration.hpp"
#include "report/json/result.hpp"
#include "report/json/statements.hpp"
#include "report/json/table.hpp"
#include "text/json_values.hpp"
#include "text/read.hpp"
#include "text/unicode/utf8.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

std::vector<Problem> read_source(const Json& json, ReadOptions options) {
  if (json.contains("dialect")) {
    options.dialect = read_dialect(json["dialect"]);
  }
  return read_problems(source_today(json), options);
}

void require_same_problem(const Problem& problem, const Json& json) {
  Json checked;
  add_heading(checked, problem);
  add_statements(checked, problem);
  require_shown(checked["calculus"], member(json, "calculus"), "the calculus");
  require_shown(checked["system"], member(json, "system"), "the system");
  for (const char* key : {"systems", "domains", "identity", "book"}) {
    // Each is left out where it is the default.
    require_shown(checked[key], json.value(key, Json()), "the field " + std::string(key));
  }
  const auto require_same = [&](const Json& read, const Json& shown, const std::string& place) {
    require_shown(read["label"], member(shown, "label"), place + "'s label");
    for (const char* key : {"formula", "plain"}) {
      require_said(as_text(read[key]), member(shown, key), place + "'s " + key,
                   longest_statement(problem), *problem.dialect);
    }
  };
  require_same(checked["goal"], member(json, "goal"), "the goal");
  const Json& assumptions = as_list(member(json, "assumptions"));
  require(assumptions.size() == problem.assumptions.size(), "the source has other assumptions");
  for (std::size_t place = 0; place < assumptions.size(); ++place) {
    require_same(checked["assumptions"][place], assumptions[place], "an assumption");
  }
}

void check_evidence(const std::vector<Problem>& problems, const Json& json) {
  require(problems.size() == 1, "the source does not hold exactly one problem");
  const Problem& problem = problems.front();
  if (!problem.errors.empty()) {
    throw Rejected("the source cannot be read: " + problem.errors.front().message);
  }
  require_same_problem(problem, json);
  const Result result = read_evidence(problem, json);
  require(result.status != Status::Unknown || result.judgement != nullptr,
          "the result is unknown, and has no evidence");
  check_any_result(problem, result);
  check_fitch_proofs(problem, result, json);
  check_table(problem, json);
}

// What a reader of the result may believe, though no evidence in it bears that out.
void note_unchecked(const Json& json, std::vector<std::string>& unchecked) {
  const auto note_if = [&](bool is_there, const std::string& what) {
    if (is_there) {
      add_once(unchecked, what);
    }
  };
  const bool has_answers = !optional_list(json, "answers").empty() || json.contains("indefinite");
  const bool has_findings = json.contains("counterfactual") || json.contains("dilemma");
  note_if(has_answers && json.value("answers_complete", Json()) == true,
          "that there are no other answers");
  note_if(json.contains("cube") || json.contains("holds_in"), "what holds in other systems");
  note_if(json.contains("dilemma"), "the chains of causes");
  note_if(json.contains("dilemma"), "what would change the verdict");
  note_if(json.contains("dilemma") && json["dilemma"].contains("scenarios"),
          "the charts of outcomes");
  note_if(json.contains("hints"), "the hints");
  note_if(json.contains("proof") || has_answers || has_findings, "how clause steps are displayed");
  note_if(json.contains("model") || has_findings, "the pictures of models");
}

std::string unchecked_text(const Json& results) {
  std::vector<std::string> unchecked;
  for (const Json& json : results) {
    note_unchecked(json, unchecked);
  }
  unchecked.emplace_back("all English and LaTeX");
  return "\nNot checked: " + joined(unchecked, "; ") + ".";
}

// Gives nothing if the stored evidence holds, and else what the migration upheld in its place.
std::optional<std::string> verify(const Json& json, const ReadOptions& options,
                                  const Solver& solve) {
  require(member(json, "format") == kResultFormat,
          "this release does not know the result's format");
  require(member(json, "status") != "error", "the result is an error, and has no evidence");
  try {
    check_evidence(read_source(json, options), json);
    return std::nullopt;
  } catch (const Rejected&) {
    const bool has_verdict = json["status"] != "unknown" || json.contains("dilemma");
    if (!has_verdict || !is_of_earlier_release(json)) {
      throw;
    }
  }
  // Read afresh, since the stored evidence has added its own symbols to the first reading.
  return migrate(json, read_source(json, options), solve);
}

}  // namespace

std::string check_results(std::string_view text,
                          const std::shared_ptr<const Attachments>& attachments,
                          const Solver& solve) {
  const std::string decoded = clean_text(text);
  Json results = Json::array();
  const auto [values, fault] = outermost_values(decoded);
  if (fault != nullptr) {
    throw Rejected(fault);
  }
  for (std::string_view value : values) {
    Json json = Json::parse(value, nullptr, false);
    require(!json.is_discarded(), "the text is not JSON");
    if (json.is_array()) {
      std::move(json.begin(), json.end(), std::back_inserter(results));
    } else {
      results.push_back(std::move(json));
    }
  }
  require(!results.empty(), "there is no result to check");
  const ReadOptions options{.attachments = attachments};
  if (results.size() == 1) {
    const std::optional<std::string> upheld = verify(results[0], options, solve);
    return upheld.value_or("The evidence holds: " + as_text(results[0]["status"]) + "." +
                           unchecked_text(results));
  }
  std::string migrations;
  for (std::size_t place = 0; place < results.size(); ++place) {
    const std::string number = std::to_string(place + 1);
    try {
      if (const std::optional<std::string> upheld = verify(results[place], options, solve)) {
        migrations += "\nResult " + number + ": " + *upheld;
      }
    } catch (const Rejected& fault) {
      throw Rejected("result " + number + ": " + fault.what());
    }
  }
  const std::string all = " for all " + std::to_string(results.size()) + " results";
  return migrations.empty()
             ? "The evidence holds" + all + "." + unchecked_text(results)
             : "The verdict holds" + all + ", and the evidence for all but these." + migrations;
}

}  // namespace gnomon
