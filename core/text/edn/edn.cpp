#include "text/edn/edn.hpp"

#include <algorithm>
#include <charconv>

#include "text/builder.hpp"
#include "text/names.hpp"
#include "text/unicode/utf8.hpp"

namespace gnomon {
namespace {

constexpr std::string_view kOpeners = "([{";
constexpr std::string_view kClosers = ")]}";
// A formula stands in the map of assumptions, in the map of its problem.
constexpr std::size_t kMapsAroundFormulas = 2;

bool ends_symbol(char letter) {
  return is_space(letter) || std::string_view(",;()[]{}\"").find(letter) != std::string_view::npos;
}

std::size_t end_of_symbol(std::string_view text, std::size_t offset) {
  while (offset < text.size() && !ends_symbol(text[offset])) {
    ++offset;
  }
  return offset;
}

// Whether a map opens at `offset` with a key that only a problem has.
bool starts_problem(std::string_view text, std::size_t offset) {
  if (text[offset] != '{') {
    return false;
  }
  constexpr std::size_t kFarthestKey = 400;
  text = text.substr(offset + 1, kFarthestKey);
  const std::size_t begin = skip_edn_blanks(text, 0);
  const std::string_view key = text.substr(begin, end_of_symbol(text, begin) - begin);
  return same_word(key, ":name") || same_word(key, ":description") ||
         same_word(key, ":assumptions") || same_word(key, ":goal");
}

std::size_t start_of_next_problem(std::string_view text, std::size_t offset) {
  while (offset < text.size() && !starts_problem(text, offset)) {
    offset = text[offset] == ';' ? skip_edn_blanks(text, offset) : offset + 1;
  }
  return offset;
}

ReadError unclosed_string(std::size_t offset) {
  return {range_of(offset, offset + 1), "This string is never closed. End it with “\"”."};
}

class EntryReader {
 public:
  // With `may_nest`, a map inside may have the keys of a problem.
  EntryReader(const Text& text, Range within, bool may_nest)
      : source_(text),
        text_(text.folded().substr(0, within.end)),
        offset_(within.begin),
        may_nest_(may_nest) {}

  std::vector<Form> read() {
    do {
      offset_ = skip_edn_blanks(text_, offset_);
      if (offset_ == text_.size() || (!open_.empty() && starts_next_problem())) {
        fail_unclosed();
      }
      read_token();
    } while (!open_.empty() || !discards_.empty());
    return std::move(forms_);
  }

  std::size_t offset() const { return offset_; }

  // A missing quote shows as an error far below it, and hides the next problem in a string.
  std::optional<ReadError> string_across(std::size_t boundary) const {
    for (const Form& form : forms_) {
      if (form.kind == FormKind::String && form.range.begin < boundary &&
          boundary < form.range.end) {
        return unclosed_string(form.range.begin);
      }
    }
    return std::nullopt;
  }

 private:
  // "#_" drops the next form at its own depth.
  struct Discard {
    std::size_t depth;
    std::size_t form_count;
  };

  // The assumptions' own labels could be anything, even ":name".
  bool starts_next_problem() const {
    return !may_nest_ && starts_problem(text_, offset_) &&
           !same_word(source_.folded(forms_.back().range), ":assumptions");
  }

  void read_token() {
    source_.note_progress();
    const char first = text_[offset_];
    if (text_.substr(offset_).starts_with("#_")) {
      discards_.push_back({open_.size(), forms_.size()});
      offset_ += 2;
    } else if (text_.substr(offset_).starts_with("#{") || first == '\'' || first == '`') {
      // A set is read as a map would be, and quoting changes nothing in a file of data.
      ++offset_;
    } else if (const std::size_t opener = kOpeners.find(first); opener != std::string_view::npos) {
      open(static_cast<FormKind>(static_cast<std::size_t>(FormKind::List) + opener));
    } else if (kClosers.find(first) != std::string_view::npos) {
      close();
    } else if (first == '"') {
      const std::size_t end = source_.end_of_quotation(range_of(offset_, text_.size()), true);
      if (end == std::string_view::npos) {
        throw unclosed_string(offset_);
      }
      add_leaf(FormKind::String, end);
    } else {
      add_leaf(FormKind::Symbol, end_of_symbol(text_, offset_));
    }
  }

  void add_leaf(FormKind kind, std::size_t end) {
    forms_.push_back({kind, range_of(offset_, end)});
    offset_ = end;
    drop_if_discarded();
  }

  void open(FormKind kind) {
    const Range range = range_of(offset_, offset_ + 1);
    check_nesting(std::max(open_.size() + 1, kMapsAroundFormulas) - kMapsAroundFormulas, range);
    open_.push_back(forms_.size());
    forms_.push_back({kind, range});
    ++offset_;
  }

