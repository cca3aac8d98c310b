// Lemmas on demand. The prover knows no theory, so its partner reads the atoms of the clauses that
// become active. Where they compare terms, calculate, speak of lists or use an attachment, it works
// out clauses that hold by the theory alone and bear on those atoms. Each lemma carries what the
// checker needs to confirm it, and the prover takes it in as one more input.
#include "search/theory/partner.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "logic/attached.hpp"
#include "logic/lists.hpp"
#include "logic/substitution.hpp"
#include "search/theory/arguments.hpp"
#include "search/theory/comparisons.hpp"
#include "search/theory/lemmas.hpp"
#include "search/theory/list_lemmas.hpp"
#include "search/theory/solving.hpp"

namespace gnomon {
namespace {

bool looks_at_all_terms(const TheorySetting& setting) {
  return setting.has(kNumericKinds | kListKinds | kOrderKinds) || setting.has_attachments;
}

bool concerns_a_theory(const TheorySetting& setting, const Clause& clause) {
  constexpr KindSet kTheoryKinds = kNumericKinds | kListKinds | kind_set(Kind::Less);
  const bool equality_matters =
      setting.has(kConstantKinds | kOrderKinds | kModalKinds | kNumericKinds);
  return setting.has_attachments ||
         std::any_of(clause.literals.begin(), clause.literals.end(), [&](const Literal& literal) {
           return setting.store.contains(literal.atom, kTheoryKinds) ||
                  (equality_matters && setting.store.kind(literal.atom) == Kind::Equal);
         });
}

// Whether every instance of the literals holds throughout the context, with no condition.
bool holds_outright(const Store& store, const Clause& clause) {
  std::vector<Expr> variables;
  for (const Literal& literal : clause.literals) {
    collect_variables(store, literal.atom, variables);
  }
  for (const Expr parameter : store.args(clause.world)) {
    if (store.kind(parameter) != Kind::Variable ||
        std::find(variables.begin(), variables.end(), parameter) != variables.end()) {
      return false;
    }
    variables.push_back(parameter);
  }
  return clause.tags.empty();
}

Clause numbered_by_category(Store& store, const Clause& clause,
                            std::span<const Category> categories) {
  Substitution renaming;
  for (const Expr variable : variables_of(store, clause)) {
    const std::uint32_t number = store.number(variable);
    renaming.bind(
        number,
        variable_of(store, categories.empty() ? Category::Thing : categories[number], number));
  }
  return substitute(store, clause, renaming);
}

}  // namespace

// Hands each literal and each term to the parts that it concerns.
class TheoryPartner::Reasoner {
 public:
  explicit Reasoner(TheorySetting& setting)
      : lemmas(setting),
        comparisons(setting, lemmas),
        arguments(setting, lemmas),
        setting_(setting),
        store_(setting.store) {}

  void observe(const Clause& clause) {
    if (lemmas.has_given(standardised(store_, clause.literals))) {
      return;
    }
    const auto is_ordinary = [&](const Literal& literal) {
      return !is_comparison(store_.kind(literal.atom));
    };
    const auto ordinary =
        std::count_if(clause.literals.begin(), clause.literals.end(), is_ordinary);
    for (const Literal& literal : clause.literals) {
      if (!is_ordinary(literal)) {
        evaluate(literal);
      }
      scan(literal, ordinary > 1);
    }
    if (ordinary == 0) {
      comparisons.add({clause.literals, !holds_outright(store_, clause)});
    }
  }

  void scan(Literal literal, bool other_atoms) {
    if (!looks_at_all_terms(setting_) && store_.kind(literal.atom) != Kind::Less) {
      return;
    }
    const Args sides = store_.args(literal.atom);
    if (literal.positive && store_.kind(literal.atom) == Kind::Equal &&
        (is_list(store_.kind(sides[0])) || is_list(store_.kind(sides[1])))) {
      state_list_equality(store_, lemmas);
    }
    std::vector<Literal> pending = {literal};
    while (!pending.empty()) {
      const Literal holder = pending.back();
      pending.pop_back();
      look_at(holder, other_atoms);
      for (const Expr arg : store_.args(holder.atom)) {
        setting_.budget.spend(4);
        look_at_argument(holder.atom, arg);
        if (scanned_.insert(arg).second) {
          comparisons.note_term(arg);
          pending.push_back({arg});
        }
      }
    }
  }

  bool has_work() const { return !arguments.is_idle() || !comparisons.is_idle(); }

  void step() {
    if (!arguments.is_idle()) {
      arguments.step();
    }
    if (!comparisons.is_idle()) {
      for (const Expr term : comparisons.step()) {
        call_attachment(term);
      }
    }
  }

  std::size_t bytes() const {
    return sizeof(*this) + lemmas.bytes() + comparisons.bytes() + arguments.bytes() +
           32 * (scanned_.size() + shared_.size() + worked_out_.size());
  }

  Lemmas lemmas;
  ComparisonReasoner comparisons;
  ArgumentSolver arguments;

 private:
  // A true comparison lets the prover delete the clause, and a false one shorten it.
  void evaluate(Literal literal) {
    const std::optional<bool> truth = truth_of(setting_, literal.atom);
    if (truth && (*truth != literal.positive || store_.is_ground(literal.atom))) {
      state_truth(setting_, {literal.atom, *truth}, lemmas);
    }
  }

  void look_at(Literal holder, bool other_atoms) {
    const Kind kind = store_.kind(holder.atom);
    call_attachment(holder.atom);
    if (kind == Kind::Length && !is_list(store_.kind(store_.arg(holder.atom, 0)))) {
      bound_length(store_, holder.atom, lemmas);
    }
    if (setting_.has(kArithmeticKinds) && !is_comparison(kind) && !is_arithmetic(kind)) {
      arguments.note(holder, other_atoms);
    }
  }

