#pragma once

#include <cstddef>

namespace gnomon {

// std::pow may differ between machines, and its tables would add 5 KB to the download.
constexpr double whole_power(double base, std::size_t exponent) {
  double product = 1;
  for (; exponent > 0; --exponent) {
    product *= base;
  }
  return product;
}

}  // namespace gnomon
