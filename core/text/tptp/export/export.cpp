#include "text/tptp/export/export.hpp"

#include <stdexcept>

#include "logic/counterfactual.hpp"
#include "logic/over_worlds.hpp"
#include "text/settings.hpp"
#include "text/text.hpp"
#include "text/tptp/export/axioms.hpp"
#include "text/unicode/utf8.hpp"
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

std::string type_of(const Words& arguments, std::string_view result) {
  std::string type = gnomon::joined(arguments, " * ");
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
      const std::vector<Sort>& sorts = problem_.sorts->answer_variables;
      const Words asked = Translator::free_variables(problem_.answer_variables.size());
      add("goal", asked.empty() ? "conjecture" : "question",
          write_.quantified('?', write_.declared(asked, sorts),
                            write_.formula(problem_.goal, actual, sorts)));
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
                    systems_text(problem_.logic) + ".");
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

  // Of a predicate, which may differ from world to world.
  std::string predicate_type(Words places) const {
    if (write_.has_worlds()) {
      places.emplace(places.begin(), kWorldType);
    }
    return type_of(places, "$o");
  }

  std::string declarations_for(Sort sort) {
    const std::string type = write_.type_of(sort);
    std::string text = type.starts_with('$') ? "" : declaration(type, "$tType");
    if (write_.is_rational(sort)) {
      return text + (write_.has_worlds()
                         ? declaration(kValue, type_of({std::string(kWorldType), type}, "$rat"))
                         : "");
    }
    if (write_.has_worlds()) {
      text += declaration(name_for(kEqual, sort), predicate_type({type, type}));
    }
    if (write_.is_ordered(sort)) {
      text += declaration(name_for(kAtMost, sort), predicate_type({type, type}));
    }
    if (sort == kTime && compares_variable_of(problem_, kTime)) {
      text += declaration(kNextMoment, type_of({type}, type));
      text += declaration(kIsLateMoment, type_of({type}, "$o"));
    }
    return text;
  }

  std::string declarations() {
    std::string text;
    if (write_.has_worlds()) {
      text += declaration(kWorldType, "$tType");
      text += declaration(kActualWorld, std::string(kWorldType));
    }
    for (const Sort sort : write_.used_sorts()) {
      text += declarations_for(sort);
    }
    for (const Entry& entry : write_.signature().entries()) {
      Words places = mapped(entry.places, [&](Sort sort) { return write_.type_of(sort); });
      if (entry.is_accessibility()) {
        places.emplace_back(kWorldType);
      }
      text += declaration(entry.name, is_term(entry.kind)
                                          ? type_of(places, write_.type_of(entry.result))
                                          : predicate_type(places));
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
  const Problem reduced = over_worlds(problem);
  exporting::check_is_first_order(reduced);
  return exporting::Exporter(reduced).text();
}

}  // namespace gnomon
