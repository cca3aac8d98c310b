// The figures are those of the JSON, which costs more than the text. `bench.py limits` tests them.
#include "tasks/keeping.hpp"

#include "evidence/model.hpp"

namespace gnomon {
namespace {

struct Cost {
  std::size_t bytes;
  Work work;
};

constexpr Cost kStatement = {1400, 700};
constexpr Cost kProof = {4000, 5000};
// A proof names each assumption, as used or unused.
constexpr Cost kLabel = {200, 40};
constexpr Cost kStep = {2200, 1500};
constexpr Cost kStepInWords = {800, 2000};
// With its picture.
constexpr Cost kModel = {20'000, 100'000};
constexpr Cost kItemOfModel = {300, 100};
constexpr Cost kEntry = {350, 60};

void charge(Budget& budget, Cost each, std::size_t count = 1) {
  if (budget.limits().has_reader) {
    budget.keep(each.bytes * count, each.work * count);
  }
}

std::size_t items_of(const Model& model) {
  std::size_t items = model.elements.size() + model.facts.size();
  for (const FunctionTable& table : model.functions) {
    items += table.entries.size();
  }
  for (const World& world : model.worlds) {
    // A fact of a world is one number.
    items += 2 + world.arrows.size() + (world.facts.size() + world.ranks.size()) / 8;
  }
  return items;
}

}  // namespace

void keep_statements(Budget& budget, const Problem& problem) {
  charge(budget, kStatement, problem.assumptions.size());
}

void keep_proof(Budget& budget, const Problem& problem, const Proof& proof) {
  charge(budget, kProof);
  charge(budget, kLabel, problem.assumptions.size());
  charge(budget, kStep, proof.steps.size());
  charge(budget, kStepInWords, proof.is_put_in_words() ? proof.steps.size() : 0);
}

void keep_evidence(Budget& budget, const Problem& problem, const Result& result) {
  if (result.proof) {
    keep_proof(budget, problem, *result.proof);
  }
  if (result.model) {
    charge(budget, kModel);
    charge(budget, kItemOfModel, items_of(*result.model));
  }
}

void keep_timeline(Budget& budget, const ethics::Timeline& timeline, bool is_written) {
  budget.keep(timeline.capacity() * sizeof(ethics::Entry), 0);
  charge(budget, kEntry, is_written ? timeline.size() : 0);
}

}  // namespace gnomon
