// Keys: how their rows are read, and how their words go into sentences.
#include "text/print/spoken.hpp"
#include "text/reading.hpp"

namespace gnomon::testing_syntax {
namespace {

std::string said_with(const std::string& key, const std::string& formula) {
  const Problem problem = problem_in("prove " + formula + "\nkey: " + key + "\n");
  EXPECT_TRUE(problem.errors.empty()) << key;
  return spoken(problem, problem.goal);
}

TEST(Key, GivesWordsToEachKindOfSymbol) {
  EXPECT_EQ(said_with("Cries(x): x cries, f(x): x's father, joe: Joe", "Cries(f(joe))"),
            "Joe's father cries");
  EXPECT_EQ(said_with("Lxy: x loves y; a: Al; b: Bo", "∀x(Lxb → Lax)"),
            "for every x, if x loves Bo, then Al loves x");
  EXPECT_EQ(said_with("p: it rains, t1: noon, a: Al, a*: he himself, F(x): x is wet",
                      "Believes(a, t1, p -> F(a*))"),
            "at noon, Al believes that if it rains, then he himself is wet");
  EXPECT_EQ(said_with("age(x): x's age, a: Al", "age(a) + 1 > 18"),
            "Al's age + 1 is greater than 18");
  EXPECT_EQ(said_with("a: Al, p: it rains", "[a] p"), "for Al, it is necessary that it rains");
  EXPECT_EQ(said_with("a: Al", "Loves(a, b) & a != b"), "Loves(a, b) and Al is not b");
}

TEST(Key, DeniesAtTheVerbOnlyWhereThatKeepsTheSense) {
  const std::pair<const char*, const char*> kAtTheVerb[] = {
      {"x cries", "rex does not cry"},
      {"x lies", "rex does not lie"},
      {"x watches the door", "rex does not watch the door"},
      {"x is a dog", "rex is not a dog"},
      {"x can swim", "rex cannot swim"},
      {"x has a bone", "rex does not have a bone"},
      {"x has promised", "rex has not promised"},
      {"x does tricks", "rex does not do tricks"},
      {"x believes that it is late", "rex does not believe that it is late"},
      {"there is a bone for x", "there is no bone for rex"},
      {"the cat chases x", "the cat does not chase rex"},
      {"you feed x", "you do not feed rex"},
      {"the man who owns x is rich", "it is not the case that the man who owns rex is rich"}};
  for (const auto& [words, denial] : kAtTheVerb) {
    EXPECT_EQ(said_with(std::string("F(x): ") + words, "~F(rex)"), denial);
  }
  for (const std::string words :
       {"someone is rich", "everyone sleeps", "a dog barks", "two dogs bark", "black swans exist",
        "Al must pay", "Al may go", "Al is rich and happy", "Al always lies", "Al has left",
        "Al is not here", "Al loves somebody", "at least one dog is wet", "es regnet"}) {
    EXPECT_EQ(said_with("p: " + words, "~p"), "it is not the case that " + words);
  }
}

TEST(Key, MakesVerbsAgree) {
  EXPECT_EQ(said_with("F(x): x is late", "Believes(you, ~F(you))"),
            "you believe that you are not late");
  EXPECT_EQ(said_with("F(x): x has a plan", "~Knows(me, F(me))"),
            "I do not know that I have a plan");
  EXPECT_EQ(said_with("F(x): x flies, c: the crows", "F(c) & F(jones)"),
            "the crows fly and jones flies");
  EXPECT_EQ(said_with("F(x): x is here, c: the king of the Franks", "F(c)"),
            "the king of the Franks is here");
  EXPECT_EQ(said_with("F(x): x's cat sleeps", "F(you)"), "your cat sleeps");
}

TEST(Key, SaysFluentsAndEventsAsClausesOrAsNouns) {
  const Problem problem = problem_in(
      "horizon: 4\npush initiates dead(man), peace\nhit(man) happens at 1\n"
      "prove Holds(dead(man), 3) & ~Happens(hit(man), 3) & Happens(push, 0) & ~Holds(peace, 1)\n"
      "key: dead(p): p is dead, hit(p): the trolley hits p, push: pushing the man, man: the man");
  EXPECT_EQ(spoken(problem, problem.goal),
            "at 3 the man is dead and the trolley does not hit the man and pushing the man happens "
            "at 0 and peace does not hold at 1");
  const Store& store = *problem.store;
  EXPECT_EQ(as_noun(problem, store.arg(store.arg(problem.goal, 0), 0)), "the man being dead");
  const std::pair<const char*, const char*> kNouns[] = {
      {"the man dies", "the man dying"},         {"the car stops", "the car stopping"},
      {"the door opens", "the door opening"},    {"the water rises", "the water rising"},
      {"the brakes fail", "the brakes failing"}, {"it rains", "it raining"},
      {"firing the guns", "firing the guns"},    {"Al must pay", "“Al must pay”"}};
  for (const auto& [words, noun] : kNouns) {
    EXPECT_EQ(saying_of(words, {}).as_noun(), noun);
  }
}

TEST(Key, QuotesWordsThatMayHideAVerb) {
  const auto said = [](const std::string& words) {
    const Problem problem =
        problem_in("horizon: 2\ngo initiates on\nprove ~Holds(on, 1)\nkey: on: " + words);
    return spoken(problem, problem.goal);
  };
  EXPECT_EQ(said("the old car goes straight on"), "at 1 the old car does not go straight on");
  EXPECT_EQ(said("the red light flashes"), "“the red light flashes” does not hold at 1");
  EXPECT_EQ(said("kidney failure"), "kidney failure does not hold at 1");
}

TEST(Key, IsReadAsPeopleTypeIt) {
  EXPECT_EQ(said_with("R: It is raining.", "R"), "it is raining");
  EXPECT_EQ(said_with("R: “it rains”  # a comment", "R"), "it rains");
  EXPECT_EQ(said_with("R: it is 50% wet, and cold; well-nigh (1/2", "R"),
            "it is 50% wet, and cold; well-nigh (1/2");
  EXPECT_EQ(said_with("D(x): ____x is a dog", "D(rex)"), "rex is a dog");
  EXPECT_EQ(said_with("D(a): a is a dog", "D(rex)"), "rex is a dog");
  EXPECT_EQ(said_with("D(s): s is Al’s", "D(rex)"), "rex is Al's");
  EXPECT_EQ(said_with("D(dog): dog barks", "D(rex)"), "rex barks");
  EXPECT_EQ(said_with("D(man): the man is dead\nkey: D(x): x died", "D(man) & D(al)"),
            "the man is dead and al died");
  EXPECT_EQ(said_with("R: it rains\nKey : R : it pours", "R"), "it pours");
}

TEST(Key, ServesEachProblemBelowIt) {
  const std::vector<Problem> problems = problems_in(
      "key: p: it rains\nkey: q: it snows\np\nprove p\nprove q\nkey: q: it hails\n---\nprove p");
  const auto goals = mapped(problems, [](const Problem& each) { return spoken(each, each.goal); });
  EXPECT_EQ(goals, (Strings{"it rains", "it hails", "p"}));
}

TEST(Key, LeavesALabelAlone) {
  EXPECT_EQ(read_as("key: p -> q\nprove q"), "p → q ⊢ q");
  EXPECT_EQ(read_as("key: a = b\nprove q"), "a = b ⊢ q");
  EXPECT_EQ(read_as("key: forall x: F(x)\nprove q"), "∀x F(x) ⊢ q");
  EXPECT_EQ(read_as("p\nkey: so: p"), "p ⊢ p");
  EXPECT_EQ(problem_in("key: AxAy: Rxy\nprove Raa").assumptions.size(), 1U);
}

TEST(Key, SaysWhyWordsAreNotUsed) {
  const auto hints = [](const std::string& row) {
    return problem_in("key: " + row + "\nprove Loves(ann, bob)").hints;
  };
  EXPECT_TRUE(has(hints("Loves(x, y): x loves"), "1:6", "leave out “y”"));
  EXPECT_TRUE(has(hints("Loves(x): x loves"), "1:6", "“Loves” with 2 terms"));
  EXPECT_TRUE(has(hints("loves(x, y): x loves y"), "1:6", "“Loves” with 2 terms"));
  EXPECT_TRUE(has(hints("ann:"), "1:6", "no words"));
  EXPECT_TRUE(hints("Hates(x, y): x hates y").empty());
  EXPECT_TRUE(fails("key: Cries(x) x cries\nprove p", "1:1", "a symbol, a colon and words"));
  EXPECT_TRUE(
      fails("key: R means that it is raining\nprove R", "1:1", "a symbol, a colon and words"));
  EXPECT_TRUE(fails("prove R\n\x1B[31mkey: R: it is raining", "2:1", "colour code"));
}

TEST(Key, DoesNotLetWordsGrowWithoutBound) {
  const std::string term = repeated("f(", 200) + "c" + repeated(")", 200);
  EXPECT_LT(said_with("f(x): " + repeated("x ", 100) + ", P(x): x x", "P(" + term + ")").size(),
            2000U);
  EXPECT_LT(said_with("f(x): " + repeated("x ", 100) + ", P(x): x x", "P(f(f(f(f(c)))))").size(),
            2000U);
}

TEST(Times, AreLeftOutAsTheyWereTyped) {
  EXPECT_EQ(formula_as("Knows(a, Common(p)) & B(a, t1, Ought(a, p, q))"),
            "Knows(a, Common(p)) ∧ B(a, t1, Ought(a, p, q))");
  EXPECT_EQ(formula_as("K(a, now, p)"), "K(a, now, p)");
  const Problem problem = problem_in("prove Knows(a, p)");
  EXPECT_EQ(print(problem, problem.goal, {Style::Plain}), "K(a, now, p)");
  EXPECT_EQ(print_header(problem, problem.goal), "Knows(a, …)");
}

}  // namespace
}  // namespace gnomon::testing_syntax
