#include "search/finite/sorts.hpp"

#include <algorithm>
#include <vector>

#include "logic/constants.hpp"

namespace gnomon::finite {
namespace {

// Until finish(), a Sort here is a node of a union-find structure.
class SortInference {
 public:
  SortInference(const Store& store, Specification& specification, Budget& budget)
      : store_(store), spec_(specification), budget_(budget) {}

  void run() {
    give_symbols_sorts();
    for (Part& part : spec_.parts) {
      connect(part);
    }
    look_at_universals();
    if (spec_.taste.plain_sorts) {
      unite_all_but_times();
    }
    finish();
    give_constants_elements();
    find_ties();
  }

 private:
  Sort fresh() {
    parents_.push_back(static_cast<Sort>(parents_.size()));
    return parents_.back();
  }

  Sort root(Sort sort) {
    while (parents_[sort] != sort) {
      sort = parents_[sort] = parents_[parents_[sort]];
    }
    return sort;
  }

  void unite(Sort left, Sort right) { parents_[root(left)] = root(right); }

  Sort needed(Sort& sort) { return sort == kNoSort ? sort = fresh() : sort; }

  void give_symbols_sorts() {
    for (FunctionSymbol& function : spec_.functions) {
      const Kind kind = store_.kind(function.symbol);
      function.result = kind == Kind::Moment ? needed(spec_.time_sort) : fresh();
      for (Sort& place : function.places) {
        place = kind == Kind::Self ? function.result : fresh();
      }
    }
    for (RelationSymbol& relation : spec_.relations) {
      for (Sort& place : relation.places) {
        place = fresh();
      }
    }
    if (spec_.has_numbers()) {
      needed(spec_.time_sort);
    }
  }

  Sort sort_of_place(const Part& part, std::size_t place, Sort equated) {
    switch (part.form) {
      case Form::Application:
        return spec_.functions[part.detail].places[place];
      case Form::Atom:
        return spec_.relations[part.detail].places[place];
      case Form::Equal:
        return equated;
      case Form::Box:
        if (place < operator_of(static_cast<Kind>(part.detail)).agents) {
          return needed(spec_.agent_sort);
        }
        return needed(spec_.time_sort);
      default:
        return needed(spec_.time_sort);
    }
  }

  bool inspects(const Part& part) const {
    if (part.form == Form::Application) {
      return store_.kind(spec_.functions[part.detail].symbol) == Kind::Self;
    }
    return part.form == Form::Equal || part.form == Form::Less || part.form == Form::Calculation;
  }

  void add_free(Part& part, FreeVariable variable) {
    budget_.spend(2 + part.free.size() / 8);
    const auto known = std::partition_point(
        part.free.begin(), part.free.end(),
        [&](const FreeVariable& other) { return other.index < variable.index; });
    if (known == part.free.end() || known->index != variable.index) {
      part.free.insert(known, variable);
      return;
    }
    unite(known->sort, variable.sort);
    known->is_inspected |= variable.is_inspected;
    known->is_ordered |= variable.is_ordered;
  }

  void connect(Part& part) {
    budget_.spend(5 + part.args.size());
    if (part.form == Form::Application) {
      part.sort = spec_.functions[part.detail].result;
    } else if (part.form == Form::Number || part.form == Form::Calculation) {
      part.sort = needed(spec_.time_sort);
    } else if (part.form == Form::Equal) {
      part.sort = fresh();
    }
    for (std::size_t place = 0; place < part.args.size(); ++place) {
      const Part& arg = spec_.parts[part.args[place].part];
      if (arg.form == Form::Variable) {
        add_free(part, {arg.detail, sort_of_place(part, place, part.sort), inspects(part),
                        part.form == Form::Less || part.form == Form::Calculation});
      } else if (arg.form < Form::Atom) {
        const Sort sort = sort_of_place(part, place, part.sort);
        unite(sort, arg.sort == kNoSort ? sort : arg.sort);
      }
      for (const FreeVariable& variable : arg.free) {
        add_free(part, variable);
      }
    }
    mark_shared_args(part);
    if (part.form == Form::Forall) {
      bind(part);
    }
  }

  // An argument with fewer variables is the same in several instances of its parent.
  void mark_shared_args(const Part& part) {
    for (Signed arg : part.args) {
      Part& inner = spec_.parts[arg.part];
      inner.is_shared |= inner.free.size() < part.free.size();
    }
  }

  void bind(Part& part) {
    if (!part.free.empty() && part.free.front().index == 0) {
      const FreeVariable bound = part.free.front();
      part.free.erase(part.free.begin());
      part.sort = bound.sort;
      part.looks_outside = bound.is_inspected && spec_.uses(kListKinds);
      if (bound.is_inspected && part.is_wanted_true) {
        inspected_universals_.push_back(bound);
      }
    }
    part.looks_outside |= part.detail == 1;
    for (FreeVariable& variable : part.free) {
      --variable.index;
    }
  }

