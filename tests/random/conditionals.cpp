#include "conditionals.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <stdexcept>

#include "dice.hpp"
#include "trial.hpp"

namespace gnomon::tester {
namespace {

enum OrderingSystem : std::size_t { kE, kF, kParent, kG, kOfLewis, kStalnaker };
const Names kOrderingSystems = {"E", "F", "F+CM", "G", "Lewis", "Stalnaker"};

constexpr std::size_t kWorldCount = 4;
constexpr std::size_t kOrdersTried = 300;

// It has two things, called a and b.
struct OrderedModel {
  struct World {
    std::array<bool, 3> letters;
    std::array<bool, 2> has_f;
    bool are_one;
    std::array<std::array<bool, kWorldCount>, kWorldCount> beats;
  };
  std::array<World, kWorldCount> worlds;
};

void give_order(OrderedModel::World& world, std::size_t own, std::size_t system, Dice& dice) {
  std::array<std::size_t, kWorldCount> ranks{};
  std::array<std::size_t, kWorldCount> second_ranks{};
  for (std::size_t each = 0; each < kWorldCount; ++each) {
    const std::size_t tie_breaker = system == kStalnaker ? each : 0;
    const bool is_centre = system >= kOfLewis && each == own;
    ranks[each] = is_centre ? 0 : (1 + dice.below(4)) * kWorldCount + tie_breaker;
    second_ranks[each] = dice.below(4);
  }
  for (std::size_t one = 0; one < kWorldCount; ++one) {
    for (std::size_t other = 0; other < kWorldCount; ++other) {
      bool beats = ranks[one] < ranks[other];
      if (system == kE) {
        beats = one != other && !(other < one && world.beats[other][one]) && dice.chance(50);
      } else if (system == kF) {
        beats = beats && dice.chance(70);
      } else if (system == kParent) {
        beats = beats && second_ranks[one] <= second_ranks[other];
      }
      world.beats[one][other] = beats;
    }
  }
}

OrderedModel ordered_model_of(std::size_t system, Dice& dice) {
  OrderedModel model{};
  for (std::size_t own = 0; own < kWorldCount; ++own) {
    OrderedModel::World& world = model.worlds[own];
    world.letters = {dice.chance(50), dice.chance(50), dice.chance(50)};
    world.are_one = dice.chance(30);
    world.has_f[0] = dice.chance(50);
    world.has_f[1] = world.are_one ? world.has_f[0] : dice.chance(50);
    give_order(world, own, system, dice);
    world.beats = system >= kOfLewis ? world.beats : model.worlds[0].beats;
  }
  return model;
}

// A formula with its meaning, at a world and with a thing for x.
struct Judged {
  std::string text;
  std::function<bool(const OrderedModel&, std::size_t world, std::size_t x)> holds;
};

class ConditionalWriter {
 public:
  explicit ConditionalWriter(std::uint32_t seed)
      : dice_(seed), system_(dice_.below(kOrderingSystems.size())), has_things_(dice_.chance(35)) {
    for (std::size_t count = 2 + dice_.below(3); count > 0; --count) {
      premises_.push_back(claim());
    }
    goal_ = claim();
  }

  std::size_t system() const { return system_; }

  std::string text_in(std::size_t system) const {
    std::string text = "system: " + kOrderingSystems[system] + "\n";
    for (const Judged& premise : premises_) {
      text += premise.text + "\n";
    }
    return text + "prove " + goal_.text + "\n";
  }

  bool is_refuted_by_chance() {
    for (std::size_t count = 0; count < kOrdersTried; ++count) {
      const OrderedModel model = ordered_model_of(system_, dice_);
      const auto holds = [&](const Judged& formula) { return formula.holds(model, 0, 0); };
      if (std::all_of(premises_.begin(), premises_.end(), holds) && !holds(goal_)) {
        return true;
      }
    }
    return false;
  }

