#include <gtest/gtest.h>

#include "files.hpp"
#include "marks.hpp"

namespace gnomon::testing {
namespace {

using Words = std::vector<std::string>;

std::string fixture(const std::string& name) {
  return file_text("tests/fixtures/exercises/" + name);
}

std::string link_in(const std::string& name) {
  const std::string text = fixture(name);
  return text.substr(0, text.find('\n'));
}

std::string replaced(std::string text, const std::string& old, const std::string& with) {
  EXPECT_NE(text.find(old), text.npos) << old;
  return text.replace(text.find(old), old.size(), with);
}

std::string wrapped(const std::string& text, std::size_t width, const std::string& row_break) {
  std::string rows;
  for (std::size_t start = 0; start < text.size(); start += width) {
    rows += (start > 0 ? row_break : "") + text.substr(start, width);
  }
  return rows;
}

nlohmann::json rows_for(const Words& texts, const std::string& teachers = "") {
  std::vector<HandedFile> files;
  for (const std::string& text : texts) {
    files.push_back({"file", text});
  }
  return nlohmann::json::parse(mark_class(files, {.exercises = teachers}).json)["rows"];
}

Words marks_in(const nlohmann::json& row) {
  Words marks;
  for (const nlohmann::json& cell : row["cells"]) {
    marks.push_back(cell.is_null() ? "" : cell["status"]);
  }
  return marks;
}

const Words kAnnsMarks = {"correct", "faulty", "blank"};

TEST(Class, ALinkIsFoundWhereverItStands) {
  const std::string link = link_in("link.txt");
  const std::string shortened = link.substr(0, 70) + "...";
  for (const std::string& text : Words{
           link,
           "Ann Lee: " + link + ".\nZoë will send hers later",
           "\"Lee, Ann\",\"" + link + "\",12",
           "Dear Dr Ray,\n<" + link + ">\nThanks",
           "<p><a href=\"" + link + "\">" + link + "</a></p>",
           "<p><a href=\"" + link + "\" class=\"_blanktarget\">" + shortened + "</a></p>",
           "<p>" + wrapped(link, 40, "<wbr>") + "</p>",
           "<a href=\"" + link.substr(0, 72) + "\">" + wrapped(link, 72, "</a><br>\n"),
           "<p>" + replaced(link, "=", "&#61;") + "</p>",
           wrapped(link, 72, "\r\n> > "),
           wrapped(replaced(link, "=", "=3D"), 75, "=\r\n"),
           "https://mail.example/?url=" + replaced(link, "#v1=", "%23v1%3D") + "&data=05",
           "[InternetShortcut]\nURL=" + link,
       }) {
    const nlohmann::json rows = rows_for({text});
    ASSERT_EQ(rows.size(), 1) << text;
    EXPECT_EQ(marks_in(rows[0]), kAnnsMarks) << text;
    EXPECT_EQ(rows[0]["notes"].size(), 0) << text;
  }
}

TEST(Class, ALinkMayBeWrappedAtAnyWidth) {
  for (std::size_t width = 20; width < 80; ++width) {
    const std::string mail = wrapped("Mine is " + link_in("link.txt"), width, "\n");
    EXPECT_EQ(marks_in(rows_for({mail})[0]), kAnnsMarks) << width;
  }
}

TEST(Class, AWordBelowAPlainLinkIsNoPartOfAnAnswer) {
  const std::string link =
      "https://example.edu/#text=exercises%3A%20A%0Aexercise%3A%20B%0Asymbolise%3A%20It%20rains.%0A"
      "solution%3A%20R%0Astudent%3A%20Bo%0Aanswer%201%3A%0A~~R";
  EXPECT_EQ(marks_in(rows_for({link + "\nThanks"})[0]), Words{"correct"});
  for (std::size_t width = 30; width < 80; ++width) {
    const std::string mail = wrapped(link + "%0A", width, "\n") + "\nThanks";
    EXPECT_EQ(marks_in(rows_for({mail})[0]), Words{"correct"}) << width;
  }
}

TEST(Class, ACutLinkIsNamedAndSpoilsNoOther) {
  const std::string link = link_in("link.txt");
  const nlohmann::json rows =
      rows_for({"Bo Ek: " + link.substr(0, link.size() - 9) + "\nAnn: " + link + "\nCy: ill"});
  ASSERT_EQ(rows.size(), 2);
  EXPECT_EQ(rows[0]["notes"], (Words{"Skipped. This link was cut off or changed on its way here.",
                                     "The link comes after “Bo Ek:”."}));
  EXPECT_EQ(marks_in(rows[1]), kAnnsMarks);
}

TEST(Class, AnswersFollowTheirExercises) {
  const std::string set = fixture("set.txt");
  const std::string top = "exercise: Contraposition";
  const std::string inserted = replaced(set, top, "exercise: New\nP |= P\n" + top);
  const nlohmann::json row = rows_for({fixture("hand-in.txt")}, inserted)[0];
  EXPECT_EQ(marks_in(row), (Words{"blank", "correct", "faulty", "blank"}));
  EXPECT_EQ(row["notes"], Words{"Its exercises differ from the teacher's: “New” is missing."});

  const std::string renamed = replaced(replaced(set, "Contraposition", "One"), "barks.", "barks!");
  EXPECT_EQ(marks_in(rows_for({fixture("hand-in.txt")}, renamed)[0]), kAnnsMarks);
}

TEST(Class, NumbersThatShiftDoNotMoveAnAnswer) {
  const std::string copy =
      "exercises: A\nexercise: 1\nP & Q |= P\nstudent: Bo\nanswer 1:\nP & Q :PR\nP :&E 1";
  const std::string set = "exercises: A\nexercise: 1\nP & Q |= Q\nexercise: 2\nP & Q |= P\n";
  EXPECT_EQ(marks_in(rows_for({copy}, set)[0]), (Words{"blank", "correct"}));
}

TEST(Class, TheTeachersOwnAnswersAreNoOnesMarks) {
  const std::string copy =
      "exercises: Week 3\nexercise: Other\nR |= R\nstudent: Bo\nanswer 1:\nR :PR";
  const nlohmann::json row = rows_for({copy}, fixture("hand-in.txt"))[0];
  EXPECT_EQ(marks_in(row), Words(3, "blank"));
  EXPECT_EQ(row["notes"][1], "Its work on “Other” is to no exercise.");
}

TEST(Class, EachOddityIsNotedInItsRow) {
  const std::string ann = fixture("hand-in.txt");
  const std::string bo = replaced(ann, "Ann Lee", "Bo");
  const auto notes = [](const Words& files, const std::string& teachers = "") {
    return rows_for(files, teachers).back()["notes"].get<Words>();
  };
  const std::string altered = replaced(bo, "(D(x) → B(x))", "(D(x) ∧ B(x))");
  EXPECT_EQ(notes({ann, altered}),
            Words{"Its exercises differ from the others': “Dogs” is changed."});
  EXPECT_EQ(notes({altered}, link_in("link.txt")),
            Words{"Its exercises differ from the teacher's: “Dogs” is changed."});
  EXPECT_EQ(notes({ann + bo}), Words{"Its file has 2 hand-ins."});
  EXPECT_EQ(notes({ann + bo.substr(bo.find("student:"))}), Words{"Its file has 2 hand-ins."});
  EXPECT_EQ(notes({bo + link_in("link.txt")}), Words{"Its file has 2 hand-ins."});
  EXPECT_EQ(notes({ann, replaced(ann, "Ann Lee", "ann  lee")}),
            Words{"2 hand-ins have this name."});
  EXPECT_EQ(notes({ann + "answer 9:\nP"}, ann), Words{"Answer 9 is to no exercise."});
  EXPECT_EQ(notes({replaced(ann, "student: Ann Lee", "")}), Words{"It has no student's name."});
  EXPECT_EQ(notes({ann, "%PDF-1.4"}), Words{"Skipped. It is not plain text."});
  EXPECT_EQ(notes({ann, ""}), Words{"Skipped. It has no link, no set of exercises and no proof."});
}

TEST(Class, AWorkspaceHasAColumnOfItsOwn) {
  const nlohmann::json rows = rows_for({fixture("hand-in.txt"), fixture("workspace-link.txt")});
  EXPECT_EQ(marks_in(rows[1]), (Words{"", "", "", "correct"}));
  EXPECT_EQ(rows[1]["correct"], 1);
}

TEST(Class, NothingToMarkAgainstIsAnError) {
  EXPECT_THROW(rows_for({fixture("hand-in.txt")}, "\n"), std::invalid_argument);
}

TEST(Cautions, NameWhatCannotBeReadOrSolved) {
  EXPECT_EQ(cautions_on(fixture("hand-in.txt")), Words());
  const auto first = [](const std::string& rows) {
    return cautions_on("exercises: A\nexercise: B\n" + rows).at(0);
  };
  EXPECT_EQ(first("P |= Q"),
            "Exercise 1. Line 3: This conclusion does not follow, so it has no proof.");
  EXPECT_EQ(first("rules: &I\nP & Q |= Q"),
            "Exercise 1. No proof was found with the rules that it allows.");
  EXPECT_TRUE(first("symbolise: It rains.\nsolution: R &").starts_with("Exercise 1. Line"));
}

}  // namespace
}  // namespace gnomon::testing
