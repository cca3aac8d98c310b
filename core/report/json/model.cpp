// Countermodels to and from JSON. See docs/models.md.
#include <limits>
#include <nlohmann/json.hpp>
#include <type_traits>
#include <utility>

#include "check/check.hpp"
#include "logic/constants.hpp"
#include "logic/modalities.hpp"
#include "report/english/counterexample.hpp"
#include "report/english/model_picture.hpp"
#include "report/english/model_rows.hpp"
#include "report/english/model_why.hpp"
#include "report/json/fields.hpp"
#include "report/json/model_vocabulary.hpp"
#include "report/json/object.hpp"
#include "teaching/marking.hpp"

namespace gnomon {
namespace {

// Reading a number takes time that grows with the square of its length.
constexpr std::size_t kLongestNumber = 20'000;

// A list that starts with `first`.
Json row_of(Json first, const Tuple& rest) {
  Json row = rest;
  row.insert(row.begin(), std::move(first));
  return row;
}

Json write_element(const Store& store, const Element& element) {
  Json json = object_of({{"sort", element.group}});
  if (element.number) {
    json["number"] = store.name(*element.number);
  }
  if (element.is_stretch) {
    json["stretch"] = true;
  }
  return json;
}

Json write_function(const Store& store, const FunctionTable& table) {
  const auto write_entry = [](const auto& entry) { return row_of(entry.value, entry.args); };
  return object_of({{"name", spelling_of(store, table.symbol)},
                    {"places", table.places},
                    {"entries", mapped(table.entries, write_entry)},
                    {"otherwise", table.otherwise}});
}

Json write_relation(const Store& store, const Relation& relation) {
  return object_of(
      {{"pattern", spelling_of(store, relation.pattern)}, {"places", relation.places}});
}

Json write_arrow(const Store& store, const Arrow& arrow) {
  const Operator& op = operator_of(arrow.kind);
  Json json = row_of(op.name, {arrow.to});
  if (op.agents > 0) {
    json.push_back(arrow.agent);
  }
  if (op.timed) {
    json.push_back(arrow.time);
  }
  if (const std::string& box = store.name(arrow.modality()); !box.empty()) {
    json.push_back(box);
  }
  return json;
}

Json write_world(const Store& store, const World& world) {
  const auto write = [&](const Arrow& arrow) { return write_arrow(store, arrow); };
  Json json = object_of({{"facts", world.facts}, {"arrows", mapped(world.arrows, write)}});
  if (!world.ranks.empty()) {
    json["ranks"] = world.ranks;
  }
  for (const auto& [better, worse] : world.betterness) {
    json["better"].push_back(Tuple{better, worse});
  }
  return json;
}

Json write_truth(Truth value) {
  return value == Truth::Open ? Json() : Json(value == Truth::True);
}

Json write_ranking(const Picture::Ranking& ranking) {
  const auto write = [](const Picture::Conditional& each) {
    return object_of({{"formula", each.text}, {"value", each.is_true}, {"best", each.best}});
  };
  return object_of(
      {{"ranks", ranking.ranks}, {"conditionals", mapped(ranking.conditionals, write)}});
}

Json write_drawing(const Picture& picture) {
  Json json;
  json["worlds"] = mapped(picture.worlds, [](const Picture::Node& world) {
    return object_of({{"name", world.name},
                      {"facts", world.facts},
                      {"order", world.order},
                      {"key_facts", world.key_facts},
                      {"idle_facts", world.idle_facts},
                      {"remarks", world.remarks}});
  });
  const auto write_edge = [](const Picture::Edge& edge) {
    return object_of({{"from", edge.from}, {"to", edge.to}, {"labels", edge.labels}});
  };
  json["edges"] = mapped(picture.edges, write_edge);
  json["implied"] = mapped(picture.implied, write_edge);
  json["clusters"] = mapped(picture.clusters, [](const Picture::Cluster& cluster) {
    return object_of({{"worlds", cluster.worlds}, {"label", cluster.label}});
  });
  json["domain"] = picture.domain;
  json["sorts"] = mapped(picture.sorts, [](const Picture::Range& range) {
    return object_of({{"title", range.title}, {"elements", range.elements}});
  });
  json["functions"] = picture.functions;
  json["formulas"] = mapped(picture.formulas, [](const Picture::Row& formula) {
    return object_of({{"label", formula.label ? Json(*formula.label) : Json()},
                      {"formula", formula.text},
                      {"value", write_truth(formula.values.front())},
                      {"values", mapped(formula.values, write_truth)}});
  });
  return json;
}

template <typename Read>
auto read_list(const Json& json, Read read) {
  return mapped(as_list(json), read);
}

std::uint32_t read_position(const Json& json) {
  return as_count(json, std::numeric_limits<std::uint32_t>::max());
}

Tuple read_positions(const Json& json) {
  return read_list(json, read_position);
}

// The first position of a row, and the rest.
std::pair<std::uint32_t, Tuple> read_row(const Json& json) {
  const Tuple row = read_positions(json);
  require(!row.empty(), "the model has an empty row");
  return {row.front(), Tuple(row.begin() + 1, row.end())};
}

Element read_element(Store& store, const Json& json) {
  Element element{read_position(member(json, "sort"))};
  if (json.contains("number")) {
    const std::string& digits = as_text(json["number"]);
    require(digits.size() <= kLongestNumber, "an element's number is too long");
    element.number = read_numeral(store, digits);
    require(element.number.has_value(), "an element's number cannot be read");
  }
  if (json.contains("stretch")) {
    require(json["stretch"].is_boolean(), "an element's \"stretch\" is not true or false");
    element.is_stretch = json["stretch"].get<bool>();
  }
  return element;
}

Category read_category(const Json& json) {
  for (const Category category : kCategories) {
    if (name_of(category) == as_text(json)) {
      return category;
    }
  }
  throw Rejected("the model has a sort of no known kind");
}

FunctionTable read_function(const ModelVocabulary& vocabulary, const Json& json) {
  const auto read_entry = [](const Json& entry) {
    auto [value, args] = read_row(entry);
    return FunctionTable::Entry{std::move(args), value};
  };
  return {vocabulary.function(as_text(member(json, "name"))),
          read_positions(member(json, "places")), read_list(member(json, "entries"), read_entry),
          read_position(member(json, "otherwise"))};
}

Relation read_relation(const ModelVocabulary& vocabulary, const Json& json) {
  return {vocabulary.pattern(read_list(member(json, "pattern"), as_text)),
          read_positions(member(json, "places"))};
}

Fact read_fact(const Json& json) {
  auto [relation, args] = read_row(json);
  return {relation, std::move(args)};
}

Arrow read_arrow(Store& store, const Json& json) {
  require(json.is_array() && !json.empty(), "an arrow is not a list");
  const std::string& name = as_text(json[0]);
  for (const Operator& op : operators()) {
    if (op.name == name && op.kind == Kind::Necessarily && json.size() == 3) {
      const Symbol box = box_named(store, op.kind, as_text(json[2]));
      return {.kind = op.kind, .to = read_position(json[1]), .box = box};
    }
    if (op.name == name) {
      require(json.size() == 2 + op.places(), "an arrow has the wrong number of places");
      return {op.kind, read_position(json[1]), op.agents > 0 ? read_position(json[2]) : 0,
              op.timed ? read_position(json.back()) : 0};
    }
  }
  throw Rejected("an arrow is of no operator");
}

World read_world(Store& store, const Json& json) {
  const auto read = [&](const Json& arrow) { return read_arrow(store, arrow); };
  const auto read_pair = [](const Json& pair) {
    const Tuple worlds = read_positions(pair);
    require(worlds.size() == 2, "betterness is not between two worlds");
    return std::pair(worlds[0], worlds[1]);
  };
  return {read_positions(member(json, "facts")), read_list(member(json, "arrows"), read),
          json.contains("ranks") ? read_positions(json["ranks"]) : Tuple(),
          read_list(optional_list(json, "better"), read_pair)};
}

Json write_model(const Problem& problem, const Model& model, const Why& why,
                 const std::optional<Picture>& picture) {
  const Store& store = *problem.store;
  Json json = object_of({{"summary", summary_of(model, picture)}, {"why", why.text()}});
  for (const Why::Line& line : why.lines) {
    json["reasons"].push_back(object_of({{"depth", line.depth}, {"text", line.sentence}}));
  }
  if (picture) {
    json["picture"] = write_drawing(*picture);
    json["picture"]["path"] = why.path();
    json["picture"]["notes"] = picture->notes;
    if (const Preference* system = problem.logic.preference) {
      json["picture"]["order"] = system->is_centred  ? "spheres"
                                 : system->is_ranked ? "ranks"
                                                     : "pairs";
      json["picture"]["rankings"] = mapped(picture->rankings, write_ranking);
    }
  }
  json["elements"] =
      mapped(model.elements, [&](const Element& each) { return write_element(store, each); });
  if (!model.categories.empty()) {
    json["sorts"] = mapped(model.categories, [](Category category) { return name_of(category); });
  }
  json["ranks"] = model.ranks;
  json["agent_sort"] = model.agent_group;
  json["time_sort"] = model.time_group;
  json["functions"] = mapped(
      model.functions, [&](const FunctionTable& each) { return write_function(store, each); });
  json["relations"] =
      mapped(model.relations, [&](const Relation& each) { return write_relation(store, each); });
  json["facts"] =
      mapped(model.facts, [](const Fact& fact) { return row_of(fact.relation, fact.args); });
  json["worlds"] =
      mapped(model.worlds, [&](const World& each) { return write_world(store, each); });
  return json;
}

// What the page's editor starts from. A question that was asked on the way has no source.
void add_written(Json& json, const Problem& problem, const Model& model) {
  constexpr std::size_t kLongestSource = 20'000;
  if (!json.contains("picture") || problem.source.size() > kLongestSource) {
    return;
  }
  const auto stated = problem.source.empty() ? rows_to_prove(problem) : problem.source;
  if (const auto rows = stated ? model_as_rows(problem, model) : std::nullopt) {
    json["written"] = object_of({{"problem", *stated}, {"model", *rows}});
  }
}

}  // namespace

Json write_model(const Problem& problem, const Model& model) {
  const Why why = why_goal_fails(problem, model);
  Json json = write_model(problem, model, why, picture_of(problem, model, why));
  add_written(json, problem, model);
  return json;
}

Json write_model(const Counterexample& counterexample) {
  const Why why = why_of(counterexample);
  Json json = write_model(counterexample.question, *counterexample.model, why,
                          picture_of(counterexample, why));
  // The question of a symbolisation has its solution.
  if (!counterexample.sentence) {
    add_written(json, counterexample.question, *counterexample.model);
  }
  return json;
}

Model read_model(const Problem& problem, const Json& json) {
  const ModelVocabulary vocabulary(problem);
  Model model;
  model.elements = read_list(member(json, "elements"),
                             [&](const Json& each) { return read_element(*problem.store, each); });
  model.categories = read_list(optional_list(json, "sorts"), read_category);
  model.ranks = read_positions(member(json, "ranks"));
  model.agent_group = read_position(member(json, "agent_sort"));
  model.time_group = read_position(member(json, "time_sort"));
  model.functions = read_list(member(json, "functions"),
                              [&](const Json& each) { return read_function(vocabulary, each); });
  model.relations = read_list(member(json, "relations"),
                              [&](const Json& each) { return read_relation(vocabulary, each); });
  model.facts = read_list(member(json, "facts"), read_fact);
  model.worlds = read_list(member(json, "worlds"),
                           [&](const Json& each) { return read_world(*problem.store, each); });
  return model;
}

}  // namespace gnomon