  void close() {
    const Range range = range_of(offset_, offset_ + 1);
    if (open_.empty()) {
      throw ReadError{range, "This bracket closes nothing. Remove it, or open one before it."};
    }
    if (!discards_.empty() && discards_.back().depth == open_.size()) {
      throw ReadError{range, "Expected a form for “#_” to leave out, but found this bracket."};
    }
    Form& form = forms_[open_.back()];
    if (text_[offset_] != closer_of(form)) {
      if (form.kind == FormKind::Map) {
        throw ReadError{
            range, "This bracket is one too many: the “{” before it is still open. Remove it."};
      }
      fail_unclosed();
    }
    form.range.end = range.end;
    form.extent = static_cast<std::uint32_t>(forms_.size() - open_.back());
    open_.pop_back();
    ++offset_;
    drop_if_discarded();
  }

  void drop_if_discarded() {
    if (!discards_.empty() && discards_.back().depth == open_.size()) {
      forms_.resize(discards_.back().form_count);
      discards_.pop_back();
    }
  }

  char closer_of(const Form& form) const {
    return kClosers[kOpeners.find(text_[form.range.begin])];
  }

  [[noreturn]] void fail_unclosed() const {
    if (open_.empty()) {
      throw ReadError{range_of(offset_, offset_), "Expected a problem, but the text ends here."};
    }
    const Form& form = forms_[open_.back()];
    throw ReadError{form.range, "This bracket is never closed. Add " +
                                    in_quotes(std::string(1, closer_of(form))) + " where it ends."};
  }

  const Text& source_;
  std::string_view text_;
  std::size_t offset_;
  bool may_nest_;
  std::vector<Form> forms_;
  std::vector<std::size_t> open_;
  std::vector<Discard> discards_;
};

}  // namespace

std::vector<const Form*> Form::items() const {
  std::vector<const Form*> found;
  for (const Form* item = this + 1; item < this + extent; item += item->extent) {
    found.push_back(item);
  }
  return found;
}

std::size_t skip_edn_blanks(std::string_view text, std::size_t offset) {
  while (offset < text.size() &&
         (is_space(text[offset]) || text[offset] == ',' || text[offset] == ';')) {
    offset = text[offset] == ';' ? std::min(text.find('\n', offset), text.size()) : offset + 1;
  }
  return offset;
}

std::string value_text(const Text& text, const Form& form) {
  const std::string_view written = text.folded(form.range);
  if (form.kind == FormKind::String) {
    return string_value(written);
  }
  return std::string(written.substr(written.size() > 1 && written[0] == ':' ? 1 : 0));
}

std::string written_value(const std::string& value) {
  return is_bare_name(value) ? value : quotation_of(value);
}

std::string string_value(std::string_view quotation) {
  constexpr std::string_view kEscapes = "n\nt\tr\rb\bf\f";
  constexpr std::size_t kCodeDigits = 4;
  const std::string_view text = quotation.substr(1, quotation.size() - 2);
  std::string value;
  for (std::size_t offset = 0; offset < text.size(); ++offset) {
    if (text[offset] != '\\' || offset + 1 == text.size()) {
      value += text[offset];
      continue;
    }
    const char escaped = text[++offset];
    const std::string_view digits = text.substr(offset + 1, kCodeDigits);
    std::uint32_t code = 0;
    const char* end = std::from_chars(digits.data(), digits.data() + digits.size(), code, 16).ptr;
    if (escaped == 'u' && end == digits.data() + kCodeDigits) {
      append_code_point(value, code);
      offset += kCodeDigits;
    } else if (const std::size_t place = kEscapes.find(escaped);
               place != std::string_view::npos && is_lower(escaped)) {
      value += kEscapes[place + 1];
    } else {
      value += escaped == '"' || escaped == '\\' ? "" : "\\";
      value += escaped;
    }
  }
  return value;
}

ReadError no_definitions(Range range) {
  return {range,
          "Definitions by “defn” are not supported. State one as an assumption, as in "
          "(forall [?x] (iff (Name ?x) …))."};
}

Entry read_entry(const Text& text, std::size_t offset, bool is_wary) {
  const auto next_problem = [&] { return start_of_next_problem(text.folded(), offset + 1); };
  const Range within = range_of(offset, is_wary ? next_problem() : text.folded().size());
  // Only after an error is a problem's key inside taken for the start of the next problem.
  for (bool may_nest = !is_wary;; may_nest = false) {
    EntryReader reader(text, within, may_nest);
    try {
      std::vector<Form> forms = reader.read();
      return {std::move(forms), range_of(offset, reader.offset())};
    } catch (const ReadError& error) {
      if (!may_nest) {
        const std::size_t end = next_problem();
        return {{}, range_of(offset, end), reader.string_across(end).value_or(error)};
      }
    }
  }
}

}  // namespace gnomon
