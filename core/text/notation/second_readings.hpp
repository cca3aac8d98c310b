// Gathers the rewordings of a problem's statements, and makes one hint and one fix of each custom.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "text/builder.hpp"
#include "text/notation/rewordings.hpp"

namespace gnomon {

class SecondReadings {
 public:
  explicit SecondReadings(ProblemBuilder& builder) : builder_(builder) {}

  void note(const Statement& statement);
  // The true cause of the latest statement's error, if it is a custom that we do not share.
  std::optional<ReadError> cause_of_error();
  // A comment after the only formula of a text may have been its conclusion.
  void note_lone_formula();
  // `start` is where a setting can be put.
  void finish(Range start);

 private:
  struct Uses {
    std::vector<Rewording> rewordings;
    // The statement to show as an example, and the place in it to point at.
    Range statement;
    Range place;
    Likelihood likelihood = Likelihood::Possible;
    std::vector<Span> errors;
  };

  std::string message_for(Custom custom, const Uses& uses) const;
  Fix fix_for(Custom custom, const Uses& uses, Range start) const;

  ProblemBuilder& builder_;
  std::map<Custom, Uses> uses_;
  Range latest_statement_;
  std::optional<Rewording> latest_cause_;
};

// A fix that adds a line such as "numbers: off".
Fix fix_by_setting(const Text& text, Range start, const std::string& setting);

}  // namespace gnomon
