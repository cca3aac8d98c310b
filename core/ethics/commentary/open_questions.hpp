// What a verdict needs to know and the text does not say.
#pragma once

#include <vector>

#include "ethics/theories/lexicon.hpp"

namespace gnomon::ethics {

// For the first few options whose clauses an answer would help to decide.
std::vector<UseQuestion> use_questions(const Problem& problem, const Judgement& judgement,
                                       Budget& budget);

// As in "collision uses man", one line for each event.
std::vector<std::string> answer_to(const Problem& problem, const UseQuestion& question,
                                   bool is_used);
// As in "collision works by way of man".
std::string use_text(const Problem& problem, const UseQuestion& question);
// Ends as in "Does it work by way of man?".
std::string question_text(const Problem& problem, const UseQuestion& question);
// As in "push is not permitted under DDE".
std::string outcome_of(const Problem& problem, const UseQuestion& question, bool is_used);

// The positions of the worths that count once, where that leaves a clause or the choice undecided.
std::vector<std::size_t> worths_left_open(const Problem& problem, const Judgement& judgement,
                                          Budget& budget);

}  // namespace gnomon::ethics
