#include <gtest/gtest.h>

#include <filesystem>

#include "files.hpp"
#include "marks.hpp"

namespace gnomon::testing {
namespace {

using nlohmann::json;

json model_marks(const std::string& problem, const std::string& model) {
  return marks_of(problem, {.model = model});
}

struct ModelCase {
  std::string problem;
  std::string model;
  std::string status;
  std::string words;
};

const std::string kTwoWorlds = "worlds: u, v\n";

const std::vector<ModelCase> kModelCases = {
    {"Fa |= ∀x Fx", "things: {0, 1}\na: 0\nF: {0}", "correct", ""},
    {"F(a) |= F(b)", "things: a, b\nF: a", "correct", ""},
    {"R(a, b) |= R(b, a)", "things: 0 1\nR: <a,b>\na: 0\nb: 1", "correct", ""},
    {"Fa |= ∀x Fx", "things: 0, 1\nF: 0", "unfinished", "“a” needs a value, as in “a: 0”"},
    {"∀x (Fx → Gx) |= Ga", "things: 0, 1\na: 0\nF: 1", "faulty",
     "Premise 1 is false because ∀x(Fx → Gx) is false. For x = 1, F(1) → G(1) is false. "
     "F(1) is true. G(1) is false."},
    {"∃x Fx", "things: 0\nF: 0", "faulty",
     "The conclusion is true because ∃x Fx is true. For x = 0"},
    {"∀x f(f(x)) = x |= f(a) = a", "things: 0, 1\na: 0\nf: (0,1), (1,0)", "correct", ""},
    {"f(a) = a", "things: 0, 1\na: 0\nf: (_,1)", "correct", ""},
    {"f(a) = a", "things: 0, 1\na: 0\nf: (0,1)", "unfinished", "as in “f: (1,0)”"},
    {"f(a) = a", "things: 0, 1\na: 0\nf: (0,1), (0,0)", "faulty", "two values"},
    {"F(a) |= F(a, a)", "things: a\nF(_): a", "correct", ""},
    {"P", "P: true\nP: false", "faulty", "says the opposite"},
    {"P", "Q: true", "faulty", "The problem has no “Q”. Its rows are for P."},
    {"F(a)", "things: 0\na: 1", "faulty", "“1” is not in a row “things:”"},
    {"∀x Rxx", "things: 0\nR: 0", "faulty", "tuples of 2, such as (0,0)"},
    {"∀x Rxx", "things: 0\nR: (0,0", "faulty", "never closed"},
    {"∀x Rxx", "things:", "faulty", "at least one"},
    {"[]p |= p", kTwoWorlds + "sees: (u,v)\np at v: true", "correct", ""},
    {"[]p |= p", kTwoWorlds + "sees: (u,v)\np: true", "faulty",
     "Premise 1 is false because □p is false. v is possible from u, and p is false at v."},
    {"system: T\n[]p", kTwoWorlds + "sees: (u,u)", "faulty",
     "not one of system T. The arrow from v to v is missing"},
    {"system: KB\n[]p", kTwoWorlds + "sees: (u,v)", "faulty", "from v to u is missing"},
    {"system: K4\n[]p", "worlds: u, v, w\nsees: (u,v), (v,w)", "faulty", "from u to w is missing"},
    {"system: K5\n[]p", kTwoWorlds + "sees: (u,v)", "faulty", "from v to v is missing"},
    {"system: SDL\nO(p)", kTwoWorlds + "sees: (u,v)", "faulty", "An arrow from v is missing"},
    {"system: [b] T\n[a]p |= [b]p", kTwoWorlds + "[b]: (u,u), (v,v)", "correct", ""},
    {"Believes(ann, p) |= p", kTwoWorlds + "Believes: (ann, u, v)\np at v: true", "correct", ""},
    {"B(a, t2, p) |= B(a, t1, p)", kTwoWorlds + "Believes: (a, t1, u, v)", "correct", ""},
    {"B(a, t2, p) |= B(a, t1, p)", kTwoWorlds + "Believes: (a, t2, u, v)", "faulty", "Premise 1"},
    {"system: Believes D\nBelieves(ann, p)", kTwoWorlds + "Believes: (ann, u, v)", "faulty",
     "The frame of Believes for ann is not one of system D"},
    {"h = e, Believes(a, F(h)) |= Believes(a, F(e))",
     kTwoWorlds + "Believes: (a, u, v)\nequal things at u: (h, e)\nF at v: h", "correct", ""},
    {"h = e, F(h) |= F(e)", "equal things: (h, e)\nF: h", "faulty", "tells equal elements apart"},
    {"identity: necessary\na = b |= [](a = b)", kTwoWorlds + "sees: (u,v)\nequal things: (a,b)",
     "faulty", "identity is necessary"},
    {"domains: cumulative\n[]∀x Fx",
     kTwoWorlds + "things: 0, 1\nsees: (u,v)\nExists: 0\nExists at v: 1", "faulty", "The axiom"},
    {"∀t (t < t2 → F(t)) |= F(t2)", "F: ..t2", "correct", ""},
};

TEST(WrittenModels, EachGetsItsMarkAndItsReason) {
  for (const ModelCase& each : kModelCases) {
    const json marks = model_marks(each.problem, each.model);
    EXPECT_EQ(marks["status"].get<std::string>(), each.status) << each.problem << marks.dump();
    EXPECT_NE(marks["message"].get<std::string>().find(each.words), std::string::npos)
        << marks["message"].dump();
  }
}

TEST(WrittenModels, AValueOpensToItsPartsInTheFrameAsItIsDrawn) {
  const json sheet = model_marks("system: T\n∀x □Fx",
                                 kTwoWorlds + "things: 0, 1\nsees: (u,v)\nF at v: 0")["sheet"];
  const json& parts = sheet["values"]["parts"];
  const json& whole = parts[sheet["values"]["formulas"][0]["part"].get<int>()];
  EXPECT_EQ(whole["value"], false);
  EXPECT_EQ(whole["from"][0][0], "x = 0");
  const json& first = parts[whole["from"][0][1].get<int>()];
  EXPECT_EQ(first["value"], true);
  EXPECT_EQ(first["from"].size(), 1);
  EXPECT_EQ(first["from"][0][0], "at v");
  EXPECT_EQ(sheet["missing"].size(), 2);
}

std::size_t expect_written_models_hold(const json& part) {
  if (part.is_object() && part.contains("picture")) {
    const json& written = part.at("written");
    EXPECT_EQ(model_marks(written["problem"], written["model"])["status"], "correct")
        << written.dump();
    return 1;
  }
  std::size_t count = 0;
  for (const json& inner : part.is_structured() ? part : json::array()) {
    count += expect_written_models_hold(inner);
  }
  return count;
}

TEST(WrittenModels, EachCountermodelOfTheGalleryCanBeEdited) {
  std::size_t count = expect_written_models_hold(marks_of("P ∨ Q :PR\nP :∧E 1"));
  for (const auto& file : std::filesystem::recursive_directory_iterator("web/examples")) {
    if (file.path().extension() == ".gn") {
      for (const Outcome& outcome : prove(file_text(file.path()), {.timeout_seconds = 600})) {
        count += expect_written_models_hold(json::parse(outcome.json()));
      }
    }
  }
  EXPECT_GT(count, 100);
}

TEST(WrittenModels, AnExerciseNeedsAProblemThatHasOne) {
  const std::string set = "exercises: t\nask: model\nexercise: a\nP |= P\nexercise: b\nP |= Q\n";
  const json exercises = marks_of(set)["exercises"];
  EXPECT_EQ(exercises[0]["message"], "This conclusion follows, so there is no countermodel.");
  EXPECT_EQ(exercises[1]["status"], "blank");
  EXPECT_EQ(cautions_on(set).size(), 1);
}

TEST(WrittenModels, EitherTellsAProofFromAModelAndGivesNothingAway) {
  const std::string set =
      "exercises: t\nask: either\nexercise: a\nP |= P v Q\nexercise: b\nP |= Q\n";
  EXPECT_TRUE(cautions_on(set).empty());
  const json blank = marks_of(set)["exercises"];
  EXPECT_EQ(blank[0]["message"], blank[1]["message"]);
  const json wrong = marks_of(set + "answer 1:\nP: true\nanswer 2:\nP: PR\nQ :Rr 1")["exercises"];
  EXPECT_EQ(wrong[0]["is_model"], true);
  EXPECT_EQ(wrong[0]["status"], "faulty");
  EXPECT_EQ(wrong[1]["is_model"], false);
  EXPECT_EQ(wrong[1]["status"], "faulty");
}

}  // namespace
}  // namespace gnomon::testing
