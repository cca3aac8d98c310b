// How a stored model names its functions and relations. A name is looked up among the problem's
// own, so reading one builds no expression from untrusted text.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "logic/problem.hpp"

namespace gnomon {

// The heads of a pattern's parts, parents first.
using Spelling = std::vector<std::string>;

std::string spelling_of(const Store& store, Symbol function);
Spelling spelling_of(const Store& store, Expr pattern);

class ModelVocabulary {
 public:
  explicit ModelVocabulary(const Problem& problem);

  // These throw Rejected for one that the problem lacks, unless it is a moment.
  Symbol function(const std::string& spelling) const;
  Expr pattern(const Spelling& spelling) const;

 private:
  Store& store_;
  std::map<std::string, Symbol> functions_;
  std::map<Spelling, Expr> patterns_;
};

}  // namespace gnomon
