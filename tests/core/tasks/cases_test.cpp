// Runs the files of tests/fixtures/cases. A case starts with `=== EXPECTED  title`, and its
// problems follow. EXPECTED is alternatives joined by `|`, each of them words joined by `+`.
#include <filesystem>
#include <nlohmann/json.hpp>
#include <set>

#include "files.hpp"
#include "gnomon/gnomon.hpp"

namespace gnomon::testing {
namespace {

std::vector<std::string> split(const std::string& text, const std::string& mark) {
  std::vector<std::string> parts;
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t end = std::min(text.find(mark, start), text.size());
    parts.push_back(text.substr(start, end - start));
    start = end + mark.size();
  }
  return parts;
}

// The status of a text that is there to be marked, and whether an exercise is shown a model.
std::set<std::string> marked(const std::string& text) {
  const auto marks = nlohmann::json::parse(mark(text).json);
  const auto exercises = marks.value("exercises", nlohmann::json::array());
  const bool has_model = std::any_of(exercises.begin(), exercises.end(), [](const auto& exercise) {
    return exercise.contains("model");
  });
  return {marks["status"].get<std::string>(), has_model ? "model" : "no-model"};
}

// The words that are true of the first result. `same` says that all have its verdict, and `all=`
// lists the verdicts.
std::set<std::string> observed(const std::string& text) {
  const std::vector<Outcome> outcomes =
      prove(text, {.timeout_seconds = 600, .max_work = 50'000'000});
  const auto first = nlohmann::json::parse(outcomes.at(0).json());
  const std::string status = first["status"];
  std::set<std::string> words = {status, first.contains("hints") ? "hint" : "quiet"};
  if (first.contains("contradictory")) {
    words.insert("contradictory");
  }
  if (first.contains("answers") && first["answers_complete"] == false) {
    words.insert("open");
  }
  for (const auto& answer : first.value("answers", nlohmann::json::array())) {
    for (const std::string side : {"later", "earlier"}) {
      if (!answer["and_" + side].empty()) {
        words.insert(side);
      }
    }
  }
  bool are_alike = status == "proved" || status == "refuted";
  std::string all;
  for (const Outcome& outcome : outcomes) {
    all += (all.empty() ? "all=" : ",") + std::string(outcome.status());
    are_alike = are_alike && outcome.status() == status;
    EXPECT_EQ(outcome.json().find("\"faults\""), std::string::npos);
    if (outcome.status() == "proved" || outcome.status() == "refuted") {
      EXPECT_EQ(check(outcome.json()).message.find("The evidence holds"), 0);
    }
  }
  words.insert(all);
  if (are_alike) {
    words.insert("same");
  }
  if (first.contains("dilemma")) {
    const auto& option = first["dilemma"]["options"][0];
    words.insert(option["standing"].get<std::string>());
    words.insert("net=" + option["net"].get<std::string>());
    for (const auto& best : first["dilemma"]["best"]) {
      std::string name = first["dilemma"]["options"][best.get<int>()]["option"];
      std::replace(name.begin(), name.end(), ' ', '_');
      words.insert("best=" + name);
    }
    for (const auto& clause : option["clauses"]) {
      if (clause["standing"] == "failed") {
        words.insert(clause["clause"].get<std::string>());
      }
    }
  }
  return words;
}

void expect_case(const std::string& text) {
  const std::string heading = text.substr(0, text.find('\n'));
  SCOPED_TRACE(heading);
  const std::string body = text.substr(heading.size() + 1) + "\n";
  const bool is_to_mark = heading.starts_with("correct") || heading.starts_with("faulty") ||
                          heading.starts_with("unfinished");
  const std::set<std::string> words = is_to_mark ? marked(body) : observed(body);
  const auto is_met = [&](const std::string& alternative) {
    const std::vector<std::string> wanted = split(alternative, "+");
    return std::all_of(wanted.begin(), wanted.end(),
                       [&](const std::string& word) { return words.contains(word); });
  };
  const std::vector<std::string> alternatives = split(heading.substr(0, heading.find(' ')), "|");
  EXPECT_TRUE(std::any_of(alternatives.begin(), alternatives.end(), is_met))
      << ::testing::PrintToString(words);
}

TEST(Cases, AllHold) {
  std::size_t count = 0;
  for (const auto& file : std::filesystem::directory_iterator("tests/fixtures/cases")) {
    const std::vector<std::string> cases = split(file_text(file.path()), "\n=== ");
    std::for_each(cases.begin() + 1, cases.end(), expect_case);
    count += cases.size() - 1;
  }
  EXPECT_GT(count, 100);
}

}  // namespace
}  // namespace gnomon::testing
