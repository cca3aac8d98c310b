// A system is a row of conditions. Whatever row is added, no verdict may be wrong.
#include <gtest/gtest.h>

#include "ethics/solve.hpp"
#include "text/read.hpp"

namespace gnomon {
namespace {

// The fifteen systems of the modal cube.
std::vector<FrameConditions> all_frames() {
  std::vector<FrameConditions> frames;
  for (unsigned bits = 0; bits < 32; ++bits) {
    const auto has = [&](unsigned bit) { return (bits >> bit & 1) != 0; };
    const FrameConditions frame = with_consequences({has(0), has(1), has(2), has(3), has(4)});
    if (std::find(frames.begin(), frames.end(), frame) == frames.end()) {
      frames.push_back(frame);
    }
  }
  return frames;
}

Result solved(const std::string& text, FrameConditions frame) {
  Problem problem = read_problems(text).at(0);
  problem.logic.system = {"new", frame};
  return solve(problem, {.seconds = 600, .work = 500'000});
}

TEST(Frames, MakeTheModalCube) {
  EXPECT_EQ(all_frames().size(), 15);
  for (const FrameConditions& frame : all_frames()) {
    EXPECT_EQ(with_consequences(frame), frame);
    EXPECT_EQ(system_with(frame).frame, frame);
  }
  for (const System& system : kSystems) {
    EXPECT_EQ(with_consequences(system.frame), system.frame) << system.name;
  }
}

TEST(Frames, AreNamedByTheirAxiomsToo) {
  for (const auto& [axioms, name] : {std::pair{"KD45", "D45"},
                                     {"kt", "T"},
                                     {"KT4", "S4"},
                                     {"KTB", "B"},
                                     {"KB4", "KB5"},
                                     {"KDB4", "S5"}}) {
    EXPECT_EQ(system_named(axioms).value().name, name);
  }
  for (const char* name : {"", "S3", "K6", "S4.2", "GL"}) {
    EXPECT_FALSE(system_named(name)) << name;
  }
}

TEST(Frames, AnAxiomIsProvedByItsConditionAndRefutedWithoutIt) {
  const std::pair<const char*, bool FrameConditions::*> axioms[] = {
      {"[]p |= <>p", &FrameConditions::is_serial},
      {"[]p |= p", &FrameConditions::is_reflexive},
      {"p |= []<>p", &FrameConditions::is_symmetric},
      {"[]p |= [][]p", &FrameConditions::is_transitive},
      {"<>p |= []<>p", &FrameConditions::is_euclidean}};
  for (const FrameConditions& frame : all_frames()) {
    for (const auto& [text, condition] : axioms) {
      EXPECT_EQ(solved(text, frame).status, frame.*condition ? Status::Proved : Status::Refuted)
          << text;
    }
  }
}

TEST(Frames, TransitiveDoesNotMeanReflexive) {
  constexpr FrameConditions kK4 = {.is_transitive = true};
  EXPECT_EQ(solved("[]p |= [][][]p", kK4).status, Status::Proved);
  for (const char* text : {"[]p |= p", "[][]p |= []p", "<>q, []p |= p", "[]([]p -> p) |= []p"}) {
    const Result result = solved(text, kK4);
    EXPECT_EQ(result.status, Status::Refuted) << text;
    EXPECT_TRUE(result.faults.empty()) << text;
  }
}

}  // namespace
}  // namespace gnomon
