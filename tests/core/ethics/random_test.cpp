// Random laws. The checker must accept what the simulator gives, and must be right when it says
// that taking someone out needs no new timeline.
#include <gtest/gtest.h>

#include <random>

#include "ethics/courses/simulator.hpp"
#include "ethics/courses/timeline.hpp"
#include "logic/ethics/dilemma.hpp"
#include "text/read.hpp"

namespace gnomon::ethics {
namespace {

class LawMaker {
 public:
  explicit LawMaker(unsigned seed) : random_(seed) {}

  std::string dilemma() {
    std::string text = "horizon: 4\nP(ann), P(bob), P(cy)\ninitially " + fluent("bob") + "\n";
    for (int law = 0; law < 7; ++law) {
      const std::string body = head() + " if P(x) and " + condition();
      const bool has_two = body.find("(y)") != std::string::npos;
      text += "forall x, y. " + body + (has_two ? " and P(y)\n" : "\n");
    }
    return text +
           "forall x. never initiates f(x), g(x), h(x) if P(x)\nforall x. f(x) is worth 1 to "
           "x\njudge d(ann) by dan\n";
  }

 private:
  std::string one_of(std::initializer_list<std::string> choices) {
    return *(choices.begin() + random_() % choices.size());
  }
  std::string person() { return one_of({"x", "x", "x", "x", "y", "ann"}); }
  std::string fluent(const std::string& who) { return one_of({"f(", "g(", "h("}) + who + ")"; }
  std::string event() { return one_of({"d(", "e("}) + person() + ")"; }

  std::string head() {
    return event() + one_of({" happens at 1", " triggers " + event() + " after 1",
                             " initiates " + fluent(person()), " initiates " + fluent(person()),
                             " terminates " + fluent(person())});
  }

  std::string condition() {
    return one_of({"true", "true", fluent(person()), "not " + fluent(person()), "x != cy",
                   "not (exists z. " + fluent("z") + " and not " + fluent("z") + ")"});
  }

  std::mt19937 random_;
};

void expect_same_but_for(const Store& store, Expr person, const TermSet& with,
                         const TermSet& without) {
  std::vector<Expr> rest(with.all().begin(), with.all().end());
  std::erase_if(rest, [&](Expr term) { return mentions(store, term, person); });
  EXPECT_EQ(rest, std::vector<Expr>(without.all().begin(), without.all().end()));
}

TEST(RandomLaws, ABystanderChangesOnlyWhatMentionsThem) {
  int bystanders = 0;
  int others = 0;
  for (unsigned seed = 0; seed < 300; ++seed) {
    const std::string text = LawMaker(seed).dilemma();
    SCOPED_TRACE(text);
    const Problem problem = read_problems(text).at(0);
    Budget budget = replay_budget();
    const auto replay = [&](const std::vector<Expr>& removed) {
      const Scenario scenario{problem.dilemma->options.at(0), removed};
      return check_timeline(problem, scenario, simulate(problem, scenario, budget), budget);
    };
    ASSERT_TRUE(problem.errors.empty()) << problem.errors[0].message;
    try {
      const Replay full = replay({});
      for (const char* name : {"ann", "bob", "cy"}) {
        const Expr person = problem.store->named(Kind::Function, name);
        const Replay without = replay({person});
        const bool is_bystander = !full.influential.contains(person);
        ++(is_bystander ? bystanders : others);
        for (int moment = 0; is_bystander && moment <= 4; ++moment) {
          expect_same_but_for(*problem.store, person, full.course.holds[moment],
                              without.course.holds[moment]);
        }
      }
    } catch (const LawError& conflict) {
      EXPECT_NE(std::string(conflict.what()).find("conflict"), std::string::npos);
    }
  }
  EXPECT_GT(bystanders, 50);
  EXPECT_GT(others, 50);
}

}  // namespace
}  // namespace gnomon::ethics
