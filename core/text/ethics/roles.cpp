#include "text/ethics/roles.hpp"

#include <algorithm>

#include "logic/ethics/patterns.hpp"

namespace gnomon::ethics {
namespace {

// Past this many alike, a pattern is taken to be given.
constexpr std::size_t kMostCompared = 1000;

Part part_given_by(LawKind kind) {
  if (kind == LawKind::Fact) {
    return Part::Fact;
  }
  return kind == LawKind::Happens ? Part::Event : Part::Fluent;
}

std::uint64_t key_of_head(Symbol head, Part part) {
  return (std::uint64_t{index_of(head)} << 8) | static_cast<unsigned>(part);
}

bool is_plain_name(const Store& store, Expr term) {
  return store.kind(term) == Kind::Function && store.args(term).empty();
}

}  // namespace

Part part_for(Test test) {
  if (test == Test::Fact) {
    return Part::Fact;
  }
  return test == Test::Happens ? Part::Event : Part::Fluent;
}

void for_each_condition(const Body& body, const Callback<void(const Condition&, bool)>& visit,
                        bool is_denied) {
  for (const Condition& condition : body.conditions) {
    if (condition.test != Test::Comparison) {
      visit(condition, is_denied);
    }
  }
  for (const Body& exception : body.exceptions) {
    for_each_condition(exception, visit, true);
  }
}

Roles::Roles(const Problem& problem, Spelling& spelling)
    : store_(*problem.store), spelling_(spelling), places_(store_) {
  for (const Law& law : problem.causation->laws) {
    const bool gives = law.kind != LawKind::Terminates;
    note(gives ? part_given_by(law.kind) : Part::SoughtState, law.head);
    note_law(law, gives ? std::vector{law.head} : std::vector<Expr>());
  }
  if (problem.dilemma) {
    note_dilemma(problem);
  }
}

void Roles::note(Part part, Expr pattern) {
  std::vector<Expr>& alike = patterns_[key_of_head(store_.head(pattern), part)];
  if (alike.empty()) {
    heads_[static_cast<std::size_t>(part)].push_back(store_.name(pattern));
  }
  alike.push_back(pattern);
}

// A comparison may give a variable its values, as `p in [ann, bob]` does.
void Roles::note_law(const Law& law, std::vector<Expr> giving) {
  std::vector<Expr> asking = {law.head};
  for_each_condition(law.body, [&](const Condition& condition, bool) {
    note(condition.test == Test::Happens ? Part::SoughtEvent : Part::SoughtState,
         condition.pattern);
    asking.push_back(condition.pattern);
  });
  for (const Condition& condition : law.body.conditions) {
    if (condition.test == Test::Comparison) {
      giving.push_back(condition.pattern);
    }
  }
  places_.add(giving, asking);
}

void Roles::note_dilemma(const Problem& problem) {
  const Dilemma& dilemma = *problem.dilemma;
  const auto give = [&](Part part, Expr term) {
    note(part, term);
    if (store_.is_ground(term)) {
      places_.add(Args(&term, 1));
    }
  };
  for (Expr step : dilemma.steps) {
    give(Part::Event, step);
  }
  for (Expr part : all_parts(store_, formulas_of(problem))) {
    if (is_rank(store_, part) && store_.kind(store_.arg(part, 0)) == Kind::Function) {
      give(Part::Ranked, store_.arg(part, 0));
    }
  }
  for (const Doubt& doubt : dilemma.doubts) {
    const LawKind kind = problem.causation->kind_of(store_, doubt.atom).value();
    give(part_given_by(kind), kind == LawKind::Fact ? doubt.atom : store_.arg(doubt.atom, 0));
    are_places_known_ = are_places_known_ && store_.is_ground(doubt.atom);
  }
  for (const Worth& worth : dilemma.worths) {
    note(worth.is_of_event ? Part::SoughtEvent : Part::SoughtState, worth.when.head);
    for_each_condition(worth.when.body, [&](const Condition& condition, bool) {
      note(Part::SoughtState, condition.pattern);
    });
  }
  for (const Requirement& requirement : dilemma.requirements) {
    note_law(requirement.when, {});
  }
}

const std::vector<Expr>& Roles::with_head(Symbol head, Part part) const {
  static const std::vector<Expr> kNone;
  const auto found = patterns_.find(key_of_head(head, part));
  return found == patterns_.end() ? kNone : found->second;
}

std::vector<std::string> Roles::names_in(Args terms) const {
  std::vector<std::string> names;
  for (Expr part : all_parts(store_, terms.first(std::min(terms.size(), kMostCompared)))) {
    if (is_plain_name(store_, part)) {
      names.push_back(store_.name(part));
    }
  }
  return names;
}

std::optional<Miss> Roles::lack_of_head(Expr pattern, Parts parts) {
  const auto has_it = [&](Part part) {
    return !with_head(store_.head(pattern), part).empty() ||
           !with_head(Store::builtin(Kind::Variable), part).empty();
  };
  const Kind kind = store_.kind(pattern);
  if ((kind != Kind::Function && kind != Kind::Predicate) ||
      std::any_of(parts.begin(), parts.end(), has_it)) {
    return std::nullopt;
  }
  Miss best{store_.name(pattern)};
  const auto compare_with = [&](Part part, bool must_be_close) {
    Miss miss = spelling_.miss_among(best.name, heads_[static_cast<std::size_t>(part)]);
    if (miss.is_close ? !best.is_close : !must_be_close && best.meant.empty()) {
      best = std::move(miss);
    }
  };
  for (const Part part : parts) {
    compare_with(part, false);
  }
  // A misspelt fluent or event is taken for a fact in a condition, and for a fluent in a worth.
  if (*parts.begin() <= Part::Fluent) {
    compare_with(Part::Fluent, true);
    compare_with(Part::Event, true);
  }
  return best;
}

std::optional<Miss> Roles::lack_of(Expr pattern, Parts parts) {
  if (std::optional<Miss> miss = lack_of_head(pattern, parts)) {
    return miss;
  }
  std::vector<Expr> alike;
  for (const Part part : parts) {
    const std::vector<Expr>& more = with_head(store_.head(pattern), part);
    if (more.size() > kMostCompared || !with_head(Store::builtin(Kind::Variable), part).empty()) {
      return std::nullopt;
    }
    alike.insert(alike.end(), more.begin(), more.end());
  }
  const auto fits = [&](Expr other) { return could_match(store_, other, pattern); };
  if (alike.empty() || std::count(alike.begin(), alike.end(), pattern) > 0) {
    return std::nullopt;
  }
  if (std::any_of(alike.begin(), alike.end(), fits)) {
    return are_places_known_ ? name_never_put_in(pattern) : std::nullopt;
  }
  const std::vector<std::string> known = names_in(alike);
  for (const std::string& name : names_in(Args(&pattern, 1))) {
    if (std::count(known.begin(), known.end(), name) == 0) {
      return spelling_.miss_among(name, known);
    }
  }
  return Miss{};
}

std::optional<Miss> Roles::name_never_put_in(Expr pattern) {
  const Args args = store_.args(pattern);
  for (std::size_t place = 0; is_named(store_.kind(pattern)) && place < args.size(); ++place) {
    const std::vector<Expr>& terms = places_.terms_in(store_.head(pattern), place);
    if (is_plain_name(store_, args[place]) &&
        std::find(terms.begin(), terms.end(), args[place]) == terms.end()) {
      return spelling_.miss_among(store_.name(args[place]), names_in(terms));
    }
    if (std::optional<Miss> miss = name_never_put_in(args[place])) {
      return miss;
    }
  }
  return std::nullopt;
}

std::optional<Miss> Roles::stray_argument_in(Expr term) {
  const Args args = store_.args(term);
  for (std::size_t place = 0; is_named(store_.kind(term)) && place < args.size(); ++place) {
    const std::vector<Expr>& terms = places_.terms_in(store_.head(term), place);
    if (!is_plain_name(store_, args[place]) || terms.size() > kMostCompared / 10 ||
        spelling_.count_of(store_.name(args[place])) > 1) {
      continue;
    }
    Miss miss = spelling_.miss_among(store_.name(args[place]), names_in(terms));
    if (miss.is_close && spelling_.count_of(miss.meant) > 1) {
      return miss;
    }
  }
  return std::nullopt;
}

}  // namespace gnomon::ethics
