// Proofs to and from JSON. See docs/json.md.
#include <nlohmann/json.hpp>

#include "check/check.hpp"
#include "explain/argument.hpp"
#include "explain/reliance.hpp"
#include "explain/sentences.hpp"
#include "explain/shadow_view.hpp"
#include "json/expressions.hpp"
#include "json/fields.hpp"
#include "logic/principles.hpp"

namespace gnomon {
namespace {

constexpr std::size_t kMostStepsExplained = 20'000;

template <typename Position>
Json counted_from_one(const std::vector<Position>& positions) {
  Json numbers = Json::array();
  for (Position position : positions) {
    numbers.push_back(position + 1);
  }
  return numbers;
}

template <typename Position>
Json counted_from_one(std::optional<Position> position) {
  return position ? Json(*position + 1) : Json();
}

// What a reader is shown of a step, and `gnomon check` vouches for.
Json shown_step(Display& display, const Boxes& layout, StepId id) {
  const Step& step = display.proof().steps[id];
  Json json = Json::object();
  json.get_ref<Json::object_t&>().reserve(16);
  json["id"] = id + 1;
  json["rule"] = row_of(step.rule).id;
  json["formula"] = display.show(display.claim(id), id);
  if (const std::optional<Expr> proviso = display.proviso(id)) {
    json["provided"] = display.show(*proviso, id);
  }
  json["premises"] = counted_from_one(step.premises);
  Json& substitution = json["substitution"] = Json::array();
  for (const ShownBinding& binding : display.bindings(id)) {
    Json& entry = substitution.emplace_back();
    entry["premise"] = counted_from_one(binding.premise);
    entry["variable"] = binding.variable;
    entry["term"] = binding.term;
  }
  json["context"] = counted_from_one(layout.of_step[id]);
  if (step.rule == Rule::Assumption) {
    json["label"] = display.problem().assumptions[step.source].label;
    json["assumption"] = step.source + 1;
  } else if (step.rule == Rule::Principle) {
    json["principle"] = principles()[step.source].id;
  }
  return json;
}

template <typename Part>
void add_rows(Json& json, const char* key, const std::vector<Part>& parts,
              ExpressionWriter& table) {
  if (!parts.empty()) {
    Json& rows = json[key];
    for (const Part& part : parts) {
      rows.push_back(table.add(part));
    }
  }
}

void add_clause(Json& json, const Step& step, ExpressionWriter& table) {
  json["world"] = table.add(step.clause.world);
  add_rows(json, "literals", step.clause.literals, table);
  add_rows(json, "tags", step.clause.tags, table);
  add_rows(json, "support", step.support, table);
  for (const Binding& binding : step.substitution) {
    json["bindings"].push_back(
        Json::array({binding.premise, table.add(binding.variable), table.add(binding.term)}));
  }
}

void add_commentary(Json& json, Display& display) {
  ShadowView view(display);
  Json& steps = json["steps"];
  for (StepId id = 0; id < steps.size(); ++id) {
    steps[id]["title"] = step_title(display.proof().steps[id]);
    steps[id]["text"] = step_sentence(display, id);
    steps[id]["latex"] = display.show(display.claim(id), id, Style::Latex);
    steps[id]["shadow"] = view.show(id);
  }
  for (const ShadowMeaning& meaning : view.meanings()) {
    Json& entry = json["shadows"].emplace_back();
    entry["name"] = meaning.atom;
    entry["formula"] = meaning.formula;
  }
  for (const ArgumentItem& claim : argument_of(display)) {
    Json& item = json["argument"].emplace_back();
    item["formula"] = display.show(claim.formula, 0);
    item["plain"] = display.show(claim.formula, 0, Style::Plain);
    item["latex"] = display.show(claim.formula, 0, Style::Latex);
    item["english"] = display.show(claim.formula, 0, Style::English);
    item["text"] = claim_sentence(display, claim);
    item["assumptions"] = Json::array();
    for (std::size_t source : claim.assumptions) {
      item["assumptions"].push_back(display.problem().assumptions[source].label);
    }
    item["uses"] = claim.uses;
    item["steps"] = counted_from_one(claim.steps);
  }
}

Json write_contexts(Display& display, const Boxes& layout) {
  Json contexts = Json::array();
  for (const Box& box : layout.boxes) {
    Json& context = contexts.emplace_back();
    context["id"] = contexts.size();
    context["parent"] = counted_from_one(box.parent);
    context["formula"] = display.show(box.formula, box.first_step);
    context["title"] = box_title(display, box);
  }
  return contexts;
}

std::uint32_t principle_named(const std::string& id) {
  for (std::uint32_t row = 0; row < principles().size(); ++row) {
    if (principles()[row].id == id) {
      return row;
    }
  }
  throw Rejected("there is no such principle");
}

Step read_step(const Problem& problem, const Json& json, std::size_t earlier_steps,
               const ExpressionReader& table) {
  const std::optional<Rule> rule = rule_named(as_text(member(json, "rule")));
  require(rule.has_value(), "there is no such rule");
  Step step{*rule, {table.expression(member(json, "world"))}};
  for (const Json& literal : optional_list(json, "literals")) {
    step.clause.literals.push_back(table.literal(literal));
  }
  for (const Json& tag : optional_list(json, "tags")) {
    step.clause.tags.push_back(table.literal(tag));
  }
  for (const Json& expr : optional_list(json, "support")) {
    step.support.push_back(table.expression(expr));
  }
  for (const Json& premise : as_list(member(json, "premises"))) {
    step.premises.push_back(as_position(premise, earlier_steps));
  }
  for (const Json& binding : optional_list(json, "bindings")) {
    require(as_list(binding).size() == 3, "a binding has three parts");
    step.substitution.push_back(
        {static_cast<std::uint32_t>(as_count(binding[0], step.premises.size())),
         table.expression(binding[1]), table.expression(binding[2])});
  }
  if (step.rule == Rule::Assumption) {
    step.source = as_position(member(json, "assumption"), problem.assumptions.size());
  } else if (step.rule == Rule::Principle) {
    step.source = principle_named(as_text(member(json, "principle")));
  }
  return step;
}

void require_faithful(const Problem& problem, const Proof& proof, const Json& json) {
  Display display(problem, proof);
  const Boxes layout = boxes_of(*problem.store, proof);
  const Json& steps = member(json, "steps");
  for (StepId id = 0; id < proof.steps.size(); ++id) {
    require_shown(shown_step(display, layout, id), steps[id], "step " + std::to_string(id + 1));
  }
  Json contexts = write_contexts(display, layout);
  for (Json& context : contexts) {
    context.erase("title");
  }
  require_shown(contexts, member(json, "contexts"), "contexts");
  const Reliance reliance = reliance_of(problem, proof);
  require_shown(reliance.used, member(json, "used"), "used");
  require_shown(reliance.unused, member(json, "unused"), "unused");
  require(as_list(member(json, "assumes")).size() == reliance.trusted.size(),
          "the proof does not name all that it assumes");
}

}  // namespace

Json write_proof(const Problem& problem, const Proof& proof) {
  const Proof in_order = arranged(*problem.store, proof);
  Display display(problem, in_order);
  const Boxes layout = boxes_of(*problem.store, in_order);
  ExpressionWriter table(*problem.store);
  Json json = Json::object();
  // An object copies all that it holds when it grows.
  json.get_ref<Json::object_t&>().reserve(12);
  Json& steps = json["steps"];
  for (StepId id = 0; id < in_order.steps.size(); ++id) {
    add_clause(steps.emplace_back(shown_step(display, layout, id)), in_order.steps[id], table);
  }
  json["contexts"] = write_contexts(display, layout);
  json["shadows"] = Json::array();
  if (in_order.steps.size() <= kMostStepsExplained) {
    add_commentary(json, display);
  }
  const Reliance reliance = reliance_of(problem, in_order);
  json["used"] = reliance.used;
  json["unused"] = reliance.unused;
  json["assumes"] = reliance.trusted;
  Json& witnesses = json["witnesses"] = Json::array();
  for (const Witness& witness : in_order.witnesses) {
    Json& entry = witnesses.emplace_back();
    entry["term"] = table.add(witness.term);
    entry["world"] = table.add(witness.world);
    entry["formula"] = table.add(witness.formula);
  }
  json["expressions"] = table.rows();
  return json;
}

Proof read_proof(const Problem& problem, const Json& json) {
  const ExpressionReader table(*problem.store, member(json, "expressions"));
  Proof proof;
  for (const Json& entry : as_list(member(json, "witnesses"))) {
    proof.witnesses.push_back({table.expression(member(entry, "term")),
                               table.expression(member(entry, "world")),
                               table.expression(member(entry, "formula"))});
  }
  for (const Json& step : as_list(member(json, "steps"))) {
    try {
      proof.add(read_step(problem, step, proof.steps.size(), table));
    } catch (const Rejected& fault) {
      throw Rejected("step " + std::to_string(proof.steps.size() + 1) + ": " + fault.what());
    }
  }
  // Only a proof that holds is safe to display.
  check_proof(problem, proof);
  require_faithful(problem, proof, json);
  return proof;
}

}  // namespace gnomon
