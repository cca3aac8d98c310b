#include "claims.hpp"

#include <algorithm>
#include <functional>
#include <nlohmann/json.hpp>
#include <stdexcept>

#include "dice.hpp"
#include "generator.hpp"
#include "mixed.hpp"
#include "trial.hpp"

namespace gnomon::tester {
namespace {

constexpr int kMostHints = 30;
// In times the work of a closed goal. It outlasts the wait for a further answer.
constexpr std::uint64_t kWorkOfFind = 16;
constexpr std::size_t kTuplesTried = 12;

struct Posed {
  std::string settings;
  std::vector<Form> premises;
  Form goal;
  std::function<std::string(const Form&)> write;

  std::string assumed() const {
    std::string text = settings;
    for (const Form& premise : premises) {
      text += write(premise) + "\n";
    }
    return text;
  }
  std::string with_goal(const Form& other) const {
    return assumed() + "prove " + write(other) + "\n";
  }
};

Posed posed_for(std::uint32_t seed) {
  Dice dice(seed);
  std::string settings;
  if (dice.chance(45)) {
    settings += "domains: " + dice.one_of({"cumulative", "decreasing", "varying"}) + "\n";
  }
  settings += dice.chance(40) ? "identity: necessary\n" : "";
  if (const MixedSample mixed = mixed_sample_of(seed);
      dice.chance(30) && !mixed.is_causal && !mixed.is_counterfactual) {
    settings += "system: " + dice.one_of({"K", "T", "S4", "S5"}) + "\n";
    const Form goal = dice.chance(50) ? Form{"[]", {mixed.goal}} : mixed.goal;
    return {settings, mixed.premises, goal, notation_of};
  }
  const Sample sample = sample_of(seed);
  settings += "calculus: " + sample.calculus + "\nsystem: " + sample.system + "\n";
  if (!sample.has_named_boxes && dice.chance(35)) {
    return {settings + "notation: textbook\n", sample.premises, sample.goal, as_in_textbooks};
  }
  return {settings, sample.premises, sample.goal, in_our_notation};
}

// A name of the goal that is asked for, and the terms to try for it.
struct Blank {
  std::string name;
  std::string variable;
  std::vector<Form> terms;
};

class ClaimTester {
 public:
  ClaimTester(std::uint32_t seed, std::uint64_t work, std::map<std::string, unsigned>& counts)
      : dice_(seed), work_(work), counts_(counts), posed_(posed_for(seed)) {}

  std::string test() {
    const std::string problem = posed_.with_goal(posed_.goal);
    const nlohmann::json result = run(problem, {.fitch = true});
    if (result["status"] == "error") {
      throw std::runtime_error("the problem cannot be read: " + result["error"].dump());
    }
    if (result.contains("fitch")) {
      accepts_proof(problem, result["fitch"]["text"]);
      accepts_hints(problem);
    }
    accepts_solution();
    lists_each_answer();
    return result["status"];
  }

 private:
  nlohmann::json run(const std::string& text, const Options& options = {},
                     std::uint64_t times = 1) const {
    return nlohmann::json::parse(trial(text, options, times * work_).json());
  }

  void accepts_proof(const std::string& problem, const std::string& proof) {
    ++counts_["found proofs marked"];
    if (const Marks marks = mark(problem + "\n" + proof); marks.status != "correct") {
      throw std::runtime_error("under its problem, the proof is marked " + marks.text);
    }
  }

  void accepts_hints(const std::string& problem) {
    std::string set = "exercises: t\nexercise: e\n" + problem + "student: s\nanswer 1:\n";
    for (int count = 0; count < kMostHints; ++count) {
      const Marks marks = mark(set, {.hint = true});
      if (marks.status == "faulty" || marks.status == "error") {
        throw std::runtime_error("a hinted line is marked " + marks.text);
      }
      const nlohmann::json exercise = nlohmann::json::parse(marks.json)["exercises"][0];
      if (!exercise.contains("hint") || !exercise["hint"].contains("row")) {
        counts_["proofs finished by hints"] += marks.status == "correct" ? 1 : 0;
        return;
      }
      ++counts_["hinted lines marked"];
      set += exercise["hint"]["row"].get<std::string>() + "\n";
    }
  }

  void accepts_solution() {
    ++counts_["solutions marked"];
    const std::string formula = posed_.write(posed_.goal);
    const Marks marks = mark("exercises: t\nexercise: e\n" + posed_.assumed() +
                             "symbolise: It is so.\nsolution: " + formula +
                             "\nstudent: s\nanswer 1:\n" + formula + "\n");
    if (marks.status != "correct") {
      throw std::runtime_error("the solution itself is marked " + marks.text);
    }
  }

