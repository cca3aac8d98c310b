// What a written model of one problem has rows for. Each is a table of tuples.
#pragma once

#include <string>
#include <vector>

#include "evidence/model.hpp"
#include "logic/problem.hpp"

namespace gnomon {

// What fills a place: the elements of a Category, in that order, or the worlds.
enum class Realm : std::uint8_t { Things, Times, Numbers, Lists, Worlds };
constexpr std::size_t kRealmCount = 5;

// The head of the row that lists them.
std::string name_of(Realm realm);

struct ModelSymbol {
  // The last three list pairs of a better and a worse world: any, in ranks, or from a standpoint.
  enum class Role : std::uint8_t {
    Function,
    Predicate,
    Arrows,
    Equality,
    Order,
    Better,
    Ranks,
    Closer
  };

  Role role;
  // How its rows start.
  std::string head;
  // A function's value comes last. An arrow has its agent and its time before its two worlds.
  std::vector<Realm> places;
  // Of a function, or the modality of arrows.
  Symbol symbol{};
  // Of a predicate: see Relation.
  Expr pattern{};
  // The problem gives no reason to write it.
  bool is_idle = false;

  bool orders_worlds() const { return role >= Role::Better; }
  bool varies_by_world() const {
    return orders_worlds() ? role == Role::Closer : role != Role::Function && role != Role::Arrows;
  }
};

struct ModelSignature {
  // Without the worlds. The position of each is its Group.
  std::vector<Realm> realms;
  // Those that the writer has a say in, with the worlds if there is a modal operator.
  std::vector<Realm> open_realms;
  std::vector<ModelSymbol> symbols;
  // Its only time is `now`, so that arrows name none.
  bool is_timeless = true;

  Group group_of(Realm realm) const;
};

ModelSignature signature_of(const Problem& problem);

// What the realm has if the model does not list it.
std::vector<std::string> usual_members(const Problem& problem, const ModelSignature& signature,
                                       Realm realm);

}  // namespace gnomon
