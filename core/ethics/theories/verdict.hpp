// What the findings and the rulings of a judgement come to.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ethics/judgement.hpp"

namespace gnomon::ethics {

// For each question, the finding that answers it.
std::vector<std::optional<std::size_t>> findings_by_question(const Judgement& judgement);
// For each question, whether it follows. Takes the findings as checked.
std::vector<Standing> answers_of(const Judgement& judgement);

// Whether the picture's questions have the answers that they should. An agent whose beliefs
// contradict each other has no picture but the laws, and the verdict warns of that.
bool is_picture_confirmed(const Judgement& judgement);

// "pull", or "doing nothing".
std::string option_name(const Problem& problem, Expr option);

// Met when the option is permitted.
Standing standing_of(const Assessment& assessment);

// Proved if no clause of any option is undecided, else Unknown.
Status status_of(const Judgement& judgement);

// All the options, by falling net utility.
std::vector<std::size_t> ranking_of(const Store& store, const Survey& survey);

struct Selection {
  // The permitted options of greatest net utility.
  std::vector<std::size_t> best;
  // Those that could win or tie, if they are permitted or if a change of timing is worth enough.
  // With any, the most ethical option is undecided.
  std::vector<std::size_t> contenders;
};

Selection selection_of(Store& store, const Survey& survey, const Appraisal& appraisal);

}  // namespace gnomon::ethics
