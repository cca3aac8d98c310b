#include "reading.hpp"

#include <cstdio>
#include <cstdlib>
#include <stdexcept>
#include <string>

#include "gnomon/gnomon.hpp"
#include "text/advice/advice.hpp"
#include "text/limits.hpp"
#include "text/print/print.hpp"
#include "text/tptp/export/export.hpp"
#include "text/unicode/utf8.hpp"

namespace gnomon::fuzz {
namespace {

std::optional<std::string> open_include(const std::string& path) {
  if (path == "a.ax") {
    return "fof(a, axiom, p). include('b.ax'). % no line end";
  }
  return path == "b.ax" ? std::optional("cnf(b, axiom, q(X) | ~ p).") : std::nullopt;
}

enum class Sorts { Kept, Dropped };

// Without the names of bound variables, which printing may change.
void write_structure(const Store& store, Expr expr, Sorts sorts, std::string& text) {
  const bool is_nameless = sorts == Sorts::Dropped && is_quantifier(store.kind(expr));
  const std::string name = is_nameless ? "" : store.name(expr);
  text += '(' + std::to_string(static_cast<int>(store.kind(expr))) + ' ' + name + ' ' +
          std::to_string(store.loose_limit(expr)) + ' ' +
          std::to_string(store.variable_limit(expr));
  for (Expr arg : store.args(expr)) {
    write_structure(store, arg, sorts, text);
  }
  text += ')';
}

// A formula alone need not show the sorts that its problem gave its variables.
std::string structure_of(const Store& store, Expr expr) {
  std::string text;
  write_structure(store, expr, Sorts::Dropped, text);
  return text;
}

std::string structure_of(const Problem& problem) {
  std::string text =
      std::string(name_of(problem.logic.calculus)) + std::string(problem.logic.system.name);
  text += problem.justification ? problem.justification->id : "";
  for (const Assumption& assumption : problem.assumptions) {
    text += '\n' + assumption.label + (assumption.global ? "!" : ":");
    write_structure(*problem.store, assumption.formula, Sorts::Kept, text);
  }
  for (const std::string& variable : problem.answer_variables) {
    text += "\nfind " + variable;
  }
  text += '\n';
  write_structure(*problem.store, problem.goal, Sorts::Kept, text);
  return text;
}

void test_source(const Problem& problem) {
  const std::vector<Problem> again = read_problems(problem.source);
  require(again.size() == 1 && again[0].errors.empty(), "a source reads as one problem",
          problem.source);
  require(again[0].name == problem.name && structure_of(again[0]) == structure_of(problem),
          "a source reads as its own problem", problem.source);
  const Problem recorded = read_problems(problem.source, {.dialect = *problem.dialect}).at(0);
  require(recorded.errors.empty() && structure_of(recorded) == structure_of(problem),
          "a source reads alike in its recorded dialect", problem.source);
}

// One formula alone may not show what the whole problem did, so it is read in that dialect.
void test_printing(const Problem& problem) {
  const Store& store = *problem.store;
  const Expr formula = problem.goal;
  // Near the limit, the printer's brackets can be too many.
  if (!store.is_ground(formula) || store.depth(formula) > kMaxNesting / 2) {
    return;
  }
  for (const Style style : {Style::Plain, Style::Math}) {
    const std::string text = print(problem, formula, {.style = style});
    ReadOptions options;
    // Among causal laws, words stay names.
    std::string settings = problem.causation ? "notation: names\n" : "";
    if (problem.logic.preference != nullptr) {
      settings += "system: " + std::string(problem.logic.preference->name) + "\n";
    } else if (problem.logic.is_deontic) {
      settings += "system: SDL\n";
    }
    if (style == Style::Math) {
      options.dialect = *problem.dialect;
      settings += problem.dialect->has_numbers ? "" : "numbers: off\n";
    }
    const Problem again = read_problems(settings + "prove " + text, options).at(0);
    const bool is_past_limit =
        !again.errors.empty() && again.errors[0].message.find("the limit") != std::string::npos;
    require(is_past_limit || (again.errors.empty() && structure_of(*again.store, again.goal) ==
                                                          structure_of(store, formula)),
            "a printed formula reads back", text);
  }
}

void test_export(const Problem& problem) {
  std::string text;
  try {
    text = export_tptp(problem);
  } catch (const std::invalid_argument&) {
    return;
  }
  // Our own reader takes all of it but the arithmetic.
  if (!problem.sorts->has(Category::Number) && text.find("$rat") == std::string::npos &&
      problem.has_goal) {
    const std::vector<Diagnostic> errors = read_problems(text).at(0).errors;
    require(errors.empty() || errors[0].message.find("the limit") != std::string::npos,
            "an export is TPTP", text);
  }
}

}  // namespace

void require(bool condition, std::string_view property, std::string_view detail) {
  if (!condition) {
    const std::string message =
        "Not so: " + std::string(property) + "\n" + std::string(detail) + "\n";
    std::fwrite(message.data(), 1, message.size(), stderr);
    std::abort();
  }
}

int test_reading(Format format, const std::uint8_t* data, std::size_t size) {
  const std::string bytes(data, data + size);
  if (format_of(Text(clean_text(bytes))) != format) {
    return -1;
  }
  ReadOptions options = {.open_include = open_include};
  // In search of fixes, advice reads a faulty text in our notation many times over.
  if (format != Format::Notation || size % 7 == 0) {
    options.adviser = advice_on;
  }
  if (size % 4 == 0) {
    options.settings = {{"system", "S4"}};
  }
  const std::vector<Problem> problems = read_problems(bytes, options);
  require(!problems.empty(), "a text has a problem", "");
  for (const Problem& problem : problems) {
    if (problem.errors.empty()) {
      test_source(problem);
      test_printing(problem);
      test_export(problem);
    }
  }
  // Writing JSON takes each formula through every printer, and throws on text that is not UTF-8.
  require(size % 8 != 0 || describe(bytes).starts_with('{'), "a description is JSON", "");
  require(size % 8 != 1 || describe_formulas(bytes).starts_with('{'), "a workspace is JSON", "");
  return 0;
}

}  // namespace gnomon::fuzz
