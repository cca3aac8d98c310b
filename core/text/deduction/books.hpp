// Reads the files of books/. docs/extending.md has their format.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "evidence/fitch/book.hpp"

namespace gnomon {

// Throws std::invalid_argument.
Book read_book(std::string_view name, std::string_view text);

std::vector<std::string> book_names();
// In any case. Null if there is none.
std::shared_ptr<const Book> book_named(std::string_view name);

// Whose rules hold where no book is named.
const Book& usual_book();
inline const Book& book_of(const Problem& problem) {
  return problem.dialect->book ? *problem.dialect->book : usual_book();
}

}  // namespace gnomon
