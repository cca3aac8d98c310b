#include "tasks/confusion.hpp"

#include "check/proof/needs.hpp"
#include "evidence/answer.hpp"
#include "logic/axioms.hpp"
#include "logic/modalities.hpp"
#include "tasks/prove.hpp"
#include "text/print/spoken.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

// About half a millisecond for each belief, and more only if it is confused.
constexpr Work kToFindConfusion = 50'000;
constexpr Work kToDoWithoutIt = 5'000'000;
constexpr std::size_t kMostBeliefsTried = 8;

// A belief that the goal asserts, with what stands around it from the outermost.
using Path = std::vector<Expr>;

void gather_beliefs(const Store& store, Path& path, Expr part, std::vector<Path>& found) {
  const Kind kind = store.kind(part);
  if (!store.contains(part, kind_set(Kind::Believes)) || found.size() >= kMostBeliefsTried) {
    return;
  }
  if (kind == Kind::And || kind == Kind::Or) {
    for (Expr each : store.args(part)) {
      gather_beliefs(store, path, each, found);
    }
  } else if (is_normal(kind) || is_quantifier(kind) || kind == Kind::Implies) {
    path.push_back(part);
    if (kind == Kind::Believes && store.kind(content_of(store, part)) != Kind::False) {
      found.push_back(path);
    }
    gather_beliefs(store, path, store.args(part).back(), found);
    path.pop_back();
  }
}

Expr with_belief_in(Store& store, const Path& path, Expr content) {
  for (auto around = path.rbegin(); around != path.rend(); ++around) {
    content = with_content(store, *around, content);
  }
  return content;
}

// ⊤ ↪ φ is believed if some beliefs give φ that do not contradict each other.
bool follows_without_confusion(const Problem& problem, const Path& path, Budget& job) {
  Store& store = *problem.store;
  const Expr content = content_of(store, path.back());
  Problem question = problem;
  question.goal = with_belief_in(
      store, path, store.make(Kind::Counterfactual, {store.make(Kind::True), content}));
  return has_counterfactual_goal(question) &&
         verdict_within(question, job.part(kToDoWithoutIt)) == Status::Proved;
}

std::optional<Diagnostic> hint_on_proof(const Problem& problem, const Proof& proof, Budget& job) {
  Store& store = *problem.store;
  Path outermost;
  std::vector<Path> beliefs;
  gather_beliefs(store, outermost, problem.goal, beliefs);
  if (beliefs.empty() || shows_contradiction(problem, proof)) {
    return std::nullopt;
  }
  const std::vector<bool> is_cited = cited_assumptions(problem, proof);
  std::vector<Assumption> cited;
  for (std::size_t source = 0; source < is_cited.size(); ++source) {
    if (is_cited[source] && !problem.assumptions[source].is_axiom()) {
      cited.push_back(problem.assumptions[source]);
    }
  }
  const Work allowance = kToFindConfusion + job.spent() / (2 * beliefs.size());
  for (const Path& path : beliefs) {
    const Problem confusion =
        question_in(problem, cited, with_belief_in(store, path, store.make(Kind::False)));
    const Result found = decide_briefly(confusion, job, allowance, Sought::Proof);
    if (!found.proof || follows_without_confusion(problem, path, job)) {
      continue;
    }
    const std::vector<bool> is_to_blame = cited_assumptions(confusion, *found.proof);
    std::vector<std::string> labels;
    for (std::size_t source = 0; source < cited.size(); ++source) {
      if (is_to_blame[source]) {
        labels.push_back(cited[source].label);
      }
    }
    const Expr agent = store.arg(path.back(), 0);
    const std::string who = store.is_ground(agent) ? spoken(problem, agent) : "the agent";
    const std::string by = labels.size() == 1 ? ", by assumption " : ", by assumptions ";
    return Diagnostic{problem.goal_span,
                      "The beliefs of " + who + " contradict each other" +
                          (labels.empty() ? "" : by + listed(labels, kBriefList)) +
                          ". The proof rests on that, since then " + with_verb(who, "believes") +
                          " anything at all. A belief lasts, even when its "
                          "opposite is learned later."};
  }
  return std::nullopt;
}

}  // namespace

std::optional<Diagnostic> hint_on_confusion(const Problem& problem, const Result& result,
                                            Budget& job) {
  if (result.status != Status::Proved || result.counterfactual) {
    return std::nullopt;
  }
  if (result.proof) {
    return hint_on_proof(indefinite_problem(problem, result.alternatives), *result.proof, job);
  }
  // An answer that comes of confusion covers most others, and so is the last to be added.
  const Answer& last = result.answers.back();
  return hint_on_proof(answer_problem(problem, last), last.proof, job);
}

}  // namespace gnomon
