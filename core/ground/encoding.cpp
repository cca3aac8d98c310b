#include "ground/encoding.hpp"

#include <algorithm>
#include <utility>

#include "ground/connectives.hpp"

namespace gnomon::ground {

using sat::Lit;

namespace {

constexpr Work kWorkPerPart = 20;

// Onto a stack, so that they come off it in their written order.
void push_parts(Store& store, Literal literal, std::vector<Literal>& open) {
  const std::vector<Literal> parts = parts_of(store, literal);
  open.insert(open.end(), parts.rbegin(), parts.rend());
}

}  // namespace

Encoding::Encoding(const Problem& problem, Budget& budget, sat::Solver& solver, Origins& origins)
    : problem_(problem),
      store_(*problem.store),
      budget_(budget),
      solver_(solver),
      origins_(origins) {
  while (variable_count() <= kBoxesSettled.var()) {
    add_variable({});
  }
  count_occurrences(formulas_of(problem));
  encode_statements(kEverywhere, true);
  encode_statements(kActual, false);
  if (problem.logic.system == System::D) {
    seriality_ = named({store_.make(Kind::Necessarily, {store_.make(Kind::False)}), false});
    add_clause(kEverywhere, {*seriality_}, {Origin::Type::Seriality, *seriality_});
  }
  for (std::size_t next = 0; next < queue_.size(); ++next) {
    encode(queue_[next]);
  }
  if (problem.logic.system == System::S5) {
    settle_boxes();
  }
}

void Encoding::count_occurrences(Args statements) {
  std::vector<Expr> unread;
  const auto count = [&](Expr formula, std::uint32_t times) {
    budget_.spend(kWorkPerPart);
    const Expr bare = without_negations(store_, {formula}).atom;
    if (!gnomon::is_atom(store_.kind(bare)) && (occurrences_[bare] += times) == times) {
      unread.push_back(bare);
    }
  };
  for (Expr statement : statements) {
    count(statement, 1);
  }
  while (!unread.empty()) {
    const Expr formula = unread.back();
    unread.pop_back();
    for (Expr part : store_.args(formula)) {
      count(part, store_.kind(formula) == Kind::Iff ? 2 : 1);
    }
  }
}

void Encoding::encode_statements(Lit head, bool global) {
  const auto state = [&](Literal statement, std::uint32_t source) {
    require_all(head, without_negations(store_, statement),
                {.type = Origin::Type::Statement, .source = source});
  };
  std::uint32_t source = 0;
  for (const Assumption& assumption : problem_.assumptions) {
    if (assumption.global == global) {
      state({assumption.formula, true}, source);
    }
    ++source;
  }
  if (!global) {
    state({problem_.goal, false}, source);
  }
}

void Encoding::encode(Lit lit) {
  if (is_modal(lit)) {
    encode_modal(lit);
  } else if (!is_atom(lit)) {
    require_all(lit, formula(lit), {Origin::Type::Definition, lit});
  }
}

void Encoding::encode_modal(Lit lit) {
  const Literal of_box = without_negations(store_, {store_.arg(formula(lit).atom, 0)});
  const Lit inside = named(lit.positive() ? of_box : ~of_box);
  meanings_[lit.var()].content = lit.positive() ? inside : ~inside;
  if (lit.positive() && problem_.logic.system >= System::T) {
    add_requirement(lit, sat::Lits(&inside, 1));
    add_clause(lit, {inside}, {Origin::Type::Reflexivity, lit});
  }
  if (problem_.logic.system == System::S5) {
    enqueue(~lit);
  }
}

void Encoding::settle_boxes() {
  for (sat::Var var = 0; var < variable_count(); ++var) {
    if (is_modal(Lit(var))) {
      add_requirement(kBoxesSettled, std::vector{Lit(var), ~Lit(var)});
    }
  }
}

void Encoding::require_all(Lit head, Literal whole, const Origin& origin) {
  std::vector<Literal> open = {whole};
  while (!open.empty()) {
    const Literal literal = open.back();
    open.pop_back();
    budget_.spend(kWorkPerPart);
    const bool unfolds = literal == whole || is_inlined(literal.atom);
    switch (unfolds ? junction_of(store_, literal) : Junction::None) {
      case Junction::None:
        require_any(head, {literal}, origin);
        break;
      case Junction::Any:
        require_any(head, parts_of(store_, literal), origin);
        break;
      case Junction::Equivalence: {
        const std::vector<Literal> sides = parts_of(store_, literal);
        require_any(head, {~sides[0], sides[1]}, origin);
        require_any(head, {sides[0], ~sides[1]}, origin);
        break;
      }
      case Junction::All:
      case Junction::Same:
        push_parts(store_, literal, open);
    }
  }
}

void Encoding::require_any(Lit head, std::vector<Literal> open, const Origin& origin) {
  std::reverse(open.begin(), open.end());
  std::vector<Lit> choices;
  while (!open.empty()) {
    const Literal literal = open.back();
    open.pop_back();
    budget_.spend(kWorkPerPart);
    const Junction junction = junction_of(store_, literal);
    if (junction == Junction::All && store_.args(literal.atom).empty()) {
      return;
    }
    if ((junction == Junction::Any || junction == Junction::Same) && is_inlined(literal.atom)) {
      push_parts(store_, literal, open);
    } else {
      choices.push_back(named(literal));
    }
  }
  std::stable_sort(choices.begin(), choices.end(),
                   [&](Lit left, Lit right) { return burden(left) < burden(right); });
  add_requirement(head, choices);
  add_clause(head, std::move(choices), origin);
}

void Encoding::add_requirement(Lit head, sat::Lits choices) {
  const auto number = static_cast<std::uint32_t>(starts_.size() - 1);
  Range& range = requirements_[head.code()];
  range = {range.begin == range.end ? number : range.begin, number + 1};
  choices_.insert(choices_.end(), choices.begin(), choices.end());
  starts_.push_back(static_cast<std::uint32_t>(choices_.size()));
}

void Encoding::add_clause(Lit head, std::vector<Lit> choices, const Origin& origin) {
  if (head != kEverywhere) {
    choices.push_back(~head);
  }
  origins_.emplace(solver_.add_clause(choices), origin);
}

// Copying a small part costs less than propagating through its name.
bool Encoding::is_inlined(Expr formula) const {
  constexpr std::uint32_t kSmall = 8;
  if (store_.size(formula) <= kSmall || store_.kind(formula) == Kind::Possibly) {
    return true;
  }
  const auto found = occurrences_.find(formula);
  return found == occurrences_.end() || found->second == 1;
}

int Encoding::burden(Lit lit) const {
  if (!store_.contains(formula(lit).atom, kModalKinds)) {
    return is_atom(lit) ? 0 : 1;
  }
  return is_modal(lit) && lit.positive() ? 2 : 3;
}

Lit Encoding::add_variable(Meaning meaning) {
  meanings_.push_back(meaning);
  requirements_.resize(2 * meanings_.size());
  queued_.resize(2 * meanings_.size());
  return Lit(solver_.add_variable());
}

Lit Encoding::named(Literal literal) {
  const auto [entry, is_new] = variables_.try_emplace(literal.atom);
  if (is_new) {
    entry->second = add_variable({literal.atom, store_.kind(literal.atom)}).var();
  }
  const Lit lit(entry->second, literal.positive);
  enqueue(lit);
  return lit;
}

void Encoding::enqueue(Lit lit) {
  if (!queued_[lit.code()]) {
    queued_[lit.code()] = true;
    queue_.push_back(lit);
  }
}

std::size_t Encoding::bytes() const {
  constexpr std::size_t kPerMapEntry = 40;
  return (occurrences_.size() + variables_.size()) * kPerMapEntry +
         meanings_.capacity() * sizeof(Meaning) + requirements_.capacity() * sizeof(Range) +
         (queue_.capacity() + starts_.capacity() + choices_.capacity()) * sizeof(Lit);
}

}  // namespace gnomon::ground
