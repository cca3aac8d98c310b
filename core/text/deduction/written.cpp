#include "text/deduction/written.hpp"

#include <algorithm>
#include <unordered_map>

#include "evidence/fitch/formulas.hpp"
#include "logic/axioms.hpp"
#include "logic/counterfactual.hpp"
#include "text/deduction/books.hpp"
#include "text/deduction/rows.hpp"
#include "text/notation/formulas.hpp"

namespace gnomon {
namespace {

constexpr std::size_t kMostWrittenLines = 5 * kMostFitchLines;
constexpr std::size_t kDeepestSubproof = 100;

Diagnostic at_row(std::size_t row, std::string message) {
  const int line = static_cast<int>(row);
  return {{line, 1, line, 1}, std::move(message)};
}

// "□", "K(a, t1, …)" and "K_a" head strict subproofs. Gives the header as a formula.
std::optional<std::string> strict_header(const ProofRow& row, std::string_view written,
                                         bool has_attitudes) {
  const std::string_view formula = row.formula;
  for (const std::string_view box : {"□", "[]", "◻", "☐", "\\Box"}) {
    if (formula == box) {
      return "□⊤";
    }
  }
  const std::size_t close = formula.size() - 1;
  const bool is_named_box =
      formula.size() > 2 && formula.rfind('[') == 0 && formula[close] == ']' &&
      (is_bare_name(formula.substr(1, close - 1)) || formula[1] == '"' || is_digit(formula[1]));
  // B_1 is also a sentence letter, and Kₐ has been folded into Ka.
  const bool has_agent =
      formula.size() > 1 &&
      (formula[1] == '_' ? formula.size() > 2 : formula.size() == 2 && written[1] != formula[1]);
  const bool is_attitude = row.opens_subproof && has_agent && is_bare_name(formula) &&
                           (formula[0] == 'K' || formula[0] == 'B') &&
                           (has_attitudes || !is_digit(formula.back()));
  if (is_named_box || is_attitude) {
    return std::string(written) + " ⊤";
  }
  for (const std::string_view gap : {"…)", "...)"}) {
    if (formula.ends_with(gap)) {
      return std::string(formula.substr(0, formula.size() - gap.size())) + "⊤)";
    }
  }
  return std::nullopt;
}

std::string about_unknown_rule(std::string_view reason, const Book& book) {
  for (const std::string& name : book_names()) {
    const Book& other = *book_named(name);
    if (const std::optional<TypedReason> read = read_reason(reason, other)) {
      return other.name_of(read->rule) + " is no rule of " + book.title +
             ". It is one under “book: " + name + "”.";
    }
  }
  return in_quotes(reason) + " is not a rule and its citations, such as “→E 1, 2” or “→I 2-5”.";
}

// A proof's rows, and their formulas in the places where they were typed.
class ProofText {
 public:
  ProofText(const Text& text, std::size_t start, const Book& book) : first_row_(start + 1) {
    const std::vector<std::string_view> all = rows_of(text.folded());
    rows_ = proof_rows(std::span(all).subspan(std::min(start, all.size())), book);
    const auto is_of_attitude = [](const ProofRow& row) {
      return row.reason && row.reason->rule >= FitchRule::BeliefIntro &&
             row.reason->rule <= FitchRule::KnowledgeElim;
    };
    const bool has_attitudes = std::any_of(rows_.begin(), rows_.end(), is_of_attitude);
    std::string formulas;
    std::size_t number = 1;
    for (const ProofRow& row : rows_) {
      const std::size_t begin = row.formula.data() - text.folded().data();
      const Range range = range_of(begin, begin + row.formula.size());
      const std::optional<std::string> header =
          strict_header(row, text.written(range), has_attitudes);
      formulas.append(number_of(row) - std::exchange(number, number_of(row)), '\n');
      formulas.append(text.span(range).column - 1, ' ');
      formulas += with_absurdities(header.value_or(std::string(text.written(range))));
      is_strict_.push_back(header.has_value());
    }
    formulas_.emplace(std::move(formulas));
  }

  const std::vector<ProofRow>& rows() const { return rows_; }
  const TypedFormulas& formulas() const { return *formulas_; }
  // In the text, from 1.
  std::size_t number_of(const ProofRow& row) const { return first_row_ + row.position; }
  bool is_strict(std::size_t line) const { return is_strict_[line]; }

 private:
  // Comments are gone, so any "#" outside quotes is Carnap's ⊥.
  static std::string with_absurdities(std::string formula) {
    std::size_t hash =
        formula.find('"') == std::string::npos ? formula.find('#') : std::string::npos;
    for (; hash != std::string::npos; hash = formula.find('#', hash)) {
      formula.replace(hash, 1, "⊥");
    }
    return formula;
  }

