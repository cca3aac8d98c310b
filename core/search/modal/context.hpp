// One modal context: the actual world, or a world in which the content of a closed formula fails.
// Its negative modal literals are demands, for which contexts are opened inside it. Its positive
// ones are supplies, which feed those contexts and set off the principles.
#pragma once

#include <deque>
#include <optional>
#include <unordered_set>
#include <vector>

#include "search/modal/imports.hpp"
#include "search/modal/obligations.hpp"
#include "search/modal/world_prover.hpp"

namespace gnomon::modal {

// The other factors of a demand's doubt are the tactics'.
constexpr double kNoDoubt = 1;

struct Demand : Occurrence {
  // How much less likely it is to matter than a formula that an assumption denies outright.
  double doubt;
};

class Context {
 public:
  // The actual world. With answer variables, the denied goal has them as its tag.
  explicit Context(Setting& setting);
  Context(Setting& setting, Context& outer, const Demand& demand);

  // Brings formulas in, applies the principles, and gives the shadowed clauses to the prover.
  void shadow(Work work);
  // Gives the new clauses that have tags alone.
  std::vector<Derived> prove(Work work);
  // None until all that is known is in clauses, so that they find their supplies at once.
  std::vector<Demand> take_demands();
  // Whether there are supplies that the contexts inside it have not been told of.
  bool take_news();

  // Gives the outer context the lemma. Returns whether that leaves nothing to show.
  bool conclude(const Derived& contradiction);
  StepId step_of(const Derived& derived) { return prover_.prove(derived); }

  // Whether it has passed all its boxes to the context that takes up its supposition. Little is
  // then left for it to prove.
  bool has_handed_on() const;
  bool is_idle() const;
  std::size_t bytes() const;

 private:
  enum class Source { Given, Goal, Principle, WholeImport, Refusal };

  // Keys of supplies that have been dealt with. One that is stated outright is the stronger: it is
  // new after the same one as an alternative, but not the other way round.
  struct SeenSupplies {
    bool add(std::uint64_t key, bool is_outright) {
      return !outright.contains(key) && (is_outright ? outright : alternative).insert(key).second;
    }

    std::unordered_set<std::uint64_t> outright;
    std::unordered_set<std::uint64_t> alternative;
  };

  // A step whose one formula is still to be put in clauses.
  struct Pending {
    StepId step;
    Source source = Source::Given;
    std::vector<Literal> tags;
    // The supply that set off a principle. Showing it from other supplies would add nothing.
    std::optional<Expr> trigger;
    // Of one of laws_against(): the shadow of its □¬φ.
    std::optional<Expr> refusal;
  };

  void state(Step step, Source source);
  void state_given();
  bool is_time_to_import() const;
  void take_in(const Pending& pending);
  void note(const InputClause& input, Literal literal, Source source);
  void demand_instances(const Clause& clause);
  void add_demand(const Occurrence& occurrence, double doubt);
  bool is_inside_context_for(Symbol shape) const;
  void add_supply(const Supply& supply);
  void apply_principles(const Supply& supply);
  StepId detach(StepId implication, StepId premise);
  void state_obligations();
  void look_back(const Occurrence& occurrence, bool came_whole);
  void lift(const Occurrence& occurrence, bool positive, double doubt);
  Occurrence standardised(const Occurrence& occurrence) const;
  std::uint64_t key(const Occurrence& occurrence) const;

  Setting& setting_;
  Store& store_;
  Context* outer_ = nullptr;
  std::optional<Demand> demand_;
  Expr world_;
  WorldProver prover_;
  Obligations obligations_;
  std::optional<Importer> importer_;

  std::deque<Pending> pending_;
  Supplies supplies_;
  std::size_t supplies_told_ = 0;
  std::vector<Demand> demands_;
  // The occurrences that have been dealt with, by key().
  std::unordered_set<std::uint64_t> demanded_;
  SeenSupplies supplied_;
  SeenSupplies refusals_;
  SeenSupplies expanded_;
  // The boxes that laws_against() have been stated for here, and laws_narrowing().
  SeenSupplies refused_;
  std::unordered_set<Expr> narrowed_;
  std::unordered_set<std::uint64_t> lifted_supplies_;
  std::unordered_set<std::uint64_t> lifted_demands_;

  Work proving_ = 0;
  Work next_import_at_ = 0;
  // It supposes that a box fails, and the context for that box gets all the boxes here.
  bool is_on_the_way_ = false;
};

}  // namespace gnomon::modal
