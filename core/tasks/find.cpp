#include "tasks/find.hpp"

#include <algorithm>
#include <set>

#include "evidence/answer.hpp"
#include "logic/arithmetic.hpp"
#include "logic/over_worlds.hpp"
#include "logic/substitution.hpp"
#include "logic/unify.hpp"
#include "search/modal/shadowing.hpp"
#include "tasks/decide.hpp"
#include "tasks/keeping.hpp"
#include "tasks/other_answers.hpp"

namespace gnomon {
namespace {

using TermTuple = std::vector<Expr>;

constexpr Work kTurn = 20'000;
// A search that may never end is given up once it has gone this long without a new answer, and
// several times as long as all the answers so far took. It ends sooner if the list is complete.
constexpr Work kLeastPatience = 50'000'000;
constexpr Work kPatienceFactor = 3;
constexpr Work kLeastAllowance = 5'000'000;

class AnswerFinder {
 public:
  AnswerFinder(const Problem& problem, Budget& budget, const AnswerListener& on_answer)
      : problem_(problem),
        searched_(over_worlds(problem)),
        store_(*problem.store),
        budget_(budget),
        on_answer_(on_answer),
        start_(budget.spent()),
        list_(problem, result_.answers, budget) {}

  Result find() {
    result_ = decide(existence_problem(problem_), budget_);
    if (result_.status != Status::Proved) {
      result_.answers_complete = result_.status == Status::Refuted;
      return std::move(result_);
    }
    try {
      note_progress();
      start_searches();
      trace_answers(collect_answers(kLeastAllowance));
      if (!confirm_answers() && has_room_ && !searches_.front()->is_finished()) {
        const Work before = last_progress_;
        trace_answers(collect_answers(kLeastPatience));
        if (last_progress_ != before) {
          confirm_answers();
        }
      }
      if (result_.answers.empty()) {
        prove_alternatives();
      }
    } catch (const LimitReached& limit) {
      trace_answers("a limit was reached: " + std::string(name_of(limit.reason)));
    }
    if (!result_.answers.empty()) {
      result_.proof.reset();
      result_.alternatives.clear();
    }
    return std::move(result_);
  }

 private:
  // Rewriting finds one name for each answer quickly, and the axioms of equality find the others.
  void start_searches() {
    searches_.push_back(answer_search(searched_, budget_, Equality::Rewriting));
    if ((kinds_of(problem_) & kEqualityKinds) != 0) {
      searches_.push_back(answer_search(searched_, budget_, Equality::Axioms));
    }
    const std::vector<Expr> parts = all_parts(store_, formulas_of(problem_));
    written_.insert(parts.begin(), parts.end());
  }

  // Says why it ended.
  const char* collect_answers(Work patience) {
    while (!searches_.back()->is_finished() &&
           has_patience(searches_.front()->is_finished() ? kLeastAllowance : patience)) {
      std::size_t bytes = store_.bytes();
      for (const std::unique_ptr<AnswerSearch>& search : searches_) {
        for (const Suggestion& suggestion : search->suggest(kTurn)) {
          if ((search == searches_.front() || !is_roundabout(suggestion)) &&
              !consider(suggestion)) {
            return "there is no room for more answers";
          }
        }
        bytes += search->bytes();
      }
      budget_.require_memory(bytes);
    }
    return searches_.back()->is_finished() ? "it had nothing left to try"
                                           : "it went too long without a new answer";
  }

  // A search that has ended may still have passed over an answer, so it is not believed.
  bool confirm_answers() {
    const auto list_it = [&](const TermTuple& terms) {
      return !is_roundabout({terms}) && consider({terms}) && list_.covers(terms);
    };
    const Work allowance = kLeastAllowance + kPatienceFactor * (last_progress_ - start_);
    result_.answers_complete =
        has_room_ && has_no_other_answers(problem_, list_, budget_, allowance, list_it);
    return result_.answers_complete;
  }

  void trace_answers(const std::string& why) const {
    if (const auto& trace = budget_.limits().trace) {
      trace("Answers: work " + std::to_string(budget_.spent() - start_) + " in all, found " +
            std::to_string(result_.answers.size()) + "; " + why);
    }
  }

  // Equality can give a thing endless names, such as `x + 0` or `f(f(c))` where `f(c) = c`, which
  // nobody wants listed unless the problem itself uses them.
  bool is_roundabout(const Suggestion& suggestion) const {
    const TermTuple& terms = suggestion.front();
    for (std::size_t place = 0; place < terms.size(); ++place) {
      const Expr term = terms[place];
      if (store_.contains(term, kNumericKinds) ||
          (!written_.contains(term) && wraps_an_answer(term, place))) {
        return true;
      }
    }
    return false;
  }

  bool wraps_an_answer(Expr term, std::size_t place) const {
    return any_part(store_, store_.args(term), [&](Expr part) {
      return std::any_of(result_.answers.begin(), result_.answers.end(),
                         [&](const Answer& answer) { return answer.terms[place] == part; });
    });
  }

  // As `a**` is, where `a` or `a*` is listed.
  bool piles_up_stars(const TermTuple& terms) {
    const auto is_doubled = [&](Expr part) {
      return store_.kind(part) == Kind::Self && !written_.contains(part) &&
             store_.contains(store_.arg(part, 0), kind_set(Kind::Self));
    };
    return any_part(store_, terms, is_doubled) && list_.covers_up_to_stars(terms, true);
  }

