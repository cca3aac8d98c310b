// The command line of `gnomon`.
#include <CLI/CLI.hpp>

#include "cli/commands.hpp"

namespace {

using gnomon::cli::Request;

void add_problem_options(CLI::App& command, Request& request) {
  command.add_option("FILE", request.files, "Problems in any format, or - for standard input")
      ->required();
  command.add_option("--calculus", request.options.calculus, "Overrules the text's calculus")
      ->transform(CLI::IsMember({"c1", "dcec", "shadowprover"}, CLI::ignore_case));
  command.add_option(
      "--system", request.options.system,
      "Overrules the text's system: {K,D,KB,K4,K5,T,DB,D4,D5,K45,B,S4,D45,KB5,S5}, its axioms as "
      "in KD45, SDL for O, P and F, E, F, F+CM or G for O(q | p), Lewis or Stalnaker, or a list "
      "such as '[a] S4, Knows S5'");
  command
      .add_option("--domains", request.options.domains,
                  "How the things that exist change from a world to those that it sees")
      ->transform(
          CLI::IsMember({"constant", "cumulative", "decreasing", "varying"}, CLI::ignore_case));
  command
      .add_option("--identity", request.options.identity,
                  "Whether things that are the same at one world are so at those that it sees")
      ->transform(CLI::IsMember({"necessary", "contingent"}, CLI::ignore_case));
}

void add_search_options(CLI::App& command, Request& request) {
  const CLI::Validator positive(
      [](const std::string& text) {
        return std::strtod(text.c_str(), nullptr) > 0 ? "" : "must be a number above 0";
      },
      "");
  gnomon::Options& options = request.options;
  CLI::Option* json = command.add_flag("--json", request.as_json, "Print one result a line");
  command.add_flag("--szs", request.as_szs, "Print one SZS status a line")->excludes(json);
  command.add_flag("--fitch", options.fitch, "Add Fitch proofs to the JSON, as the text has them");
  command.add_flag("--steps", options.steps,
                   "Show the clause steps beside a Fitch proof, and all the atoms of a model");
  command.add_flag("--table", options.table, "Add the truth table, for up to six sentence letters");
  command.add_flag("--cube", options.cube, "Also say in which of the fifteen systems it holds");
  command.add_option("--timeout", options.timeout_seconds, "Seconds for each problem (10)")
      ->check(positive);
  command.add_option("--memory", options.memory_megabytes, "Megabytes for each problem (512)")
      ->check(positive);
  command.add_option("--answers", options.max_answers, "The most answers to find (100)")
      ->check(positive);
  command
      .add_option("--work", options.max_work, "A limit that falls at the same point on every run")
      ->check(positive);
  command.add_option("--only", options.only, "Search for a proof alone, or a countermodel alone")
      ->check(CLI::IsMember({"proof", "model"}));
  const auto start_trace = [&options] {
    options.on_trace = [](const std::string& line) { std::fprintf(stderr, "%s\n", line.c_str()); };
  };
  command.add_flag_callback("--trace", start_trace, "Tell on standard error what each search did");
}

int run(int argc, char** argv) {
  CLI::App app("Gnomon proves or refutes claims about belief, obligation and ethics.", "gnomon");
  app.set_version_flag("--version", "gnomon " + std::string(gnomon::version()));
  app.require_subcommand(1);
  app.footer("Example: echo 'B(a, t1, p) |= B(a, t2, p | q)' | gnomon prove -");
  Request request;

  CLI::App& prove = *app.add_subcommand("prove", "Search for a proof or a countermodel");
  add_problem_options(prove, request);
  add_search_options(prove, request);
  prove.footer("Exits 0 if all is proved, 1 if a problem is refuted or unknown, 2 on bad input.");

  CLI::App& mark =
      *app.add_subcommand("mark", "Mark written proofs, or exercises that were handed in");
  add_problem_options(mark, request);
  mark.get_option("FILE")->description(
      "Proofs, hand-ins, links, folders of those, or - for standard input");
  CLI::Option* json =
      mark.add_flag("--json", request.as_json, "Print the marks of one file a line");
  mark.add_flag("--csv", request.as_csv, "Print a table with a row for each file")->excludes(json);
  mark.add_flag("--hint", request.options.hint, "Give an unfinished proof its next step");
  mark.add_option("--exercise", request.options.exercise,
                  "Mark only this exercise of a set, from 1");
  mark.add_option("--exercises", request.exercises,
                  "Mark against the set in this file, and not each copy");
  mark.footer("Exits 0 if each is correct and finished, 1 if not, 2 on bad input.");

  CLI::App& check = *app.add_subcommand("check", "Check the evidence of results from prove --json");
  check.add_option("RESULT", request.files, "JSON, or - for standard input")->required();
  check.footer("Exits 0 only if the evidence of each result holds for its own source.");

  CLI::App& translate = *app.add_subcommand("export", "Translate a problem for another prover");
  translate.add_flag("--tptp")->description("Write the possible-worlds translation")->required();
  translate.add_option("--problem", request.problem, "Which problem of the file, from 1");
  add_problem_options(translate, request);
  translate.footer("Example: gnomon export --tptp problem.gn | eprover --auto");

  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? gnomon::cli::kSuccess : gnomon::cli::kBadInput;
  }
  if (prove.parsed()) {
    request.options.fitch |= !request.as_json && !request.as_szs;
    return run_prove(request);
  }
  if (mark.parsed()) {
    return run_mark(request);
  }
  return check.parsed() ? run_check(request) : run_export(request);
}

}  // namespace

int main(int argc, char** argv) {
  try {
    return run(argc, argv);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return gnomon::cli::kBadInput;
  }
}
