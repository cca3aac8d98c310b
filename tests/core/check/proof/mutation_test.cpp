// Every single change to a good proof, of each kind, must be rejected.
#include <gtest/gtest.h>

#include "check/check.hpp"
#include "ethics/solve.hpp"
#include "text/read.hpp"

namespace gnomon {
namespace {

class Mutation : public ::testing::TestWithParam<const char*> {
 protected:
  void SetUp() override {
    problem_ = read_problems(GetParam()).at(0);
    const Result result = solve(problem_, {.seconds = 600, .sought = Sought::Proof});
    ASSERT_EQ(result.status, Status::Proved);
    proof_ = *result.proof;
    check_proof(problem_, proof_);
  }

  Store& store() { return *problem_.store; }

  // `change` returns false where it does not apply. Gives how often it applied.
  int expect_rejected(const std::function<bool(Step&, std::size_t place)>& change) {
    int count = 0;
    for (StepId id = 0; id < proof_.steps.size(); ++id) {
      for (std::size_t place = 0; place < 8; ++place) {
        Proof changed = proof_;
        if (change(changed.steps[id], place)) {
          ++count;
          EXPECT_THROW(check_proof(problem_, changed), Rejected) << id << " at " << place;
        }
      }
    }
    return count;
  }

  // Changes the agent or the time of each literal and tag that has one.
  int expect_place_guarded(std::size_t argument, Expr other) {
    return expect_rejected([&](Step& step, std::size_t place) {
      std::vector<Literal>& part = place < 4 ? step.clause.literals : step.clause.tags;
      if (place % 4 >= part.size() || !is_modal(store().kind(part[place % 4].atom))) {
        return false;
      }
      Expr& atom = part[place % 4].atom;
      std::vector<Expr> args(store().args(atom).begin(), store().args(atom).end());
      args[argument] = other;
      atom = store().rebuild(atom, args);
      return true;
    });
  }

  Problem problem_;
  Proof proof_;
};

TEST_P(Mutation, OfALiteral) {
  const auto flip = [](Step& step, std::size_t place) {
    if (place < step.clause.literals.size()) {
      step.clause.literals[place] = ~step.clause.literals[place];
    }
    return place < step.clause.literals.size();
  };
  const auto drop = [](Step& step, std::size_t place) {
    std::vector<Literal>& part = place < 4 ? step.clause.literals : step.clause.tags;
    if (place % 4 >= part.size()) {
      return false;
    }
    part.erase(part.begin() + static_cast<std::ptrdiff_t>(place % 4));
    return true;
  };
  EXPECT_GT(expect_rejected(flip), 5);
  EXPECT_GT(expect_rejected(drop), 5);
}

TEST_P(Mutation, OfAPremise) {
  const auto use_another = [](Step& step, std::size_t place) {
    if (place < step.premises.size()) {
      step.premises[place] = step.premises[place] == 0 ? 1 : 0;
    }
    return place < step.premises.size();
  };
  EXPECT_GT(expect_rejected(use_another), 5);
}

TEST_P(Mutation, OfASubstitution) {
  const auto bind_another = [&](Step& step, std::size_t place) {
    if (place < step.substitution.size()) {
      step.substitution[place].term = store().named(Kind::Function, "stranger");
    }
    return place < step.substitution.size();
  };
  EXPECT_GT(expect_rejected(bind_another), 0);
}

TEST_P(Mutation, OfAnAgentOrATime) {
  EXPECT_GT(expect_place_guarded(0, store().named(Kind::Function, "stranger")), 1);
  EXPECT_GT(expect_place_guarded(1, store().named(Kind::Moment, "t9")), 1);
}

TEST_P(Mutation, OfTheProblem) {
  const Expr other = store().named(Kind::Predicate, "other");
  for (std::size_t source = 0; source < problem_.assumptions.size(); ++source) {
    Problem changed = problem_;
    changed.assumptions[source].formula = other;
    EXPECT_THROW(check_proof(changed, proof_), Rejected);
  }
  problem_.goal = other;
  EXPECT_THROW(check_proof(problem_, proof_), Rejected);
}

TEST(WholeProofs, HoldOnlyInTheirOwnLogic) {
  for (const char* text :
       {"system: T\n[]p |= p", "system: S4\n[]p |= [][]p", "system: S5\n<>p |= []<>p",
        "system: D\n[]p |= <>p", "calculus: shadowprover\nSays(a, t1, p) |= B(a, t1, p)"}) {
    Problem problem = read_problems(text).at(0);
    const Proof proof = solve(problem, {.seconds = 600}).proof.value();
    problem.logic = {};
    EXPECT_THROW(check_proof(problem, proof), Rejected) << text;
  }
}

INSTANTIATE_TEST_SUITE_P(
    Proofs, Mutation,
    ::testing::Values("B(r, t1, forall x. C(x) -> H(x)), B(r, t2, C(j)), "
                      "B(r, t2, forall x. O(r, t2, H(x), A(r, x))) |= G(r, t2, A(r, j))",
                      "forall x. P(x) -> K(x, t1, Q(x)), P(c) |= B(c, t2, exists y. Q(y))",
                      "s < u, exists x. B(a, s, B(b, t1, P(x) & q)) |= B(a, u, B(b, t2, q))",
                      "B(a, t1, c = d), B(a, t1, forall x. P(x, f(c))) |= B(a, t1, P(e, f(d)))"));

}  // namespace
}  // namespace gnomon
