#include "check/model/betterness.hpp"

namespace gnomon {
namespace {

using OrderFault = std::optional<std::string>;

class OrderExaminer {
 public:
  OrderExaminer(const Preference& system, const Model& model, WorldId standpoint,
                const Callback<std::string(WorldId)>& name)
      : system_(system),
        standpoint_(standpoint),
        name_(name),
        count_(model.worlds.size()),
        beats_(count_, std::vector<bool>(count_)),
        than_(system.is_centred ? " closer than " : " better than ") {
    for (const auto& [better, worse] : model.worlds[standpoint].betterness) {
      beats_[better][worse] = true;
    }
  }

  OrderFault first_fault() const {
    for (WorldId one = 0; one < count_; ++one) {
      for (WorldId other = 0; other < count_; ++other) {
        if (OrderFault fault = beats_[one][other] ? in_pair(one, other) : in_gap(one, other)) {
          return fault;
        }
      }
    }
    return std::nullopt;
  }

 private:
  std::string is_above(WorldId one, WorldId other) const {
    return name_(one) + " is" + than_ + name_(other);
  }

  OrderFault in_pair(WorldId better, WorldId worse) const {
    if (beats_[worse][better]) {
      return better == worse ? name_(better) + " cannot be" + than_ + "itself"
                             : is_above(better, worse) + ", and " + is_above(worse, better);
    }
    for (WorldId third = 0; third < count_; ++third) {
      if (system_.is_transitive && beats_[worse][third] && !beats_[better][third]) {
        return is_above(better, worse) + ", and " + is_above(worse, third) + ", so " +
               name_(better) + " must be" + than_ + name_(third);
      }
      if (system_.is_ranked && !beats_[better][third] && !beats_[third][worse]) {
        return is_above(better, worse) + ", so " + name_(third) + " must be below the first or " +
               "above the second";
      }
    }
    return std::nullopt;
  }

  OrderFault in_gap(WorldId one, WorldId other) const {
    if (one != other && system_.is_centred && one == standpoint_) {
      return name_(one) + " itself must be" + than_ + name_(other);
    }
    if (one != other && system_.has_no_ties && !beats_[other][one]) {
      return name_(one) + " and " + name_(other) + " must not be equally close";
    }
    return std::nullopt;
  }

  const Preference& system_;
  const WorldId standpoint_;
  const Callback<std::string(WorldId)>& name_;
  const std::size_t count_;
  std::vector<std::vector<bool>> beats_;
  const char* than_;
};

}  // namespace

std::vector<std::vector<WorldId>> ranks_of_worlds(const Model& model, WorldId standpoint) {
  std::vector<std::vector<WorldId>> ranks;
  std::vector<bool> is_ranked(model.worlds.size());
  while (true) {
    std::vector<bool> must_wait = is_ranked;
    for (const auto& [better, worse] : model.worlds[standpoint].betterness) {
      must_wait[worse] = must_wait[worse] || !is_ranked[better];
    }
    std::vector<WorldId> rank;
    for (WorldId world = 0; world < must_wait.size(); ++world) {
      if (!must_wait[world]) {
        rank.push_back(world);
        is_ranked[world] = true;
      }
    }
    if (rank.empty()) {
      return ranks;
    }
    ranks.push_back(std::move(rank));
  }
}

std::optional<std::string> fault_in_betterness(const Preference& system, const Model& model,
                                               const Callback<std::string(WorldId)>& name,
                                               Budget& budget) {
  const Work count = model.worlds.size();
  for (WorldId standpoint = 0; standpoint < (system.is_centred ? count : 1); ++standpoint) {
    budget.spend(count * (count + model.worlds[standpoint].betterness.size()));
    if (const OrderFault fault = OrderExaminer(system, model, standpoint, name).first_fault()) {
      return system.is_centred ? "as seen from " + name(standpoint) + ", " + *fault : *fault;
    }
  }
  // In a finite model, that is all that the limit assumption asks.
  std::size_t ranked = 0;
  for (const std::vector<WorldId>& rank : ranks_of_worlds(model, 0)) {
    ranked += rank.size();
  }
  if (system.has_limit && ranked < count) {
    return "some worlds are better than each other in a circle, so that none of them is best";
  }
  return std::nullopt;
}

}  // namespace gnomon
