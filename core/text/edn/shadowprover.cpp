// Reads ShadowProver's problem files: one EDN map for each problem.
#include "text/edn/formulas.hpp"
#include "text/formats.hpp"
#include "text/limits.hpp"
#include "text/names.hpp"
#include "text/notation/tokens.hpp"

namespace gnomon {
namespace {

// A problem with wrong brackets or quotes can have had all the rest of the text read in vain.
constexpr std::size_t kMostRereadings = 4;

bool starts_with_symbol(const Text& text, const Form& form, std::string_view symbol) {
  return form.kind == FormKind::List && form.extent > 1 && text.folded((&form)[1].range) == symbol;
}

class MapReader {
 public:
  MapReader(Reading& reading, Usage assumed)
      : text_(reading.text), builder_(reading), assumed_(std::move(assumed)) {
    builder_.problem().logic.calculus = Calculus::ShadowProver;
  }

  Problem read(const Entry& entry) {
    builder_.problem().source = text_.written(entry.range);
    if (entry.error) {
      builder_.report(*entry.error);
      find_name(text_.folded(entry.range));
    } else {
      attempt([&] { read_map(entry.forms[0]); });
      add_options_to_source(entry.forms[0]);
    }
    return builder_.finish();
  }

  const Usage& found() const { return found_; }

 private:
  template <typename Action>
  void attempt(const Action& action) {
    try {
      if (!builder_.has_given_up()) {
        action();
      }
    } catch (const ReadError& error) {
      builder_.report(error);
    }
  }

  void add_options_to_source(const Form& map) {
    std::string pairs;
    for (const Setting& setting : builder_.overruling_options()) {
      pairs += "\n :" + setting.name + " " + written_value(setting.value);
    }
    if (!pairs.empty() && map.kind == FormKind::Map) {
      builder_.problem().source =
          std::string(text_.written({map.range.begin, map.range.end - 1})) + pairs + "}";
    }
  }

  // A problem whose brackets are wrong still shows its name.
  void find_name(std::string_view entry) {
    constexpr std::string_view kKey = ":name";
    const std::size_t key = entry.find(kKey);
    const std::size_t open =
        key == std::string_view::npos ? entry.size() : skip_edn_blanks(entry, key + kKey.size());
    const std::size_t close = entry.find_first_of("\"\n", open + 1);
    if (close != std::string_view::npos && entry[open] == '"') {
      builder_.problem().name = unquote(entry.substr(open, close + 1 - open));
    }
  }

  std::string text_of(const Form& form) const { return value_text(text_, form); }

  bool is_key(const Form& form) const {
    return form.kind == FormKind::Symbol && text_.folded(form.range).starts_with(':');
  }

  void read_map(const Form& map) {
    if (starts_with_symbol(text_, map, "defn")) {
      throw no_definitions((&map)[1].range);
    }
    if (map.kind != FormKind::Map) {
      throw ReadError{map.range, "Expected a problem, as in {:assumptions {1 P} :goal P}."};
    }
    const std::vector<const Form*> items = map.items();
    for (std::size_t place = 0; place < items.size(); place += 2) {
      if (!is_key(*items[place])) {
        throw ReadError{items[place]->range,
                        "Expected a key such as :goal. Check the brackets before this."};
      }
      if (place + 1 == items.size()) {
        throw ReadError{items[place]->range, "This key has no value. Write one after it."};
      }
      attempt([&] { read_pair(*items[place], *items[place + 1]); });
    }
    if (goal_ == nullptr) {
      throw ReadError{{map.range.begin, map.range.begin + 1},
                      "This problem has no goal. Add one, as in :goal (P a)."};
    }
    read_goal();
  }

  void read_pair(const Form& key, const Form& value) {
    const std::string name = text_of(key);
    if (same_word(name, "name")) {
      builder_.problem().name = text_of(value);
    } else if (same_word(name, "assumptions")) {
      read_assumptions(value);
    } else if (same_word(name, "goal")) {
      keep_once(goal_, key, value);
    } else if (same_word(name, "answer-variables")) {
      keep_once(answer_variables_, key, value);
    } else if (same_word(name, "calculus") || same_word(name, "system")) {
      builder_.set_logic({name, text_of(value)}, value.range);
    } else if (Logic trial;
               is_logic_setting(name) && !apply_setting({name, text_of(value)}, trial)) {
      builder_.set_logic({name, text_of(value)}, {key.range.begin, value.range.end});
    } else if (same_word(name, "assumption") || same_word(name, "premises") ||
               same_word(name, "axioms")) {
      throw ReadError{key.range,
                      "There is no key " + in_quotes(":" + name) + ". Write :assumptions."};
    } else if (!same_word(name, "description") && !same_word(name, "answers-expected")) {
      builder_.hint(key.range, "The key " + in_quotes(":" + name) + " is not used.");
    }
  }

  static void keep_once(const Form*& kept, const Form& key, const Form& value) {
    if (kept != nullptr) {
      throw ReadError{key.range, "This key is given twice in one problem. Remove one."};
    }
    kept = &value;
  }

