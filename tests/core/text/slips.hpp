// Seeded one-key slips in the gallery, and whether a fix undoes them.
#pragma once

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <random>

#include "logic/ethics/dilemma.hpp"
#include "text/reading.hpp"
#include "text/unicode/utf8.hpp"

namespace gnomon::testing_syntax {

inline std::vector<Problem> advised(std::string_view text) {
  return read_problems(text, {.adviser = advice_on});
}

inline std::size_t offset_in(const std::string& text, int line, int column) {
  std::size_t offset = 0;
  for (; line > 1; --line) {
    offset = text.find('\n', offset) + 1;
  }
  for (; column > 1; --column) {
    next_code_point(text, offset);
  }
  return offset;
}

// The text with each fix that is offered for it.
inline Strings fixed_texts(const std::string& text) {
  Strings texts;
  for (const Problem& problem : advised(text)) {
    std::vector<Diagnostic> faults = problem.errors;
    faults.insert(faults.end(), problem.hints.begin(), problem.hints.end());
    for (const Diagnostic& fault : faults) {
      if (!fault.fix) {
        continue;
      }
      std::string& fixed = texts.emplace_back(text);
      for (auto edit = fault.fix->edits.rbegin(); edit != fault.fix->edits.rend(); ++edit) {
        const std::size_t begin = offset_in(text, edit->span.line, edit->span.column);
        const std::size_t end = offset_in(text, edit->span.end_line, edit->span.end_column);
        fixed.replace(begin, end - begin, edit->text);
      }
    }
  }
  return texts;
}

// Labels, titles and spacing make no difference to it.
inline std::string meaning_of(const std::string& text) {
  std::string meaning;
  for (const Problem& problem : read_problems(text)) {
    if (!problem.errors.empty()) {
      return "error";
    }
    meaning += systems_text(problem.logic) + ": " + sequent_of(problem) + "\n";
    for (std::size_t line = 0; problem.dilemma && line < problem.dilemma->declarations.size();
         ++line) {
      meaning += problem.dilemma->declarations[line].text + "\n";
    }
  }
  return meaning;
}

inline Strings gallery_texts() {
  Strings paths;
  for (const auto& entry : std::filesystem::recursive_directory_iterator("web/examples")) {
    if (entry.path().extension() == ".gn") {
      paths.push_back(entry.path().string());
    }
  }
  std::sort(paths.begin(), paths.end());
  return mapped(paths, [](const std::string& path) {
    std::ifstream file(path, std::ios::binary);
    return std::string(std::istreambuf_iterator<char>(file), {});
  });
}

struct Slip {
  std::string original;
  std::string typed;

  bool is_undone() const {
    const Strings meanings = mapped(fixed_texts(typed), meaning_of);
    return std::count(meanings.begin(), meanings.end(), meaning_of(original)) > 0;
  }
};

class Typist {
 public:
  explicit Typist(unsigned seed) : random_(seed) {}

  // The next that gives an error, or a problem with another meaning.
  Slip breaking_slip() {
    while (true) {
      const std::string& text = gallery_[random_() % gallery_.size()];
      const std::vector<std::size_t> places = places_in(text);
      Slip slip{text, mistyped(text, places[random_() % places.size()])};
      if (meaning_of(slip.typed) != meaning_of(text)) {
        return slip;
      }
    }
  }

 private:
  static std::vector<std::size_t> places_in(const std::string& text) {
    std::vector<std::size_t> places;
    bool is_comment = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
      const bool starts_key = (at == 0 || text[at - 1] == '\n') && text.compare(at, 4, "key:") == 0;
      is_comment = text[at] == '#' || starts_key || (is_comment && text[at] != '\n');
      if (!is_comment && text[at] >= ' ' && text[at] <= '~') {
        places.push_back(at);
      }
    }
    return places;
  }

  static std::string neighbours_of(char key) {
    const Strings rows = {"1234567890-=", "qwertyuiop[]\\", "asdfghjkl;'",  "zxcvbnm,./",
                          "!@#$%^&*()_+", "QWERTYUIOP{}|",  "ASDFGHJKL:\"", "ZXCVBNM<>?"};
    std::string neighbours = key == ' ' ? "cvbnm" : key == '~' ? "!" : "";
    for (std::size_t row = 0; row < rows.size(); ++row) {
      const std::size_t column = rows[row].find(key);
      const auto add = [&](std::size_t other_row, std::size_t other_column) {
        if (other_row / 4 == row / 4 && other_column < rows[other_row].size()) {
          neighbours += rows[other_row][other_column];
        }
      };
      if (column != std::string::npos) {
        add(row, column - 1);
        add(row, column + 1);
        add(row - 1, column);
        add(row - 1, column + 1);
        add(row + 1, column - 1);
        add(row + 1, column);
      }
    }
    return neighbours;
  }

  std::string mistyped(std::string text, std::size_t at) {
    const std::string neighbours = neighbours_of(text[at]);
    const auto kind = random_() % 4;
    if (kind == 0) {
      text.erase(at, 1);
    } else if (kind == 1) {
      text.insert(at, 1, text[at]);
    } else if (kind == 2 && text[at + 1] >= ' ' && text[at + 1] <= '~') {
      std::swap(text[at], text[at + 1]);
    } else if (kind == 3 && !neighbours.empty()) {
      text[at] = neighbours[random_() % neighbours.size()];
    }
    return text;
  }

  const Strings gallery_ = gallery_texts();
  // Its numbers are the same in every standard library, as those of a distribution are not.
  std::mt19937 random_;
};

}  // namespace gnomon::testing_syntax
