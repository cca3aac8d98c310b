#include "logic/store.hpp"

#include <algorithm>
#include <limits>

namespace gnomon {
namespace {

constexpr std::uint32_t kEmptySlot = std::numeric_limits<std::uint32_t>::max();
constexpr std::uint32_t kLargestSize = 1U << 30;
constexpr std::size_t kFirstTableSize = 256;
constexpr std::size_t kSmallestBlock = 256;
constexpr std::size_t kLargestBlock = 1 << 16;

std::uint32_t hash_of(Symbol head, Args args) {
  constexpr std::uint64_t kMultiplier = 0x9E3779B97F4A7C15ULL;
  std::uint64_t hash = (index_of(head) + 1) * kMultiplier;
  for (Expr arg : args) {
    hash = ((hash >> 29) ^ hash ^ index_of(arg)) * kMultiplier;
  }
  return static_cast<std::uint32_t>(hash >> 32);
}

}  // namespace

Store::Store() : table_(kFirstTableSize, kEmptySlot) {
  for (unsigned kind = 0; kind <= static_cast<unsigned>(Kind::Possibly); ++kind) {
    symbols_.push_back({static_cast<Kind>(kind), "", 0});
  }
}

Symbol Store::symbol(Kind kind, std::string_view name, std::size_t arity) {
  std::string key = std::to_string(arity);
  key += '/';
  key += static_cast<char>(kind);
  key += name;
  const auto [entry, is_new] = symbols_by_key_.try_emplace(std::move(key));
  if (is_new) {
    entry->second = fresh_symbol(kind, name, arity);
  }
  return entry->second;
}

Symbol Store::fresh_symbol(Kind kind, std::string_view name, std::size_t arity, Sort sort) {
  symbols_.push_back({kind, std::string(name), arity, sort});
  return static_cast<Symbol>(symbols_.size() - 1);
}

Expr Store::variable(std::uint32_t index) {
  return numbered(Kind::Variable, index, variables_);
}

Expr Store::bound(std::uint32_t index) {
  return numbered(Kind::Bound, index, bounds_);
}

Expr Store::numbered(Kind kind, std::uint32_t index, std::vector<Expr>& known) {
  while (known.size() <= index) {
    Node leaf = describe(builtin(kind), {}, 0);
    std::uint32_t& limit = kind == Kind::Variable ? leaf.variable_limit : leaf.loose_limit;
    limit = static_cast<std::uint32_t>(known.size() + 1);
    known.push_back(static_cast<Expr>(nodes_.size()));
    nodes_.push_back(leaf);
  }
  return known[index];
}

Expr Store::apply(Symbol head, Args args) {
  if (nodes_.size() * 2 >= table_.size()) {
    grow_table();
  }
  const std::uint32_t hash = hash_of(head, args);
  const std::size_t mask = table_.size() - 1;
  std::size_t slot = hash & mask;
  for (; table_[slot] != kEmptySlot; slot = (slot + 1) & mask) {
    const Node& other = nodes_[table_[slot]];
    if (other.hash == hash && other.head == head && other.arity == args.size() &&
        std::equal(args.begin(), args.end(), other.args)) {
      return static_cast<Expr>(table_[slot]);
    }
  }
  nodes_.push_back(describe(head, args, hash));
  table_[slot] = static_cast<std::uint32_t>(nodes_.size() - 1);
  return static_cast<Expr>(table_[slot]);
}

Store::Node Store::describe(Symbol head, Args args, std::uint32_t hash) {
  Node made{};
  made.args = keep(args);
  made.head = head;
  made.kind = kind(head);
  made.kinds = kind_set(made.kind);
  made.arity = static_cast<std::uint32_t>(args.size());
  made.hash = hash;
  made.size = 1;
  made.depth = 1;
  for (Expr arg : args) {
    const Node& part = node(arg);
    made.kinds |= part.kinds;
    made.variable_limit = std::max(made.variable_limit, part.variable_limit);
    made.loose_limit = std::max(made.loose_limit, part.loose_limit);
    made.size = std::min(made.size + part.size, kLargestSize);
    made.depth = std::max(made.depth, part.depth + 1);
  }
  if (is_quantifier(made.kind) && made.loose_limit > 0) {
    --made.loose_limit;
  }
  return made;
}

// Blocks never reallocate, so that the spans handed out by args() stay valid.
const Expr* Store::keep(Args args) {
  if (args.empty()) {
    return nullptr;
  }
  if (arg_blocks_.empty() ||
      arg_blocks_.back().size() + args.size() > arg_blocks_.back().capacity()) {
    const std::size_t usual = std::clamp(arg_count_, kSmallestBlock, kLargestBlock);
    arg_blocks_.emplace_back().reserve(std::max(usual, args.size()));
  }
  std::vector<Expr>& block = arg_blocks_.back();
  for (Expr arg : args) {
    block.push_back(arg);
  }
  arg_count_ += args.size();
  return block.data() + block.size() - args.size();
}

void Store::grow_table() {
  std::size_t slots = table_.size();
  while (nodes_.size() * 2 >= slots) {
    slots *= 2;
  }
  std::vector<std::uint32_t> larger(slots, kEmptySlot);
  for (std::uint32_t id : table_) {
    if (id == kEmptySlot) {
      continue;
    }
    std::size_t slot = nodes_[id].hash & (slots - 1);
    while (larger[slot] != kEmptySlot) {
      slot = (slot + 1) & (slots - 1);
    }
    larger[slot] = id;
  }
  table_ = std::move(larger);
}

Expr Store::quantify(Kind quantifier, std::string_view name, Expr body, Sort sort) {
  Symbol head = builtin(quantifier);
  if (keeps_letters_ || sort != kThing) {
    head = symbol(quantifier, name_of(sort) + " " + std::string(keeps_letters_ ? name : ""), 1);
  }
  symbols_[index_of(head)].sort = sort;
  has_sorted_quantifiers_ = has_sorted_quantifiers_ || sort != kThing;
  const Expr quantified = apply(head, {body});
  bound_names_.try_emplace(quantified, name);
  return quantified;
}

Expr Store::join(Kind connective, Args parts) {
  if (parts.empty()) {
    return make(connective == Kind::And ? Kind::True : Kind::False);
  }
  return parts.size() == 1 ? parts.front() : make(connective, parts);
}

Expr Store::rebuild(Expr original, Args args) {
  if (is_quantifier(kind(original))) {
    return quantify(kind(original), bound_name(original), args[0], sort(original));
  }
  return args.empty() ? original : apply(head(original), args);
}

std::string_view Store::bound_name(Expr quantified) const {
  const auto found = bound_names_.find(quantified);
  return found == bound_names_.end() ? std::string_view("x") : found->second;
}

std::size_t Store::bytes() const {
  constexpr std::size_t kPerName = 96;
  return nodes_.capacity() * sizeof(Node) + table_.size() * sizeof(std::uint32_t) +
         arg_count_ * sizeof(Expr) + (symbols_.size() + bound_names_.size()) * kPerName;
}

}  // namespace gnomon
