// Judges the gallery's dilemmas, and variations on them.
#pragma once

#include "ethics/results.hpp"

namespace gnomon::testing {

inline std::string dilemma(const std::string& name) {
  const std::string text = example("12-dilemmas/" + name);
  return text.substr(0, text.find("# expect"));
}

// "permitted", or the clauses that are not met.
inline std::string faults_of(const Json& option) {
  std::string faults;
  for (const Json& clause : option["clauses"]) {
    if (clause["standing"] != "met") {
      faults += (faults.empty() ? "" : " ") + clause["clause"].get<std::string>() +
                (clause["standing"] == "failed" ? "" : "?");
    }
  }
  EXPECT_EQ(faults.empty(), option["standing"] == "permitted");
  return faults.empty() ? "permitted" : faults;
}

inline Json judgement_of(const std::string& text, std::size_t problem = 0) {
  const Json result = results_of(text).at(problem);
  EXPECT_EQ(result["status"], "proved") << result.value("error", Json()).dump() << text;
  return result.at("dilemma");
}

inline std::string verdict_on(const std::string& text, std::size_t problem = 0) {
  std::string verdict;
  const Json judgement = judgement_of(text, problem);
  for (const Json& option : judgement["options"]) {
    verdict += (verdict.empty() ? "" : "; ") + faults_of(option);
  }
  return verdict;
}

// For a dilemma that may be left undecided. An undecided clause has a question mark.
inline std::string open_verdict_on(const std::string& text) {
  const Json result = result_of(text);
  if (!result.contains("dilemma")) {
    return result["error"]["message"];
  }
  EXPECT_TRUE(check(result.dump()).accepted) << text;
  std::string verdict;
  for (const Json& option : result["dilemma"]["options"]) {
    verdict += (verdict.empty() ? "" : "; ") + faults_of(option);
  }
  return verdict;
}

// For a text of ASCII, and edits that each stay within a line.
inline std::string fixed(std::string text, const Json& diagnostic) {
  const Json& edits = diagnostic.at("fix").at("edits");
  for (auto edit = edits.rbegin(); edit != edits.rend(); ++edit) {
    std::size_t start = 0;
    for (int line = 1; line < (*edit)["line"]; ++line) {
      start = text.find('\n', start) + 1;
    }
    const int column = (*edit)["column"];
    text.replace(start + column - 1, (*edit)["end_column"].get<int>() - column,
                 (*edit)["text"].get<std::string>());
  }
  return text;
}

inline std::string adding(const std::string& text, const std::string& lines) {
  return with(text, "\njudge", "\n" + lines + "\njudge");
}

}  // namespace gnomon::testing
