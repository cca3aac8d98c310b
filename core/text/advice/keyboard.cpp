#include "text/advice/keyboard.hpp"

#include <algorithm>

#include "text/text.hpp"

namespace gnomon {

bool are_neighbouring_keys(char one, char other) {
  // Rows of eleven, so that the keys below are ten and eleven further on.
  constexpr std::string_view kKeys = "1234567890-qwertyuiop[asdfghjkl;'zxcvbnm,./";
  const std::size_t first = kKeys.find(to_lower(one));
  const std::size_t second = kKeys.find(to_lower(other));
  const std::size_t apart = std::max(first, second) - std::min(first, second);
  return first != std::string_view::npos && (apart <= 1 || apart == 10 || apart == 11);
}

bool is_one_slip_from(std::string_view word, std::string_view wanted, Replacement replacement) {
  while (!word.empty() && !wanted.empty() && word.front() == wanted.front()) {
    word.remove_prefix(1);
    wanted.remove_prefix(1);
  }
  while (!word.empty() && !wanted.empty() && word.back() == wanted.back()) {
    word.remove_suffix(1);
    wanted.remove_suffix(1);
  }
  if (word.size() == 1 && wanted.size() == 1) {
    return replacement == Replacement::AnyKey || are_neighbouring_keys(word[0], wanted[0]);
  }
  const bool is_swap =
      word.size() == 2 && wanted.size() == 2 && word[0] == wanted[1] && word[1] == wanted[0];
  return is_swap || word.size() + wanted.size() == 1;
}

}  // namespace gnomon
