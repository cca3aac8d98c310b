#include "report/json/evidence.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "check/check.hpp"
#include "evidence/answer.hpp"
#include "evidence/model.hpp"
#include "evidence/timeline.hpp"
#include "logic/counterfactual.hpp"
#include "report/english/reliance.hpp"
#include "report/english/shown.hpp"
#include "report/json/expressions.hpp"
#include "report/json/fields.hpp"
#include "report/json/object.hpp"

namespace gnomon {
namespace {

using TermTuple = std::vector<Expr>;

Json write_bindings(const Problem& problem, const TermTuple& terms) {
  const std::vector<std::string> shown = shown_terms(problem, terms);
  Json bindings = Json::object();
  for (std::size_t place = 0; place < shown.size(); ++place) {
    bindings[problem.answer_variables[place]] = shown[place];
  }
  return bindings;
}

Json write_tuple(const TermTuple& terms, ExpressionWriter& table) {
  return mapped(terms, [&](Expr term) { return table.add(term); });
}

TermTuple read_tuple(const Problem& problem, const Json& rows, const Json& bindings,
                     const ExpressionReader& table) {
  TermTuple terms = mapped(as_list(rows), [&](const Json& row) { return table.expression(row); });
  check_answer_terms(problem, terms);
  require(bindings.size() == terms.size(), "an answer binds other variables");
  const std::vector<std::string> checked = shown_terms(problem, terms);
  for (std::size_t place = 0; place < terms.size(); ++place) {
    const std::string& variable = problem.answer_variables[place];
    require_said(checked[place], member(bindings, variable), "bindings." + variable, kLongestShown);
  }
  return terms;
}

std::vector<std::size_t> read_places(const Problem& problem, const Json& names) {
  const std::vector<std::string>& variables = problem.answer_variables;
  require(names.size() <= variables.size(), "an answer has too many open times");
  return mapped(names, [&](const Json& name) -> std::size_t {
    const auto found = std::find(variables.begin(), variables.end(), as_text(name));
    require(found != variables.end(), "there is no such answer variable");
    return found - variables.begin();
  });
}

Answer read_answer(const Problem& problem, const Json& json) {
  const ExpressionReader table(*problem.store, member(json, "expressions"));
  Answer answer{read_tuple(problem, member(json, "terms"), member(json, "bindings"), table),
                read_places(problem, optional_list(json, "and_later")),
                read_places(problem, optional_list(json, "and_earlier"))};
  answer.proof = read_proof(answer_problem(problem, answer), member(json, "proof"));
  return answer;
}

Json write_indefinite(const Problem& problem, const std::vector<TermTuple>& alternatives) {
  Json json;
  json["kind"] = alternatives.empty() ? "unnamed" : "disjunction";
  if (!alternatives.empty()) {
    ExpressionWriter table(*problem.store);
    for (const TermTuple& terms : alternatives) {
      json["alternatives"].push_back(write_bindings(problem, terms));
      json["terms"].push_back(write_tuple(terms, table));
    }
    json["expressions"] = table.rows();
  }
  return json;
}

std::vector<TermTuple> read_alternatives(const Problem& problem, const Json& json) {
  const Json& shown = optional_list(json, "alternatives");
  const Json& rows = optional_list(json, "terms");
  require(shown.size() == rows.size(), "an alternative has no terms");
  const ExpressionReader table(*problem.store, optional_list(json, "expressions"));
  std::vector<TermTuple> alternatives;
  for (std::size_t place = 0; place < rows.size(); ++place) {
    alternatives.push_back(read_tuple(problem, rows[place], shown[place], table));
  }
  return alternatives;
}

std::vector<std::string> contradictory_assumptions(const Problem& problem, const Result& result) {
  if (!result.proof && result.answers.empty()) {
    return {};
  }
  const Proof& proof = result.proof ? *result.proof : result.answers[0].proof;
  if (!shows_contradiction(problem, proof)) {
    return {};
  }
  return reliance_of(result.proof ? indefinite_problem(problem, result.alternatives)
                                  : answer_problem(problem, result.answers[0]),
                     proof)
      .used;
}

Status read_status(const Json& json) {
  for (Status status : {Status::Proved, Status::Refuted, Status::Unknown, Status::Error}) {
    if (name_of(status) == as_text(member(json, "status"))) {
      return status;
    }
  }
  throw Rejected("there is no such status");
}

void add_closed_evidence(Json& json, const Problem& problem, const Result& result) {
  if (const auto labels = contradictory_assumptions(problem, result); !labels.empty()) {
    json["contradictory"] = labels;
  }
  if (!problem.answer_variables.empty()) {
    json["answers"] =
        mapped(result.answers, [&](const Answer& answer) { return write_answer(problem, answer); });
    json["answers_complete"] = result.answers_complete;
    if (result.proof) {
      json["indefinite"] = write_indefinite(problem, result.alternatives);
    }
  }
  if (result.proof) {
    json["proof"] = write_proof(indefinite_problem(problem, result.alternatives), *result.proof);
  }
  if (result.model) {
    json["model"] = write_model(existence_problem(problem), *result.model);
  }
}

void read_closed_evidence(const Json& json, const Problem& problem, Result& result) {
  const auto read = [&](const Json& answer) { return read_answer(problem, answer); };
  result.answers = mapped(optional_list(json, "answers"), read);
  if (json.contains("indefinite")) {
    result.alternatives = read_alternatives(problem, member(json, "indefinite"));
  }
  if (json.contains("proof")) {
    result.proof =
        read_proof(indefinite_problem(problem, result.alternatives), member(json, "proof"));
  }
  if (json.contains("model")) {
    result.model =
        std::make_shared<Model>(read_model(existence_problem(problem), member(json, "model")));
  }
  require_shown(contradictory_assumptions(problem, result), optional_list(json, "contradictory"),
                "contradictory");
}

}  // namespace

Json write_answer(const Problem& problem, const Answer& answer) {
  const auto variable_at = [&](std::size_t place) { return problem.answer_variables[place]; };
  Json json = object_of({{"bindings", write_bindings(problem, answer.terms)},
                         {"and_later", mapped(answer.and_later, variable_at)},
                         {"and_earlier", mapped(answer.and_earlier, variable_at)}});
  ExpressionWriter table(*problem.store);
  json["terms"] = write_tuple(answer.terms, table);
  json["expressions"] = table.rows();
  json["proof"] = write_proof(answer_problem(problem, answer), answer.proof);
  return json;
}

Json write_evidence(const Problem& problem, const Result& result) {
  Json json = roomy_object();
  json["status"] = name_of(result.status);
  if (result.status == Status::Unknown) {
    json["reason"] = name_of(result.reason);
  }
  if (result.judgement) {
    json["dilemma"] = write_judgement(problem, *result.judgement);
    return json;
  }
  if (result.causation) {
    json["causation"] = write_causation(problem, *result.causation);
  }
  const Problem& asked = result.causation ? result.causation->reduced : problem;
  if (result.counterfactual) {
    json.update(write_counterfactual(asked, result));
  } else {
    add_closed_evidence(json, asked, result);
  }
  return json;
}

Result read_evidence(const Problem& problem, const Json& json) {
  Result result;
  result.status = read_status(json);
  for (Reason reason : {Reason::Timeout, Reason::Memory, Reason::Stopped}) {
    if (json.contains("reason") && name_of(reason) == as_text(member(json, "reason"))) {
      result.reason = reason;
    }
  }
  if (problem.dilemma) {
    result.judgement = read_judgement(problem, member(json, "dilemma"));
    return result;
  }
  if (problem.causation) {
    result.causation = read_causation(problem, result.status, member(json, "causation"));
  }
  const Problem& asked = result.causation ? result.causation->reduced : problem;
  if (json.contains("counterfactual")) {
    require(has_counterfactual_goal(asked), "the goal is not a counterfactual");
    result.counterfactual = read_counterfactual(asked, result.status, json);
  } else {
    read_closed_evidence(json, asked, result);
  }
  return result;
}

}  // namespace gnomon
