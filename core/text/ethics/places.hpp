// Which terms a problem puts in which places. Places are one if some variable stands in both.
#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "logic/store.hpp"

namespace gnomon::ethics {

class Places {
 public:
  explicit Places(const Store& store) : store_(store) {}

  // The expressions share their free variables. Those that only ask put no term anywhere.
  void add(Args giving, Args asking = {});
  // The ground terms at this argument of the symbol, in the order in which they came. No more may
  // be added after this.
  const std::vector<Expr>& terms_in(Symbol symbol, std::size_t argument);

 private:
  using Place = std::size_t;

  Place new_place();
  Place place_named(std::uint64_t key);
  Place root_of(Place place);
  void look_at(Expr expr);
  void put(Expr term, Place place);

  const Store& store_;
  std::vector<Place> parents_;
  std::unordered_map<std::uint64_t, Place> named_;
  std::vector<std::pair<Place, Expr>> terms_;
  // By root.
  std::vector<std::vector<Expr>> gathered_;

  // Of the expressions at hand.
  std::vector<Place> free_;
  std::vector<Place> bound_;
  bool is_giving_ = false;
};

}  // namespace gnomon::ethics
