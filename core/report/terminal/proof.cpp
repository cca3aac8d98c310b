#include <set>
#include <utility>

#include "report/english/argument.hpp"
#include "report/english/fitch.hpp"
#include "report/english/reliance.hpp"
#include "report/english/sentences.hpp"
#include "report/terminal/terminal.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

constexpr std::size_t kMostStepsShown = 2000;
constexpr std::size_t kDeepestIndent = 30;

std::string numbered(std::size_t number, std::size_t width) {
  const std::string digits = std::to_string(number);
  return std::string(width - digits.size(), ' ') + digits + ". ";
}

std::string bars(std::size_t depth) {
  return scope_lines(std::min(depth, kDeepestIndent));
}

std::string reason_for(Display& display, StepId id) {
  const Step& step = display.proof().steps[id];
  std::string reason = step_title(step);
  if (step.rule == Rule::Assumption) {
    reason += " " + display.problem().assumptions[step.source].label;
  }
  const auto number = [](StepId premise) { return std::to_string(premise + 1); };
  reason += step.premises.empty() ? "" : " " + joined(mapped(step.premises, number), ", ");
  std::string_view joint = "; ";
  std::set<std::string> shown;
  for (const ShownBinding& binding : display.bindings(id)) {
    const std::string text = binding.variable + " := " + binding.term;
    if (shown.insert(text).second) {
      reason += std::exchange(joint, ", ");
      reason += text;
    }
  }
  return reason;
}

std::string steps_text(Display& display) {
  const std::size_t count = display.proof().steps.size();
  if (count > kMostStepsShown) {
    return "The proof has " + std::to_string(count) + " steps. Its JSON holds them all.\n";
  }
  const Boxes layout = boxes_of(*display.problem().store, display.proof());
  const std::size_t width = std::to_string(count).size() + 2;
  std::string text = "Steps\n";
  auto box = layout.boxes.begin();
  for (StepId id = 0; id < count; ++id) {
    for (; box != layout.boxes.end() && box->first_step == id; ++box) {
      text += std::string(width + 2, ' ') + bars(box->depth - 1) + "┌ Inside " +
              box_title(display, *box) + ", to show " + display.show(box->formula, id) + "\n";
    }
    const std::optional<std::size_t> own = layout.of_step[id];
    text += numbered(id + 1, width) + bars(own ? layout.boxes[*own].depth : 0);
    text += display.show(display.claim(id), id);
    if (const std::optional<Expr> proviso = display.proviso(id)) {
      text += ", provided " + display.show(*proviso, id);
    }
    text += "   [" + reason_for(display, id) + "]\n";
  }
  return text;
}

std::string reliance_text(const Problem& problem, const Proof& proof) {
  const Reliance reliance = reliance_of(problem, proof);
  std::string text;
  if (shows_contradiction(problem, proof)) {
    text +=
        "Anything follows, since these assumptions are contradictory: " + listed(reliance.used) +
        ".\n";
  }
  if (!reliance.unused.empty()) {
    text += "Not needed: " + listed(reliance.unused) + ".\n";
  }
  return text + indented(reliance.trusted, "Assumed. ") + indented(reliance.notes, "");
}

}  // namespace

std::string proof_text(const Problem& problem, const Proof& proof, ProofViews views) {
  const bool shows_fitch = views.fitch && proof.fitch;
  std::string text;
  if (views.fitch && !problem.world_talk) {
    text +=
        shows_fitch ? "Proof\n" + fitch_rows(problem, *proof.fitch) : about_no_fitch_proof() + "\n";
  }
  text += "Argument\n";
  std::size_t number = 0;
  for (const ArgumentItem& claim : argument_of(problem, proof)) {
    text += numbered(++number, 3) + claim.text + "\n";
  }
  if (views.steps || !(shows_fitch || (problem.world_talk && proof.outlined))) {
    const Proof in_order = arranged(*problem.store, proof);
    Display display(problem, in_order);
    text += steps_text(display);
  }
  return text + reliance_text(problem, proof);
}

}  // namespace gnomon
