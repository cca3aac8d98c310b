// A line is written just before it is first needed, unless it must stand outside a subproof.
#include "search/fitch/layout.hpp"

#include <array>
#include <unordered_map>
#include <unordered_set>

#include "logic/substitution.hpp"

namespace gnomon::fitch {
namespace {

class Layout {
 public:
  Layout(Derivation& derivation, Node last) : derivation_(derivation), uses_(uses_under(last)) {}

  std::optional<FitchProof> write_all(std::span<const Node> premises, Node last) {
    for (Node premise : premises) {
      append(premise, {});
    }
    write_as_last(last, std::nullopt);
    if (is_too_long()) {
      return std::nullopt;
    }
    return without_unused_lines();
  }

 private:
  using Uses = std::unordered_map<Node, std::size_t>;

  bool is_too_long() const { return lines_.size() > kMostFitchLines; }

  Uses uses_under(Node root) {
    Uses uses;
    for (Node node : derivation_.ancestry(root)) {
      for (Node part : derivation_.parts(node)) {
        ++uses[part];
      }
    }
    return uses;
  }

  std::optional<std::size_t> line_in_reach(Node node) const {
    const Derived& derived = derivation_[node];
    for (auto entry = in_reach_.rbegin(); entry != in_reach_.rend(); ++entry) {
      if (lines_[entry->line].formula == derived.formula && entry->world == derived.world) {
        return entry->line;
      }
    }
    return std::nullopt;
  }

  std::size_t append(Node node, std::vector<FitchCitation> cited) {
    const Derived& derived = derivation_[node];
    if (!derived.is_strict) {
      in_reach_.push_back({lines_.size(), derived.world});
    }
    lines_.push_back({derived.formula, derived.rule, std::move(cited), depth_, derived.is_strict});
    return lines_.size() - 1;
  }

  std::size_t write(Node node) {
    if (const std::optional<std::size_t> line = line_in_reach(node); line || is_too_long()) {
      return line.value_or(0);
    }
    const std::span<const Node> parts = derivation_.parts(node);
    std::vector<FitchCitation> cited(parts.size());
    // What takes a subproof comes first, so that a short step stays near its use.
    for (const bool is_long : {true, false}) {
      for (std::size_t place = 0; place < parts.size(); ++place) {
        if (!derivation_[parts[place]].is_subproof && is_lemma(parts[place]) == is_long) {
          cited[place] = {write(parts[place])};
        }
      }
    }
    for (Node part : parts) {
      if (derivation_[part].is_subproof) {
        write_what_stays_outside(part);
      }
    }
    for (std::size_t place = 0; place < parts.size(); ++place) {
      if (derivation_[parts[place]].is_subproof) {
        cited[place] = write_subproof(parts[place]);
      }
    }
    return append(node, std::move(cited));
  }

  void write_as_last(Node node, std::optional<std::size_t> supposition) {
    const std::size_t line = write(node);
    const bool is_last = line + 1 == lines_.size() && line >= supposition.value_or(0);
    if (!is_too_long() && (!is_last || is_premise(lines_[line].rule))) {
      lines_.push_back({lines_[line].formula, FitchRule::Reiteration, {{line}}, depth_});
    }
  }

  FitchCitation write_subproof(Node subproof) {
    const std::size_t outside = in_reach_.size();
    ++depth_;
    const std::size_t first = append(derivation_.parts(subproof)[0], {});
    write_as_last(derivation_.parts(subproof)[1], first);
    --depth_;
    in_reach_.resize(outside);
    return {first, lines_.size() - 1};
  }

  bool is_lemma(Node node) const {
    const std::span<const Node> parts = derivation_.parts(node);
    return derivation_[node].rule == FitchRule::AllIntro ||
           (!parts.empty() && derivation_[parts.back()].is_subproof);
  }

