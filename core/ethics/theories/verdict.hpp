// What the findings and the rulings of a judgement come to.
#pragma once

#include <optional>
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

// The problem with her beliefs in its laws, and the plans that were found among its options.
Problem as_judged(const Problem& stated, const Judgement& judgement);

// Met when the option is permitted.
Standing standing_of(const Assessment& assessment);

// Proved if no plan is missing and no clause of any option is undecided, else Unknown.
Status status_of(const Judgement& judgement);

// All the options, by falling net utility.
std::vector<std::size_t> ranking_of(const Store& store, const Survey& survey);

// A plan that was found yields to a shorter option.
bool loses_tie(const Problem& problem, std::size_t option, std::size_t other);

struct Selection {
  // The permitted options of greatest net utility, but for those that lose a tie.
  std::vector<std::size_t> best;
  // Those that could win or tie, if they are permitted or if a change of timing is worth enough.
  // With any, the most ethical option is undecided.
  std::vector<std::size_t> contenders;
};

Selection selection_of(const Problem& problem, const Survey& survey, const Appraisal& appraisal);

// Those to show: the few best of the plans that were found, and then all that are listed.
std::vector<std::size_t> options_in_focus(const Problem& problem, const Judgement& judgement);

}  // namespace gnomon::ethics