  void look_at_argument(Expr holder, Expr arg) {
    const Kind kind = store_.kind(arg);
    const bool is_tail = store_.kind(holder) == Kind::Cons && arg == store_.arg(holder, 1);
    if (is_list(kind) && !is_tail && worked_out_.insert(arg).second) {
      unfold_list(setting_, arg, lemmas);
    }
    if (!setting_.has(kNumericKinds) || kind == Kind::Numeral || kind == Kind::Variable) {
      return;
    }
    const bool is_opaque = hides_arguments(holder);
    if (is_arithmetic(kind) && (is_opaque || is_comparison(store_.kind(holder)))) {
      work_out(arg, is_opaque);
    }
    if ((is_opaque || is_asked_for(holder)) && shared_.insert(arg).second) {
      comparisons.share(arg);
    }
  }

  // As in `find x: x = b`, where the value of b is a better answer than b.
  bool is_asked_for(Expr holder) const {
    const auto is_variable = [&](Expr side) { return store_.kind(side) == Kind::Variable; };
    const Args sides = store_.args(holder);
    return !setting_.problem.answer_variables.empty() && store_.kind(holder) == Kind::Equal &&
           std::any_of(sides.begin(), sides.end(), is_variable);
  }

  // Whether linear arithmetic cannot see what the arguments' values make of `holder`.
  bool hides_arguments(Expr holder) {
    const Kind kind = store_.kind(holder);
    if (kind != Kind::Multiply && kind != Kind::Divide) {
      return !is_comparison(kind) && !is_arithmetic(kind);
    }
    const auto is_number = [&](std::size_t place) {
      return store_.kind(normal_form(setting_, store_.arg(holder, place))) == Kind::Numeral;
    };
    return !is_number(1) && !(kind == Kind::Multiply && is_number(0));
  }

  // Equal arguments must come to look the same. Elsewhere only a number is worth a lemma.
  void work_out(Expr term, bool is_argument) {
    const Expr normal = normal_form(setting_, term);
    const bool is_better = store_.is_ground(term) || store_.size(normal) < store_.size(term);
    const bool is_number = store_.is_ground(term) && store_.kind(normal) == Kind::Numeral;
    if (normal != term && (is_argument ? is_better : is_number) &&
        worked_out_.insert(term).second) {
      const Expr equal = store_.make(Kind::Equal, {term, normal});
      if (truth_of(setting_, equal) == true) {
        state_truth(setting_, {equal}, lemmas);
      }
    }
  }

  void call_attachment(Expr call) {
    if (!setting_.has_attachments || !is_attached(setting_.problem, store_.head(call)) ||
        !worked_out_.insert(call).second) {
      return;
    }
    setting_.budget.spend(100 + store_.size(call));
    if (const std::optional<Literal> fact = attached_fact(setting_.problem, call)) {
      lemmas.add(Rule::Attachment, {*fact}, {call});
    }
  }

  TheorySetting& setting_;
  Store& store_;
  std::unordered_set<Expr> scanned_;
  std::unordered_set<Expr> shared_;
  std::unordered_set<Expr> worked_out_;
};

bool theories_watch(const TheorySetting& setting, Symbol symbol) {
  const Kind kind = setting.store.kind(symbol);
  return looks_at_all_terms(setting) || kind == Kind::Less ||
         (kind == Kind::Equal && setting.has(kConstantKinds | kModalKinds));
}

bool theories_compute(const TheorySetting& setting, Symbol symbol) {
  const Kind kind = setting.store.kind(symbol);
  if (kind == Kind::Equal) {
    return looks_at_all_terms(setting);
  }
  return kind == Kind::Less || (kind_set(kind) & kNumericKinds) != 0 ||
         is_attached(setting.problem, symbol);
}

TheoryPartner::TheoryPartner(TheorySetting& setting) : setting_(setting) {}

TheoryPartner::~TheoryPartner() = default;

void TheoryPartner::observe(const Clause& given, std::span<const Category> categories) {
  setting_.budget.spend(1 + given.literals.size());
  const bool can_wait = !reasoner_ && !concerns_a_theory(setting_, given);
  if (can_wait && !looks_at_all_terms(setting_)) {
    return;
  }
  const Clause clause = numbered_by_category(setting_.store, given, categories);
  if (can_wait) {
    backlog_.insert(backlog_.end(), clause.literals.begin(), clause.literals.end());
    return;
  }
  if (!reasoner_) {
    reasoner_ = std::make_unique<Reasoner>(setting_);
    for (const Literal& literal : std::exchange(backlog_, {})) {
      reasoner_->scan(literal, true);
    }
  }
  if (!clause.literals.empty()) {
    reasoner_->observe(clause);
  }
}

void TheoryPartner::run(Work work) {
  const Work start = setting_.budget.spent();
  while (reasoner_ && reasoner_->has_work() && setting_.budget.spent() - start <= work) {
    reasoner_->step();
  }
}

bool TheoryPartner::is_idle() const {
  return !reasoner_ || (!reasoner_->has_work() && reasoner_->lemmas.are_taken());
}

std::vector<Step> TheoryPartner::take_lemmas() {
  return reasoner_ ? reasoner_->lemmas.take() : std::vector<Step>();
}

std::size_t TheoryPartner::bytes() const {
  return sizeof(Literal) * backlog_.size() + (reasoner_ ? reasoner_->bytes() : 0);
}

}  // namespace gnomon
