// A countermodel for the terminal.
#include "report/english/counterexample.hpp"
#include "report/english/model_names.hpp"
#include "report/english/model_picture.hpp"
#include "report/english/model_why.hpp"
#include "report/terminal/terminal.hpp"

#include <algorithm>
#include <map>

namespace gnomon {
namespace {

bool share_cluster(const Picture& picture, WorldId one, WorldId other) {
  return std::any_of(picture.clusters.begin(), picture.clusters.end(), [&](const auto& cluster) {
    return std::binary_search(cluster.worlds.begin(), cluster.worlds.end(), one) &&
           std::binary_search(cluster.worlds.begin(), cluster.worlds.end(), other);
  });
}

std::string atoms_text(const Picture::Node& world, bool shows_all) {
  std::vector<std::string> atoms = shows_all ? world.facts : world.key_facts;
  if (!shows_all && world.idle_facts > 0) {
    atoms.push_back("(" + std::to_string(world.idle_facts) + " left out)");
  }
  return atoms.empty() ? "no atom is true" : joined(atoms, ", ");
}

std::string world_text(const Picture& picture, WorldId id, bool shows_all) {
  const Picture::Node& world = picture.worlds[id];
  std::string text = "  " + world.name + (id == 0 ? " (actual): " : ": ");
  text += atoms_text(world, shows_all) + "\n";
  text += indented(world.order, "      ") + indented(world.remarks, "      ");
  std::map<WorldId, std::vector<std::string>> labels;
  for (const std::vector<Picture::Edge>* edges : {&picture.edges, &picture.implied}) {
    for (const Picture::Edge& edge : *edges) {
      if (edge.from == id && !share_cluster(picture, id, edge.to)) {
        labels[edge.to].insert(labels[edge.to].end(), edge.labels.begin(), edge.labels.end());
      }
    }
  }
  for (const auto& [to, texts] : labels) {
    text += "      → " + world_name(to) + "  " + joined(texts, "; ") + "\n";
  }
  return text;
}

std::string picture_text(const Picture& picture, bool shows_all) {
  std::string text;
  for (const Picture::Range& range : picture.sorts) {
    text += "  " + range.title + ": " + joined(range.elements, ", ") + "\n";
  }
  text += indented(picture.functions, "      ");
  for (WorldId world = 0; world < picture.worlds.size(); ++world) {
    text += world_text(picture, world, shows_all);
  }
  for (const Picture::Cluster& cluster : picture.clusters) {
    text += "  Among " + listed(mapped(cluster.worlds, world_name), kWholeList) + ", " +
            cluster.label + "\n";
  }
  text += "At w0:\n";
  for (const Picture::Row& row : picture.formulas) {
    text += row.values.front() == Truth::True ? "  true   " : "  false  ";
    text += row.label.value_or("goal") + ": " + row.text + "\n";
  }
  const auto has_idle_facts = [](const Picture::Node& world) { return world.idle_facts > 0; };
  if (!shows_all && std::any_of(picture.worlds.begin(), picture.worlds.end(), has_idle_facts)) {
    text +=
        "The explanation does not need the true atoms that are left out. To see them, ask for the "
        "steps.\n";
  }
  return text + joined(picture.notes, "\n") + "\n";
}

std::string model_text(const Why& why, const Model& model, const std::optional<Picture>& picture,
                       bool shows_all) {
  std::string reasons;
  for (const Why::Line& line : why.lines) {
    reasons +=
        std::string(2 * line.depth, ' ') + (line.depth > 0 ? "- " : "") + line.sentence + "\n";
  }
  return reasons + "Countermodel: " + summary_of(model, picture) + "\n" +
         (picture ? picture_text(*picture, shows_all)
                  : "  It is too large to print. The JSON has all of it.\n");
}

}  // namespace

std::string model_text(const Problem& problem, const Model& model, bool shows_all) {
  const Why why = why_goal_fails(problem, model);
  return model_text(why, model, picture_of(problem, model, why), shows_all);
}

std::string model_text(const Counterexample& counterexample) {
  const Why why = why_of(counterexample);
  return model_text(why, *counterexample.model, picture_of(counterexample, why), true);
}

}  // namespace gnomon