  void read_assumptions(const Form& value) {
    const bool is_labelled =
        value.kind == FormKind::Map && text_.folded()[value.range.begin - 1] != '#';
    if (value.kind != FormKind::Map && value.kind != FormKind::Vector &&
        (value.extent > 1 || (value.kind != FormKind::List && text_of(value) != "nil"))) {
      throw ReadError{value.range,
                      "Expected labels and formulas in braces, as in {1 P 2 (if P Q)}."};
    }
    const std::vector<const Form*> items = value.items();
    for (std::size_t place = 0; place < items.size(); ++place) {
      const Form& first = *items[place];
      if (is_labelled && (first.kind > FormKind::String || ++place == items.size())) {
        throw ReadError{first.range,
                        "Each assumption needs a label and one formula, as in {1 P 2 (if P Q)}."};
      }
      attempt([&] {
        const Form& form = *items[place];
        const Expr formula =
            FormTranslator(builder_, assumed_, found_).closed_formula(form, Kind::Forall);
        builder_.assume(is_labelled ? text_of(first) : "", formula,
                        {first.range.begin, form.range.end});
      });
    }
  }

  void read_goal() {
    FormTranslator translator(builder_, assumed_, found_);
    if (answer_variables_ != nullptr) {
      for (const Form* variable : FormTranslator::variables_in(*answer_variables_)) {
        translator.declare_variable(*variable);
      }
    }
    builder_.set_goal(translator.closed_formula(*goal_, Kind::Exists), goal_->range);
  }

  const Text& text_;
  ProblemBuilder builder_;
  Usage assumed_;
  Usage found_;
  const Form* goal_ = nullptr;
  const Form* answer_variables_ = nullptr;
};

// A variable in a formula's place calls for a second reading.
Problem read_problem(Reading& reading, const Entry& entry) {
  const std::size_t earlier_errors = reading.error_count;
  MapReader reader(reading, {});
  Problem problem = reader.read(entry);
  if (!reader.found().propositions_are_terms) {
    return problem;
  }
  reading.error_count = earlier_errors;
  return MapReader(reading, {.propositions_are_terms = true}).read(entry);
}

// The maps may stand in one vector.
std::size_t start_of_problems(std::string_view text) {
  const std::size_t start = skip_edn_blanks(text, 0);
  return text.substr(start).starts_with('[') ? skip_edn_blanks(text, start + 1) : start;
}

}  // namespace

bool is_shadowprover(std::string_view folded) {
  const std::size_t start = start_of_problems(folded);
  const std::string_view rest = folded.substr(start);
  const bool has_lisp_comment = folded.substr(0, start).find(';') != std::string_view::npos;
  const bool has_map = rest.find("{:") != std::string_view::npos;
  // Our notation may group with braces, or list premises in them. A map has a key there.
  const std::size_t close = rest.find('}', skip_edn_blanks(rest, 1));
  const std::string_view inside = rest.substr(0, close);
  const auto starts_key = [](char one, char next) { return one == ':' && !is_space(next); };
  const bool is_bracketed_formula =
      close != rest.npos && rest.find_first_not_of("{}] \t\n") != rest.npos &&
      !rest.starts_with("{}\n") &&
      std::adjacent_find(inside.begin(), inside.end(), starts_key) == inside.end();
  const bool starts_with_form = rest.starts_with("#_") || rest.starts_with("(ns ");
  return (rest.starts_with('{') && !is_bracketed_formula) || rest.starts_with("#_{") ||
         rest.starts_with("(defn ") || (starts_with_form && has_map) ||
         (has_lisp_comment && (rest.empty() || has_map));
}

std::vector<Entry> entries_of_shadowprover(Reading& reading) {
  const std::string_view text = reading.text.folded();
  const std::size_t start = start_of_problems(text);
  bool is_vector = start != skip_edn_blanks(text, 0);
  std::vector<Entry> entries;
  std::size_t failures = 0;
  for (std::size_t offset = start; offset < text.size();) {
    if (is_vector && text[offset] == ']' && skip_edn_blanks(text, offset + 1) == text.size()) {
      break;
    }
    // The vector may also come after a header.
    if (!is_vector && entries.empty() && text[offset] == '[') {
      is_vector = true;
      offset = skip_edn_blanks(text, offset + 1);
      continue;
    }
    Entry entry = read_entry(reading.text, offset, failures > kMostRereadings);
    failures += entry.error ? 1 : 0;
    offset = skip_edn_blanks(text, entry.range.end);
    if (entry.error ||
        (!entry.forms.empty() && !starts_with_symbol(reading.text, entry.forms[0], "ns"))) {
      reading.count_problem();
      entries.push_back(std::move(entry));
    }
    if (entries.size() > kMaxProblems) {
      throw too_many_problems(entries.back().range);
    }
  }
  return entries;
}

std::vector<Problem> read_shadowprover(Reading& reading) {
  const std::vector<Entry> entries = entries_of_shadowprover(reading);
  if (entries.empty()) {
    throw ReadError{{}, "There is no problem here. Write one, as in {:assumptions {1 P} :goal P}."};
  }
  return mapped(entries, [&](const Entry& entry) { return read_problem(reading, entry); });
}

}  // namespace gnomon
