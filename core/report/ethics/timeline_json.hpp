// Timelines to and from JSON. The timelines of one result share a list of terms.
#pragma once

#include <unordered_map>
#include <vector>

#include "evidence/timeline.hpp"
#include "report/json/evidence.hpp"

namespace gnomon::ethics {

class TimelineWriter {
 public:
  explicit TimelineWriter(const Problem& problem) : problem_(problem) {}

  Json entries(const Timeline& timeline);
  // A position in `terms`.
  std::size_t term(Expr expr);
  // Adds `horizon`, `laws`, `terms` and `expressions`.
  void finish(Json& json, bool with_commentary) const;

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

}  // namespace gnomon::ethics
