#include "logic/typing.hpp"

#include <algorithm>
#include <set>

#include "logic/calculus.hpp"
#include "logic/mapped.hpp"

namespace gnomon {
namespace {

// A smaller part is typed again sooner than it is looked up.
constexpr std::uint32_t kWorthKeeping = 6;
// A term made of these alone, such as `[]`, may have another sort wherever it stands.
constexpr KindSet kAnySortKinds = kind_set(Kind::EmptyList, Kind::Cons) | kind_set(Kind::Self);

}  // namespace

Typing::Typing(Store& store, const Sorts& sorts, Open open)
    : store_(store), sorts_(sorts), open_(open), agent_(known(sorts.agent)) {
  if (sorts.shared_by_lists) {
    shared_by_lists_ = known(*sorts.shared_by_lists);
  }
}

Typing::Node Typing::known(Sort sort) {
  return open_ == Open::SymbolsAndQuantifiers ? solver_.fresh() : solver_.node_of(sort);
}

void Typing::declare_witness(Symbol witness, SortSolver::Scheme scheme) {
  witnesses_.emplace(witness, std::move(scheme));
}

Typing::Node Typing::variable(std::uint32_t number) {
  variables_.resize(std::max<std::size_t>(variables_.size(), number + 1));
  if (!variables_[number]) {
    variables_[number] = solver_.fresh();
  }
  return *variables_[number];
}

void Typing::forget_variables() {
  variables_.clear();
  if (!other_parts_.empty()) {
    other_parts_ = {};
  }
}

std::uint64_t Typing::key(Expr expr, Node innermost) const {
  return std::uint64_t{store_.loose_limit(expr) > 0 ? innermost : kOutermost} << 32 |
         index_of(expr);
}

Typing::Node Typing::add(Expr expr) {
  const bool is_kept = is_quantifier(store_.kind(expr)) || (store_.size(expr) >= kWorthKeeping &&
                                                            store_.contains(expr, ~kAnySortKinds));
  if (!is_kept) {
    return visit(expr);
  }
  auto& parts = store_.is_ground(expr) ? ground_parts_ : other_parts_;
  const std::uint64_t place = key(expr, bound_.empty() ? kOutermost : bound_.back());
  if (const auto found = parts.find(place); found != parts.end()) {
    return found->second;
  }
  const Node sort = visit(expr);
  return parts[place] = sort;
}

Typing::Node Typing::visit(Expr expr) {
  const Kind kind = store_.kind(expr);
  if (kind == Kind::Variable) {
    return variable(store_.number(expr));
  }
  if (kind == Kind::Bound) {
    const std::uint32_t index = store_.number(expr);
    return index < bound_.size() ? bound_[bound_.size() - 1 - index] : solver_.fresh();
  }
  if (is_quantifier(kind)) {
    return visit_quantifier(expr);
  }
  const Node sort =
      apply(store_.head(expr), mapped(store_.args(expr), [&](Expr arg) { return add(arg); }));
  if (open_ == Open::SymbolsAndQuantifiers && is_term(kind)) {
    in_use_.push_back(sort);
  }
  return sort;
}

Typing::Node Typing::visit_quantifier(Expr quantified) {
  const Node own = solver_.fresh();
  if (open_ == Open::Nothing || store_.sort(quantified) != kThing) {
    solver_.join(own, solver_.node_of(store_.sort(quantified)));
  }
  bound_.push_back(own);
  add(store_.arg(quantified, 0));
  bound_.pop_back();
  if (open_ == Open::SymbolsAndQuantifiers) {
    in_use_.push_back(own);
  }
  return own;
}

Typing::Node Typing::list_of(Node item) {
  writes_lists_ = true;
  if (!shared_by_lists_) {
    return solver_.lists_of(item);
  }
  solver_.join(item, *shared_by_lists_);
  return item;
}

// What it gives for a formula means nothing.
Typing::Node Typing::apply(Symbol symbol, std::vector<Node> args) {
  const Kind kind = store_.kind(symbol);
  const Node number = solver_.node_of(kNumber);
  if (kind == Kind::Function || kind == Kind::Predicate) {
    return apply_named(symbol, args);
  }
  if (kind == Kind::Equal || is_order(kind)) {
    solver_.join(args[0], args[1]);
  } else if (is_arithmetic(kind)) {
    std::for_each(args.begin(), args.end(), [&](Node arg) { solver_.join(arg, number); });
  } else if (is_modal(kind)) {
    const Operator& op = operator_of(kind);
    for (std::size_t place = 0; place < op.places(); ++place) {
      solver_.join(args[place], place < op.agents ? agent_ : solver_.node_of(sorts_.time));
    }
  }
  switch (kind) {
    case Kind::Moment:
      return solver_.node_of(sorts_.time);
    case Kind::Witness:
      return apply_witness(symbol, args);
    case Kind::ActualWorld:
      return SortSolver::kWorld;
    case Kind::Self:
      return args[0];
    case Kind::EmptyList:
      return list_of(solver_.fresh());
    case Kind::Cons:
      solver_.join(args[1], list_of(args[0]));
      return args[1];
    case Kind::Member:
    case Kind::Length:
    case Kind::Sum:
      list_uses_.push_back({symbol, std::move(args)});
      return number;
    default:
      return number;
  }
}

Typing::Node Typing::apply_named(Symbol symbol, const std::vector<Node>& args) {
  if (open_ != Open::SymbolsAndQuantifiers) {
    for (std::size_t place = 0; place < args.size(); ++place) {
      solver_.join(args[place], solver_.node_of(sorts_.place(symbol, place)));
    }
    return solver_.node_of(sorts_.result(store_, symbol));
  }
  const auto [entry, is_new] = symbols_.try_emplace(symbol, args);
  std::vector<Node>& own = entry->second;
  if (is_new) {
    own.push_back(solver_.fresh());
  }
  for (std::size_t place = 0; place < args.size(); ++place) {
    solver_.join(args[place], own[place]);
  }
  return own.back();
}

Typing::Node Typing::apply_witness(Symbol symbol, const std::vector<Node>& args) {
  const auto declared = witnesses_.find(symbol);
  if (declared == witnesses_.end() || declared->second.size() != args.size() + 1) {
    return open_ == Open::Nothing ? solver_.node_of(kThing) : solver_.fresh();
  }
  const std::vector<Node> own = solver_.instantiate(declared->second);
  for (std::size_t place = 0; place < args.size(); ++place) {
    solver_.join(args[place], own[place]);
  }
  return own.back();
}

// Evidence may apply these to any sorts: at those where the problem does not, they are new symbols.
void Typing::settle_list_uses() {
  const auto is_about_list = [&](const ListUse& use) {
    if (!shared_by_lists_ && !solver_.is_list(use.args.back())) {
      return false;
    }
    const Kind kind = store_.kind(use.symbol);
    const Node any_item = kind == Kind::Sum ? solver_.node_of(kNumber) : solver_.fresh();
    solver_.join(use.args.back(), list_of(kind == Kind::Member ? use.args[0] : any_item));
    return true;
  };
  // Each round goes at least one level into lists of lists.
  for (std::size_t round = 0; open_ != Open::Nothing && round <= kDeepestSort; ++round) {
    if (std::erase_if(list_uses_, is_about_list) == 0) {
      break;
    }
  }
  for (const ListUse& use : std::exchange(list_uses_, {})) {
    if (open_ != Open::Nothing) {
      apply_named(use.symbol, use.args);
    }
  }
}

bool Typing::finish() {
  settle_list_uses();
  std::optional<std::string> clash = solver_.take_clash();
  if (clash) {
    clash_ = std::move(*clash);
    // Some of them are ill-sorted.
    ground_parts_.clear();
  }
  return !clash;
}

Sorts Typing::inferred_sorts() {
  const auto sort_of = [&](Node node) { return solver_.sort(node); };
  Sorts found{.time = sorts_.time, .agent = sort_of(agent_), .writes_lists = writes_lists_};
  if (shared_by_lists_) {
    found.shared_by_lists = sort_of(*shared_by_lists_);
  }
  for (const auto& [symbol, nodes] : symbols_) {
    std::vector<Sort> places = mapped(nodes, sort_of);
    if (std::any_of(places.begin(), places.end(), [](Sort sort) { return sort != kThing; })) {
      const Sort result = places.back();
      places.pop_back();
      found.symbols.emplace(symbol, SymbolSorts{std::move(places), result});
    }
  }
  std::set<Sort> used = {kThing};
  for (Node node : in_use_) {
    used.insert(sort_of(node));
  }
  for (const std::optional<Node>& node : variables_) {
    used.insert(node ? sort_of(*node) : kThing);
  }
  found.used.assign(used.begin(), used.end());
  return found;
}

Expr Typing::with_inferred_sorts(Expr expr, Node innermost) {
  if (!store_.contains(expr, kQuantifierKinds)) {
    return expr;
  }
  if (!is_quantifier(store_.kind(expr))) {
    const auto visit = [&](Expr arg) { return with_inferred_sorts(arg, innermost); };
    return store_.rebuild(expr, mapped(store_.args(expr), visit));
  }
  const auto& parts = store_.is_ground(expr) ? ground_parts_ : other_parts_;
  const auto own = parts.find(key(expr, innermost));
  if (own == parts.end()) {
    return expr;
  }
  const Expr body = with_inferred_sorts(store_.arg(expr, 0), own->second);
  return store_.quantify(store_.kind(expr), store_.bound_name(expr), body,
                         solver_.sort(own->second));
}

}  // namespace gnomon