  std::vector<Blank> blanks() {
    std::vector<Form> things = {{"a"}, {"b"}, {"c"}, {"d"}, {"f", {{"a"}}}, {"f", {{"b"}}}};
    if (posed_.with_goal(posed_.goal).find("a*") != std::string::npos) {
      things.push_back({"*", {{"a"}}});
    }
    const std::vector<Form> times = {{"t0"}, {"t1"},  {"t2"},  {"t3"},  {"t4"},
                                     {"t5"}, {"t40"}, {"now"}, {"noon"}};
    const std::vector<Form> numbers = {{"0"}, {"1"}, {"2"}, {"3"}, {"4"}, {"1.5"}, {"40"}};
    std::vector<Blank> all = {{"a", "w", things},  {"b", "w", things}, {"c", "u", things},
                              {"t1", "v", times},  {"t2", "u", times}, {"t3", "v", times},
                              {"1", "v", numbers}, {"3", "u", numbers}};
    std::erase_if(all, [&](const Blank& blank) {
      return renamed(posed_.goal, {{blank.name, blank.variable}}) == posed_.goal;
    });
    std::vector<Blank> chosen;
    for (int count = 0; count < 2 && !all.empty(); ++count) {
      const Blank& next = all[dice_.below(all.size())];
      if (chosen.empty() || (next.variable != chosen[0].variable && dice_.chance(40))) {
        chosen.push_back(next);
      }
    }
    return chosen;
  }

  static Form with_term(const Form& form, const std::string& name, const Form& term) {
    Form changed{form.head};
    for (const Form& arg : form.args) {
      changed.args.push_back(with_term(arg, name, term));
    }
    return form.head == name ? term : changed;
  }

  // False only if a countermodel shows that the answer does not cover the terms.
  bool may_cover(const nlohmann::json& answer, const std::map<std::string, Form>& terms) const {
    std::string claim = "true";
    for (const auto& binding : terms) {
      const auto& variable = binding.first;
      const auto& term = binding.second;
      const auto is_in = [&](const char* side) {
        return std::count(answer[side].begin(), answer[side].end(), variable) > 0;
      };
      const std::string listed = answer["bindings"][variable];
      const char* relation = is_in("and_later") ? " <= " : is_in("and_earlier") ? " >= " : " = ";
      if (listed.find("anything") == std::string::npos) {
        claim += " & (" + listed + relation + posed_.write(term) + ")";
      }
    }
    return run(posed_.assumed() + "prove " + claim)["status"] != "refuted";
  }

  // A term of another sort than its variable changes the problem, and so is no answer to it.
  static bool has_same_sorts(const nlohmann::json& closed, const nlohmann::json& open,
                             const std::vector<Blank>& asked) {
    const nlohmann::json sorted = open["goal"].value("sorts", nlohmann::json::array());
    const auto keeps_sort = [&](const Blank& blank) {
      const bool is_thing = blank.terms.front().head == "a";
      return is_thing || sorted.dump().find('"' + blank.variable + '"') != std::string::npos;
    };
    const auto is_sorted_alike = [](const nlohmann::json& one, const nlohmann::json& other) {
      return one.value("sorts", nlohmann::json()) == other.value("sorts", nlohmann::json());
    };
    const nlohmann::json& assumed = closed["assumptions"];
    return is_sorted_alike(closed, open) &&
           std::equal(assumed.begin(), assumed.end(), open["assumptions"].begin(),
                      open["assumptions"].end(), is_sorted_alike) &&
           std::all_of(asked.begin(), asked.end(), keeps_sort);
  }

  void lists_each_answer() {
    const std::vector<Blank> asked = blanks();
    Form open = posed_.goal;
    std::string variables;
    for (const Blank& blank : asked) {
      open = renamed(open, {{blank.name, blank.variable}});
      variables += (variables.empty() ? "" : ", ") + blank.variable;
    }
    const std::string question = posed_.assumed() + "find " + variables + ": " + posed_.write(open);
    const nlohmann::json result =
        asked.empty() ? nlohmann::json::object() : run(question, {.max_answers = 10}, kWorkOfFind);
    if (result.value("status", "") != "proved") {
      return;
    }
    ++counts_[result["answers_complete"] ? "complete lists of answers" : "open lists of answers"];
    for (std::size_t count = 0; result["answers_complete"] && count < kTuplesTried; ++count) {
      Form instance = open;
      std::map<std::string, Form> terms;
      for (const Blank& blank : asked) {
        const std::size_t choice = asked.size() == 1 ? count : dice_.below(blank.terms.size());
        terms[blank.variable] = blank.terms[choice % blank.terms.size()];
        instance = with_term(instance, blank.variable, terms[blank.variable]);
      }
      const auto covers = [&](const nlohmann::json& answer) { return may_cover(answer, terms); };
      const nlohmann::json closed = run(posed_.with_goal(instance));
      if (closed["status"] == "proved" && has_same_sorts(closed, result, asked) &&
          std::none_of(result["answers"].begin(), result["answers"].end(), covers)) {
        throw std::runtime_error("the answers are said to be all, and lack " +
                                 posed_.write(instance) + ":\n" + question);
      }
    }
  }

  Dice dice_;
  std::uint64_t work_;
  std::map<std::string, unsigned>& counts_;
  Posed posed_;
};

}  // namespace

std::string claims_text_of(std::uint32_t seed) {
  const Posed posed = posed_for(seed);
  return posed.with_goal(posed.goal) + "---";
}

std::string status_with_claims(std::uint32_t seed, std::uint64_t work,
                               std::map<std::string, unsigned>& counts) {
  return ClaimTester(seed, work, counts).test();
}

}  // namespace gnomon::tester
