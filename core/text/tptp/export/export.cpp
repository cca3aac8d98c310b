#include "text/tptp/export/export.hpp"

#include <stdexcept>

#include "logic/counterfactual.hpp"
#include "text/text.hpp"
#include "text/tptp/export/axioms.hpp"
#include "text/unicode/decode.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace exporting {
namespace {

void check_is_first_order(const Problem& problem) {
  if (problem.dilemma) {
    throw std::invalid_argument(
        "A dilemma has no translation to TPTP: its clauses ask what does not follow, too.");
  }
  if (problem.causation) {
    throw std::invalid_argument(
        "Causal laws have no translation to TPTP: they say that nothing else happens.");
  }
  if (has_counterfactual_goal(problem)) {
    throw std::invalid_argument(
        "A counterfactual goal has no translation to TPTP: it asks for a consistent choice of "
        "assumptions.");
  }
}

// TPTP allows only printable ASCII, even here.
std::string comment(std::string_view text) {
  std::string line = "% ";
  for (std::size_t offset = 0; offset < text.size();) {
    const char32_t code = next_code_point(text, offset);
    if (code >= ' ' && code <= '~') {
      line += static_cast<char>(code);
    } else {
      append_escape(line, code);
    }
  }
  return line + '\n';
}

std::string type_of(const std::vector<std::string_view>& arguments, std::string_view result) {
  std::string type = gnomon::joined({arguments.begin(), arguments.end()}, " * ");
  if (arguments.size() > 1) {
    type = '(' + type + ')';
  }
  return type + (arguments.empty() ? "" : " > ") + std::string(result);
}

class Exporter {
 public:
  explicit Exporter(const Problem& problem) : problem_(problem), write_(problem) {}

  std::string text() {
    const std::string actual(kActualWorld);
    for (const Assumption& assumption : problem_.assumptions) {
      const std::string body = write_.formula(assumption.formula, assumption.global ? "W" : actual);
      add(assumption.label, "axiom",
          write_.quantified('!', assumption.global ? Words{"W"} : Words{}, body));
    }
    if (problem_.has_goal) {
      const Words asked = Translator::free_variables(problem_.answer_variables.size());
      add("goal", asked.empty() ? "conjecture" : "question",
          write_.quantified('?', asked, write_.formula(problem_.goal, actual)));
    }
    for (const Axiom& axiom : background_axioms(problem_, write_)) {
      add(axiom.name, "axiom", axiom.formula);
    }
    return heading() + (write_.is_typed() ? declarations() : "") + formulas_;
  }

 private:
  std::string statement(std::string_view name, std::string_view role, const std::string& body) {
    return (write_.is_typed() ? "tff(" : "fof(") + labels_.fresh(name) + ", " + std::string(role) +
           ", " + body + ").\n";
  }

  void add(std::string_view name, std::string_view role, const std::string& formula) {
    formulas_ += statement(name, role, formula);
  }

  std::string heading() {
    std::string text = problem_.name.empty() ? "" : comment(problem_.name);
    text += comment("Translated by Gnomon, for the calculus " +
                    std::string(name_of(problem_.logic.calculus)) + " and the system " +
                    std::string(problem_.logic.system.name) + ".");
    for (const Entry& entry : write_.signature().entries()) {
      if (!entry.meaning.empty()) {
        text += comment(entry.name + " stands for " + entry.meaning);
      }
    }
    return text;
  }

  std::string declaration(std::string_view name, const std::string& type) {
    return statement(std::string(name) + "_type", "type", std::string(name) + ": " + type);
  }

  std::string declarations() {
    std::string text;
    if (write_.has_worlds()) {
      text += declaration(kWorldType, "$tType");
      text += declaration(kActualWorld, std::string(kWorldType));
      if (write_.has_arithmetic()) {
        text += declaration(kValue, type_of({kWorldType, "$i"}, "$rat"));
      } else {
        text += declaration(kEqual, type_of({kWorldType, "$i", "$i"}, "$o"));
        text += declaration(kAtMost, type_of({kWorldType, "$i", "$i"}, "$o"));
      }
    }
    for (const Entry& entry : write_.signature().entries()) {
      std::vector<std::string_view> arguments(entry.arity, write_.individual_type());
      if (write_.has_worlds() && !is_term(entry.kind)) {
        arguments.insert(arguments.begin(), kWorldType);
      }
      if (entry.is_accessibility()) {
        arguments.push_back(kWorldType);
      }
      text += declaration(
          entry.name, type_of(arguments, is_term(entry.kind) ? write_.individual_type() : "$o"));
    }
    return text;
  }

  const Problem& problem_;
  Translator write_;
  Names labels_;
  std::string formulas_;
};

}  // namespace
}  // namespace exporting

std::string export_tptp(const Problem& problem) {
  exporting::check_is_first_order(problem);
  return exporting::Exporter(problem).text();
}

}  // namespace gnomon
