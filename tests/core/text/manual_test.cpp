#include "files.hpp"
#include "text/reading.hpp"

namespace gnomon::testing_syntax {
namespace {

TEST(Manual, HasAnExampleOfEachFormatThatReads) {
  const std::string manual =
      testing::file_text("docs/notation.md") + testing::file_text("docs/formats.md");
  for (const std::string fence : {"```gn\n", "```clj\n", "```tptp\n"}) {
    const std::size_t start = manual.find(fence);
    ASSERT_NE(start, std::string::npos) << fence;
    const std::size_t begin = start + fence.size();
    for (const Problem& problem :
         problems_in(manual.substr(begin, manual.find("```", begin) - begin))) {
      EXPECT_TRUE(problem.errors.empty() && problem.hints.empty()) << sequent_of(problem);
    }
  }
}

}  // namespace
}  // namespace gnomon::testing_syntax
