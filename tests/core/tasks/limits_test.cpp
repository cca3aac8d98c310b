#include "verdicts.hpp"

namespace gnomon::testing {
namespace {

// Its models are all infinite, and its consequences never end.
constexpr const char* kEndless =
    "forall x. ~R(x, x)\nforall x. R(x, f(x))\nforall x y z. R(x, y) & R(y, z) -> R(x, z)\n"
    "forall x y. R(x, y) -> R(g(x), g(y)) | R(h(x, y), y)\nprove B(a, t1, p)";

void expect_unknown(const Options& options, const std::string& reason) {
  const std::string json = prove(kEndless, options).at(0).json();
  EXPECT_NE(json.find(R"("status":"unknown")"), std::string::npos);
  EXPECT_NE(json.find(R"("reason":")" + reason + '"'), std::string::npos) << json;
  EXPECT_FALSE(check(json).accepted);
}

TEST(Limits, EndInUnknownWithTheirReason) {
  expect_unknown({.timeout_seconds = 0.01}, "timeout");
  expect_unknown({.max_work = 100'000}, "timeout");
  expect_unknown({.timeout_seconds = 600, .memory_megabytes = 1}, "memory");
  expect_unknown({.keep_going = [](std::uint64_t work) { return work < 200'000; }}, "stopped");
}

TEST(Limits, BadOptionsAreRefused) {
  EXPECT_THROW(prove("p |= p", {.calculus = "c2"}), std::invalid_argument);
  EXPECT_THROW(prove("p |= p", {.system = "S6"}), std::invalid_argument);
  EXPECT_THROW(prove("p |= p", {.timeout_seconds = 0}), std::invalid_argument);
  EXPECT_THROW(prove("p |= p", {.max_answers = 0}), std::invalid_argument);
}

TEST(Limits, EvidenceIsTheSameOnEveryRun) {
  const auto without_time = [] {
    const std::string json = prove("forall x. K(a, t1, P(x)) |= B(a, t2, P(c) | q)").at(0).json();
    return json.substr(0, json.find("\"stats\""));
  };
  EXPECT_EQ(without_time(), without_time());
}

}  // namespace
}  // namespace gnomon::testing
