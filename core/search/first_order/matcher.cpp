#include "search/first_order/matcher.hpp"

namespace gnomon::first_order {
namespace {

// Embedding is NP-complete, and recurses once for each literal.
constexpr std::size_t kSpareTries = 2000;
constexpr std::size_t kMostLiterals = 1000;

}  // namespace

void Matcher::reset(std::uint32_t variable_limit) {
  undo(0);
  if (bindings_.size() < variable_limit) {
    bindings_.resize(variable_limit);
  }
}

void Matcher::undo(std::size_t trail_size) {
  for (; trail_.size() > trail_size; trail_.pop_back()) {
    bindings_[trail_.back()] = nullptr;
  }
}

bool Matcher::match(Term pattern, Term target) {
  if (pattern->size > target->size) {
    return false;
  }
  budget_.spend(1 + pattern->size / 4);
  for (const Cell& cell : cells_of(pattern)) {
    if (!is_variable(&cell)) {
      if (cell.head != target++->head) {
        return false;
      }
      continue;
    }
    Term& bound = bindings_[variable_number(&cell)];
    if (bound == nullptr) {
      bound = target;
      trail_.push_back(variable_number(&cell));
    } else if (!same_term(bound, target)) {
      return false;
    }
    target = after(target);
  }
  return true;
}

void Matcher::instantiate(Term pattern, Cells& out) const {
  for (const Cell& cell : cells_of(pattern)) {
    if (is_variable(&cell)) {
      append_term(out, bindings_[variable_number(&cell)]);
    } else {
      out.push_back(cell);
    }
  }
}

bool Matcher::embed(const FlatClause& general, const FlatClause& specific) {
  budget_.spend(3);
  reset(general.variable_limit);
  return general.cells.size() <= specific.cells.size() && start_embedding(general, specific, false);
}

bool Matcher::embed_conditions(const FlatClause& general, const FlatClause& specific) {
  if (general.literals.size() == 1) {
    return match(general.world(), specific.world());
  }
  return start_embedding(general, specific, true);
}

bool Matcher::start_embedding(const FlatClause& general, const FlatClause& specific,
                              bool tags_only) {
  if (general.literals.size() > kMostLiterals || !match(general.world(), specific.world())) {
    return false;
  }
  general_ = &general;
  specific_ = &specific;
  tags_only_ = tags_only;
  opposed_ = kNoLiteral;
  tries_left_ = kSpareTries + general.literals.size() * specific.literals.size();
  taken_.assign(specific.literals.size(), 0);
  return embed_from(0);
}

bool Matcher::embed_from(std::size_t index) {
  if (index == general_->literals.size()) {
    return true;
  }
  const FlatLiteral literal = general_->literals[index];
  if (tags_only_ && !literal.is_tag) {
    return embed_from(index + 1);
  }
  const Head head = general_->atom(literal)->head;
  budget_.spend(1 + specific_->literals.size() / 4);
  for (std::size_t place = 0; place < specific_->literals.size(); ++place) {
    const FlatLiteral other = specific_->literals[place];
    if (specific_->atom(other)->head != head || taken_[place] != 0 ||
        other.is_tag != literal.is_tag) {
      continue;
    }
    const bool opposes = other.positive != literal.positive;
    if (opposes && (literal.is_tag || opposed_ != kNoLiteral)) {
      continue;
    }
    if (tries_left_ == 0) {
      return false;
    }
    --tries_left_;
    const std::size_t opposed_before = opposed_;
    opposed_ = opposes ? place : opposed_;
    taken_[place] = 1;
    if (embed_at(index, place)) {
      return true;
    }
    taken_[place] = 0;
    opposed_ = opposed_before;
  }
  return false;
}

// Puts literal `index` on literal `place`, and goes on with the rest.
bool Matcher::embed_at(std::size_t index, std::size_t place) {
  const Term pattern = general_->atom(general_->literals[index]);
  const Term target = specific_->atom(specific_->literals[place]);
  const std::size_t trail_size = trail_.size();
  if (match(pattern, target) && embed_from(index + 1)) {
    return true;
  }
  undo(trail_size);
  if (is_equation(pattern) && match(left_side(pattern), right_side(target)) &&
      match(right_side(pattern), left_side(target)) && embed_from(index + 1)) {
    return true;
  }
  undo(trail_size);
  return false;
}

}  // namespace gnomon::first_order