 private:
  Judged claim() {
    if (has_things_ && dice_.chance(50)) {
      is_bound_ = true;
      const Judged body = conditional(1);
      is_bound_ = false;
      return {"∀x (" + body.text + ")", [=](const auto& model, auto world, auto) {
                return body.holds(model, world, 0) && body.holds(model, world, 1);
              }};
    }
    return dice_.chance(60) ? conditional(1) : formula(2);
  }

  Judged atom() {
    if (has_things_ && dice_.chance(15)) {
      return {"(a = b)", [](const auto& model, auto at, auto) { return model.worlds[at].are_one; }};
    }
    if (has_things_ && dice_.chance(50)) {
      const std::size_t term = dice_.below(is_bound_ ? 4 : 2);
      return {std::string("Fit(") + "abxx"[term] + ")", [=](const auto& model, auto at, auto x) {
                return model.worlds[at].has_f[term < 2 ? term : x];
              }};
    }
    const std::size_t letter = dice_.below(3);
    return {std::string(1, "pqr"[letter]),
            [=](const auto& model, auto at, auto) { return model.worlds[at].letters[letter]; }};
  }

  Judged formula(int depth) {
    const std::size_t shape = depth == 0 ? 0 : dice_.below(9);
    if (shape < 3) {
      return atom();
    }
    if (shape == 3) {
      return conditional(depth - 1);
    }
    const Judged one = formula(depth - 1);
    if (shape == 4) {
      return {"◇" + one.text, [=](const auto& model, auto, auto x) {
                return one.holds(model, 0, x) || one.holds(model, 1, x) || one.holds(model, 2, x) ||
                       one.holds(model, 3, x);
              }};
    }
    if (shape < 7) {
      return {"¬" + one.text,
              [=](const auto& model, auto at, auto x) { return !one.holds(model, at, x); }};
    }
    const Judged other = formula(depth - 1);
    const bool is_and = shape == 7;
    return {"(" + one.text + (is_and ? " ∧ " : " ∨ ") + other.text + ")",
            [=](const auto& model, auto at, auto x) {
              return one.holds(model, at, x) == is_and ? other.holds(model, at, x) : !is_and;
            }};
  }

  Judged conditional(int depth) {
    const Judged given = formula(depth);
    const Judged then = formula(depth);
    const auto holds = [=](const OrderedModel& model, std::size_t at, std::size_t x) {
      for (std::size_t world = 0; world < kWorldCount; ++world) {
        bool is_best = given.holds(model, world, x);
        for (std::size_t rival = 0; rival < kWorldCount; ++rival) {
          is_best =
              is_best && !(model.worlds[at].beats[rival][world] && given.holds(model, rival, x));
        }
        if (is_best && !then.holds(model, world, x)) {
          return false;
        }
      }
      return true;
    };
    return {system_ >= kOfLewis ? "(" + given.text + " □→ " + then.text + ")"
                                : "O(" + then.text + " | " + given.text + ")",
            holds};
  }

  Dice dice_;
  const std::size_t system_;
  const bool has_things_;
  bool is_bound_ = false;
  std::vector<Judged> premises_;
  Judged goal_;
};

}  // namespace

std::string conditional_problem_of(std::uint32_t seed) {
  const ConditionalWriter writer(seed);
  return writer.text_in(writer.system()) + "---";
}

std::string status_with_conditionals(std::uint32_t seed, std::uint64_t work) {
  ConditionalWriter writer(seed);
  const std::size_t system = writer.system();
  const Outcome outcome = trial(writer.text_in(system), {}, work);
  if (outcome.status() == "error") {
    throw std::runtime_error(outcome.text());
  }
  if (outcome.status() == "proved" && writer.is_refuted_by_chance()) {
    throw std::runtime_error("proved, though it has a countermodel");
  }
  if (outcome.status() == "proved" && system != kG && system != kStalnaker &&
      trial(writer.text_in(system + 1), {}, work).status() == "refuted") {
    throw std::runtime_error("proved, and refuted in a stronger system");
  }
  return std::string(outcome.status());
}

}  // namespace gnomon::tester
