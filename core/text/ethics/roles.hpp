// What the laws, worths and question of a problem give and ask for, by name.
#pragma once

#include <initializer_list>
#include <optional>
#include <unordered_map>
#include <vector>

#include "logic/callback.hpp"
#include "logic/ethics/dilemma.hpp"
#include "text/ethics/places.hpp"
#include "text/ethics/spelling.hpp"

namespace gnomon::ethics {

enum class Part {
  // What some line makes so. An option is an event.
  Fact,
  Fluent,
  Event,
  // An event with a rank, which may be an option in another question.
  Ranked,
  // What a condition or a worth is about.
  SoughtState,
  SoughtEvent,
};

// The part that must give what a condition other than a comparison asks for.
Part part_for(Test test);

// Visits the conditions other than comparisons, and says of each whether it is in an exception.
void for_each_condition(const Body& body, const Callback<void(const Condition&, bool)>& visit,
                        bool is_denied = false);

class Roles {
 public:
  using Parts = std::initializer_list<Part>;

  Roles(const Problem& problem, Spelling& spelling);

  // The name to blame, if nothing in these parts can be an instance of the pattern.
  std::optional<Miss> lack_of(Expr pattern, Parts parts);
  // The same, going by its head alone.
  std::optional<Miss> lack_of_head(Expr pattern, Parts parts);
  // For a name that the text has once, in a place where others almost like it stand.
  std::optional<Miss> stray_argument_in(Expr term);
  const std::vector<Expr>& with_head(Symbol head, Part part) const;

 private:
  void note(Part part, Expr pattern);
  void note_law(const Law& law, std::vector<Expr> giving);
  void note_dilemma(const Problem& problem);
  std::vector<std::string> names_in(Args terms) const;
  std::optional<Miss> name_never_put_in(Expr pattern);

  const Store& store_;
  Spelling& spelling_;
  Places places_;
  // A belief may put any name anywhere.
  bool are_places_known_ = true;
  // By head and part.
  std::unordered_map<std::uint64_t, std::vector<Expr>> patterns_;
  std::vector<std::string> heads_[6];
};

}  // namespace gnomon::ethics
