// The search ends a reductio in ⊥. A book without that sign ends it in a formula and its negation.
#include "search/fitch/pairs.hpp"

#include <algorithm>

namespace gnomon::fitch {
namespace {

class PairWriter {
 public:
  PairWriter(const Store& store, const FitchProof& proof) : store_(store), old_(proof.lines) {}

  std::optional<std::vector<FitchLine>> write() {
    for (std::size_t position = 0; position < old_.size(); ++position) {
      const FitchLine& line = old_[position];
      if (!store_.contains(line.formula, kind_set(Kind::False))) {
        copy(position);
      } else if (source_of(position).rule != FitchRule::NotElim) {
        return std::nullopt;
      } else if (ends_subproof(position)) {
        end_in_pair(position);
      }
      new_positions_.push_back(lines_.size() - 1);
    }
    return std::move(lines_);
  }

 private:
  const FitchLine& source_of(std::size_t position) const {
    const FitchLine& line = old_[position];
    return line.rule == FitchRule::Reiteration ? source_of(line.cited[0].first) : line;
  }

  bool ends_subproof(std::size_t position) const {
    const auto cites_it = [&](const FitchLine& line) {
      return std::any_of(line.cited.begin(), line.cited.end(),
                         [&](FitchCitation cited) { return cited.last == position; });
    };
    return std::any_of(old_.begin(), old_.end(), cites_it);
  }

  void append(FitchLine line) {
    line.number = lines_.size() + 1;
    lines_.push_back(std::move(line));
  }

  void copy(std::size_t position) {
    FitchLine line = old_[position];
    for (auto& [first, last] : line.cited) {
      first = new_positions_[first];
      last = last ? std::optional(new_positions_[*last]) : std::nullopt;
    }
    append(std::move(line));
  }

  void repeat(std::size_t source, std::size_t depth) {
    append({lines_[source].formula, FitchRule::Reiteration, {{source}}, depth});
  }

  // As books have it, the negation comes last.
  void end_in_pair(std::size_t position) {
    const std::size_t depth = old_[position].depth;
    const std::size_t denial = new_positions_[source_of(position).cited[0].first];
    const std::size_t denied = new_positions_[source_of(position).cited[1].first];
    const std::size_t last = lines_.size() - 1;
    if (denial == last && denied + 1 == last && lines_[denied].depth == depth &&
        lines_[last].rule != FitchRule::Supposition) {
      return;
    }
    if (denial == last && lines_[last].rule != FitchRule::Supposition) {
      FitchLine negation = std::move(lines_.back());
      lines_.pop_back();
      repeat(denied, depth);
      append(std::move(negation));
      return;
    }
    if (denied != last) {
      repeat(denied, depth);
    }
    repeat(denial, depth);
  }

  const Store& store_;
  const std::vector<FitchLine>& old_;
  std::vector<FitchLine> lines_;
  std::vector<std::size_t> new_positions_;
};

}  // namespace

std::optional<FitchProof> ending_in_pairs(const Store& store, const FitchProof& proof) {
  std::optional<std::vector<FitchLine>> lines = PairWriter(store, proof).write();
  if (!lines || lines->size() > kMostFitchLines) {
    return std::nullopt;
  }
  return FitchProof{std::move(*lines), proof.sorts};
}

}  // namespace gnomon::fitch