  std::size_t first_row_;
  std::vector<ProofRow> rows_;
  std::vector<bool> is_strict_;
  std::optional<TypedFormulas> formulas_;
};

class ProofReader {
 public:
  ProofReader(WrittenProof& written, const ProofText& text)
      : written_(written), store_(*written.problem.store), text_(text), rows_(text.rows()) {}

  // An answer has had no say in its problem's dialect.
  void read(bool is_answer, const Adviser& adviser) {
    Problem& problem = written_.problem;
    for (std::size_t position = 0; position < rows_.size() && problem.errors.empty(); ++position) {
      if (position == kMostWrittenLines || rows_[position].depth > kDeepestSubproof) {
        problem.errors.push_back(at_row(text_.number_of(rows_[position]),
                                        "A proof may have " + std::to_string(kMostWrittenLines) +
                                            " lines, and its subproofs may nest " +
                                            std::to_string(kDeepestSubproof) + " deep."));
      }
      positions_.emplace(rows_[position].number, position);
    }
    if (!problem.errors.empty()) {
      return;
    }
    std::map<int, ReadFormula> formulas =
        is_answer ? text_.formulas().read_answer(problem, symbols_of(problem), adviser)
                  : text_.formulas().read(problem, problem.dialect, adviser);
    for (const ProofRow& row : rows_) {
      add_line(row, formulas[static_cast<int>(text_.number_of(row))]);
    }
    if (!written_.states_problem) {
      make_problem();
    }
    give_sorts(problem, written_.proof);
    add_guards();
  }

 private:
  // For a line whose rule cannot be read: the one that disturbs the other lines least.
  FitchRule likely_rule(const ProofRow& row) const {
    const std::vector<FitchLine>& lines = written_.proof.lines;
    if (row.opens_subproof) {
      return FitchRule::Supposition;
    }
    return lines.empty() || is_premise(lines.back().rule) ? FitchRule::Premise
                                                          : FitchRule::Reiteration;
  }

  void add_line(const ProofRow& row, ReadFormula typed) {
    refuse_if_large(store_, typed);
    FitchLine line{
        .depth = row.depth, .number = row.number, .has_formula = typed.formula.has_value()};
    line.formula = in_pairs(store_, typed.formula.value_or(store_.make(Kind::True)));
    line.is_strict = text_.is_strict(written_.lines.size());
    line.rule = row.reason ? row.reason->rule : likely_rule(row);
    WrittenLine own{static_cast<int>(text_.number_of(row)), std::string(row.formula),
                    std::string(row.typed_reason)};
    if (!typed.formula) {
      own.fault = typed.error.message;
      own.fix = typed.error.fix;
    } else if (positions_.at(row.number) != written_.lines.size()) {
      own.fault = "An earlier line has the number " + std::to_string(row.number) + " too.";
    } else if (row.typed_reason.empty()) {
      own.fault = "This line has no rule yet. End it with one, as in “:→E 1, 2” or “:AS”.";
    } else if (!row.reason) {
      own.fault = about_unknown_rule(row.typed_reason, book_of(written_.problem));
    } else if (line.rule > FitchRule::Supposition) {
      own.fault = cite(row.reason->cited, line);
    }
    written_.hints.insert(written_.hints.end(), typed.hints.begin(), typed.hints.end());
    written_.proof.lines.push_back(std::move(line));
    written_.lines.push_back(std::move(own));
  }

  std::optional<std::string> cite(const std::vector<FitchCitation>& numbers,
                                  FitchLine& line) const {
    for (const auto& [first, last] : numbers) {
      for (const std::size_t number : {first, last.value_or(first)}) {
        if (!positions_.contains(number)) {
          return "There is no line " + std::to_string(number) + " to cite.";
        }
      }
      line.cited.push_back(
          {positions_.at(first), last ? std::optional(positions_.at(*last)) : std::nullopt});
    }
    return std::nullopt;
  }

  // An axiom of the logic speaks of all things, and so does what is drawn from it alone.
  void add_guards() {
    std::vector<FitchLine>& lines = written_.proof.lines;
    const std::vector<Expr> axioms = axioms_for(written_.problem, written_.proof);
    std::vector<bool> is_of_axiom;
    for (FitchLine& line : lines) {
      const bool is_drawn = line.rule == FitchRule::Reiteration || line.rule == FitchRule::AllElim;
      const std::size_t source = line.cited.empty() ? lines.size() : line.cited.front().first;
      const bool is_from_axiom = is_drawn && source < is_of_axiom.size() && is_of_axiom[source];
      // Its variables' sort is not written.
      const auto axiom = std::find_if(axioms.begin(), axioms.end(), [&](Expr each) {
        return without_sorts(store_, each) == line.formula;
      });
      const bool is_axiom =
          axiom != axioms.end() && (is_from_axiom || (is_premise(line.rule) && !is_stated(line)));
      is_of_axiom.push_back(is_axiom || is_from_axiom);
      if (is_axiom) {
        line.formula = *axiom;
      } else if (!is_from_axiom) {
        line.formula = with_guards(store_, written_.problem.logic, line.formula);
      }
    }
    if (!written_.states_problem) {
      make_problem();
    }
  }

