// The links of the playground, in which students hand in. web/src/shared/link.ts writes them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace gnomon::cli {

// The links of a text that has one on each line and nothing else, or that is a saved shortcut.
std::vector<std::string> links_in(std::string_view text);

// The text that a link opens. Throws std::runtime_error if it is cut off or changed.
std::string text_of_link(std::string_view link);

}  // namespace gnomon::cli
