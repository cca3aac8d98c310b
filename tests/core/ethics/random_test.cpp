// Random laws. The checker must accept what the simulator gives, and a test of a means may be
// skipped only for what it cannot change.
#include <gtest/gtest.h>

#include <random>

#include "ethics/courses/reach.hpp"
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
           "x\nd(ann) is worth 1 to ann\njudge d(ann) by dan\n";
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

TEST(RandomLaws, HoldingOneThingFixedChangesOnlyWhatIsWithinItsReach) {
  int changed = 0;
  int out_of_reach = 0;
  for (unsigned seed = 0; seed < 300; ++seed) {
    const std::string text = LawMaker(seed).dilemma();
    SCOPED_TRACE(text);
    const Problem problem = read_problems(text).at(0);
    ASSERT_TRUE(problem.errors.empty()) << problem.errors[0].message;
    Budget budget = replay_budget();
    const auto record_of = [&](const Supposition& supposition) {
      const Timeline timeline = simulate(problem, supposition, budget);
      check_timeline(problem, supposition, timeline, budget);
      return Record(timeline, 4, budget);
    };
    try {
      const Supposition chosen{0, problem.dilemma->options.at(0)};
      const Record full = record_of(chosen);
      const Course course = course_of(problem, chosen, budget);
      for (const State& fixed : full.subjects()) {
        Supposition test = chosen;
        test.pins = {{fixed.subject, fixed.is_event, {std::nullopt, false, false, false, false}}};
        const Record tested = record_of(test);
        const Reach reach(*problem.store, problem.causation->laws, course.facts, {fixed}, budget);
        for (const Record* record : {&full, &tested}) {
          for (const State& state : record->subjects()) {
            const bool differs = full.moments(state) != tested.moments(state);
            EXPECT_TRUE(!differs || reach.includes(state));
            changed += differs && !state.is(fixed) ? 1 : 0;
            out_of_reach += reach.includes(state) ? 0 : 1;
          }
        }
      }
    } catch (const LawError& conflict) {
      EXPECT_NE(std::string(conflict.what()).find("conflict"), std::string::npos);
    }
  }
  EXPECT_GT(changed, 50);
  EXPECT_GT(out_of_reach, 50);
}

}  // namespace
}  // namespace gnomon::ethics
