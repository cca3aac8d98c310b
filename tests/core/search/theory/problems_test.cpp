// Order, arithmetic and lists in whole problems.
#include <string>

#include "verdicts.hpp"

namespace gnomon::testing {
namespace {

TEST(Order, IsTotalAndTransitive) {
  expect_all("proved", {
                           "|= t2 < t10",
                           "a < b, b < c |= a < c",
                           "|= a < b | a = b | b < a",
                           "a <= b, b <= a, P(a) |= P(b)",
                           "|= forall x y z. x < y & y <= z -> x < z",
                           "dawn < noon, noon < dusk, B(a, dawn, p) |= B(a, dusk, p)",
                           "forall t. t1 < t -> Awake(t), t2 < noon |= Awake(noon)",
                           "B(a, t1, x < y), B(a, t1, y < z) |= B(a, t1, z != x)",
                           "|= 1 != 2 & t1 != t2",
                           "forall x y. x != y -> f(x) != f(y) |= f(1) != f(2)",
                           "a = 1, a = 2 |= false",
                           "forall t. t = t1 | t = t2 |= t2 < t3 & false",
                       });
  expect_all("refuted", {"|= t10 < t2", "a <= b |= a < b", "a < c, b < c |= a < b",
                         "x < y |= B(a, t1, x < y)"});
}

TEST(Arithmetic, IsExact) {
  expect_all("proved", {
                           "|= 2 + 3 * 4 = 14",
                           "|= 0.1 + 0.2 = 0.3",
                           "|= 1/3 + 1/6 = 1/2",
                           "|= 99999999999999999999 * 99999999999999999999 + 1 = "
                           "9999999999999999999800000000000000000002",
                           "|= 7 / 2 > 3 & -(2 - 5) = 3",
                           "P(2 + 2) |= P(4)",
                           "P(4) |= P(2 * 2)",
                           "f(6) = a |= f(2 * 3) = a",
                       });
  expect_all("refuted", {"|= 2 + 2 = 5", "|= 1/3 = 0.333", "P(3) |= P(2 + 2)"});
}

TEST(Arithmetic, SolvesLinearConstraints) {
  expect_all("proved", {
                           "x + y = 10, x = 3 |= y = 7",
                           "x + y = 10, x - y = 2 |= x = 6 & y = 4",
                           "2 * x + 3 * y <= 12, x >= 3, y >= 2 |= x = 3",
                           "x > 0, y > x |= x + y > 0",
                           "x = 1 | x = 2, y = 2 * x |= y < 5",
                           "x + 1 = y + 1, P(x) |= P(y)",
                           "x + y = 10, x = 3, P(7) |= P(y)",
                           "x <= y, y + 0 <= x |= f(x) - f(y) = 0",
                           "a = b, f(a) + 1 = 3 |= f(b) = 2",
                           "x = 3, y = 4 |= x * y = 12",
                           "x * y = 12, x = 3 |= y = 4",
                           "x = 6, y = 2 |= x / y = 3",
                       });
  expect_unproved({"x + y = 10 |= y = 7", "x > 0 |= x + 0 >= 1", "x * x = 4 |= x = 2",
                   "|= 1 / 0 = 0", "|= x / x = 1", "|= 1 / 0 != 0", "|= t1 + 1 = t2"});
}

TEST(Arithmetic, MeetsQuantifiers) {
  expect_all("proved",
             {
                 "|= forall x. x < x + 1",
                 "|= forall x y. x + y = y + x",
                 "|= exists x. 2 * x + 1 = 8",
                 "|= forall x. exists y. y > x + 5",
                 "|= exists x y. x + y = 10 & x - y = 2",
                 "forall x. age(x) >= 18 -> Adult(x), age(ann) = 20 + 1 |= Adult(ann)",
                 "forall x. age(x) >= 18 -> Adult(x), age(ann) > 30 |= Adult(ann)",
                 "forall x. Child(x) -> age(x) < 18, age(bo) = age(cy) + 20, age(cy) >= 0 |= "
                 "~Child(bo)",
                 "forall x. price(x) = 2 * cost(x), cost(pen) = 3 |= price(pen) = 6",
                 "P(0), forall n. P(n) -> P(n + 1) |= P(12)",
                 "forall n. P(n + 1) -> P(n), P(5) |= P(2)",
                 "f(0) = 1, forall n. n > 0 -> f(n) = n * f(n - 1) |= f(5) = 120",
                 "forall x. f(x) = 2 * x + 1 |= exists x. f(x) = 9",
                 "forall x. f(x) >= x + 1 |= f(f(f(a))) >= a + 3",
                 "forall x y z. Sum(x, y, z) <-> x + y = z |= exists y. Sum(2, y, 5)",
                 "g(0) = 0, g(1) = 1, forall n. g(n + 2) = g(n + 1) + g(n) |= g(10) = 55",
                 "f(0) = 0, forall n. f(n + 1) = f(n) + 2 |= f(4) = 8",
                 "forall x y. x < y -> f(x) < f(y) |= f(a) < f(a + 1)",
                 "forall x u v. Gain(x, u) & Loss(x, v) & u - v > 0 -> Good(x), Gain(a, 5), "
                 "Loss(a, 1) |= Good(a)",
                 "forall x y. At(x) & Step(y) -> At(x + y), At(0), Step(3) |= At(9)",
             });
  expect_unproved({"P(0), forall n. P(n) -> P(n + 2) |= P(5)", "|= exists x. x + 1 < x"});
}

TEST(Arithmetic, WorksInEveryContext) {
  expect_all("proved",
             {
                 "|= B(a, t1, 2 + 2 = 4)",
                 "B(a, t1, x + y = 10), B(a, t2, x = 3) |= B(a, t3, y = 7)",
                 "K(a, t1, K(b, t1, x > 2)), Common(t1, y = 2 * x) |= K(a, t1, B(b, t2, y > 4))",
                 "Intends(a, t1, saved = 2 + 3) |= Intends(a, t1, saved > 4)",
                 "[](x = y + 1), <>(y > 0) |= <>(x > 1)",
                 "B(a, t1, P(1 + 1)) |= B(a, t1, P(2))",
                 "B(a, t1, forall x. u(x) > 0 -> Good(x)), B(a, t1, u(act) = 5 - 1) |= "
                 "B(a, t1, Good(act))",
                 "B(a, t1, x = 1) | B(a, t1, x = 2) |= B(a, t1, x + 1 < 4)",
                 "forall n. Large(n) -> B(a, t1, x > n), Large(7) |= B(a, t1, 2 * x > 14)",
             });
  expect_unproved({"x = 3, B(a, t1, x + y = 10) |= B(a, t1, y = 7)",
                   "B(a, t1, x = 3), B(b, t1, x + y = 10) |= B(a, t1, y = 7)",
                   "Desires(a, t1, P(1 + 1)) |= Desires(a, t1, P(2))"});
}

TEST(Arithmetic, WorksOnTimes) {
  expect_all("proved", {
                           "B(a, t, p) |= B(a, t + 1, p)",
                           "B(a, 1 + 1, p) |= B(a, 3, p)",
                           "B(a, t1, p), d >= 0 |= B(a, t2 + d, p)",
                           "Desires(a, 1 + 1, p) |= Desires(a, 2, p)",
                           "Intends(a, t + 1, p), t = 2 |= Intends(a, 3, p)",
                           "forall t. Says(b, t, p) -> B(a, t + 1, p), Says(b, 3, p) |= B(a, 5, p)",
                           "forall t. Sees(t) -> G(a, t + 2, p), Sees(1) |= G(a, 3, p)",
                           "B(a, 2, q), B(a, 1, O(a, 1 + 2, q, r)) |= G(a, 3, r)",
                           "B(a, 0, B(b, t, p)) |= B(a, 1, B(b, t + 2, p))",
                       });
  expect_unproved({"B(a, t, p) |= B(a, t - 1, p)", "B(a, t, p) |= B(a, t + d, p)"});
}

TEST(Arithmetic, GivesAnswersAsNumbers) {
  for (const char* text :
       {"find x: x + 3 = 10", "P(3 + 4)\nfind x: P(x)", "a + b = 10\na = 3\nfind x: x = b",
        "B(a, t1, u + v = 10)\nB(a, t1, u = 3)\nfind x: B(a, t1, v = x)",
        "P(3)\nforall n. P(n) -> Q(2 * n + 1)\nfind x: Q(x)"}) {
    EXPECT_NE(outcome_of(text, {.max_work = 3'000'000}).json().find(R"("bindings":{"x":"7"})"),
              std::string::npos)
        << text;
  }
}

TEST(Lists, HaveMembersLengthsAndSums) {
  expect_all("proved", {
                           "|= member(b, [a, b, c])",
                           "|= ~member(4, [1, 2, 3]) & ~member(a, [])",
                           "member(x, [a, b]), P(a), P(b) |= P(x)",
                           "forall x. member(x, [a, b]) -> P(x) |= P(b)",
                           "|= length([a, b, c]) = 3 & length([]) = 0",
                           "|= sum([1, 2, 1/2]) = 3.5",
                           "sum([x, y, 2]) = 10, x = 3 |= y = 5",
                           "crew = [a, b] |= length(crew) = 2 & member(a, crew)",
                           "[a, b] = [c, d] |= b = d",
                           "|= [a] != [a, b]",
                           "|= length(l) >= 0",
                           "B(a, t1, victims = [p, q]) |= B(a, t1, length(victims) < 5)",
                           "u(a) = 5, u(b) = -1 |= sum([u(a), u(b)]) > 0",
                       });
  expect_unproved({"|= ~member(c, [a, b])", "|= member(c, [a, b])", "|= [a, b] = [b, a]",
                   "|= length([a, a]) = 1", "crew = [a] |= B(a, t1, length(crew) = 1)"});
}

}  // namespace
}  // namespace gnomon::testing
