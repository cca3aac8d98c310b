// Timelines to and from JSON. The timelines of one result share a list of terms.
#pragma once

#include <unordered_map>
#include <vector>

#include "json/evidence.hpp"
#include "proof/timeline.hpp"

namespace gnomon::ethics {

class TimelineWriter {
 public:
  explicit TimelineWriter(const Problem& problem) : problem_(problem) {}

  Json entries(const Timeline& timeline);
  // A position in `terms`.
  std::size_t term(Expr expr);
  // Adds `horizon`, `laws`, `terms` and `expressions`.
  void finish(Json& json) const;

 private:
  const Problem& problem_;
  std::vector<Expr> terms_;
  std::unordered_map<Expr, std::size_t> positions_;
};

// Throws Rejected.
class TimelineReader {
 public:
  TimelineReader(const Problem& problem, const Json& json);

  Timeline timeline(const Json& entries) const;
  Expr term(const Json& position) const;

 private:
  const Problem& problem_;
  std::vector<Expr> terms_;
};

// For large fields: an object that grows copies all that it holds.
Json roomy_object();

// A position, from 0, among `size` things.
std::size_t as_index(const Json& json, std::size_t size);

// As results show a term or a formula.
std::string shown(const Problem& problem, Expr expr);

}  // namespace gnomon::ethics
