// A proof written by hand, in our notation. X, Y and Z are variables, a name that starts with `sk`
// is a witness, and `actual` is the actual world.
#pragma once

#include <string>
#include <vector>

#include "check/rejections.hpp"
#include "logic/principles.hpp"
#include "logic/substitution.hpp"
#include "text/notation/parser.hpp"
#include "text/notation/statements.hpp"

namespace gnomon::testing {

using Texts = std::vector<std::string>;

struct Line {
  Rule rule;
  Texts literals;
  std::vector<StepId> premises;
  std::string world = "actual";
  Texts tags;
  // A variable of the first premise or a quantified formula, then its term.
  Texts binding;
  Texts support;
  std::string principle;
  std::uint32_t assumption = 0;
};

class Draft {
 public:
  // Starts with a step for each assumption, from 0, and then one for the denied goal.
  explicit Draft(const std::string& text) : problem(read_problems(text).at(0)) {
    EXPECT_TRUE(problem.errors.empty()) << text;
    const Expr actual = term("actual");
    for (std::uint32_t source = 0; source < problem.assumptions.size(); ++source) {
      const Literal stated{problem.assumptions[source].formula};
      proof.add({.rule = Rule::Assumption, .clause = {actual, {stated}}, .source = source});
    }
    proof.add({Rule::NegatedGoal, {actual, {{problem.goal, false}}}});
  }

  Store& store() const { return *problem.store; }
  Expr formula(const std::string& text) const { return read(text, &Parser::formula); }
  Expr term(const std::string& text) const { return read(text, &Parser::term); }

  Draft& witness(const std::string& name, const std::string& of,
                 const std::string& world = "actual") {
    proof.witnesses.push_back({term(name), term(world), formula(of)});
    return *this;
  }

  Step step(const Line& line) const {
    Step made{
        line.rule, {term(line.world), literals(line.literals), literals(line.tags)}, line.premises};
    if (!line.binding.empty()) {
      const std::string& bound = line.binding.at(0);
      made.substitution = {
          {0, bound.size() == 1 ? term(bound) : formula(bound), term(line.binding.at(1))}};
    }
    const bool is_of_terms = line.rule == Rule::Arithmetic || line.rule == Rule::Attachment;
    for (const std::string& text : line.support) {
      made.support.push_back(is_of_terms ? term(text) : formula(text));
    }
    made.source = line.rule == Rule::Principle ? row_of_principle(line.principle) : line.assumption;
    return made;
  }

  // Adds a step, which must hold.
  Draft& accepts(const Line& line) {
    proof.add(step(line));
    try {
      check_proof(problem, proof);
    } catch (const Rejected& fault) {
      EXPECT_STREQ(fault.what(), "the proof does not end in a contradiction");
    }
    return *this;
  }

  // The step would be the next, and must be the one at fault.
  Draft& rejects_step(const Step& forged, const std::string& words) {
    Proof longer = proof;
    const std::string place = "step " + std::to_string(longer.add(forged) + 1) + ": ";
    expect_rejection(place + words, [&] { check_proof(problem, longer); });
    rules_forged.insert(forged.rule);
    return *this;
  }
  Draft& rejects(const Line& line, const std::string& words) {
    return rejects_step(step(line), words);
  }

  void is_rejected(const std::string& words) const {
    expect_rejection(words, [&] { check_proof(problem, proof); });
  }

  Problem problem;
  Proof proof;

 private:
  static std::uint32_t row_of_principle(const std::string& id) {
    const auto is_named = [&](const Principle& row) { return row.id == id; };
    return std::find_if(principles().begin(), principles().end(), is_named) - principles().begin();
  }

  std::vector<Literal> literals(const Texts& texts) const {
    return mapped(texts, [&](const std::string& text) {
      return without_negations(store(), {formula(text)});
    });
  }

  Expr read(const std::string& written, Expr (Parser::*part)()) const {
    const Text text(written);
    const ReadOptions options;
    Reading reading{text, options};
    ProblemBuilder builder(reading);
    builder.problem().store = problem.store;
    std::vector<Token> tokens;
    scan_statement(text, range_of(0, text.folded().size()), tokens);
    Parser parser(builder, tokens);
    for (const char* variable : {"X", "Y", "Z"}) {
      parser.declare_variable(variable);
    }
    const Expr expr = (parser.*part)();
    parser.expect_end();
    return with_witnesses(expr);
  }

  Expr with_witnesses(Expr expr) const {
    if (store().kind(expr) == Kind::Function && store().name(expr) == "actual") {
      return store().make(Kind::ActualWorld);
    }
    const std::vector<Expr> args =
        mapped(store().args(expr), [&](Expr arg) { return with_witnesses(arg); });
    if (store().kind(expr) == Kind::Function && store().name(expr).starts_with("sk")) {
      return store().named(Kind::Witness, store().name(expr), args);
    }
    return args.empty() ? expr : store().rebuild(expr, args);
  }
};

}  // namespace gnomon::testing
