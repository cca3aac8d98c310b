// Elimination leaves identities: sums of multiples of the constraints in which every unknown
// cancels. The simplex method then pivots among those, so each row of its tableau is already a
// certificate in the making. Strict bounds are off by an infinitesimal, as in Dutertre and de
// Moura.
#include "search/theory/simplex.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

namespace gnomon {
namespace {

using Row = Echelon::Row;

void add_multiple(Row& sum, const Number& factor, const Row& addend, Algebra& algebra) {
  const std::size_t weight = weight_of(factor);
  algebra.charge(4 * weight_of(addend.polynomial), weight);
  add_multiple(sum.polynomial, factor, addend.polynomial);
  for (const auto& [position, coefficient] : addend.factors) {
    algebra.charge(4 * weight_of(coefficient), weight);
    const auto entry = sum.factors.try_emplace(position, 0).first;
    entry->second += factor * coefficient;
    if (entry->second == 0) {
      sum.factors.erase(entry);
    }
  }
}

Row scaled(const Row& row, const Number& factor, Algebra& algebra) {
  Row result;
  add_multiple(result, factor, row, algebra);
  return result;
}

// Each row has a basic constraint, which has factor 1 there and is in no other row. Every other
// constraint is held at its bound.
class Tableau {
 public:
  Tableau(const std::vector<Constraint>& constraints, Algebra& algebra)
      : constraints_(constraints), algebra_(algebra) {}

  void add(std::size_t basic, Row row) {
    assert(row.factors.at(basic) == 1 && !rows_.contains(basic));
    rows_.emplace(basic, std::move(row));
  }

  // Always taking the first candidate is Bland's rule, which cannot cycle.
  std::optional<Combination> find_contradiction() {
    while (true) {
      const auto broken = std::find_if(rows_.begin(), rows_.end(),
                                       [&](const auto& entry) { return is_broken(entry.second); });
      if (broken == rows_.end()) {
        return std::nullopt;
      }
      const Combination& factors = broken->second.factors;
      const auto slack = std::find_if(factors.begin(), factors.end(), [&](const auto& entry) {
        return entry.second < 0 && constraints_[entry.first].sign != Sign::Zero;
      });
      if (slack == factors.end()) {
        return factors;
      }
      pivot(broken->first, slack->first);
    }
  }

 private:
  bool is_broken(const Row& row) {
    algebra_.charge(1, 1);
    const Number total = constant_value(row.polynomial).value();
    if (total != 0) {
      return total > 0;
    }
    Number infinitesimals = 0;
    for (const auto& [position, factor] : row.factors) {
      if (constraints_[position].sign == Sign::Negative) {
        algebra_.charge(weight_of(factor), weight_of(infinitesimals));
        infinitesimals += factor;
      }
    }
    return infinitesimals > 0;
  }

  void pivot(std::size_t leaving, std::size_t entering) {
    Row row = scaled(rows_.at(leaving), 1 / rows_.at(leaving).factors.at(entering), algebra_);
    rows_.erase(leaving);
    for (auto& [basic, other] : rows_) {
      if (const auto entry = other.factors.find(entering); entry != other.factors.end()) {
        add_multiple(other, -entry->second, row, algebra_);
      }
      assert(!other.factors.contains(entering));
    }
    add(entering, std::move(row));
  }

  const std::vector<Constraint>& constraints_;
  Algebra& algebra_;
  std::map<std::size_t, Row> rows_;
};

}  // namespace

std::optional<Row> Echelon::add(Row row) {
  algebra_.charge(weight_of(row.polynomial), 4);
  while (!constant_value(row.polynomial)) {
    const auto [monomial, coefficient] = *row.polynomial.rbegin();
    const auto pivot = rows_.find(monomial);
    if (pivot == rows_.end()) {
      rows_.emplace(monomial, std::move(row));
      return std::nullopt;
    }
    const Row& other = pivot->second;
    add_multiple(row, -coefficient / other.polynomial.rbegin()->second, other, algebra_);
  }
  return row;
}

Polynomial Echelon::reduced(Polynomial polynomial) {
  Polynomial result;
  while (!polynomial.empty()) {
    const auto [monomial, coefficient] = *polynomial.rbegin();
    const auto pivot = rows_.find(monomial);
    if (pivot == rows_.end()) {
      algebra_.charge(1, 1);
      result.insert(polynomial.extract(monomial));
    } else {
      const Polynomial& other = pivot->second.polynomial;
      algebra_.charge(4 * weight_of(other), weight_of(coefficient));
      add_multiple(polynomial, -coefficient / other.rbegin()->second, other);
    }
  }
  return result;
}

std::optional<Combination> find_contradiction(const std::vector<Constraint>& constraints,
                                              Algebra& algebra) {
  Echelon echelon(algebra);
  Tableau tableau(constraints, algebra);
  // Equations go first, so that an identity that one of them ends holds only equations.
  for (const bool equations : {true, false}) {
    for (std::size_t position = 0; position < constraints.size(); ++position) {
      if ((constraints[position].sign == Sign::Zero) != equations) {
        continue;
      }
      std::optional<Row> identity =
          echelon.add({constraints[position].polynomial, {{position, 1}}});
      if (identity && !equations) {
        tableau.add(position, std::move(*identity));
      } else if (identity && !identity->polynomial.empty()) {
        return scaled(*identity, identity->polynomial.begin()->second.sign(), algebra).factors;
      }
    }
  }
  return tableau.find_contradiction();
}

}  // namespace gnomon
