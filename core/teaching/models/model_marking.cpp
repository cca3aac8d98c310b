// Marks a written countermodel. The ordinary checker gives the mark, and the rest says what is
// wrong.
#include <algorithm>

#include "check/check.hpp"
#include "check/model/betterness.hpp"
#include "check/model/model.hpp"
#include "check/model/truth.hpp"
#include "evidence/answer.hpp"
#include "logic/modalities.hpp"
#include "teaching/marking.hpp"
#include "text/document.hpp"

namespace gnomon {
namespace {

constexpr Work kForOneModel = 20'000'000;

// Whether each world sees each.
using Sight = std::vector<std::vector<bool>>;

class FrameExaminer {
 public:
  FrameExaminer(const Problem& problem, WrittenModel& written, const ModelAccess& access)
      : problem_(problem), written_(written), rows_(written.rows), access_(access) {}

  // Says what is wrong with the first frame that is not of its system, and lists all that is
  // missing.
  std::optional<std::string> examine() {
    for (std::size_t position = 0; position < rows_.signature.symbols.size(); ++position) {
      const ModelSymbol& symbol = rows_.signature.symbols[position];
      if (symbol.role != ModelSymbol::Role::Arrows) {
        continue;
      }
      owner_ = {position, 0, Tuple(symbol.places.size() - 2)};
      do {
        examine(symbol);
      } while (rows_.advance(owner_.members, symbol.places));
    }
    return fault_;
  }

 private:
  const std::string& name(WorldId world) const { return rows_.of(Realm::Worlds)[world]; }

  Sight sight_of(const ModelSymbol& symbol) const {
    const Model& model = written_.model;
    const Operator& row = operator_of(problem_.store->kind(symbol.symbol));
    const auto element = [&](Group group, std::size_t place) {
      const auto is_of_group = [&](const Element& each) { return each.group == group; };
      const auto first = std::find_if(model.elements.begin(), model.elements.end(), is_of_group);
      const std::uint32_t member = place < owner_.members.size() ? owner_.members[place] : 0;
      return static_cast<ElementId>(first - model.elements.begin()) + member;
    };
    Viewpoint view{.kind = row.kind, .box = symbol.symbol};
    view.agent = row.agents > 0 ? element(model.agent_group, 0) : 0;
    view.time = element(model.time_group, row.agents);
    Sight sight(model.worlds.size(), std::vector<bool>(model.worlds.size()));
    for (view.world = 0; view.world < sight.size(); ++view.world) {
      for (const WorldId seen : access_.worlds_seen(view)) {
        sight[view.world][seen] = true;
      }
    }
    return sight;
  }

  void examine(const ModelSymbol& symbol) {
    const Kind kind = problem_.store->kind(symbol.symbol);
    if (kind != Kind::Necessarily && !problem_.logic.attitude_systems.contains(kind)) {
      return;
    }
    frame_ = frame_of(*problem_.store, symbol.symbol, problem_.logic);
    sight_ = sight_of(symbol);
    for (WorldId from = 0; from < sight_.size(); ++from) {
      for (WorldId to = 0; to < sight_.size(); ++to) {
        if (const std::string why = sight_[from][to] ? "" : need_for(from, to); !why.empty()) {
          ModelRows::Entry& arrow = written_.missing_arrows.emplace_back(owner_);
          arrow.members.insert(arrow.members.end(), {from, to});
          complain("The arrow from " + name(from) + " to " + name(to) + " is missing: " + why);
        }
      }
      if (frame_.needs_successor() &&
          std::count(sight_[from].begin(), sight_[from].end(), true) == 0) {
        complain("An arrow from " + name(from) + " is missing: each world must see some world");
      }
    }
  }

  // Empty if nothing asks for this arrow.
  std::string need_for(WorldId from, WorldId to) const {
    if (frame_.is_reflexive && from == to) {
      return "each world must see itself";
    }
    if (frame_.is_symmetric && sight_[to][from]) {
      return name(to) + " sees " + name(from) + ", and must be seen back";
    }
    for (WorldId third = 0; third < sight_.size(); ++third) {
      if (frame_.is_transitive && sight_[from][third] && sight_[third][to]) {
        return name(from) + " sees " + name(third) + ", and so must see all that " + name(third) +
               " sees";
      }
      if (frame_.is_euclidean && sight_[third][from] && sight_[third][to]) {
        return "the worlds that " + name(third) + " sees must see each other, and themselves";
      }
    }
    return "";
  }

