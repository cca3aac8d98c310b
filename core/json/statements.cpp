#include "json/statements.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "syntax/print.hpp"

namespace gnomon {
namespace {

void add_span(Json& json, Span span) {
  json["line"] = span.line;
  json["column"] = span.column;
  json["end_line"] = span.end_line;
  json["end_column"] = span.end_column;
}

// Formulas are cut so that a huge problem is not repeated four times over.
std::size_t longest_statement(const Problem& problem) {
  constexpr std::size_t kInAll = 1'000'000;
  return std::clamp<std::size_t>(kInAll / (problem.assumptions.size() + 1), 60, 20'000);
}

Json write_statement(const Problem& problem, const Assumption& statement) {
  const auto shown = [&](Style style) {
    return print(*problem.store, statement.formula,
                 {style, problem.answer_variables, longest_statement(problem)});
  };
  Json json = Json::object();
  json.get_ref<Json::object_t&>().reserve(9);
  json["label"] = statement.label;
  json["formula"] = shown(Style::Math);
  json["plain"] = shown(Style::Plain);
  json["latex"] = shown(Style::Latex);
  json["english"] = shown(Style::English);
  add_span(json, statement.span);
  if (statement.global) {
    json["global"] = true;
  }
  return json;
}

}  // namespace

void add_heading(Json& json, const Problem& problem) {
  json["name"] = problem.name;
  json["source"] = problem.source;
  json["calculus"] = name_of(problem.logic.calculus);
  json["system"] = name_of(problem.logic.system);
}

void add_statements(Json& json, const Problem& problem) {
  Json& assumptions = json["assumptions"] = Json::array();
  for (const Assumption& assumption : problem.assumptions) {
    assumptions.push_back(write_statement(problem, assumption));
  }
  if (problem.errors.empty()) {
    json["goal"] = write_statement(problem, {"goal", problem.goal, problem.goal_span});
  }
}

Json write_diagnostics(std::span<const Diagnostic> diagnostics) {
  Json list = Json::array();
  for (const Diagnostic& diagnostic : diagnostics) {
    Json& json = list.emplace_back();
    add_span(json, diagnostic.span);
    json["message"] = diagnostic.message;
  }
  return list;
}

}  // namespace gnomon
