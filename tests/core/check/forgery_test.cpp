// Proofs of falsehoods that are wrong in just one tempting way.
#include <gtest/gtest.h>

#include "check/check.hpp"
#include "solve/solve.hpp"
#include "syntax/read.hpp"

namespace gnomon {
namespace {

class Forgery : public ::testing::Test {
 protected:
  void start(const char* text) {
    problem_ = read_problems(text).at(0);
    actual_ = store().make(Kind::ActualWorld);
    for (std::uint32_t source = 0; source < problem_.assumptions.size(); ++source) {
      proof_.add({Rule::Assumption, {actual_, {{assumption(source)}}}, {}, {}, source});
    }
    denial_ = proof_.add({Rule::NegatedGoal, {actual_, {{problem_.goal, false}}}});
  }

  Store& store() { return *problem_.store; }
  Expr assumption(std::size_t source) { return problem_.assumptions[source].formula; }
  Expr content(Expr modal) { return store().args(modal).back(); }

  void finish(StepId goal) { proof_.add({Rule::Resolution, {actual_}, {goal, denial_}}); }

  // Carries the content of the first assumption into the goal's context.
  void transfer() {
    const Expr world = store().apply(store().fresh_symbol(Kind::Witness, "w", 0));
    proof_.witnesses.push_back({world, actual_, problem_.goal});
    const StepId supposed = proof_.add({Rule::Suppose, {world, {{content(problem_.goal), false}}}});
    const StepId imported = proof_.add(
        {Rule::Import, {world, {{content(assumption(0))}}}, {0}, {}, 0, {assumption(0)}});
    const StepId clash = proof_.add({Rule::Resolution, {world}, {supposed, imported}});
    finish(proof_.add({Rule::Conclude, {actual_, {{problem_.goal}}}, {clash}}));
  }

  void rewrite() {
    finish(proof_.add({Rule::Superposition, {actual_, {{problem_.goal}}}, {0, 1}}));
  }

  bool is_accepted(const char* text, void (Forgery::*forge)()) {
    proof_ = {};
    start(text);
    (this->*forge)();
    try {
      check_proof(problem_, proof_);
      return true;
    } catch (const Rejected&) {
      return false;
    }
  }

  bool transfers(const char* text) { return is_accepted(text, &Forgery::transfer); }
  bool rewrites(const char* text) { return is_accepted(text, &Forgery::rewrite); }

  Problem problem_;
  Proof proof_;
  Expr actual_{};
  StepId denial_ = 0;
};

TEST_F(Forgery, ContextsTakeOnlyWhatFeedsThem) {
  EXPECT_TRUE(transfers("K(a, t1, p) |= B(a, t2, p)"));
  EXPECT_FALSE(transfers("B(a, t1, p) |= K(a, t2, p)"));
  EXPECT_FALSE(transfers("B(a, t2, p) |= B(a, t1, p)"));
  EXPECT_FALSE(transfers("B(a, t10, p) |= B(a, t2, p)"));
  EXPECT_FALSE(transfers("B(a, t1, p) |= B(b, t1, p)"));
  EXPECT_FALSE(transfers("Intends(a, t1, p) |= Intends(a, t2, p)"));
  EXPECT_FALSE(transfers("B(a, t1, p) |= Desires(a, t1, p)"));
}

TEST_F(Forgery, EqualityStaysOutOfContent) {
  EXPECT_TRUE(rewrites("a = b, B(a, t1, p) |= B(b, t1, p)"));
  EXPECT_FALSE(rewrites("c = d, B(a, t1, P(c)) |= B(a, t1, P(d))"));
  EXPECT_FALSE(rewrites("c = d, G(a, t1, P(c)) |= G(a, t1, P(d))"));
}

TEST_F(Forgery, OnlyAWitnessStandsForWhatExists) {
  start("exists x. P(x) |= P(c)");
  const Binding instance{0, assumption(0), store().arg(problem_.goal, 0)};
  finish(proof_.add({Rule::Clausify, {actual_, {{problem_.goal}}}, {0}, {instance}}));
  EXPECT_THROW(check_proof(problem_, proof_), Rejected);
}

TEST_F(Forgery, AProofHoldsOnlyInItsOwnLogic) {
  for (const char* text :
       {"system: T\n[]p |= p", "system: S4\n[]p |= [][]p", "system: S5\n<>p |= []<>p",
        "system: D\n[]p |= <>p", "calculus: shadowprover\nSays(a, t1, p) |= B(a, t1, p)"}) {
    Problem problem = read_problems(text).at(0);
    const Proof proof = solve(problem, {.seconds = 600}).proof.value();
    problem.logic = {};
    EXPECT_THROW(check_proof(problem, proof), Rejected) << text;
  }
}

}  // namespace
}  // namespace gnomon
