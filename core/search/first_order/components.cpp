#include "search/first_order/components.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

#include "logic/components.hpp"
#include "logic/sort_by.hpp"

namespace gnomon::first_order {
namespace {

constexpr std::uint32_t kUnseen = ~0U;

// For each literal, the first literal of its component.
std::vector<std::uint32_t> leaders_of(const FlatClause& clause) {
  std::vector<std::uint32_t> leaders(clause.literals.size());
  std::iota(leaders.begin(), leaders.end(), 0);
  std::vector<std::uint32_t> holders(clause.variable_limit, kUnseen);
  for (std::uint32_t literal = 0; literal < leaders.size(); ++literal) {
    for (const Cell& cell : cells_of(clause.atom(clause.literals[literal]))) {
      if (!is_variable(&cell)) {
        continue;
      }
      const std::uint32_t other = std::exchange(holders[variable_number(&cell)], literal);
      if (other != kUnseen) {
        const std::uint32_t first = root_of(leaders, literal);
        const std::uint32_t second = root_of(leaders, other);
        leaders[std::max(first, second)] = std::min(first, second);
      }
    }
  }
  for (std::uint32_t literal = 0; literal < leaders.size(); ++literal) {
    leaders[literal] = root_of(leaders, literal);
  }
  return leaders;
}

// A hash to which all variables are alike.
std::uint32_t outline_of(Term term) {
  std::uint32_t hash = 0;
  for (const Cell& cell : cells_of(term)) {
    hash = (hash + static_cast<std::uint32_t>(std::max(cell.head, -1) + 2)) * 0x9E3779B1U;
  }
  return hash;
}

void append_oriented(Cells& cells, Term atom) {
  if (is_equation(atom) && outline_of(left_side(atom)) < outline_of(right_side(atom))) {
    append_turned(cells, atom);
  } else {
    append_term(cells, atom);
  }
}

std::uint32_t outline_of_atom(Term atom) {
  return is_equation(atom) ? outline_of(left_side(atom)) + outline_of(right_side(atom))
                           : outline_of(atom);
}

void renumber(Component& component, std::vector<std::uint32_t>& numbers) {
  for (Cell& cell : component.clause.cells) {
    if (!is_variable(&cell)) {
      continue;
    }
    std::uint32_t& number = numbers[variable_number(&cell)];
    if (number == kUnseen) {
      number = component.clause.variable_limit++;
      component.original_variables.push_back(cell);
    }
    cell = variable_cell(number);
  }
}

}  // namespace

bool is_splittable(const FlatClause& clause) {
  if (clause.literals.size() < 2) {
    return false;
  }
  const std::vector<std::uint32_t> leaders = leaders_of(clause);
  return *std::max_element(leaders.begin(), leaders.end()) > 0;
}

std::vector<Component> components_of(const FlatClause& clause) {
  const std::vector<std::uint32_t> leaders = leaders_of(clause);
  std::vector<std::tuple<std::uint32_t, std::uint32_t, bool, Position>> order;
  for (const FlatLiteral& literal : clause.literals) {
    order.emplace_back(leaders[order.size()], outline_of_atom(clause.atom(literal)),
                       literal.positive, literal.start);
  }
  sort_by(order);

  std::vector<Component> components;
  std::uint32_t current_leader = kUnseen;
  for (const auto& [leader, outline, positive, start] : order) {
    if (std::exchange(current_leader, leader) != leader) {
      append_term(components.emplace_back().clause.cells, clause.world());
    }
    FlatClause& part = components.back().clause;
    part.literals.push_back({static_cast<Position>(part.cells.size()), positive});
    append_oriented(part.cells, clause.at(start));
  }
  std::vector<std::uint32_t> numbers(clause.variable_limit, kUnseen);
  for (Component& component : components) {
    renumber(component, numbers);
  }
  return components;
}

}  // namespace gnomon::first_order
