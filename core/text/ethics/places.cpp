#include "text/ethics/places.hpp"

#include <unordered_set>

#include "logic/lists.hpp"

namespace gnomon::ethics {
namespace {

std::uint64_t key_of_place(Symbol symbol, std::size_t argument) {
  return (std::uint64_t{index_of(symbol)} << 32) | argument;
}

}  // namespace

Places::Place Places::new_place() {
  parents_.push_back(parents_.size());
  return parents_.back();
}

Places::Place Places::place_named(std::uint64_t key) {
  const auto [found, is_new] = named_.try_emplace(key);
  return is_new ? found->second = new_place() : found->second;
}

Places::Place Places::root_of(Place place) {
  while (parents_[place] != place) {
    place = parents_[place] = parents_[parents_[place]];
  }
  return place;
}

void Places::add(Args giving, Args asking) {
  free_.clear();
  for (const bool is_giving : {true, false}) {
    is_giving_ = is_giving;
    for (Expr expr : is_giving ? giving : asking) {
      // A variable that stands for a whole fluent or event may be any of them.
      put(expr, is_term(store_.kind(expr)) ? place_named(0) : new_place());
    }
  }
}

void Places::look_at(Expr expr) {
  const Kind kind = store_.kind(expr);
  const Args args = store_.args(expr);
  if (is_quantifier(kind)) {
    bound_.push_back(new_place());
    look_at(args[0]);
    bound_.pop_back();
  } else if (kind == Kind::Equal || kind == Kind::Member) {
    const Place both = new_place();
    put(args[0], both);
    put(args[1], both);
  } else {
    for (std::size_t argument = 0; argument < args.size(); ++argument) {
      const bool is_place =
          is_term(store_.kind(args[argument])) && (is_named(kind) || is_modal(kind));
      put(args[argument],
          is_place ? place_named(key_of_place(store_.head(expr), argument)) : new_place());
    }
  }
}

// A list stands for its items too.
void Places::put(Expr term, Place place) {
  const Kind kind = store_.kind(term);
  if (kind == Kind::Variable || kind == Kind::Bound) {
    while (kind == Kind::Variable && free_.size() <= store_.number(term)) {
      free_.push_back(new_place());
    }
    const Place own = kind == Kind::Variable ? free_[store_.number(term)]
                                             : bound_[bound_.size() - 1 - store_.number(term)];
    parents_[root_of(own)] = root_of(place);
  } else if (is_list(kind)) {
    for (Expr part : store_.args(term)) {
      put(part, place);
    }
  } else {
    if (is_giving_ && is_term(kind) && store_.is_ground(term)) {
      terms_.emplace_back(place, term);
    }
    look_at(term);
  }
}

const std::vector<Expr>& Places::terms_in(Symbol symbol, std::size_t argument) {
  if (gathered_.empty()) {
    // The last is for a place that nothing stands in.
    gathered_.resize(parents_.size() + 1);
    std::unordered_set<std::uint64_t> seen;
    for (const auto& [place, term] : terms_) {
      if (seen.insert((std::uint64_t{root_of(place)} << 32) | index_of(term)).second) {
        gathered_[root_of(place)].push_back(term);
      }
    }
  }
  const auto found = named_.find(key_of_place(symbol, argument));
  return found == named_.end() ? gathered_.back() : gathered_[root_of(found->second)];
}

}  // namespace gnomon::ethics
