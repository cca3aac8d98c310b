// The links of the playground, which web/src/shared/link.ts writes. This is their one reader.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace gnomon {

struct Link {
  // The JSON of the page's state. Anyone may have written it.
  std::string state;
  // Why there is no state.
  std::string fault;
  // Where its "#" stands in the text.
  std::size_t offset = 0;
};

// The link that the fragment of an address is, with its "#", unless it is none of ours.
std::optional<Link> link_of(std::string_view fragment);

// Those that stand anywhere in a list, a mail or a web page.
std::vector<Link> links_in(std::string_view text);

}  // namespace gnomon
