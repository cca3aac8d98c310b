// Proofs to and from JSON. See docs/json.md.
#include <nlohmann/json.hpp>

#include "check/check.hpp"
#include "logic/over_worlds.hpp"
#include "logic/principles.hpp"
#include "report/english/argument.hpp"
#include "report/english/reliance.hpp"
#include "report/english/sentences.hpp"
#include "report/english/shadow_view.hpp"
#include "report/json/expressions.hpp"
#include "report/json/fields.hpp"
#include "report/json/object.hpp"
#include "report/json/statements.hpp"

namespace gnomon {
namespace {

template <typename Position>
Json counted_from_one(const std::vector<Position>& positions) {
  return mapped(positions, [&](Position position) { return position + 1; });
}

template <typename Position>
Json counted_from_one(std::optional<Position> position) {
  return position ? Json(*position + 1) : Json();
}

Json shown_step(Display& display, const Boxes& layout, StepId id) {
  const Step& step = display.proof().steps[id];
  Json json = roomy_object();
  json["id"] = id + 1;
  json["rule"] = row_of(step.rule).id;
  json["formula"] = display.show(display.claim(id), id);
  if (const std::optional<Expr> proviso = display.proviso(id)) {
    json["provided"] = display.show(*proviso, id);
  }
  json["premises"] = counted_from_one(step.premises);
  Json& substitution = json["substitution"] = Json::array();
  for (const ShownBinding& binding : display.bindings(id)) {
    substitution.push_back(object_of({{"premise", counted_from_one(binding.premise)},
                                      {"variable", binding.variable},
                                      {"term", binding.term}}));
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
    json[key] = mapped(parts, [&](const Part& part) { return table.add(part); });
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
    json["shadows"].push_back(object_of({{"name", meaning.atom}, {"formula", meaning.formula}}));
  }
}

// Its claims are lines of the Fitch proof, so only the last unfolds to steps: all of them.
Json write_argument(const Problem& problem, const Proof& proof) {
  const WorldTalk* talk = problem.world_talk.get();
  const std::vector<ArgumentItem> claims = argument_of(problem, proof);
  // Of the claims about worlds, only the last is a formula of the problem's language.
  const auto in_style = [&](const ArgumentItem& claim, Style style) -> std::string {
    const PrintOptions options{.style = style, .longest = longest_statement(problem)};
    if (talk == nullptr) {
      return print(problem, claim.formula, options);
    }
    const Expr own = claim.formula == problem.goal ? talk->goal : claim.formula;
    return &claim == &claims.back() ? print(*problem.store, *talk->dialect, own, options) : "";
  };
  Json items;
  for (const ArgumentItem& claim : claims) {
    Json& item = items.emplace_back();
    item["formula"] = in_style(claim, Style::Math);
    item["plain"] = in_style(claim, Style::Plain);
    item["latex"] = in_style(claim, Style::Latex);
    item["english"] = in_style(claim, Style::English);
    item["text"] = claim.text;
    Json& labels = item["assumptions"] = Json::array();
    for (const std::size_t source : claim.assumptions) {
      if (const Assumption& each = problem.assumptions[source]; each.basis != Basis::Betterness) {
        labels.push_back(each.label);
      }
    }
    item["uses"] = claim.uses;
    item["steps"] = Json::array();
  }
  for (StepId id = 0; id < proof.steps.size(); ++id) {
    items.back()["steps"].push_back(id + 1);
  }
  return items;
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
  const auto read_literal = [&](const Json& row) { return table.literal(row); };
  const auto read_expression = [&](const Json& row) { return table.expression(row); };
  const auto read_premise = [&](const Json& id) -> StepId {
    return as_position(id, earlier_steps);
  };
  step.clause.literals = mapped(optional_list(json, "literals"), read_literal);
  step.clause.tags = mapped(optional_list(json, "tags"), read_literal);
  step.support = mapped(optional_list(json, "support"), read_expression);
  step.premises = mapped(as_list(member(json, "premises")), read_premise);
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

// The printed steps and contexts are commentary. What the proof is said to rest on is not.
void require_same_grounds(const Problem& problem, const Proof& proof, const Json& json) {
  const Json& steps = member(json, "steps");
  for (StepId id = 0; id < proof.steps.size(); ++id) {
    Json checked = object_of({{"id", id + 1}});
    if (proof.steps[id].rule == Rule::Assumption) {
      checked["label"] = problem.assumptions[proof.steps[id].source].label;
    }
    require_shown(checked, steps[id], "step " + std::to_string(id + 1));
  }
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
  Json json = roomy_object();
  Json& steps = json["steps"];
  for (StepId id = 0; id < in_order.steps.size(); ++id) {
    add_clause(steps.emplace_back(shown_step(display, layout, id)), in_order.steps[id], table);
  }
  json["contexts"] = write_contexts(display, layout);
  json["shadows"] = Json::array();
  if (proof.is_put_in_words()) {
    add_commentary(json, display);
    json["argument"] = write_argument(problem, proof);
  }
  const Reliance reliance = reliance_of(problem, in_order);
  json["used"] = reliance.used;
  json["unused"] = reliance.unused;
  json["assumes"] = reliance.trusted;
  json["notes"] = reliance.notes;
  Json& witnesses = json["witnesses"] = Json::array();
  for (const Witness& witness : in_order.witnesses) {
    witnesses.push_back(object_of({{"term", table.add(witness.term)},
                                   {"world", table.add(witness.world)},
                                   {"formula", table.add(witness.formula)}}));
  }
  json["expressions"] = table.rows();
  json["sorts"] = table.sorts();
  return json;
}

Proof read_proof(const Problem& problem, const Json& json) {
  const ExpressionReader table(*problem.store, member(json, "expressions"),
                               optional_list(json, "sorts"));
  Proof proof;
  for (const Json& entry : as_list(member(json, "witnesses"))) {
    const auto part = [&](const char* key) { return table.expression(member(entry, key)); };
    proof.witnesses.push_back({part("term"), part("world"), part("formula")});
  }
  for (const Json& step : as_list(member(json, "steps"))) {
    try {
      proof.add(read_step(problem, step, proof.steps.size(), table));
    } catch (const Rejected& fault) {
      throw Rejected("step " + std::to_string(proof.steps.size() + 1) + ": " + fault.what());
    }
  }
  require_same_grounds(problem, proof, json);
  return proof;
}

}  // namespace gnomon