  // A line stays outside if it is of an outer world, or is also used there. So does a lemma, whose
  // names the supposition may have again.
  void write_what_stays_outside(Node subproof) {
    const Node supposition = derivation_.parts(subproof)[0];
    Uses inside = uses_under(subproof);
    std::unordered_set<Node> seen;
    const auto visit = [&](const auto& self, Node node) -> void {
      const Derived& derived = derivation_[node];
      // A line of a world further out has been written, and with it the subproofs that it cites.
      if (!seen.insert(node).second || derived.world < world_outside(supposition)) {
        return;
      }
      if (!derived.is_subproof && derivation_.is_free_of(node, supposition) &&
          (derivation_[supposition].is_strict || inside[node] < uses_[node] || is_lemma(node)) &&
          derived.world == world_outside(supposition)) {
        write(node);
        return;
      }
      for (Node part : derivation_.parts(node)) {
        self(self, part);
      }
    };
    visit(visit, derivation_.parts(subproof)[1]);
  }

  std::size_t world_outside(Node supposition) const {
    return derivation_[supposition].world - (derivation_[supposition].is_strict ? 1 : 0);
  }

  FitchProof without_unused_lines() {
    std::vector<bool> is_used(lines_.size());
    is_used.back() = true;
    for (std::size_t line = lines_.size(); line-- > 0;) {
      is_used[line] = is_used[line] || is_premise(lines_[line].rule);
      if (!is_used[line]) {
        continue;
      }
      for (const auto& [first, last] : lines_[line].cited) {
        is_used[first] = true;
        is_used[last.value_or(first)] = true;
      }
    }
    FitchProof proof;
    std::vector<std::size_t> new_position;
    for (std::size_t line = 0; line < lines_.size(); ++line) {
      new_position.push_back(proof.lines.size());
      if (!is_used[line]) {
        continue;
      }
      FitchLine& kept = proof.lines.emplace_back(std::move(lines_[line]));
      kept.number = proof.lines.size();
      for (auto& [first, last] : kept.cited) {
        first = new_position[first];
        last = last ? std::optional(new_position[*last]) : std::nullopt;
      }
    }
    return proof;
  }

  struct InReach {
    std::size_t line;
    std::size_t world;
  };

  Derivation& derivation_;
  Uses uses_;
  std::vector<FitchLine> lines_;
  std::vector<InReach> in_reach_;
  std::size_t depth_ = 0;
};

std::string_view letters_for(Sort sort) {
  constexpr std::array<std::string_view, 4> kLetters = {"abcdefghijklmnopqr", "sr", "nmk", "l"};
  return kLetters[static_cast<std::size_t>(sort.category())];
}

}  // namespace

std::optional<FitchProof> laid_out(Derivation& derivation, std::span<const Node> premises,
                                   Node last) {
  return Layout(derivation, last).write_all(premises, last);
}

void give_letters(const Problem& problem, Args taken, Args preferred, FitchProof& proof) {
  Store& store = *problem.store;
  std::unordered_set<std::string> used;
  for (Expr part : all_parts(store, taken)) {
    used.emplace(is_quantifier(store.kind(part)) ? store.bound_name(part) : store.name(part));
  }
  std::unordered_map<Expr, Expr> lettered;
  const auto letter_for = [&](Expr name) {
    for (Expr choice : preferred) {
      if (!lettered.contains(name) && store.sort(name) == kThing &&
          used.insert(store.name(choice)).second) {
        lettered.emplace(name, choice);
      }
    }
    const std::string_view letters = letters_for(store.sort(name));
    for (std::size_t count = 0; !lettered.contains(name); ++count) {
      const std::size_t round = count / letters.size();
      const std::string text =
          letters[count % letters.size()] + (round > 0 ? std::to_string(round) : "");
      const Book* book = problem.dialect->book.get();
      const bool is_variable = book != nullptr && book->variables.find(text[0]) != text.npos;
      if ((!is_variable || round > letters.size()) && used.insert(text).second) {
        lettered.emplace(name, store.named(Kind::Function, text));
      }
    }
    return lettered.at(name);
  };
  for (FitchLine& line : proof.lines) {
    line.formula = transform(store, line.formula, [&](Expr part, std::uint32_t) {
      return store.kind(part) == Kind::Witness ? std::optional(letter_for(part)) : std::nullopt;
    });
  }
  Sorts sorts = *problem.sorts;
  for (const auto& [name, letter] : lettered) {
    sorts.symbols[store.head(letter)] = {{}, store.sort(name)};
  }
  proof.sorts = std::make_shared<Sorts>(std::move(sorts));
}

}  // namespace gnomon::fitch
