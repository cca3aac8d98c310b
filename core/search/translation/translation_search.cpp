#include "search/translation/translation_search.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "logic/modalities.hpp"
#include "search/first_order/attempts.hpp"
#include "search/translation/guards.hpp"
#include "search/translation/instances.hpp"
#include "search/translation/replay.hpp"
#include "search/translation/translator.hpp"

namespace gnomon {
namespace translation {
namespace {

// The translator takes several calls for each level, and a browser's stack is small.
constexpr std::uint32_t kDeepest = 200;

class TranslationSearch : public Search, private SaturationHost {
 public:
  TranslationSearch(const Problem& problem, Worlds worlds, Budget& budget)
      : store_(*problem.store),
        budget_(budget),
        worlds_(worlds),
        translator_(problem, worlds, budget, proof_),
        clauses_(translator_.translate()) {
    if (const std::optional<Symbol> guard = translator_.guard()) {
      guarded_ = clauses_;
      set_guards_aside(store_, *guard, clauses_);
    }
    state_clauses();
  }

  // With one world and no congruence, the first-order search has the same clauses.
  bool is_of_use() const { return !clauses_.empty() && (worlds_ != Worlds::One || congruence_); }

  std::optional<Result> advance(Work work) override {
    const Work end = budget_.spent() + work;
    while (!attempts_->are_over() && budget_.spent() < end) {
      const std::optional<StepId> refutation = attempts_->take_turn(end - budget_.spent());
      if (const std::optional<StepId> last = refutation ? replay(*refutation) : std::nullopt) {
        return Result{.status = Status::Proved, .proof = trimmed(store_, proof_, *last)};
      }
      if ((refutation || attempts_->are_over()) && !guarded_.empty() && worlds_ != Worlds::One) {
        clauses_ = std::exchange(guarded_, {});
        state_clauses();
      }
    }
    return attempts_->are_over() ? std::optional(Result{}) : std::nullopt;
  }

  std::size_t bytes() const override {
    constexpr std::size_t kPerStep = 400;
    return attempts_->bytes() + (proof_.steps.size() + clauses_.size()) * kPerStep;
  }

 private:
  bool is_transparent(Symbol symbol, std::size_t place) const override {
    return !congruence_ || congruence_->reaches(symbol, place);
  }
  bool is_watched(Symbol) const override { return false; }
  bool splits_general_clauses() const override { return false; }
  Expr reveal(Expr atom) override { return atom; }

  void state_clauses() {
    congruence_.reset();
    if (std::optional<Congruence> found = Congruence::among(store_, clauses_)) {
      congruence_.emplace(std::move(*found));
    }
    std::vector<first_order::Premise> premises;
    std::vector<std::vector<Expr>> atoms(clauses_.empty() ? 1 : clauses_.back().source + 1);
    for (std::uint32_t position = 0; position < clauses_.size(); ++position) {
      if (gives_existence(clauses_[position]) || (congruence_ && congruence_->is_axiom(position))) {
        continue;
      }
      const std::uint32_t source = clauses_[position].source;
      Clause clause{store_.make(Kind::ActualWorld), clauses_[position].literals};
      for (Literal& literal : clause.literals) {
        literal = congruence_ ? congruence_->as_equation(literal) : literal;
        atoms[source].push_back(literal.atom);
      }
      const StepId step =
          flat_.add({.rule = Rule::Assumption, .clause = clause, .source = position});
      premises.push_back({{std::move(clause), step}, source});
    }
    const auto together = [&](const std::vector<Expr>& own) { return store_.join(Kind::And, own); };
    SaturationHost& host = *this;
    attempts_.emplace(store_, budget_, host, flat_, first_order::default_schedule(),
                      mapped(atoms, together));
    for (first_order::Premise& premise : premises) {
      attempts_->add(std::move(premise));
    }
  }

  std::optional<StepId> replay(StepId refutation) {
    const auto instances =
        instances_behind(store_, budget_, flat_, refutation, clauses_, congruence_);
    if (!instances) {
      return std::nullopt;
    }
    Replay replay(store_, budget_, worlds_, translator_.witnesses(), proof_);
    std::unordered_set<std::uint64_t> added;
    for (const Instance& instance : *instances) {
      for (const Use& use : clauses_[instance.clause].uses) {
        Step step = translator_.instance(use, instance.values);
        const auto terms = mapped(step.substitution, [](const Binding& each) { return each.term; });
        budget_.spend(kWorkPerUse * (1 + step.clause.literals.size()));
        if (added.insert(key_of(Expr{use.step}, store_.make(Kind::And, terms))).second) {
          replay.add(std::move(step));
        }
      }
    }
    return replay.refute();
  }

  Store& store_;
  Budget& budget_;
  const Worlds worlds_;
  // The modal proof, and the refutation of the translation.
  Proof proof_;
  Proof flat_;
  Translator translator_;
  std::vector<Translated> clauses_;
  // For a second search, if the first was wrong to take the guards for granted.
  std::vector<Translated> guarded_;
  std::optional<Congruence> congruence_;
  std::optional<first_order::Attempts> attempts_;
};

std::optional<Worlds> worlds_of(const Problem& problem) {
  const std::vector<Symbol> boxes = boxes_in(*problem.store, formulas_of(problem));
  const FrameConditions frame = frame_of(*problem.store, boxes.front(), problem.logic);
  if (boxes.size() > 1 || !frame.is_reflexive || !frame.is_transitive) {
    return std::nullopt;
  }
  return frame.is_euclidean ? Worlds::Cluster : Worlds::Tree;
}

}  // namespace
}  // namespace translation

std::unique_ptr<Search> translation_search(const Problem& problem, bool is_modal, Budget& budget) {
  using namespace translation;
  const std::optional<Worlds> worlds = is_modal ? worlds_of(problem) : Worlds::One;
  const std::vector<Expr> formulas = formulas_of(problem);
  const auto is_deep = [&](Expr formula) { return problem.store->depth(formula) > kDeepest; };
  if (!worlds || std::any_of(formulas.begin(), formulas.end(), is_deep)) {
    return nullptr;
  }
  auto search = std::make_unique<TranslationSearch>(problem, *worlds, budget);
  return search->is_of_use() ? std::move(search) : nullptr;
}

}  // namespace gnomon
