#include "teaching/class/hand_ins.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "teaching/class/links.hpp"
#include "teaching/exercise_set.hpp"
#include "text/deduction/rows.hpp"
#include "text/document.hpp"
#include "text/json_values.hpp"
#include "text/limits.hpp"
#include "text/unicode/utf8.hpp"

namespace gnomon {
namespace {

// The rest of the link's row before its address, or else the row above.
std::string lead_of(std::string_view before) {
  constexpr std::size_t kLongestAddress = 400;
  before.remove_prefix(before.size() - std::min(before.size(), kLongestAddress));
  const std::size_t address = before.find_last_of(" \t\n");
  const std::string_view words =
      without_outer_space(before.substr(0, address == before.npos ? 0 : address));
  const std::string_view row = words.substr(words.rfind('\n') + 1);
  constexpr std::size_t kLongestLead = 60;
  const bool is_words = row.size() <= kLongestLead && row.find_first_of("<#") == row.npos;
  return is_words ? std::string(row) : "";
}

HandIn hand_in_of(const Link& link) {
  if (!link.fault.empty()) {
    return {.fault = link.fault};
  }
  const std::vector<std::string_view> values = outermost_values(link.state).values;
  const auto state = nlohmann::ordered_json::parse(values.empty() ? "" : values[0], nullptr, false);
  if (!state.is_object() || !state.contains("text") || !state["text"].is_string()) {
    return {.fault = "This link holds no work."};
  }
  if (!state.contains("view") || state["view"] != "workspace" || !state.contains("workspace")) {
    return {.text = clean_text(state["text"].get<std::string>())};
  }
  HandIn hand_in{.workspace = workspace_of(state["workspace"]), .state = link.state};
  hand_in.fault = hand_in.workspace ? "" : "This workspace is damaged, or has no conclusion.";
  return hand_in;
}

// Parts a text into the sets that it has in full, and the rest, in which links are looked for.
class Cutter {
 public:
  std::vector<HandIn> cut(std::string_view text) {
    for (const std::string_view row : rows_of(text)) {
      read(row);
    }
    end_set();
    for (const Link& link : links_in(loose_)) {
      HandIn& hand_in = found_.emplace_back(hand_in_of(link));
      hand_in.lead = lead_of(std::string_view(loose_).substr(0, link.offset));
    }
    return std::move(found_);
  }

  bool has_full_set() const { return has_full_set_; }

 private:
  void read(std::string_view row) {
    const bool is_comment = row.starts_with("# ") || row.starts_with("% ");
    if (value_of(row, "exercises") && (!set_ || start_of_work_)) {
      end_set();
      set_.emplace();
    } else if (start_of_work_ && value_of(row, "student")) {
      const std::string source = set_->substr(0, *start_of_work_);
      end_set();
      set_ = source;
    } else if (start_of_work_ && !is_comment && !links_in(row).empty()) {
      end_set();
    }
    if (set_ && !start_of_work_ && starts_work(row)) {
      start_of_work_ = set_->size();
    }
    if (set_ || !is_comment) {
      ((set_ ? *set_ : loose_) += row) += '\n';
    }
  }

  void end_set() {
    if (set_ && is_exercise_set(*set_)) {
      found_.push_back({.text = *set_});
      has_full_set_ = true;
    } else if (set_) {
      loose_ += *set_;
    }
    set_.reset();
    start_of_work_.reset();
  }

  std::vector<HandIn> found_;
  std::string loose_;
  std::optional<std::string> set_;
  std::optional<std::size_t> start_of_work_;
  bool has_full_set_ = false;
};

std::vector<HandIn> found_in(std::string_view bytes) {
  if (bytes.size() > kMaxTextBytes) {
    return {{.fault = "It is larger than 16 MB."}};
  }
  if (bytes.starts_with("%PDF-") || bytes.find('\0') != bytes.npos) {
    return {{.fault = "It is not plain text."}};
  }
  const std::string text = clean_text(bytes);
  Cutter cutter;
  std::vector<HandIn> found = cutter.cut(text);
  // A lone set keeps the rows above it, so that its errors have the file's line numbers.
  if (found.empty() || (found.size() == 1 && is_exercise_set(text))) {
    return {{.text = text}};
  }
  // A list of links is the teacher's own. A page or a set is what one student sent.
  if (found.size() > 1 && (cutter.has_full_set() || text.find("</") != text.npos)) {
    for (HandIn& hand_in : found) {
      hand_in.notes.push_back("Its file has " + std::to_string(found.size()) + " hand-ins.");
    }
  }
  return found;
}

}  // namespace

std::vector<HandIn> hand_ins_in(const std::string& file, std::string_view bytes) {
  std::vector<HandIn> found = found_in(bytes);
  for (HandIn& hand_in : found) {
    hand_in.file = file;
    if (hand_in.text.size() > kMostWrittenBytes) {
      hand_in = {.file = file, .fault = kTooLongToMark};
    }
  }
  return found;
}

}  // namespace gnomon
