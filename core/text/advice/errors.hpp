// What other notations have and ours lacks, and what to write instead.
#pragma once

#include "text/notation/statement.hpp"

namespace gnomon {

constexpr std::string_view kEnglishAdvice =
    "English must be put into symbols, one statement to a line. For “All men are mortal. Socrates "
    "is a man. So he is mortal”, write “forall x. Man(x) -> Mortal(x)”, “Man(socrates)” and “prove "
    "Mortal(socrates)”.";

constexpr std::string_view kMoreEnglish = "This too looks like English.";

// For a statement that cannot be read.
bool is_english(const Statement& statement);

// The likely cause of a statement's error, if one shows where the parser gave up or before it.
ReadError explain(const Statement& statement, ReadError error);

}  // namespace gnomon
