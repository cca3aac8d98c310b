#include "gnomon/attachments.hpp"

#include <memory>
#include <numeric>
#include <stdexcept>

#include "verdicts.hpp"

namespace gnomon::testing {
namespace {

using Values = std::vector<Value>;

// `error` is added to each greatest common divisor.
Options with_attachments(int error = 0) {
  auto attachments = std::make_shared<Attachments>();
  attachments->add_function("gcd", 2, [error](const Values& args) -> std::optional<Value> {
    if (!args[0].integer() || !args[1].integer()) {
      return std::nullopt;
    }
    return Value::number(std::gcd(*args[0].integer(), *args[1].integer()) + error);
  });
  attachments->add_function("reverse", 1, [](const Values& args) -> std::optional<Value> {
    const Values& items = args[0].items();
    return args[0].is_list() ? std::optional(Value::list({items.rbegin(), items.rend()}))
                             : std::nullopt;
  });
  attachments->add_predicate("Even", 1, [](const Values& args) -> std::optional<bool> {
    return args[0].integer() ? std::optional(*args[0].integer() % 2 == 0) : std::nullopt;
  });
  attachments->add_predicate("Broken", 1, [](const Values& /*args*/) -> std::optional<bool> {
    throw std::domain_error("the caller's own fault");
  });
  return {.attachments = attachments};
}

TEST(Attachments, AreCalledWhenTheirArgumentsAreValues) {
  expect_all("proved",
             {
                 "|= gcd(12, 18) = 6",
                 "|= Even(4) & ~Even(7)",
                 "|= Even(gcd(12, 10 + 8))",
                 "n = 12 |= gcd(n, 8) = 4",
                 "n + 1 = 5 |= Even(n)",
                 "forall x. Size(x) & Even(x) -> Fair(x), Size(10) |= Fair(10)",
                 "forall x y. Pair(x, y) & gcd(x, y) = 1 -> Coprime(x), Pair(9, 4) |= Coprime(9)",
                 "|= reverse([a, b, 3]) = [3, b, a]",
                 "B(a, t1, n = 6) |= B(a, t1, Even(n))",
             },
             with_attachments());
  expect_unproved({"|= gcd(12, 18) = 3", "|= Even(7)", "|= Even(n)"}, with_attachments());
}

TEST(Attachments, AreNeverContradictedByACountermodel) {
  Options options = with_attachments();
  options.max_work = 2'000'000;
  EXPECT_NE(outcome_of("|= exists x. Even(x)", options).status(), "refuted");
  EXPECT_EQ(outcome_of("p |= q", options).status(), "refuted");
}

TEST(Attachments, AreNamedInTheProofAndCalledAgainByTheChecker) {
  const std::string json = outcome_of("|= gcd(12, 18) = 6", with_attachments()).json();
  const std::size_t assumes = json.find("\"assumes\":[\"");
  ASSERT_NE(assumes, std::string::npos);
  EXPECT_LT(json.find("gcd", assumes), json.find(']', assumes));
  EXPECT_FALSE(check(json).accepted);
  EXPECT_FALSE(check(json, with_attachments(1)).accepted);
}

TEST(Attachments, PassTheirExceptionsToTheCaller) {
  EXPECT_THROW(prove("|= Broken(1)", with_attachments()), std::domain_error);
}

}  // namespace
}  // namespace gnomon::testing
