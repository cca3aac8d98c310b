// The part of EDN, Clojure's data notation, that ShadowProver's files use.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "text/text.hpp"

namespace gnomon {

enum class FormKind : std::uint8_t { Symbol, String, List, Vector, Map };

// Forms lie in one array in the order of the text, each followed by the forms inside it.
struct Form {
  FormKind kind;
  Range range;
  // How many forms this one takes up in the array, with itself.
  std::uint32_t extent = 1;

  bool is_sequence() const { return kind == FormKind::List || kind == FormKind::Vector; }
  std::vector<const Form*> items() const;
};

struct Entry {
  // Empty after an error.
  std::vector<Form> forms;
  Range range;
  std::optional<ReadError> error;
};

// Just past the spaces, commas and comments at `offset`.
std::size_t skip_edn_blanks(std::string_view text, std::size_t offset);

// Without its quotes, and with escapes such as \n and \u00e9 replaced.
std::string string_value(std::string_view quotation);
// What a string, a keyword or a symbol says, and how such a value is written.
std::string value_text(const Text& text, const Form& form);
std::string written_value(const std::string& value);
ReadError no_definitions(Range range);

// Reads the outermost form at `offset`. One with an error ends where the next problem starts.
// A wary reading never looks past what seems to be that start, even in a string.
Entry read_entry(const Text& text, std::size_t offset, bool is_wary);

}  // namespace gnomon
