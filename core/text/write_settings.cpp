#include "text/write_settings.hpp"

#include <algorithm>
#include <deque>
#include <stdexcept>

#include "logic/sort_by.hpp"
#include "text/deduction/rows.hpp"
#include "text/document.hpp"
#include "text/edn/edn.hpp"
#include "text/formats.hpp"
#include "text/notation/outline.hpp"
#include "text/unicode/utf8.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

class SettingWriter {
 public:
  SettingWriter(std::string text, const Setting& setting, OldSystem old_system)
      : text_(std::move(text)), setting_(setting), old_system_(old_system) {}

  std::string written() {
    const ReadOptions options;
    Reading reading{text_, options};
    const Format format = format_of(text_);
    if (format == Format::Tptp) {
      return with_last_row();
    }
    if (format == Format::Notation) {
      write_rows(reading);
    } else {
      write_keys(reading);
    }
    sort_by(changes_, [](const Change& one, const Change& other) {
      return one.range.begin < other.range.begin;
    });
    std::string text;
    std::uint32_t done = 0;
    for (const auto& [range, replacement] : changes_) {
      (text += text_.written({done, range.begin})) += replacement;
      done = range.end;
    }
    return text += text_.written(range_of(done, text_.folded().size()));
  }

 private:
  struct Change {
    Range range;
    std::string replacement;
  };

  std::string value_over(std::string_view old) const {
    Logic logic;
    if (setting_.name != "system" ||
        (!old.empty() && apply_setting({"system", std::string(old)}, logic))) {
      return setting_.value;
    }
    // Such a system stands in no list.
    logic.preference = nullptr;
    if (old_system_ == OldSystem::Replaced) {
      logic.system = Logic().system;
      if (std::exchange(logic.is_deontic, false)) {
        logic.box_systems.erase(std::string(kDeonticBox));
      }
    }
    apply_setting(setting_, logic);
    // The list leaves K out, but a TPTP file or an earlier row may have said otherwise.
    const std::string systems = systems_text(logic);
    return setting_.value == "K" && systems != "K" ? "K, " + systems : systems;
  }

  std::string row_over(std::string_view old) const {
    return setting_.name + ": " + value_over(old);
  }

  bool is_ours(const Line& line) const {
    return line.role == Role::Setting && same_word(line.whole().word(0), setting_.name);
  }

  void write_rows(Reading& reading) {
    std::deque<Line> lines;
    const std::vector<Outline> outlines = outline_problems(reading, lines);
    std::vector<std::uint32_t> rules;
    for (const Line& line : lines) {
      if (is_ours(line)) {
        changes_.push_back({line.range, row_over(line.whole().written(2))});
      } else if (line.role == Role::Rule) {
        rules.push_back(line.range.begin);
      }
    }
    // A row holds as far as the next line of dashes.
    std::optional<std::size_t> last_section;
    for (const Outline& outline : outlines) {
      const auto end = static_cast<std::uint32_t>(text_.folded().size());
      std::uint32_t start = end;
      bool has_own = false;
      for (const Line* line : outline.lines) {
        has_own = has_own || is_ours(*line);
        start = line->role == Role::Setting ? start : std::min(start, line->range.begin);
      }
      const std::size_t section =
          std::lower_bound(rules.begin(), rules.end(), start) - rules.begin();
      if (!has_own && std::exchange(last_section, section) != section) {
        const bool ends_row = start == end && end > 0 && !text_.folded().ends_with('\n');
        changes_.push_back({{start, start}, (ends_row ? "\n" : "") + row_over("") + "\n"});
      }
    }
  }

  void write_keys(Reading& reading) {
    for (const Entry& entry : entries_of_shadowprover(reading)) {
      if (entry.error || entry.forms[0].kind != FormKind::Map) {
        continue;
      }
      const std::size_t before = changes_.size();
      const std::vector<const Form*> items = entry.forms[0].items();
      for (std::size_t key = 0; key + 1 < items.size(); key += 2) {
        if (same_word(text_.folded(items[key]->range), ":" + setting_.name)) {
          const Form& value = *items[key + 1];
          changes_.push_back({value.range, written_value(value_over(value_text(text_, value)))});
        }
      }
      if (changes_.size() == before) {
        const std::uint32_t close = entry.forms[0].range.end - 1;
        changes_.push_back(
            {{close, close}, "\n :" + setting_.name + " " + written_value(value_over(""))});
      }
    }
  }

  std::string with_last_row() const {
    std::string text;
    std::vector<std::string> old;
    for (const std::string_view row : rows_of(text_.written())) {
      const std::optional<std::string_view> value =
          row.starts_with(kSettingMark) ? value_of(row.substr(kSettingMark.size()), setting_.name)
                                        : std::nullopt;
      if (value) {
        old.emplace_back(*value);
      } else {
        (text += row) += '\n';
      }
    }
    text.erase(text.find_last_not_of('\n') + 1);
    return text + "\n" + std::string(kSettingMark) + row_over(joined(old, ", ")) + "\n";
  }

  const Text text_;
  const Setting& setting_;
  const OldSystem old_system_;
  std::vector<Change> changes_;
};

}  // namespace

std::string write_settings(std::string_view bytes, const std::vector<Setting>& settings,
                           OldSystem old_system) {
  const Text whole(clean_text(bytes));
  if (settings.empty() || is_exercise_set(whole.written())) {
    return std::string(bytes);
  }
  std::string text = whole.written();
  std::string proof;
  if (const auto start = text.size() <= kMostWrittenBytes ? start_of_proof(whole) : std::nullopt) {
    const std::size_t offset = rows_of(text)[*start].data() - text.data();
    proof = text.substr(offset);
    text.resize(offset);
  }
  try {
    for (const Setting& setting : settings) {
      text = SettingWriter(std::move(text), setting, old_system).written();
    }
  } catch (const ReadError& error) {
    throw std::invalid_argument(error.message);
  }
  return text + proof;
}

}  // namespace gnomon
