// What a finger does wrong on a QWERTY keyboard.
#pragma once

#include <string_view>

namespace gnomon {

// In either case, so a letter is also its own neighbour.
bool are_neighbouring_keys(char one, char other);

enum class Replacement { AnyKey, Neighbour };

// Whether a letter was added, dropped or replaced, or two were swapped.
bool is_one_slip_from(std::string_view word, std::string_view wanted, Replacement replacement);

}  // namespace gnomon
