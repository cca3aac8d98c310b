// What the elements and the worlds of a model are called.
#pragma once

#include <string>
#include <vector>

#include "evidence/model.hpp"
#include "logic/problem.hpp"
#include "teaching/models/written_model.hpp"
#include "text/words.hpp"

namespace gnomon {

inline std::string world_name(WorldId world) {
  return "w" + std::to_string(world);
}

// An element is called by its number, or by a term that denotes it, or else e1, e2 and so on.
class ModelNames {
 public:
  ModelNames(const Problem& problem, const Model& model);
  // As their writer calls them.
  ModelNames(const Problem& problem, const WrittenModel& written);

  const std::vector<std::string>& all() const { return names_; }
  const std::string& of(ElementId element) const { return names_[element]; }
  std::string of_world(WorldId world) const {
    return worlds_.empty() ? world_name(world) : worlds_[world];
  }
  // A constant that is printed as the element's name.
  Expr term(ElementId element) const;
  // As in "f(a, b)".
  std::string application(Symbol function, const Tuple& args) const;
  std::string fact(const Fact& fact) const;

 private:
  void name_numbers();
  void name_constants();
  void name_stretches();
  void name_values();
  void name_the_rest();

  Store& store_;
  std::shared_ptr<const Dialect> dialect_;
  Calculus calculus_;
  const Model& model_;
  std::vector<std::string> names_;
  std::vector<std::string> worlds_;
};

}  // namespace gnomon
