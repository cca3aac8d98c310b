// After all the tests: each place in core/check and core/ethics that rejects evidence was reached
// by a forgery that aimed at it. Line coverage cannot show this, since every rejection is thrown
// from require(). So a place is known by its complaint, which no other place may share.
#include <filesystem>
#include <iostream>
#include <regex>
#include <vector>

#include "check/rejections.hpp"
#include "files.hpp"

namespace gnomon::testing {
namespace {

// A bound on the checker's own work, which takes a million choices to reach.
constexpr std::string_view kTooSlowToReach = "there are too many choices of premises to check";
// Shorter texts are pieces of a complaint, such as "the goal".
constexpr std::size_t kShortestComplaint = 15;

std::vector<std::string> complaints_in(const std::string& source) {
  static const std::regex call(R"(\b(require\w*|Rejected)\()");
  static const std::regex literal(R"x("([^"]*)")x");
  const std::sregex_iterator end;
  std::vector<std::string> complaints;
  for (std::sregex_iterator found(source.begin(), source.end(), call); found != end; ++found) {
    const std::size_t start = found->position();
    const std::size_t stop = std::min(source.find(";\n", start), source.find("{\n", start));
    const std::string statement = source.substr(start, stop - start);
    for (std::sregex_iterator text(statement.begin(), statement.end(), literal); text != end;
         ++text) {
      if (text->str(1).size() >= kShortestComplaint) {
        complaints.push_back(text->str(1));
      }
    }
  }
  return complaints;
}

std::size_t count_containing(const auto& texts, const std::string& part) {
  return std::count_if(texts.begin(), texts.end(), [&](const std::string& text) {
    return text.find(part) != std::string::npos;
  });
}

class Coverage : public ::testing::Environment {
  void TearDown() override {
    const ::testing::UnitTest& run = *::testing::UnitTest::GetInstance();
    if (run.test_to_run_count() < run.total_test_count()) {
      return;
    }
    std::vector<std::string> complaints;
    for (const char* folder : {"core/check", "core/ethics"}) {
      for (const auto& file : std::filesystem::recursive_directory_iterator(folder)) {
        if (file.path().extension() == ".cpp") {
          const std::vector<std::string> more = complaints_in(file_text(file.path()));
          complaints.insert(complaints.end(), more.begin(), more.end());
        }
      }
    }
    EXPECT_GT(complaints.size(), 100);
    std::size_t reached = 0;
    for (const std::string& complaint : complaints) {
      const bool is_reached = count_containing(complaints_met, complaint) > 0;
      reached += is_reached ? 1 : 0;
      EXPECT_TRUE(is_reached || complaint == kTooSlowToReach) << "No forgery meets: " << complaint;
      EXPECT_EQ(count_containing(complaints, complaint), 1) << "Two places say: " << complaint;
    }
    EXPECT_EQ(rules_forged.size(), static_cast<std::size_t>(Rule::Attachment) + 1);
    std::cout << "Forgeries met " << reached << " of " << complaints.size() << " complaints.\n";
  }
};

const auto* const kCoverage = ::testing::AddGlobalTestEnvironment(new Coverage);

}  // namespace
}  // namespace gnomon::testing