  void complain(const std::string& complaint) {
    const ModelSymbol& symbol = rows_.signature.symbols[owner_.symbol];
    std::string whose = symbol.head == "sees" ? "" : " of " + symbol.head;
    for (const std::string& place : rows_.names_in(owner_)) {
      whose += (whose.find(" for ") == whose.npos ? " for " : " at ") + place;
    }
    fault_ = fault_.value_or("The frame" + whose + " is not one of system " +
                             std::string(system_with(frame_).name) + ". " + complaint + ".");
  }

  const Problem& problem_;
  WrittenModel& written_;
  const ModelRows& rows_;
  const ModelAccess& access_;
  // The modality at hand, with its agent and time.
  ModelRows::Entry owner_;
  FrameConditions frame_;
  Sight sight_;
  std::optional<std::string> fault_;
};

std::optional<std::string> fault_in_order(const Preference& system, const WrittenModel& written,
                                          Budget& budget) {
  const auto name = [&](WorldId world) { return written.rows.of(Realm::Worlds)[world]; };
  const std::optional<std::string> fault = fault_in_betterness(system, written.model, name, budget);
  return fault ? "The order is not one of system " + std::string(system.name) + ": " + *fault + "."
               : fault;
}

// The checker would add the arrows that a system implies, and a student must draw them.
Problem without_frame_conditions(Problem problem) {
  problem.logic.system = Logic().system;
  problem.logic.box_systems.clear();
  return problem;
}

std::string called(const Assumption& assumption) {
  const bool is_number = assumption.label.find_first_not_of("0123456789") == std::string::npos;
  const std::string label = is_number ? assumption.label : in_quotes(assumption.label);
  return (assumption.is_axiom() ? "The axiom " : "Premise ") + label;
}

std::optional<WrittenModel::Culprit> culprit_in(const Problem& problem, const Model& model,
                                                ModelTruth& truth) {
  for (const Assumption& assumption : problem.assumptions) {
    const std::size_t worlds = assumption.global ? model.worlds.size() : 1;
    for (WorldId world = 0; world < worlds && assumption.basis != Basis::Identity; ++world) {
      if (truth.value(assumption.formula, world) == Truth::False) {
        return {{assumption.formula, called(assumption), false, world}};
      }
    }
  }
  const Expr goal = existence_problem(problem).goal;
  if (truth.value(goal, 0) == Truth::True) {
    return {{goal, "The conclusion", true, 0}};
  }
  return std::nullopt;
}

const Marking& judge(Marking& marking) {
  const Problem& problem = marking.written.problem;
  WrittenModel& written = *marking.model;
  Budget budget = Budget::of_work(kForOneModel);
  written.model = model_of(problem, written.rows);
  const ModelTables tables(*problem.store, written.model);
  const Problem& as_drawn = written.as_drawn.emplace(without_frame_conditions(problem));
  const ModelAccess access(as_drawn, tables, budget);
  const std::optional<std::string> in_frame =
      problem.logic.preference != nullptr
          ? fault_in_order(*problem.logic.preference, written, budget)
          : FrameExaminer(problem, written, access).examine();
  if (written.missing_value) {
    return marking.as(MarkStatus::Unfinished, *written.missing_value);
  }
  if (in_frame) {
    return marking.as(MarkStatus::Faulty, *in_frame);
  }
  ModelTruth truth(as_drawn, tables, budget);
  written.culprit = culprit_in(problem, written.model, truth);
  if (written.culprit) {
    const char* value = written.culprit->value ? " is true" : " is false";
    return marking.as(MarkStatus::Faulty, written.culprit->called + value + " in this model.");
  }
  check_model(problem, written.model, budget);
  return marking.as(MarkStatus::Correct, problem.assumptions.empty()
                                             ? "This is a countermodel: the formula is false in it."
                                             : "This is a countermodel: the premises are true in "
                                               "it, and the conclusion is false.");
}

}  // namespace

Marking mark_model(Problem problem, std::string_view answer, Feedback feedback) {
  Marking marking = marking_of(std::move(problem));
  if (!marking.written.problem.errors.empty()) {
    return marking;
  }
  const WrittenModel& written =
      marking.model.emplace(read_written_model(marking.written.problem, answer));
  if (written.fault) {
    return marking.as(MarkStatus::Faulty, *written.fault);
  }
  try {
    if (feedback == Feedback::Off) {
      marking.withheld();
    } else {
      judge(marking);
    }
  } catch (const Rejected& fault) {
    marking.as(MarkStatus::Faulty,
               std::string("The checker does not accept this: ") + fault.what() + ".");
  } catch (const LimitReached&) {
    marking.as(MarkStatus::Undecided, "This model is too large to check. Make it smaller.");
  }
  if (is_blank(answer)) {
    marking.model->culprit.reset();
    return marking.as(MarkStatus::Blank,
                      "Build a model in which the premises are true, and the conclusion is false.");
  }
  return marking;
}

}  // namespace gnomon
