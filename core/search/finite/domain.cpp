#include "search/finite/domain.hpp"

#include <algorithm>

namespace gnomon::finite {
namespace {

// Where there are numbers, one extra time in this many is not a number.
constexpr std::uint32_t kNumbersPerFreeElement = 4;
constexpr std::uint32_t kMostFreeAmongNumbers = 4;

// How many values a term may take, at one choice of its variables.
double options_of(const Part& part, const Domain& domain, double arg_choices) {
  if (part.form == Form::Calculation) {
    return arg_choices;
  }
  if (part.form != Form::Application || domain.fixed_value(part.detail)) {
    return 1;
  }
  return domain.range(part.sort).size();
}

double choices_of_args(const Part& part, const std::vector<double>& options) {
  std::vector<PartId> distinct;
  for (Signed arg : part.args) {
    if (options[arg.part] > 1) {
      distinct.push_back(arg.part);
    }
  }
  std::sort(distinct.begin(), distinct.end());
  distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
  double choices = 1;
  for (PartId arg : distinct) {
    choices *= options[arg];
  }
  return choices;
}

double clauses_of_instance(const Part& part, const Domain& domain, double choices, double worlds) {
  switch (part.form) {
    case Form::Application:
      return choices * domain.range(part.sort).size();
    case Form::Calculation:
      return 10 * choices;
    case Form::Forall:
      return part.sort == kNoSort ? 1 : domain.range(part.sort).size();
    case Form::Box:
      return (choices + 1) * worlds;
    default:
      return choices + static_cast<double>(part.args.size()) / 2;
  }
}

double frame_clauses(const Specification& spec, const Domain& domain, double worlds) {
  const auto size_of = [&](Sort sort) { return sort == kNoSort ? 1.0 : domain.range(sort).size(); };
  const double times = size_of(spec.time_sort);
  double clauses = 0;
  for (const Operator& op : operators()) {
    if (op.closed && spec.uses(op.kind)) {
      const double rows = (op.agents > 0 ? size_of(spec.agent_sort) : 1) * (op.timed ? times : 1);
      const FrameConditions frame = frame_of(op.kind, spec.logic);
      const bool has_paths = frame.is_transitive && !frame.is_equivalence();
      clauses += rows * worlds * worlds * (has_paths ? worlds : 2);
    }
  }
  for (Sort sort = 0; sort < spec.sort_count; ++sort) {
    const SortRange& range = domain.range(sort);
    const double free = range.end - range.first_free;
    if (spec.has_ties[sort] || sort == spec.time_sort) {
      clauses += 3 * worlds * free * free * range.size();
    }
  }
  return clauses;
}

// Those that let equals be swapped in a table with these places, for each of its values.
double congruence_clauses(const Specification& spec, const Domain& domain,
                          const std::vector<Sort>& places) {
  double rows = 1;
  double swaps = 0;
  for (Sort sort : places) {
    if (spec.has_ties[sort]) {
      rows *= domain.range(sort).size();
      swaps += domain.range(sort).end - domain.range(sort).first_free;
    }
  }
  return swaps == 0 ? 0 : rows * swaps;
}

}  // namespace

Size smallest_size(const Specification& specification) {
  Size size{1, std::vector<std::uint32_t>(specification.sort_count, 1)};
  if (specification.has_numbers() || !specification.moments.empty()) {
    size.extra[specification.time_sort] = 0;
  }
  for (Sort sort = 0; sort < specification.sort_count; ++sort) {
    size.extra[sort] = std::max(size.extra[sort], specification.owned[sort]);
  }
  return size;
}

Domain::Domain(const Specification& specification, Numbers& numbers, const Size& size) {
  for (Sort sort = 0; sort < specification.sort_count; ++sort) {
    const ElementId first = this->size();
    const std::uint32_t owned = specification.owned[sort];
    const std::uint32_t free =
        sort == specification.time_sort
            ? owned + add_fixed_times(specification, numbers, size.extra[sort] - owned)
            : size.extra[sort];
    const ElementId first_free = this->size();
    members_.resize(first_free + free, {sort});
    ranges_.push_back({first, first_free, this->size()});
  }
  for (std::uint32_t position = 0; position < specification.functions.size(); ++position) {
    if (const FunctionSymbol& function = specification.functions[position]; function.own_element) {
      fixed_values_.emplace(position, range(function.result).first_free + *function.own_element);
    }
  }
}

std::uint32_t Domain::add_fixed_times(const Specification& specification, Numbers& numbers,
                                      std::uint32_t extra) {
  const Sort sort = specification.time_sort;
  // Among numbers a moment may be anywhere, but the first try puts them all before the numbers.
  if (!specification.has_numbers() || (extra == 0 && !specification.needs_stretches)) {
    for (std::uint32_t moment : specification.moments) {
      fixed_values_.emplace(moment, size());
      members_.push_back({sort});
    }
  }
  if (!specification.has_numbers()) {
    return extra;
  }
  std::uint32_t free = extra;
  if (specification.needs_density ||
      (specification.needs_stretches && specification.calculates())) {
    free = 0;
  } else if (specification.calculates()) {
    free = std::min(extra / kNumbersPerFreeElement, kMostFreeAmongNumbers);
  }
  const auto add_stretch = [&] {
    if (specification.needs_stretches) {
      members_.push_back({sort, std::nullopt, true});
    }
  };
  add_stretch();
  for (NumberId number : numbers.candidates(extra - free)) {
    numbers_.emplace(number, size());
    members_.push_back({sort, number});
    add_stretch();
  }
  return free;
}

std::optional<ElementId> Domain::element_of(NumberId number) const {
  const auto found = numbers_.find(number);
  return found == numbers_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<ElementId> Domain::fixed_value(std::uint32_t function) const {
  const auto found = fixed_values_.find(function);
  return found == fixed_values_.end() ? std::nullopt : std::optional(found->second);
}

double estimate_clauses(const Specification& specification, const Domain& domain,
                        std::uint32_t worlds) {
  double clauses = frame_clauses(specification, domain, worlds);
  std::vector<double> options;
  for (const Part& part : specification.parts) {
    const double choices = choices_of_args(part, options);
    options.push_back(options_of(part, domain, choices));
    double instances = part.is_wanted_everywhere && part.form >= Form::Atom ? worlds : 1;
    for (const FreeVariable& variable : part.free) {
      instances *= domain.range(variable.sort).size();
    }
    clauses += instances * clauses_of_instance(part, domain, choices, worlds);
  }
  for (const FunctionSymbol& function : specification.functions) {
    const double values = domain.range(function.result).size();
    clauses +=
        worlds * values * values * congruence_clauses(specification, domain, function.places);
  }
  for (const RelationSymbol& relation : specification.relations) {
    const std::vector<Sort> reached(relation.places.begin(),
                                    relation.places.begin() + relation.reached);
    clauses += worlds * congruence_clauses(specification, domain, reached);
  }
  return clauses;
}

}  // namespace gnomon::finite