  // Returns false if there is a new answer and no room for it.
  bool consider(const Suggestion& suggestion) {
    const std::optional<TermTuple> terms = common_instance(suggestion);
    if (!terms) {
      const bool is_shorter = shortest_.empty() || suggestion.size() < shortest_.size();
      if (is_shorter && std::all_of(suggestion.begin(), suggestion.end(),
                                    [&](const TermTuple& tuple) { return is_nameable(tuple); })) {
        shortest_ = suggestion;
      }
      return true;
    }
    Answer answer{*terms};
    if (!is_nameable(answer.terms) || !tried_.insert(answer.terms).second ||
        list_.covers(answer.terms) || piles_up_stars(answer.terms)) {
      return true;
    }
    has_room_ = result_.answers.size() < budget_.limits().answers;
    if (!has_room_) {
      return false;
    }
    std::optional<Proof> proof = proof_of(answer_problem(problem_, answer), 10 * allowance());
    if (!proof) {
      return true;
    }
    answer.proof = std::move(*proof);
    extend_to_other_times(answer);
    keep_proof(budget_, problem_, answer.proof);
    list_.add(std::move(answer));
    if (on_answer_) {
      on_answer_(problem_, result_.answers.back());
    }
    note_progress();
    return true;
  }

  // With its variables numbered from 0, and its arithmetic worked out.
  std::optional<TermTuple> common_instance(const Suggestion& suggestion) {
    Unifier unifier(store_);
    for (const TermTuple& tuple : suggestion) {
      for (std::size_t place = 0; place < tuple.size(); ++place) {
        if (!unifier.unify(suggestion.front()[place], tuple[place])) {
          return std::nullopt;
        }
      }
    }
    TermTuple terms;
    std::vector<Expr> variables;
    for (Expr term : suggestion.front()) {
      terms.push_back(evaluated(store_, budget_, unifier.apply(term)));
      collect_variables(store_, terms.back(), variables);
    }
    const Substitution renaming = numbering(store_, variables);
    for (Expr& term : terms) {
      term = substitute(store_, term, renaming);
    }
    return terms;
  }

  bool is_nameable(const TermTuple& terms) const {
    const auto has_witness = [&](Expr term) {
      return store_.contains(term, kind_set(Kind::Witness)) ||
             (searched_.world_talk && mentions(store_, term, searched_.world_talk->actual));
    };
    return std::none_of(terms.begin(), terms.end(), has_witness) &&
           fit_answer_variables(problem_, terms);
  }

  std::optional<Proof> proof_of(const Problem& closed, Work allowance) {
    Result result = decide(closed, budget_, allowance);
    result_.faults.insert(result_.faults.end(), result.faults.begin(), result.faults.end());
    return std::move(result.proof);
  }

  Work allowance() const { return kLeastAllowance + kPatienceFactor * (budget_.spent() - start_); }

  void extend_to_other_times(Answer& answer) {
    for (std::size_t place = 0; place < answer.terms.size(); ++place) {
      if (!store_.is_ground(answer.terms[place]) || !is_time(place)) {
        continue;
      }
      for (const auto side : {&Answer::and_later, &Answer::and_earlier}) {
        Answer wider{answer.terms, answer.and_later, answer.and_earlier};
        (wider.*side).push_back(place);
        if (auto proof = proof_of(answer_problem(problem_, wider), kLeastAllowance)) {
          wider.proof = std::move(*proof);
          answer = std::move(wider);
          break;
        }
      }
    }
  }

  // Where times are numbers, only the time of an operator is known to be one.
  bool is_time(std::size_t place) const {
    const Expr variable = store_.variable(static_cast<std::uint32_t>(place));
    const auto is_timed_by_it = [&](Expr part) {
      const Kind kind = store_.kind(part);
      return is_modal(kind) && operator_of(kind).timed &&
             store_.arg(part, operator_of(kind).agents) == variable;
    };
    return problem_.sorts->answer_variables[place] == kTime ||
           any_part(store_, Args(&problem_.goal, 1), is_timed_by_it);
  }

  void prove_alternatives() {
    if (shortest_.empty()) {
      return;
    }
    if (auto proof = proof_of(indefinite_problem(problem_, shortest_), allowance())) {
      result_.proof = std::move(proof);
      result_.alternatives = shortest_;
    }
  }

  void note_progress() { last_progress_ = budget_.spent(); }

  bool has_patience(Work least) const {
    return budget_.spent() - last_progress_ <
           std::max(least, kPatienceFactor * (last_progress_ - start_));
  }

  const Problem& problem_;
  const Problem searched_;
  Store& store_;
  Budget& budget_;
  const AnswerListener& on_answer_;
  const Work start_;
  Work last_progress_ = 0;
  Result result_;
  AnswerList list_;
  std::vector<std::unique_ptr<AnswerSearch>> searches_;
  std::set<TermTuple> tried_;
  // The parts of the problem's formulas.
  std::set<Expr> written_;
  Suggestion shortest_;
  bool has_room_ = true;
};

}  // namespace

Result find_answers(const Problem& problem, Budget& budget, const AnswerListener& on_answer) {
  return AnswerFinder(problem, budget, on_answer).find();
}

}  // namespace gnomon
