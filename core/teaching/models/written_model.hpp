// A model as a student has written it. docs/models.md has the format.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "teaching/models/signature.hpp"

namespace gnomon {

// In a function's tuple, it stands for whatever no other tuple has.
constexpr std::uint32_t kAnyOther = ~std::uint32_t{0};
constexpr std::string_view kAnyOtherSign = "_";

// What the rows list. A member of a realm is known by its position there.
struct ModelRows {
  struct Entry {
    // A position in the signature.
    std::size_t symbol;
    WorldId world;
    Tuple members;

    bool operator==(const Entry&) const = default;
  };

  ModelSignature signature;
  std::array<std::vector<std::string>, kRealmCount> members;
  std::vector<Entry> entries;

  const std::vector<std::string>& of(Realm realm) const {
    return members[static_cast<std::size_t>(realm)];
  }
  std::vector<std::string> names_in(const Entry& entry) const;
  // Steps through the tuples over these realms, which start as all 0. False after the last.
  bool advance(Tuple& tuple, const std::vector<Realm>& places) const;
};

struct WrittenModel {
  // The first formula that lacks the value that a countermodel needs.
  struct Culprit {
    Expr formula;
    // As in "Premise 2".
    std::string called;
    bool value;
    WorldId world;
  };

  ModelRows rows;
  // Why the first row that cannot be read cannot.
  std::optional<std::string> fault;
  // A function that lacks a value takes the first, and this names one that does.
  std::optional<std::string> missing_value;

  // The rest is of marking. The problem's boxes have no conditions in `as_drawn`.
  Model model;
  std::optional<Problem> as_drawn;
  std::vector<ModelRows::Entry> missing_arrows;
  std::optional<Culprit> culprit;
};

// Whether an answer is meant for a model, and not for a proof.
bool looks_like_model(std::string_view text);
WrittenModel read_written_model(const Problem& problem, std::string_view text);
std::string rows_text(const ModelRows& rows);

// In building.cpp. Its elements are the members of the signature's realms, in order.
Model model_of(const Problem& problem, const ModelRows& rows);

}  // namespace gnomon