  bool is_stated(const FitchLine& line) const {
    const std::vector<Assumption>& assumptions = written_.problem.assumptions;
    return written_.states_problem &&
           std::any_of(assumptions.begin(), assumptions.end(), [&](const Assumption& each) {
             return !each.is_axiom() && each.formula == line.formula;
           });
  }

  void make_problem() {
    Problem& problem = written_.problem;
    problem.assumptions.clear();
    for (const FitchLine& line : written_.proof.lines) {
      if (is_premise(line.rule) && line.has_formula) {
        problem.assumptions.push_back({.label = std::to_string(line.number),
                                       .formula = line.formula,
                                       .global = line.rule == FitchRule::Axiom});
      }
      problem.goal = line.formula;
    }
    infer_sorts(problem);
  }

  WrittenProof& written_;
  Store& store_;
  const ProofText& text_;
  const std::vector<ProofRow>& rows_;
  std::unordered_map<std::size_t, std::size_t> positions_;
};

// The rows of a proof are cut before its problem is read, and that takes the names of the rules.
const Book& book_above(const Text& text, std::size_t start) {
  const std::vector<std::string_view> rows = rows_of(text.folded());
  for (std::size_t row = start; row-- > 0;) {
    const std::string_view name = value_of(rows[row], "book").value_or("");
    const std::string_view word = name.substr(0, name.find_first_of(" \t#%;"));
    if (const std::shared_ptr<const Book> book = word.empty() ? nullptr : book_named(word)) {
      return *book;
    }
  }
  return usual_book();
}

// The lines of the proof have their say in its dialect.
Problem problem_above(const Text& text, std::size_t start, const ProofText& proof,
                      const ReadOptions& options) {
  const std::vector<std::string_view> rows = rows_of(text.written());
  const std::string_view above(text.written().data(), rows[start].data() - text.written().data());
  return read_stated_problem(above, options,
                             {.formulas = proof.formulas().statements(), .may_lack_goal = true});
}

}  // namespace

void refuse_if_large(const Store& store, ReadFormula& typed) {
  if (typed.formula && store.size(*typed.formula) > kLargestFitchFormula) {
    typed = {.error = {{},
                       "This formula has more than " + std::to_string(kLargestFitchFormula) +
                           " symbols."}};
  }
}

bool takes_written_proof(const Problem& problem) {
  return !problem.causation && problem.answer_variables.empty() &&
         !has_counterfactual_goal(problem);
}

Problem read_stated_problem(std::string_view text, const ReadOptions& options,
                            const Surroundings& surroundings) {
  std::vector<Problem> problems = read_problems(text, options, surroundings);
  Problem& problem = problems.front();
  if (problems.size() > 1) {
    problem.errors.push_back(
        {problems[1].goal_span, "A proof is of one problem, and this is a second."});
  } else if (problem.errors.empty() && !takes_written_proof(problem)) {
    problem.errors.push_back({problem.goal_span,
                              "A written proof needs a conclusion to prove, with no “find”, causal "
                              "law or counterfactual."});
  }
  return std::move(problem);
}

Problem read_problem_above_proof(const Text& text, std::size_t start, const ReadOptions& options) {
  return problem_above(text, start, ProofText(text, start, book_above(text, start)), options);
}

WrittenProof read_written_proof(const Text& text, const ReadOptions& options) {
  const std::optional<std::size_t> start = start_of_proof(text);
  if (!start) {
    WrittenProof none{read_stated_problem("", options, {.may_lack_goal = true})};
    none.problem.errors = {
        at_row(1, "There is no proof here. Each line of one ends in its rule, as in “P :PR”.")};
    return none;
  }
  const ProofText proof(text, *start, book_above(text, *start));
  WrittenProof written{problem_above(text, *start, proof, options)};
  Problem& problem = written.problem;
  written.states_problem = problem.has_goal;
  if (!problem.has_goal && !problem.assumptions.empty()) {
    problem.errors = {
        {problem.assumptions.back().span,
         "The problem above the proof has no conclusion. If this is a line of the proof, "
         "end it with its rule, as in “:PR”."}};
  }
  ProofReader(written, proof).read(format_of(text) != Format::Notation, options.adviser);
  return written;
}

WrittenProof read_answer_to(Problem problem, std::string answer, const Adviser& adviser) {
  WrittenProof written{std::move(problem), true};
  const Text text(std::move(answer));
  ProofReader(written, ProofText(text, 0, book_of(written.problem))).read(true, adviser);
  return written;
}

WrittenProof read_printed_proof(Problem problem, std::string printed) {
  WrittenProof written{std::move(problem), true};
  const Text text(std::move(printed));
  ProofReader(written, ProofText(text, 0, book_of(written.problem))).read(false, {});
  return written;
}

}  // namespace gnomon
