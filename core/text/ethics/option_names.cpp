#include "text/ethics/option_names.hpp"

#include <algorithm>

#include "logic/ethics/dilemma.hpp"
#include "text/print/print.hpp"
#include "text/print/spoken.hpp"
#include "text/words.hpp"

namespace gnomon::ethics {
namespace {

std::vector<std::string> step_names(const Problem& problem, const std::vector<Expr>& steps) {
  return mapped(steps, [&](Expr step) { return as_noun(problem, step); });
}

}  // namespace

std::string option_text(const Problem& problem, Expr option) {
  const auto symbols = [&](Expr step) { return print(problem, step, {.longest = 300}); };
  return joined(mapped(steps_of(*problem.store, option), symbols), " then ");
}

std::string option_words(const Problem& problem, Expr option) {
  return joined(step_names(problem, steps_of(*problem.store, option)), " then ");
}

// A clause may speak of doing nothing where that is no option.
std::string option_name(const Problem& problem, Expr option) {
  const std::vector<Expr>& options = problem.dilemma->options;
  const bool is_inaction = option == problem.dilemma->inaction ||
                           std::find(options.begin(), options.end(), option) == options.end();
  return is_inaction ? "doing nothing" : option_words(problem, option);
}

std::string repertoire_text(const Problem& problem) {
  const Repertoire& repertoire = *problem.dilemma->repertoire;
  const std::string length =
      repertoire.longest == 1 ? "one step"
                              : "up to " + std::to_string(repertoire.longest) + " different steps";
  return "the plans of " + length + " out of " + listed(step_names(problem, repertoire.steps));
}

}  // namespace gnomon::ethics
