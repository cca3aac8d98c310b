#include <sstream>
#include <string>

#include "files.hpp"
#include "verdicts.hpp"

namespace gnomon::testing {
namespace {

// An example is a line that ends in a comment with its verdict.
TEST(Manual, EachExampleHasTheVerdictThatItShows) {
  std::istringstream page(file_text("docs/theories.md"));
  int examples = 0;
  for (std::string line; std::getline(page, line);) {
    const std::size_t comment = line.find("  # ");
    if (comment != std::string::npos) {
      const std::string verdict = line.substr(comment + 4, line.find(':', comment) - comment - 4);
      EXPECT_EQ(outcome_of(line, {.max_work = 3'000'000}).status(), verdict) << line;
      ++examples;
    }
  }
  EXPECT_GT(examples, 15);
}

}  // namespace
}  // namespace gnomon::testing
