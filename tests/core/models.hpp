// What the tests of countermodels share.
#pragma once

#include <optional>
#include <stdexcept>
#include <string>

#include "check/check.hpp"
#include "check/model/model.hpp"
#include "search/finite/model_search.hpp"
#include "tasks/decide.hpp"
#include "text/read.hpp"

namespace gnomon {

inline Problem problem_from(const std::string& text) {
  Problem problem = read_problems(text).at(0);
  if (!problem.errors.empty()) {
    throw std::invalid_argument(text + ": " + problem.errors[0].message);
  }
  return problem;
}

// What the search gives, unchecked.
inline std::optional<Model> search_model(const Problem& problem, Work work = 20'000'000) {
  Budget budget({.seconds = 600});
  const CheckingReferee referee(problem, budget);
  const std::unique_ptr<Search> search = model_search(problem, referee, budget);
  while (budget.spent() < work) {
    if (const std::optional<Result> result = search->advance(10'000)) {
      return result->model ? std::optional(*result->model) : std::nullopt;
    }
  }
  return std::nullopt;
}

// Empty if the checker accepts the model.
inline std::string complaint(const Problem& problem, const Model& model) {
  try {
    check_model(problem, model);
    return "";
  } catch (const Rejected& rejection) {
    return rejection.what();
  }
}

// A problem with its countermodel.
struct Refutation {
  explicit Refutation(const std::string& text)
      : problem(problem_from(text)), model(search_model(problem).value()) {
    check_model(problem, model);
  }

  ElementId element(const std::string& name) const {
    for (const FunctionTable& table : model.functions) {
      if (problem.store->name(table.symbol) == name) {
        return table.otherwise;
      }
    }
    for (ElementId id = 0; id < model.elements.size(); ++id) {
      if (const auto number = model.elements[id].number;
          number && problem.store->name(*number) == name) {
        return id;
      }
    }
    throw std::invalid_argument("no element is called " + name);
  }

  Problem problem;
  Model model;
};

}  // namespace gnomon
