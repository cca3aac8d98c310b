#include "search/portfolio.hpp"

#include "logic/modalities.hpp"
#include "search/finite/model_search.hpp"
#include "search/first_order/first_order_search.hpp"
#include "search/ground/ground_search.hpp"
#include "search/modal/shadowing.hpp"
#include "search/translation/translation_search.hpp"

namespace gnomon {
namespace {

constexpr KindSet kBeyondFirstOrder = kModalKinds | kArithmeticKinds | kOrderKinds | kListKinds |
                                      kind_set(Kind::Numeral, Kind::Moment) | kind_set(Kind::Self);

// Shares of the work. They count only against those of the other searches on the same problem.
constexpr Work kFirstOrderShare = 20;
constexpr Work kShadowingShare = 3;
constexpr Work kFurtherTacticsShare = 3;
constexpr Work kTranslationShare = 10;
constexpr Work kEqualityAxiomsShare = 1;
constexpr Work kModelShare = 2;
constexpr Work kGroundShareWhereItDecides = 200;
constexpr Work kGroundShareElsewhere = 2;
// Where boxes are the only operators, shadowing succeeds soon or hardly ever.
constexpr Work kTranslationShareLater = 20;
constexpr Work kModelShareLater = 9;

// Most theorems that people type take less than these, and so need one search alone.
constexpr Work kModelHandicap = 5'000;
constexpr Work kFurtherTacticsHandicap = 300'000;
// A large problem may be slow for its size alone, which other tactics do not help.
constexpr Work kFurtherTacticsHandicapPerNode = 300;
constexpr Work kTranslationHandicap = 200'000;
constexpr Work kEqualityAxiomsHandicap = 20'000;

// The general searches give evidence that reads better, so they try a problem first, unless it is
// large and the ground search decides it. Then they wait, also for as long as encoding it takes.
constexpr std::size_t kLargestSmallProblem = 300;
constexpr Work kGroundHandicap = 150'000;
constexpr Work kGeneralHandicap = 300'000;
constexpr Work kGeneralHandicapPerNode = 10;

struct Profile {
  explicit Profile(const Problem& problem) : local_kinds(problem.store->kinds(problem.goal)) {
    for (Expr formula : formulas_of(problem)) {
      kinds |= problem.store->kinds(formula);
      size += problem.store->size(formula);
    }
    for (const Assumption& assumption : problem.assumptions) {
      local_kinds |= assumption.global ? 0 : problem.store->kinds(assumption.formula);
    }
  }

  bool has(KindSet wanted) const { return (kinds & wanted) != 0; }
  bool has_only_boxes() const {
    return (local_kinds & kBoxKinds) != 0 && !has(kBeyondFirstOrder & ~kBoxKinds);
  }

  KindSet kinds = 0;
  // Without the axioms that hold at every world, such as that domains grow.
  KindSet local_kinds;
  std::size_t size = 0;
};

std::vector<Contender> proof_searches(const Problem& problem, Profile profile, Budget& budget) {
  std::vector<Contender> all;
  const bool may_join_sorts = !problem.sorts->has_only_things() && profile.has(kQuantifierKinds);
  if ((profile.local_kinds & kBeyondFirstOrder) == 0 &&
      !profile.has(kBeyondFirstOrder & ~kModalKinds) && !may_join_sorts && !problem.attachments) {
    all.push_back(
        {"first-order", [&] { return first_order_search(problem, budget); }, kFirstOrderShare});
    if (!profile.has(kModalKinds)) {
      return all;
    }
  }
  all.push_back({"shadowing",
                 [&] { return shadowing_search(problem, budget, Equality::Rewriting); },
                 kShadowingShare});
  if (profile.has(kModalKinds) && profile.has(kQuantifierKinds)) {
    for (const modal::Tactics& tactics : modal::further_tactics()) {
      all.push_back(
          {"shadowing with other tactics",
           [&] { return shadowing_search(problem, budget, Equality::Rewriting, tactics); },
           kFurtherTacticsShare,
           kFurtherTacticsHandicap + profile.size * kFurtherTacticsHandicapPerNode});
    }
  }
  // Rewriting can lose a name that a quantifier would have carried into modal content.
  if (profile.has(kEqualityKinds) && profile.has(kModalKinds) && profile.has(kQuantifierKinds)) {
    all.push_back({"shadowing with equality axioms",
                   [&] { return shadowing_search(problem, budget, Equality::Axioms); },
                   kEqualityAxiomsShare, kEqualityAxiomsHandicap});
  }
  return all;
}

void add_translation(const Problem& problem, Profile profile, Budget& budget,
                     std::vector<Contender>& all) {
  constexpr KindSet kUntranslated =
      (kBeyondFirstOrder & ~kBoxKinds) | kEqualityKinds | kind_set(Kind::Counterfactual);
  if ((profile.local_kinds & kQuantifierKinds) == 0 || profile.has(kUntranslated) ||
      !problem.sorts->has_only_things() || problem.attachments || problem.justification) {
    return;
  }
  const bool is_modal = (profile.local_kinds & kBoxKinds) != 0;
  all.push_back({"translation",
                 [&, is_modal] { return translation_search(problem, is_modal, budget); },
                 kTranslationShare, kTranslationHandicap, kTranslationShareLater});
}

void add_ground_search(const Problem& problem, Profile profile, Budget& budget,
                       std::vector<Contender>& all) {
  // Axioms about domains, say, are of no use to a goal that has no quantifier.
  const bool decides = profile.has(kModalKinds) ? (profile.local_kinds & ~kGroundKinds) == 0
                                                : !profile.has(~kGroundKinds);
  if (!decides && !profile.has(kModalKinds)) {
    return;
  }
  Contender ground{"ground", [&] { return ground_search(problem, budget); },
                   decides ? kGroundShareWhereItDecides : kGroundShareElsewhere, kGroundHandicap};
  if (decides && profile.size > kLargestSmallProblem) {
    ground.handicap = 0;
    for (Contender& general : all) {
      general.handicap += kGeneralHandicap + profile.size * kGeneralHandicapPerNode;
    }
  }
  all.push_back(std::move(ground));
}

}  // namespace

std::vector<Contender> contenders_for(const Problem& problem, const Referee& referee,
                                      Budget& budget, Sought sought) {
  const Profile profile(problem);
  std::vector<Contender> all;
  if (sought != Sought::Model) {
    all = proof_searches(problem, profile, budget);
    add_translation(problem, profile, budget, all);
  }
  if (sought != Sought::Proof) {
    all.push_back({"finite models", [&] { return model_search(problem, referee, budget); },
                   kModelShare, kModelHandicap,
                   profile.has_only_boxes() ? kModelShareLater : kModelShare});
  }
  if (sought == Sought::Either && !problem.justification) {
    add_ground_search(problem, profile, budget, all);
  }
  return all;
}

}  // namespace gnomon