  // To a quantifier, the elements of other sorts are copies of the first of its own. A variable
  // that is inspected can tell them apart, unless the first is a stretch, which is many things
  // already.
  void look_at_universals() {
    bool needs_one_sort = false;
    for (const FreeVariable& variable : inspected_universals_) {
      spec_.counts_elements = true;
      spec_.needs_stretches = spec_.has_numbers() && !spec_.uses(kListKinds);
      spec_.needs_density |= spec_.needs_stretches && variable.is_ordered;
      needs_one_sort |= !spec_.needs_stretches || root(variable.sort) != root(spec_.time_sort);
    }
    for (Sort sort = 0; needs_one_sort && sort < parents_.size(); ++sort) {
      unite(sort, 0);
    }
  }

  void unite_all_but_times() {
    const Sort individuals = fresh();
    for (Sort sort = 0; sort < individuals; ++sort) {
      if (spec_.time_sort == kNoSort || root(sort) != root(spec_.time_sort)) {
        unite(sort, individuals);
      }
    }
  }

  void finish() {
    std::vector<Sort> numbers(parents_.size(), kNoSort);
    Sort count = 0;
    const auto renumber = [&](Sort& sort) {
      if (sort != kNoSort) {
        Sort& number = numbers[root(sort)];
        sort = number == kNoSort ? number = count++ : number;
      }
    };
    renumber(spec_.agent_sort);
    for (FunctionSymbol& function : spec_.functions) {
      renumber(function.result);
      std::for_each(function.places.begin(), function.places.end(), renumber);
    }
    for (RelationSymbol& relation : spec_.relations) {
      std::for_each(relation.places.begin(), relation.places.end(), renumber);
    }
    renumber(spec_.time_sort);
    for (Part& part : spec_.parts) {
      renumber(part.sort);
      for (FreeVariable& variable : part.free) {
        renumber(variable.sort);
      }
    }
    spec_.sort_count = std::max<Sort>(count, 1);
  }

  // For each function: whether it is calculated with, ordered, or equated with a number.
  std::vector<bool> numeric_functions() const {
    const auto is_number = [&](Signed arg) {
      const Form form = spec_.parts[arg.part].form;
      return form == Form::Number || form == Form::Calculation;
    };
    std::vector<bool> is_numeric(spec_.functions.size());
    for (const Part& part : spec_.parts) {
      const bool takes_numbers =
          part.form == Form::Calculation || part.form == Form::Less ||
          (part.form == Form::Equal && std::any_of(part.args.begin(), part.args.end(), is_number));
      for (Signed arg : part.args) {
        if (takes_numbers && spec_.parts[arg.part].form == Form::Application) {
          is_numeric[spec_.parts[arg.part].detail] = true;
        }
      }
    }
    return is_numeric;
  }

  // A constant that may have to be a number is left free to be one.
  void give_constants_elements() {
    const std::vector<bool> is_numeric = numeric_functions();
    spec_.owned.assign(spec_.sort_count, 0);
    for (std::size_t position = 0; position < spec_.functions.size(); ++position) {
      FunctionSymbol& function = spec_.functions[position];
      const Kind kind = store_.kind(function.symbol);
      const bool is_free_now =
          kind == Kind::Moment && !is_ordered_moment(store_, function.symbol, spec_.logic.calculus);
      const bool is_name = (kind == Kind::Function && function.places.empty()) || is_free_now;
      const bool is_among_numbers = function.result == spec_.time_sort && spec_.has_numbers() &&
                                    (is_numeric[position] || spec_.needs_stretches);
      if (spec_.taste.distinct_names && is_name && !is_among_numbers) {
        function.own_element = spec_.owned[function.result]++;
      }
    }
    spec_.taste.distinct_names = *std::max_element(spec_.owned.begin(), spec_.owned.end()) > 1;
  }

  // Without modal operators, equal elements might as well be one.
  void find_ties() {
    spec_.has_ties.assign(spec_.sort_count, false);
    if (!spec_.uses(kModalKinds)) {
      return;
    }
    std::vector<std::vector<Sort>> results(spec_.sort_count);
    for (const FunctionSymbol& function : spec_.functions) {
      for (Sort place : function.places) {
        results[place].push_back(function.result);
      }
    }
    std::vector<Sort> pending;
    for (const Part& part : spec_.parts) {
      if (inspects(part) && part.form != Form::Calculation) {
        pending.push_back(part.form == Form::Less ? spec_.time_sort : part.sort);
      }
    }
    while (!pending.empty()) {
      const Sort sort = pending.back();
      pending.pop_back();
      if (!spec_.has_ties[sort]) {
        spec_.has_ties[sort] = true;
        pending.insert(pending.end(), results[sort].begin(), results[sort].end());
      }
    }
  }

  const Store& store_;
  Specification& spec_;
  Budget& budget_;
  std::vector<Sort> parents_;
  std::vector<FreeVariable> inspected_universals_;
};

}  // namespace

void infer_sorts(const Store& store, Specification& specification, Budget& budget) {
  SortInference(store, specification, budget).run();
}

}  // namespace gnomon::finite
