// The questions about the agent that the weighing of a dilemma comes upon, each once.
#pragma once

#include <map>
#include <vector>

#include "ethics/findings/weighing.hpp"

namespace gnomon::ethics {

class Questions {
 public:
  // Adds to the weighing's questions and attitudes.
  Questions(const Problem& problem, Weighing& weighing) : problem_(problem), weighing_(weighing) {}

  // The scope that has her attitudes in this course.
  std::size_t scope_for(const Course& course, Budget& budget);
  const Problem& attitudes_of(std::size_t scope) const {
    return weighing_.attitudes[scope].to_prove;
  }

  // As attitude_to() gives it.
  Expr attitude(Kind kind, Expr content);
  // Gives a position in the questions.
  std::size_t ask(std::size_t scope, Expr formula, bool should_follow);

 private:
  const Problem& problem_;
  Weighing& weighing_;
  std::map<std::vector<Expr>, std::size_t> scopes_;
  std::map<std::pair<std::size_t, Expr>, std::size_t> positions_;
  std::map<std::pair<Kind, Expr>, Expr> attitudes_;
};

}  // namespace gnomon::ethics
