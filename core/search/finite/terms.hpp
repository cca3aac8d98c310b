// The values that terms may take in an encoding.
#pragma once

#include <deque>
#include <optional>
#include <span>
#include <vector>

#include "logic/callback.hpp"
#include "search/finite/tables.hpp"

namespace gnomon::finite {

// The elements that the enclosing quantifiers have chosen, the innermost last.
using Environment = Tuple;

// Appends to `key` what tells this instance of `part` from its others.
void append_instance(const Part& part, const Environment& environment, Tuple& key);

class Terms {
 public:
  // Gets a value for each term, and the start of a clause: it is true unless they have those
  // values.
  using Case = Callback<void(const Tuple& values, std::vector<Lit>& otherwise)>;

  Terms(const Specification& specification, const Domain& domain, Numbers& numbers, Tables& tables,
        Clauses& clauses)
      : spec_(specification),
        domain_(domain),
        numbers_(numbers),
        tables_(tables),
        clauses_(clauses) {}

  void for_each_case(std::span<const Signed> terms, const Environment& environment,
                     const Case& visit);
  // The values of `terms`, if the solver has no say in them.
  std::optional<Tuple> settled(std::span<const Signed> terms, const Environment& environment);

  bool are_elements(const Tuple& values) const;
  std::optional<NumberId> number_of(Value value) const;
  std::size_t bytes() const;

 private:
  const Options& options_of(PartId term, const Environment& environment);
  Options evaluate(const Part& term, const Environment& environment);
  Options apply(const Part& term, const Environment& environment);
  Options calculate(Kind kind, const Options& left, const Options& right);
  Value value_of(std::optional<NumberId> number) const;

  const Specification& spec_;
  const Domain& domain_;
  Numbers& numbers_;
  Tables& tables_;
  Clauses& clauses_;
  TupleTable instances_;
  std::deque<Options> options_;
  std::size_t option_count_ = 0;
  Tuple key_;
};

}  // namespace gnomon::finite
