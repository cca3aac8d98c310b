// Results as the SZS ontology of TPTP has them.
#include <algorithm>

#include "report/terminal/terminal.hpp"
#include "text/print/print.hpp"
#include "text/text.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

std::string_view szs_status(const Problem& problem, const Result& result) {
  switch (result.status) {
    case Status::Proved:
      if (problem.dilemma) {
        return "Success";
      }
      if (!problem.has_goal) {
        return "Unsatisfiable";
      }
      return result.proof && !result.causation && shows_contradiction(problem, *result.proof)
                 ? "ContradictoryAxioms"
                 : "Theorem";
    case Status::Refuted:
      return problem.has_goal ? "CounterSatisfiable" : "Satisfiable";
    case Status::Error:
      return "InputError";
    default:
      constexpr std::string_view kByReason[] = {"Timeout", "MemoryOut", "User", "GaveUp"};
      return kByReason[static_cast<std::size_t>(result.reason)];
  }
}

std::string tptp_name(std::string_view name) {
  const auto is_in_word = [](char letter) {
    return is_lower(to_lower(letter)) || is_digit(letter) || letter == '_';
  };
  if (!name.empty() && is_lower(name[0]) && std::all_of(name.begin(), name.end(), is_in_word)) {
    return std::string(name);
  }
  // A distinct object has its quotes in its name.
  const bool is_object = name.size() > 1 && name.starts_with('"') && name.ends_with('"');
  const char quote = is_object ? '"' : '\'';
  std::string text(1, quote);
  for (const char letter : is_object ? name.substr(1, name.size() - 2) : name) {
    text += letter == quote || letter == '\\' ? "\\" : "";
    text += letter == '\n' ? ' ' : letter;
  }
  return text + quote;
}

std::string tptp_term(const Store& store, Expr term) {
  const Kind kind = store.kind(term);
  if (kind == Kind::Variable) {
    return "X" + std::to_string(store.number(term) + 1);
  }
  if (kind == Kind::Numeral) {
    return store.name(term);
  }
  // TPTP has no way to write a sum or a list as we do, and a huge term is cut short.
  constexpr std::size_t kLongest = 100'000;
  if (!is_named(kind) || store.size(term) > kLongest) {
    return tptp_name(print(store, Dialect(), term, {.style = Style::Plain, .longest = kLongest}));
  }
  const auto args = mapped(store.args(term), [&](Expr arg) { return tptp_term(store, arg); });
  return tptp_name(store.name(term)) + (args.empty() ? "" : "(" + joined(args, ",") + ")");
}

}  // namespace

std::string szs_line(const Problem& problem, const Result& result, std::string_view name) {
  return "% SZS status " + std::string(szs_status(problem, result)) + " for " + std::string(name);
}

std::string szs_answers_line(const Problem& problem, const Result& result, std::string_view name) {
  const auto tuple = [&](const std::vector<Expr>& terms) {
    return "[" +
           joined(mapped(terms, [&](Expr term) { return tptp_term(*problem.store, term); }), ",") +
           "]";
  };
  std::vector<std::string> tuples =
      mapped(result.answers, [&](const Answer& answer) { return tuple(answer.terms); });
  if (!result.alternatives.empty()) {
    tuples.push_back("(" + joined(mapped(result.alternatives, tuple), "|") + ")");
  }
  if (tuples.empty()) {
    return "";
  }
  const auto is_open_ended = [](const Answer& answer) {
    return !answer.and_later.empty() || !answer.and_earlier.empty();
  };
  const bool has_all = result.answers_complete && result.alternatives.empty() &&
                       std::none_of(result.answers.begin(), result.answers.end(), is_open_ended);
  return "% SZS answers Tuple [" + joined(tuples, ",") + (has_all ? "]" : "|_]") + " for " +
         std::string(name);
}

}  // namespace gnomon
