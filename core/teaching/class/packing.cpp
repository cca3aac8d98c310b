#include "teaching/class/packing.hpp"

#include <array>
#include <boost/beast/zlib/inflate_stream.hpp>
#include <cstdint>

namespace gnomon {
namespace {

// Z0, Z1 and Z2 stand for Z, + and /.
std::string bytes_of(std::string_view letters) {
  constexpr std::string_view kDigits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  constexpr std::string_view kEscaped = "Z+/";
  std::string bytes;
  unsigned bits = 0;
  int count = 0;
  for (std::size_t place = 0; place < letters.size(); ++place) {
    char letter = letters[place];
    if (letter == 'Z') {
      const std::size_t which = ++place < letters.size() ? letters[place] - '0' : kEscaped.size();
      if (which >= kEscaped.size()) {
        break;
      }
      letter = kEscaped[which];
    }
    bits = (bits << 6) | static_cast<unsigned>(kDigits.find(letter));
    count += 6;
    if (count >= 8) {
      count -= 8;
      bytes += static_cast<char>(bits >> count);
    }
  }
  return bytes;
}

// Adler-32, as the four bytes that end a zlib stream (RFC 1950).
std::string checksum_of(std::string_view text) {
  constexpr std::uint32_t kModulus = 65521;
  std::uint32_t low = 1;
  std::uint32_t high = 0;
  for (const char byte : text) {
    low = (low + static_cast<unsigned char>(byte)) % kModulus;
    high = (high + low) % kModulus;
  }
  return {static_cast<char>(high >> 8), static_cast<char>(high), static_cast<char>(low >> 8),
          static_cast<char>(low)};
}

}  // namespace

std::optional<std::string> unpacked(std::string_view letters, std::size_t most_bytes) {
  namespace zlib = boost::beast::zlib;
  constexpr std::size_t kHeaderBytes = 2;
  // The inflater may have read this far beyond the end of its data.
  constexpr std::size_t kReadAhead = 4;
  const std::string bytes = bytes_of(letters);
  if (bytes.size() <= kHeaderBytes) {
    return std::nullopt;
  }
  zlib::inflate_stream inflater;
  zlib::z_params stream{.next_in = &bytes[kHeaderBytes], .avail_in = bytes.size() - kHeaderBytes};
  boost::system::error_code ending;
  std::string text;
  std::array<char, 1 << 14> piece{};
  while (!ending && text.size() <= most_bytes) {
    stream.next_out = piece.data();
    stream.avail_out = piece.size();
    inflater.write(stream, zlib::Flush::sync, ending);
    text.append(piece.data(), piece.size() - stream.avail_out);
  }
  if (text.size() > most_bytes) {
    return text;
  }
  const std::size_t end = bytes.size() - stream.avail_in;
  const bool is_whole = ending == zlib::error::end_of_stream &&
                        bytes.find(checksum_of(text), end - std::min(end, kReadAhead)) <= end;
  return is_whole ? std::optional(std::move(text)) : std::nullopt;
}

}  // namespace gnomon
