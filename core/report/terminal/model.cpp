// A countermodel for the terminal.
#include "report/english/counterexample.hpp"
#include "report/english/model_names.hpp"
#include "report/english/model_picture.hpp"
#include "report/english/model_why.hpp"
#include "report/terminal/terminal.hpp"

namespace gnomon {
namespace {

std::string world_text(const Picture& picture, WorldId id) {
  const Picture::Node& world = picture.worlds[id];
  std::string text = "  " + world.name + (id == 0 ? " (actual): " : ": ");
  text += (world.facts.empty() ? "no atom is true" : joined(world.facts, ", ")) + "\n";
  for (const std::string& line : world.order) {
    text += "      " + line + "\n";
  }
  for (const Picture::Edge& edge : picture.edges) {
    if (edge.from == id) {
      text += "      → " + world_name(edge.to) + "  " + joined(edge.labels, "; ") + "\n";
    }
  }
  return text;
}

std::string picture_text(const Picture& picture) {
  std::string text;
  for (const Picture::Range& range : picture.sorts) {
    text += "  " + range.title + ": " + joined(range.elements, ", ") + "\n";
  }
  for (const std::string& line : picture.functions) {
    text += "      " + line + "\n";
  }
  for (WorldId world = 0; world < picture.worlds.size(); ++world) {
    text += world_text(picture, world);
  }
  text += "At w0:\n";
  for (const Picture::Row& row : picture.formulas) {
    text += row.values.front() == Truth::True ? "  true   " : "  false  ";
    text += row.label.value_or("goal") + ": " + row.text + "\n";
  }
  return text + joined(picture.notes, "\n") + "\n";
}

std::string model_text(const std::string& why, const Model& model,
                       const std::optional<Picture>& picture) {
  return why + "\nCountermodel: " + summary_of(model) + "\n" +
         (picture ? picture_text(*picture)
                  : "  It is too large to print. The JSON has all of it.\n");
}

}  // namespace

std::string model_text(const Problem& problem, const Model& model) {
  return model_text(why_goal_fails(problem, model).sentence, model, picture_of(problem, model));
}

std::string model_text(const Counterexample& counterexample) {
  return model_text(why_of(counterexample), *counterexample.model, picture_of(counterexample));
}

}  // namespace gnomon
