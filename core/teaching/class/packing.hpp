// The payload of a link: zlib, in a base 64 of letters and digits alone.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace gnomon {

// Gives nothing if the payload is cut off or changed. It knows its own end, so other words may
// follow it. Unpacking stops soon after `most_bytes`.
std::optional<std::string> unpacked(std::string_view letters, std::size_t most_bytes);

}  // namespace gnomon
