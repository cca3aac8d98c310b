// What the findings and the rulings of a judgement come to.
#pragma once

#include <optional>
#include <vector>

#include "ethics/judgement.hpp"

namespace gnomon::ethics {

// The connectives of three values: undecided unless the decided parts settle it.
constexpr Standing standing_of(bool is_met) {
  return is_met ? Standing::Met : Standing::Failed;
}
constexpr Standing opposite(Standing standing) {
  return standing == Standing::Undecided ? standing : standing_of(standing == Standing::Failed);
}
constexpr Standing both(Standing left, Standing right) {
  return left == Standing::Met || right == Standing::Failed ? right : left;
}
constexpr Standing either(Standing left, Standing right) {
  return opposite(both(opposite(left), opposite(right)));
}

// For each question, the finding that answers it.
std::vector<std::optional<std::size_t>> findings_by_question(const Judgement& judgement);
// For each question, whether it follows. Takes the findings as checked.
std::vector<Standing> answers_of(const Judgement& judgement);

// Whether the picture's questions have the answers that they should. An agent whose beliefs
// contradict each other has no picture but the laws, and the verdict warns of that.
bool is_picture_confirmed(const Judgement& judgement);

// Met when the option is permitted.
Standing standing_of(const Assessment& assessment);

// Proved if no clause of any option is undecided, else Unknown.
Status status_of(const Judgement& judgement);

// All the options, by falling net utility.
std::vector<std::size_t> ranking_of(const Store& store, const Survey& survey);

struct Selection {
  // The permitted options of greatest net utility.
  std::vector<std::size_t> best;
  // The undecided options that could win or tie. With any, the most ethical option is undecided.
  std::vector<std::size_t> contenders;
};

Selection selection_of(const Store& store, const Survey& survey, const Appraisal& appraisal);

}  // namespace gnomon::ethics
