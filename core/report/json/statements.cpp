#include "report/json/statements.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "check/check.hpp"
#include "evidence/fitch/book.hpp"
#include "logic/ethics/dilemma.hpp"
#include "report/json/fields.hpp"
#include "report/json/object.hpp"
#include "text/print/naming.hpp"
#include "text/print/print.hpp"
#include "text/settings.hpp"

namespace gnomon {
namespace {

void add_span(Json& json, Span span) {
  json["line"] = span.line;
  json["column"] = span.column;
  json["end_line"] = span.end_line;
  json["end_column"] = span.end_column;
}

Json write_edit(const Edit& edit) {
  Json json;
  add_span(json, edit.span);
  json["text"] = edit.text;
  return json;
}

constexpr std::pair<const char*, bool Dialect::*> kDialectStyles[] = {
    {"textbook", &Dialect::is_textbook},
    {"lettered_quantifiers", &Dialect::has_lettered_quantifiers},
    {"subscripts", &Dialect::has_subscripts},
    {"vees", &Dialect::has_vees},
    {"angles", &Dialect::has_angles},
    {"denying_hyphens", &Dialect::has_denying_hyphens},
    {"carnap", &Dialect::is_carnaps}};
constexpr std::pair<const char*, Names Dialect::*> kDialectNames[] = {
    {"whole_words", &Dialect::whole_words},
    {"numbers", &Dialect::numbers},
    {"predicates", &Dialect::predicates},
    {"indexed", &Dialect::indexed}};

Json write_dialect(const Dialect& dialect) {
  Json json = Json::object();
  for (const auto& [key, style] : kDialectStyles) {
    if (dialect.*style) {
      json[key] = true;
    }
  }
  for (const auto& [key, names] : kDialectNames) {
    for (const std::string& name : dialect.*names) {
      json[key].push_back(name);
    }
  }
  return json;
}

}  // namespace

Dialect read_dialect(const Json& json) {
  require(json.is_object(), "the dialect is not an object");
  Dialect dialect;
  for (const auto& [key, style] : kDialectStyles) {
    dialect.*style = json.contains(key) && json[key] == true;
  }
  for (const auto& [key, names] : kDialectNames) {
    for (const Json& name : optional_list(json, key)) {
      (dialect.*names).insert(as_text(name));
    }
  }
  require(write_dialect(dialect).size() == json.size(),
          "this release does not know the result's dialect");
  return dialect;
}

Json write_statement(const Problem& problem, const Assumption& statement) {
  const auto shown = [&](Style style) -> std::string {
    if (problem.unread) {
      return style == Style::Latex ? "\\ldots" : "…";
    }
    return print(problem, statement.formula,
                 {style, problem.answer_variables, longest_statement(problem)});
  };
  constexpr std::size_t kStatementFields = 11;
  Json json = roomy_object(kStatementFields);
  json["label"] = statement.label;
  json["formula"] = shown(Style::Math);
  json["plain"] = shown(Style::Plain);
  json["latex"] = shown(Style::Latex);
  json["english"] = shown(Style::English);
  for (const SortedVariable& variable : sorted_variables(problem, statement.formula)) {
    json["sorts"].push_back(
        object_of({{"variable", variable.name}, {"sort", name_of(variable.sort)}}));
  }
  add_span(json, statement.span);
  if (statement.global) {
    json["global"] = true;
  }
  return json;
}

std::size_t longest_statement(const Problem& problem) {
  constexpr std::size_t kInAll = 1'000'000;
  return std::clamp<std::size_t>(kInAll / (problem.assumptions.size() + 1), 60, 20'000);
}

void add_logic(Json& json, const Logic& logic) {
  json["calculus"] = name_of(logic.calculus);
  json["system"] = logic.system.name;
  if (const std::string systems = systems_text(logic); systems != logic.system.name) {
    json["systems"] = systems;
  }
  if (logic.domains != Domains::Constant) {
    json["domains"] = name_of(logic.domains);
  }
  if (logic.has_necessary_identity) {
    json["identity"] = "necessary";
  }
}

void add_book(Json& json, const Problem& problem) {
  if (problem.dialect->book) {
    json["book"] = problem.dialect->book->name;
  }
}

void add_heading(Json& json, const Problem& problem) {
  json["name"] = problem.name;
  json["source"] = problem.source;
  add_logic(json, problem.logic);
  add_book(json, problem);
  if (problem.dialect->is_textbook) {
    json["notation"] = "textbook";
  }
  json["dialect"] = write_dialect(*problem.dialect);
}

void add_statements(Json& json, const Problem& problem) {
  json["sorts"] = mapped(problem.sorts->used, [](Sort sort) { return name_of(sort); });
  json["assumptions"] = mapped(problem.assumptions, [&](const Assumption& assumption) {
    return write_statement(problem, assumption);
  });
  if (problem.dilemma) {
    json["declarations"] =
        mapped(problem.dilemma->declarations, [](const ethics::Declaration& line) {
          Json item = object_of({{"text", line.text}});
          add_span(item, line.span);
          return item;
        });
  }
  if (problem.errors.empty()) {
    json["goal"] = write_statement(problem, {"goal", problem.goal, problem.goal_span});
  }
}

void add_fix(Json& json, const std::optional<Fix>& fix) {
  if (fix) {
    json["fix"] = object_of({{"title", fix->title}, {"edits", mapped(fix->edits, write_edit)}});
  }
}

Json write_diagnostics(std::span<const Diagnostic> diagnostics) {
  Json list = Json::array();
  for (const Diagnostic& diagnostic : diagnostics) {
    Json& json = list.emplace_back();
    add_span(json, diagnostic.span);
    json["message"] = diagnostic.message;
    add_fix(json, diagnostic.fix);
  }
  return list;
}

}  // namespace gnomon
