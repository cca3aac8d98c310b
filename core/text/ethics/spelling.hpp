// Names that are almost another, and the fixes that make them so.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "text/traces.hpp"

namespace gnomon::ethics {

// A name that stands where it should not, and the one that was probably meant.
struct Miss {
  std::string name;
  // Empty if none is at all alike.
  std::string meant;
  // One or two keys apart, and not as "plan1" and "plan2" are.
  bool is_close = false;
};

class Spelling {
 public:
  Spelling(const Text& text, const Traces& traces);

  // How often the problem's text has the name.
  std::size_t count_of(const std::string& name) const;
  Miss miss_among(const std::string& name, const std::vector<std::string>& candidates);

  // The message goes on to name what was meant, or the quantifier that is missing, with a fix.
  Diagnostic diagnostic(Span span, std::string message, const Miss& miss) const;
  // Just the statement at `span`, or else the whole problem.
  Fix renaming(std::optional<Span> span, const std::string& name, const std::string& other) const;
  // The statement's formula, after its label.
  std::optional<Range> formula_at(Span span) const;
  Edit insertion(std::uint32_t offset, std::string text) const;

 private:
  const Scanned* statement_at(Span span) const;
  std::optional<Fix> quantifying(Span span, const std::string& name) const;

  const Text& text_;
  const Traces& traces_;
  std::unordered_map<std::string, std::size_t> counts_;
  // A text may have been made to have very many names.
  std::size_t comparisons_left_ = 100'000;
};

}  // namespace gnomon::ethics
