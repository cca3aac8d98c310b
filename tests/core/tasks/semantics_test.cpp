#include <map>

#include "files.hpp"
#include "verdicts.hpp"

namespace gnomon::testing {
namespace {

struct Expectation {
  std::string file;
  std::size_t index;
  Options options;
  std::string status;
};

std::vector<Expectation> expectations() {
  std::istringstream table(file_text("tests/fixtures/semantics/expected.tsv"));
  std::vector<Expectation> rows;
  std::string line;
  std::getline(table, line);
  while (std::getline(table, line)) {
    std::istringstream cells(line);
    Expectation row;
    cells >> row.file >> row.index >> row.options.calculus >> row.options.system >> row.status;
    for (std::string* option : {&row.options.calculus, &row.options.system}) {
      *option = *option == "-" ? "" : *option;
    }
    rows.push_back(row);
  }
  return rows;
}

// Gives how many cases it ran.
std::size_t expect_semantics(const std::string& only) {
  std::map<std::string, std::vector<Outcome>> runs;
  const std::vector<Expectation> rows = expectations();
  for (Expectation row : rows) {
    row.options.only = only;
    row.options.timeout_seconds = 600;
    row.options.max_work = only.empty() ? 50'000'000 : 1'000'000;
    std::vector<Outcome>& run = runs[row.file + row.options.calculus + row.options.system];
    if (run.empty()) {
      run = prove(file_text("tests/fixtures/semantics/" + row.file), row.options);
    }
    const Outcome& outcome = run.at(row.index - 1);
    if (only == "proof" && row.status == "refuted") {
      EXPECT_EQ(outcome.status(), "unknown") << outcome.name();
    } else {
      EXPECT_EQ(outcome.status(), row.status) << outcome.name();
      EXPECT_TRUE(check(outcome.json()).accepted) << outcome.name();
    }
    EXPECT_EQ(outcome.json().find("\"faults\""), std::string::npos) << outcome.name();
  }
  return rows.size();
}

TEST(Semantics, EveryCaseHasItsVerdict) {
  EXPECT_EQ(expect_semantics(""), 107);
}

TEST(Semantics, ShadowingAloneProvesEveryTheoremAndNothingElse) {
  EXPECT_EQ(expect_semantics("proof"), 107);
}

}  // namespace
}  // namespace gnomon::testing
