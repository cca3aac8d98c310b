#include "report/english/counterexample.hpp"

namespace gnomon {

Why why_of(const Counterexample& counterexample) {
  if (counterexample.sentence) {
    return {{{0, "This is all that there is in it."}}};
  }
  return why_goal_fails(counterexample.question, *counterexample.model,
                        "Here " + counterexample.goal_label);
}

std::optional<Picture> picture_of(const Counterexample& counterexample, const Why& why) {
  std::optional<Picture> picture = picture_of(counterexample.question, *counterexample.model, why);
  if (!picture) {
    return std::nullopt;
  }
  for (Picture::Row& row : picture->formulas) {
    row.label = row.label.value_or(counterexample.goal_label);
    if (counterexample.sentence && row.label == kSentenceLabel) {
      row.text = *counterexample.sentence;
    }
  }
  return picture;
}

}  // namespace gnomon
