// Exact numbers. Slow to compile: logic/constants.hpp is enough for reading and comparing.
#pragma once

#include <boost/multiprecision/cpp_int.hpp>

#include "logic/store.hpp"

namespace gnomon {

using Integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                              boost::multiprecision::et_off>;
using Number = boost::multiprecision::number<boost::multiprecision::cpp_rational_backend,
                                             boost::multiprecision::et_off>;

Expr numeral(Store& store, const Number& value);
Number value_of(const Store& store, Expr numeral);

}  // namespace gnomon
