#include "search/finite/frame.hpp"

#include <algorithm>
#include <cassert>

namespace gnomon::finite {
namespace {

// Whether each arrow of `kind` is one of `wider` too.
bool is_within(Kind kind, Kind wider) {
  return kind != wider && (operator_of(kind).fed_by & kind_set(wider)) != 0;
}

Arrow leading_to(WorldId world, Arrow arrow) {
  arrow.to = world;
  return arrow;
}

}  // namespace

Frame::Frame(const Specification& specification, const Domain& domain, const Order& order,
             std::uint32_t worlds, Clauses& clauses)
    : spec_(specification), domain_(domain), order_(order), worlds_(worlds), clauses_(clauses) {}

GroupRange Frame::range_or_one(bool is_used, Group group) const {
  return is_used ? domain_.range(group) : GroupRange{0, 0, 1};
}

std::vector<Arrow> Frame::all_arrows(const Modality& modality) const {
  const Kind kind = modality.kind;
  const GroupRange agents = range_or_one(operator_of(kind).agents > 0, spec_.agent_group);
  const GroupRange times = range_or_one(operator_of(kind).timed, spec_.time_group);
  std::vector<Arrow> arrows;
  for (ElementId agent = agents.first; agent < agents.end; ++agent) {
    for (ElementId time = times.first; time < times.end; ++time) {
      for (WorldId to = 0; to < worlds_; ++to) {
        arrows.push_back(kind == Kind::Necessarily ? Arrow{kind, to, agent, time, modality.head}
                                                   : Arrow{kind, to, agent, time});
      }
    }
  }
  return arrows;
}

std::size_t Frame::position_of(const Arrow& arrow) const {
  const auto is_its = [&](const Modality& modality) { return modality.head == arrow.modality(); };
  return std::find_if(spec_.modalities.begin(), spec_.modalities.end(), is_its) -
         spec_.modalities.begin();
}

Lit Frame::has(WorldId from, const Arrow& arrow) const {
  const Operator& op = operator_of(arrow.kind);
  std::size_t row = op.agents > 0 ? arrow.agent - domain_.range(spec_.agent_group).first : 0;
  if (op.timed) {
    const GroupRange& times = domain_.range(spec_.time_group);
    row = row * times.size() + (arrow.time - times.first);
  }
  const std::size_t position = position_of(arrow);
  assert(arrow.to < worlds_ && row * worlds_ < arrows_.at(from).at(position).size());
  return arrows_[from][position][row * worlds_ + arrow.to];
}

bool Frame::is_loop_required(WorldId world, const Arrow& arrow) const {
  return arrow.to == world && spec_.modalities[position_of(arrow)].frame.is_reflexive;
}

void Frame::add_world() {
  const auto world = static_cast<WorldId>(arrows_.size());
  arrows_.emplace_back();
  for (const Modality& modality : spec_.modalities) {
    std::vector<Lit>& variables = arrows_.back().emplace_back();
    for (const Arrow& arrow : all_arrows(modality)) {
      if (is_universal() || is_loop_required(world, arrow)) {
        variables.push_back(kTrue);
      } else if (spec_.taste.worlds_in_line) {
        assert(!modality.frame.is_transitive && !modality.frame.looks_back());
        const WorldId next =
            modality.frame.is_serial ? std::min(world + 1, worlds_ - 1) : world + 1;
        variables.push_back(constant(arrow.to == next));
      } else if (modality.frame.is_symmetric && arrow.to < world) {
        variables.push_back(has(arrow.to, leading_to(world, arrow)));
      } else {
        variables.push_back(clauses_.fresh());
        choices_.push_back(variables.back());
      }
    }
  }
}

void Frame::add_conditions(WorldId world) {
  assert(arrows_.size() == worlds_);
  if (spec_.logic.has_necessary_identity) {
    add_necessary_identity(world);
  }
  if (is_universal()) {
    return;
  }
  for (const Modality& modality : spec_.modalities) {
    for (const Arrow& arrow : all_arrows(modality)) {
      add_place_conditions(world, arrow);
      add_path_conditions(world, arrow);
    }
  }
  add_seriality(world);
}

void Frame::add_necessary_identity(WorldId world) {
  const std::vector<Lit> here = order_.identities(world);
  for (const Modality& modality : spec_.modalities) {
    for (const Arrow& arrow : all_arrows(modality)) {
      if (arrow.kind != Kind::Necessarily || arrow.to == world) {
        continue;
      }
      const std::vector<Lit> there = order_.identities(arrow.to);
      for (std::size_t place = 0; place < here.size(); ++place) {
        clauses_.add({~has(world, arrow), ~here[place], there[place]});
        clauses_.add({~has(world, arrow), here[place], ~there[place]});
      }
    }
  }
}

// The arrows of one agent and time stand together, one for each world.
void Frame::add_seriality(WorldId world) {
  for (std::size_t position = 0; position < spec_.modalities.size(); ++position) {
    if (!spec_.modalities[position].frame.needs_successor()) {
      continue;
    }
    const std::vector<Lit>& variables = arrows_[world][position];
    for (auto row = variables.begin(); row != variables.end(); row += worlds_) {
      std::vector<Lit> somewhere(row, row + worlds_);
      somewhere.push_back(clauses_.more_worlds());
      clauses_.add(somewhere);
    }
  }
}

// The same arrow for an equal agent, and for an equal or an earlier time.
void Frame::add_place_conditions(WorldId world, const Arrow& arrow) {
  const Operator& op = operator_of(arrow.kind);
  const auto carry = [&](Lit condition, ElementId agent, ElementId time) {
    clauses_.add({~has(world, arrow), ~condition, has(world, {arrow.kind, arrow.to, agent, time})});
  };
  if (op.agents > 0) {
    for (ElementId agent : order_.possible_equals(arrow.agent)) {
      carry(order_.equal(world, agent, arrow.agent), agent, arrow.time);
    }
  }
  if (op.persists) {
    for (ElementId time : order_.possible_predecessors(arrow.time)) {
      carry(order_.at_most(world, time, arrow.time), arrow.agent, time);
    }
  } else if (op.timed) {
    for (ElementId time : order_.possible_equals(arrow.time)) {
      carry(order_.equal(world, time, arrow.time), arrow.agent, time);
    }
  }
}

// The same arrow for the operators that feed this one, and its continuations.
void Frame::add_path_conditions(WorldId world, const Arrow& arrow) {
  const Lit given = has(world, arrow);
  for (const Modality& wider : spec_.modalities) {
    if (is_within(arrow.kind, wider.kind)) {
      clauses_.add({~given, has(world, {wider.kind, arrow.to, arrow.agent, arrow.time})});
    }
  }
  const FrameConditions frame = spec_.modalities[position_of(arrow)].frame;
  for (WorldId third = 0; third < worlds_ && arrow.to != world; ++third) {
    const Arrow further = leading_to(third, arrow);
    if (frame.is_transitive && !is_loop_required(world, further) && third != arrow.to) {
      clauses_.add({~given, ~has(arrow.to, further), has(world, further)});
    }
    // A symmetric frame that is Euclidean is so by being transitive.
    if (frame.is_euclidean && !frame.is_symmetric) {
      clauses_.add({~given, ~has(world, further), has(arrow.to, further)});
    }
  }
}

bool Frame::is_implied(WorldId from, const Arrow& arrow, const Assignment& holds) const {
  const Operator& op = operator_of(arrow.kind);
  if (is_loop_required(from, arrow) || (is_universal() && from > 0)) {
    return true;
  }
  const GroupRange agents = range_or_one(spec_.agent_group != kNoGroup, spec_.agent_group);
  for (const Modality& narrower : spec_.modalities) {
    const Kind kind = narrower.kind;
    for (ElementId agent = agents.first; is_within(kind, arrow.kind) && agent < agents.end;
         ++agent) {
      if ((op.agents == 0 || agent == arrow.agent) &&
          holds(has(from, {kind, arrow.to, agent, arrow.time}))) {
        return true;
      }
    }
  }
  const GroupRange times = range_or_one(op.timed, spec_.time_group);
  for (ElementId later = times.end; op.persists && later-- > times.first;) {
    if (!holds(order_.at_most(from, later, arrow.time)) &&
        holds(has(from, {arrow.kind, arrow.to, arrow.agent, later}))) {
      return true;
    }
  }
  return false;
}

std::vector<Arrow> Frame::arrows(WorldId from, const Assignment& holds) const {
  std::vector<Arrow> found;
  for (const Modality& modality : spec_.modalities) {
    for (const Arrow& arrow : all_arrows(modality)) {
      if (holds(has(from, arrow)) && !is_implied(from, arrow, holds)) {
        found.push_back(arrow);
      }
    }
  }
  return found;
}

}  // namespace gnomon::finite
