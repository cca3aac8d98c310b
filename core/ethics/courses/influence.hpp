// Which draws each fact, fluent and event could depend on, going by the form of the laws. Draws
// that could meet in one are of one class.
#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "ethics/courses/record.hpp"
#include "logic/ethics/course.hpp"

namespace gnomon::ethics {

class Influence {
 public:
  // `heads` has what each draw gives directly, and `facts` all that could be so.
  Influence(const Problem& problem, const TermSet& facts,
            const std::vector<std::vector<State>>& heads, Budget& budget);

  // At least one of each class. The states may have variables.
  std::vector<std::size_t> draws_behind(const std::vector<State>& states) const;
  bool reaches(const Body& body) const;

  void join(const std::vector<std::size_t>& draws);
  std::size_t class_of(std::size_t draw);

 private:
  struct Reached {
    State pattern;
    std::size_t draw;
  };

  const Store& store_;
  Budget& budget_;
  std::vector<Reached> all_;
  // Those among them that stand for many.
  std::vector<Reached> open_;
  // By the key of a state.
  std::unordered_map<std::uint64_t, std::size_t> first_draws_;
  std::vector<std::uint32_t> parents_;
};

}  // namespace gnomon::ethics
