#include "search/finite/terms.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

namespace gnomon::finite {
namespace {

// Gathers the cases in which a term has each value.
class OptionsBuilder {
 public:
  explicit OptionsBuilder(Clauses& clauses) : clauses_(clauses) {}

  void add(Value value, std::vector<Lit> otherwise) {
    const auto [entry, is_new] = positions_.try_emplace(value, options_.size());
    if (is_new) {
      const bool is_certain =
          std::all_of(otherwise.begin(), otherwise.end(), [](Lit lit) { return lit == kFalse; });
      options_.push_back({value, is_certain ? kTrue : clauses_.fresh()});
    }
    otherwise.push_back(options_[entry->second].when);
    clauses_.add(otherwise);
  }

  Options take() { return std::move(options_); }

 private:
  Clauses& clauses_;
  Options options_;
  std::unordered_map<Value, std::size_t> positions_;
};

}  // namespace

void append_instance(const Part& part, const Environment& environment, Tuple& key) {
  if (part.form == Form::Variable) {
    key.push_back(environment[environment.size() - 1 - part.detail]);
  }
  for (const FreeVariable& variable : part.free) {
    key.push_back(environment[environment.size() - 1 - variable.index]);
  }
}

const Options& Terms::options_of(PartId term, const Environment& environment) {
  key_.assign(1, term);
  append_instance(spec_.parts[term], environment, key_);
  const auto [id, is_new] = instances_.intern(key_);
  if (is_new) {
    options_.emplace_back();
    Options made = evaluate(spec_.parts[term], environment);
    option_count_ += made.size();
    options_[id] = std::move(made);
  }
  return options_[id];
}

Options Terms::evaluate(const Part& term, const Environment& environment) {
  switch (term.form) {
    case Form::Variable:
      return {{environment[environment.size() - 1 - term.detail], kTrue}};
    case Form::Number:
      return {{value_of(term.detail), kTrue}};
    case Form::Application:
      return apply(term, environment);
    case Form::Calculation: {
      const auto kind = static_cast<Kind>(term.detail);
      Options result = options_of(term.args[0].part, environment);
      if (kind == Kind::Negate) {
        return calculate(kind, result, {{value_of(0), kTrue}});
      }
      for (std::size_t place = 1; place < term.args.size(); ++place) {
        result = calculate(kind, result, options_of(term.args[place].part, environment));
      }
      return result;
    }
    case Form::List:
      return {{kOutside, kTrue}};
    default:
      return {{kOpen, kTrue}};
  }
}

Options Terms::apply(const Part& term, const Environment& environment) {
  if (const std::optional<Tuple> args = settled(term.args, environment);
      args && are_elements(*args)) {
    return tables_.row(term.detail, *args);
  }
  OptionsBuilder result(clauses_);
  for_each_case(term.args, environment, [&](const Tuple& args, std::vector<Lit>& otherwise) {
    if (!are_elements(args)) {
      result.add(kOpen, otherwise);
      return;
    }
    for (const Option& option : tables_.row(term.detail, args)) {
      otherwise.push_back(~option.when);
      result.add(option.value, otherwise);
      otherwise.pop_back();
    }
  });
  return result.take();
}

Options Terms::calculate(Kind kind, const Options& left, const Options& right) {
  OptionsBuilder result(clauses_);
  for (const Option& first : left) {
    for (const Option& second : right) {
      const std::optional<NumberId> first_number = number_of(first.value);
      const std::optional<NumberId> second_number = number_of(second.value);
      const Value value = first_number && second_number
                              ? value_of(numbers_.calculate(kind, *first_number, *second_number))
                              : kOpen;
      result.add(value, {~first.when, ~second.when});
    }
  }
  return result.take();
}

std::optional<Tuple> Terms::settled(std::span<const Signed> terms, const Environment& environment) {
  Tuple values;
  values.reserve(terms.size());
  for (Signed term : terms) {
    const Options& options = options_of(term.part, environment);
    if (options.size() != 1 || options[0].when != kTrue) {
      return std::nullopt;
    }
    values.push_back(options[0].value);
  }
  return values;
}

void Terms::for_each_case(std::span<const Signed> terms, const Environment& environment,
                          const Case& visit) {
  // A term that stands in several places has one value in all of them.
  std::vector<const Options*> distinct;
  std::vector<std::size_t> source;
  for (Signed term : terms) {
    const Options* options = &options_of(term.part, environment);
    const auto known = options->size() == 1 ? distinct.end()
                                            : std::find(distinct.begin(), distinct.end(), options);
    source.push_back(known - distinct.begin());
    if (known == distinct.end()) {
      distinct.push_back(options);
    }
  }
  std::vector<std::size_t> chosen(distinct.size());
  Tuple values(terms.size());
  std::vector<Lit> otherwise;
  std::size_t turning = 0;
  do {
    otherwise.clear();
    for (std::size_t term = 0; term < distinct.size(); ++term) {
      otherwise.push_back(~(*distinct[term])[chosen[term]].when);
    }
    for (std::size_t place = 0; place < terms.size(); ++place) {
      values[place] = (*distinct[source[place]])[chosen[source[place]]].value;
    }
    visit(values, otherwise);
    for (turning = 0; turning < chosen.size() && ++chosen[turning] == distinct[turning]->size();
         ++turning) {
      chosen[turning] = 0;
    }
  } while (turning < chosen.size());
}

bool Terms::are_elements(const Tuple& values) const {
  return std::all_of(values.begin(), values.end(),
                     [&](Value value) { return value < domain_.size(); });
}

Value Terms::value_of(std::optional<NumberId> number) const {
  return number ? domain_.element_of(*number).value_or(domain_.size() + *number) : kOpen;
}

std::optional<NumberId> Terms::number_of(Value value) const {
  if (value < domain_.size()) {
    return domain_.number_of(value);
  }
  return value >= kOutside ? std::nullopt : std::optional(value - domain_.size());
}

std::size_t Terms::bytes() const {
  return instances_.bytes() + option_count_ * sizeof(Option) + options_.size() * sizeof(Options);
}

}  // namespace gnomon::finite
