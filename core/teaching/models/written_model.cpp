#include "teaching/models/written_model.hpp"

#include <algorithm>

#include "text/deduction/books.hpp"
#include "text/deduction/rows.hpp"
#include "text/document.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

using Role = ModelSymbol::Role;
using Words = std::vector<std::string>;

constexpr std::size_t kMostMembers = 200;
constexpr std::size_t kMostWrittenWorlds = 40;
constexpr std::size_t kMostEntries = 5000;

struct BadRow {
  std::string message;
};

std::string without_spaces(std::string_view text) {
  std::string kept(text);
  std::erase_if(kept, is_space);
  return kept;
}

// Each word that stands in no brackets is a tuple by itself. Braces round the list say nothing.
std::vector<Words> tuples_in(std::string_view list) {
  std::vector<Words> tuples;
  bool is_open = false;
  const auto take = [&](std::initializer_list<std::string_view> signs) {
    for (const std::string_view sign : signs) {
      if (list.starts_with(sign)) {
        list.remove_prefix(sign.size());
        return true;
      }
    }
    return false;
  };
  bool is_in_word = false;
  while (!list.empty()) {
    const bool was_in_word = std::exchange(is_in_word, false);
    if (take({"(", "<", "⟨", "〈", "["})) {
      if (std::exchange(is_open, true)) {
        throw BadRow{"A tuple has no brackets inside it."};
      }
      tuples.emplace_back();
    } else if (take({")", ">", "⟩", "〉", "]"})) {
      if (!std::exchange(is_open, false)) {
        throw BadRow{"A bracket closes nothing."};
      }
    } else if (!take({" ", "\t", ",", ";", "{", "}", "∅"})) {
      if (!was_in_word) {
        (is_open ? tuples.back() : tuples.emplace_back()).emplace_back();
      }
      tuples.back().back() += list.front();
      list.remove_prefix(1);
      is_in_word = true;
    }
  }
  if (is_open) {
    throw BadRow{"A bracket is never closed."};
  }
  return tuples;
}

struct ModelRow {
  std::string_view text;
  std::string_view head;
  std::string_view world;
  std::optional<std::string_view> list;
};

// A head may have any text in its quotes.
std::vector<ModelRow> model_rows(std::string_view text) {
  std::vector<ModelRow> rows;
  for (std::string_view row : rows_of(text)) {
    if (is_blank_or_comment(row)) {
      continue;
    }
    const std::size_t quoted = row.rfind('"') + 1;
    row = without_outer_space(row.substr(0, row.find_first_of("#%", quoted)));
    const std::size_t colon = row.find(':', row.rfind('"') + 1);
    const std::string_view head = row.substr(0, colon);
    const std::size_t at = head.find(" at ", head.rfind('"') + 1);
    rows.push_back({row, without_outer_space(head.substr(0, at))});
    if (at != head.npos) {
      rows.back().world = without_outer_space(head.substr(at + 4));
    }
    if (colon != row.npos) {
      rows.back().list = without_outer_space(row.substr(colon + 1));
    }
  }
  return rows;
}

std::optional<Realm> realm_listed_by(const ModelRow& row) {
  for (std::size_t realm = 0; realm < kRealmCount; ++realm) {
    if (same_word(row.head, name_of(static_cast<Realm>(realm)))) {
      return static_cast<Realm>(realm);
    }
  }
  return std::nullopt;
}

class ModelReader {
 public:
  explicit ModelReader(const Problem& problem)
      : problem_(problem), written_{{signature_of(problem)}}, rows_(written_.rows) {}

  WrittenModel read(std::string_view text) {
    const Text folded{std::string(text)};
    const std::vector<ModelRow> rows = model_rows(folded.folded());
    for (const ModelRow& row : rows) {
      if (realm_listed_by(row)) {
        attempt(row, &ModelReader::read_members);
      }
    }
    for (std::size_t realm = 0; realm < kRealmCount; ++realm) {
      if (rows_.members[realm].empty()) {
        rows_.members[realm] = usual_members(problem_, rows_.signature, static_cast<Realm>(realm));
      }
    }
    // Tuples may speak of a thing by its name, so the names come first.
    for (const bool is_of_names : {true, false}) {
      for (const ModelRow& row : rows) {
        if (!realm_listed_by(row) && is_of_name(row) == is_of_names) {
          attempt(row, &ModelReader::read_entries);
        }
      }
    }
    for (std::size_t symbol = 0; symbol < symbols().size(); ++symbol) {
      complete(symbol);
    }
    return std::move(written_);
  }

 private:
  const std::vector<ModelSymbol>& symbols() const { return rows_.signature.symbols; }

  void attempt(const ModelRow& row, void (ModelReader::*read_row)(const ModelRow&)) {
    try {
      if (!row.list) {
        throw BadRow{"Each row has a colon, as in “things: 0, 1” and “F: 0”."};
      }
      (this->*read_row)(row);
    } catch (const BadRow& bad) {
      written_.fault = written_.fault.value_or("The row " + in_quotes(row.text) +
                                               " cannot be read. " + bad.message);
    }
  }

  void read_members(const ModelRow& row) {
    const Realm realm = *realm_listed_by(row);
    Words& members = rows_.members[static_cast<std::size_t>(realm)];
    const std::size_t most = realm == Realm::Worlds ? kMostWrittenWorlds : kMostMembers;
    if (!row.world.empty()) {
      throw BadRow{"The " + name_of(realm) + " are listed once, for all worlds."};
    }
    for (const Words& tuple : tuples_in(*row.list)) {
      if (tuple.size() != 1 || tuple[0] == kAnyOtherSign || members.size() == most) {
        throw BadRow{"List up to " + std::to_string(most) + ", as in “0, 1, 2” or “u, v”."};
      }
      add_once(members, tuple[0]);
    }
    if (members.empty()) {
      throw BadRow{"There must be at least one."};
    }
  }

  std::optional<std::size_t> symbol_with_head(std::string_view head) const {
    const std::string wanted = without_spaces(head);
    for (std::size_t symbol = 0; symbol < symbols().size(); ++symbol) {
      const ModelSymbol& own = symbols()[symbol];
      const bool is_ours = own.role > Role::Predicate;
      if (is_ours ? same_word(without_spaces(own.head), wanted)
                  : without_spaces(own.head) == wanted) {
        return symbol;
      }
    }
    return std::nullopt;
  }

  bool is_of_name(const ModelRow& row) const {
    const std::optional<std::size_t> symbol = symbol_with_head(row.head);
    return symbol && symbols()[*symbol].role == Role::Function &&
           symbols()[*symbol].places.size() == 1;
  }

  std::optional<std::uint32_t> listed_as(std::string_view name, Realm realm) const {
    const Words& members = rows_.of(realm);
    const auto found = std::find(members.begin(), members.end(), name);
    return found == members.end() ? std::nullopt
                                  : std::optional<std::uint32_t>(found - members.begin());
  }

  std::uint32_t member_called(std::string_view name, Realm realm) const {
    if (const std::optional<std::uint32_t> member = listed_as(name, realm)) {
      return *member;
    }
    for (const ModelRows::Entry& entry : rows_.entries) {
      const ModelSymbol& symbol = symbols()[entry.symbol];
      if (symbol.role == Role::Function && symbol.places == std::vector{realm} &&
          symbol.head == name) {
        return entry.members[0];
      }
    }
    throw BadRow{in_quotes(name) + " is not in a row “" + name_of(realm) + ":”, which would have " +
                 listed(rows_.of(realm), kBriefList) + " so far."};
  }

  [[noreturn]] void refuse_head(std::string_view head) const {
    Words heads = mapped(rows_.signature.open_realms, [](Realm realm) { return name_of(realm); });
    for (const ModelSymbol& symbol : symbols()) {
      if (!symbol.is_idle) {
        heads.push_back(symbol.head);
      }
    }
    throw BadRow{"The problem has no " + in_quotes(head) + ". Its rows are for " + listed(heads) +
                 "."};
  }

  void read_entries(const ModelRow& row) {
    const std::optional<std::size_t> position = symbol_with_head(row.head);
    if (!position) {
      refuse_head(row.head);
    }
    const ModelSymbol& symbol = symbols()[*position];
    if (!row.world.empty() && !symbol.varies_by_world()) {
      throw BadRow{"This is the same at every world, so it takes no “at”."};
    }
    const WorldId world = row.world.empty() ? 0 : member_called(row.world, Realm::Worlds);
    if (symbol.places.empty()) {
      return read_truth({*position, world}, *row.list);
    }
    for (const Words& tuple : tuples_in(*row.list)) {
      add({*position, world, members_in(tuple, symbol)});
    }
  }

  void read_truth(const ModelRows::Entry& entry, std::string_view word) {
    const bool is_true = same_word(word, "true") || same_word(word, "T") || word == "1";
    if (!is_true && !same_word(word, "false") && !same_word(word, "F") && word != "0") {
      throw BadRow{"A sentence letter is true or false."};
    }
    const std::vector<ModelRows::Entry>& opposite = is_true ? denied_ : rows_.entries;
    if (std::count(opposite.begin(), opposite.end(), entry) > 0) {
      throw BadRow{"An earlier row says the opposite."};
    }
    add_once(is_true ? rows_.entries : denied_, entry);
  }

  Tuple members_in(const Words& tuple, const ModelSymbol& symbol) const {
    const std::vector<Realm>& places = symbol.places;
    if (tuple.size() != places.size()) {
      const auto example = mapped(places, [&](Realm realm) { return rows_.of(realm).front(); });
      throw BadRow{places.size() == 1
                       ? "It lists single " + name_of(places[0]) + ", with no brackets."
                       : "It lists tuples of " + std::to_string(places.size()) + ", such as (" +
                             joined(example, ",") + ")."};
    }
    const bool is_for_others =
        symbol.role == Role::Function &&
        std::size_t(std::count(tuple.begin(), tuple.end() - 1, kAnyOtherSign)) == tuple.size() - 1;
    Tuple members;
    for (std::size_t place = 0; place < places.size(); ++place) {
      const bool is_blank = is_for_others && place + 1 < places.size();
      members.push_back(is_blank ? kAnyOther : member_called(tuple[place], places[place]));
    }
    return members;
  }

  bool has_value(std::size_t function, const Tuple& args) const {
    return std::any_of(rows_.entries.begin(), rows_.entries.end(), [&](const auto& entry) {
      return entry.symbol == function &&
             std::equal(args.begin(), args.end(), entry.members.begin());
    });
  }

  void add(ModelRows::Entry entry) {
    if (std::count(rows_.entries.begin(), rows_.entries.end(), entry) > 0) {
      return;
    }
    if (symbols()[entry.symbol].role == Role::Function &&
        has_value(entry.symbol, {entry.members.begin(), entry.members.end() - 1})) {
      throw BadRow{"It gives two values, where there can be only one."};
    }
    if (rows_.entries.size() == kMostEntries) {
      throw BadRow{"A model may list " + std::to_string(kMostEntries) + " tuples."};
    }
    rows_.entries.push_back(std::move(entry));
  }

  // A name that is also a member stands for that.
  void complete(std::size_t position) {
    const ModelSymbol& symbol = symbols()[position];
    if (symbol.role != Role::Function || problem_.store->kind(symbol.symbol) == Kind::Self) {
      return;
    }
    Tuple args(symbol.places.size() - 1);
    if (has_value(position, Tuple(args.size(), kAnyOther))) {
      return;
    }
    while (has_value(position, args)) {
      if (!rows_.advance(args, symbol.places)) {
        return;
      }
    }
    const std::optional<std::uint32_t> namesake =
        args.empty() ? listed_as(symbol.head, symbol.places[0]) : std::nullopt;
    ModelRows::Entry entry{position, 0, args};
    entry.members.push_back(namesake.value_or(0));
    if (!namesake && !written_.missing_value) {
      const std::string tuple = joined(rows_.names_in(entry), ",");
      written_.missing_value =
          in_quotes(symbol.head) + " needs a value, as in " +
          in_quotes(symbol.head + ": " + (args.empty() ? tuple : "(" + tuple + ")")) + ".";
    }
    std::fill(entry.members.begin(), entry.members.end() - 1, kAnyOther);
    rows_.entries.push_back(std::move(entry));
  }

  const Problem& problem_;
  WrittenModel written_;
  ModelRows& rows_;
  std::vector<ModelRows::Entry> denied_;
};

}  // namespace

std::vector<std::string> ModelRows::names_in(const Entry& entry) const {
  Words names;
  for (const std::uint32_t member : entry.members) {
    const Realm realm = signature.symbols[entry.symbol].places[names.size()];
    names.emplace_back(member == kAnyOther ? kAnyOtherSign : std::string_view(of(realm)[member]));
  }
  return names;
}

bool ModelRows::advance(Tuple& tuple, const std::vector<Realm>& places) const {
  for (std::size_t place = tuple.size(); place-- > 0;) {
    if (++tuple[place] < of(places[place]).size()) {
      return true;
    }
    tuple[place] = 0;
  }
  return false;
}

bool looks_like_model(std::string_view text) {
  const std::vector<ModelRow> rows = model_rows(text);
  // In "P :PR" the space is before the colon.
  const auto is_of_model = [](const ModelRow& row) {
    const bool has_colon_of_rule =
        row.text.find(" :") != row.text.npos && row.text.find(": ") == row.text.npos;
    return row.list && !has_colon_of_rule && !read_reason(*row.list, usual_book());
  };
  const auto lists_realm = [](const ModelRow& row) { return realm_listed_by(row).has_value(); };
  return std::any_of(rows.begin(), rows.end(), lists_realm) ||
         (!rows.empty() && is_of_model(rows.front()));
}

WrittenModel read_written_model(const Problem& problem, std::string_view text) {
  return ModelReader(problem).read(text);
}

std::string rows_text(const ModelRows& rows) {
  const Words& worlds = rows.of(Realm::Worlds);
  std::string text;
  for (const Realm realm : rows.signature.realms) {
    text += name_of(realm) + ": " + joined(rows.of(realm), ", ") + "\n";
  }
  text += "worlds: " + joined(worlds, ", ");
  const ModelRows::Entry* last = nullptr;
  for (const ModelRows::Entry& entry : rows.entries) {
    const ModelSymbol& symbol = rows.signature.symbols[entry.symbol];
    const std::string tuple = joined(rows.names_in(entry), ",");
    if (symbol.role == Role::Function && tuple == symbol.head) {
      continue;
    }
    if (last != nullptr && last->symbol == entry.symbol && last->world == entry.world) {
      text += ", ";
    } else {
      text += "\n" + symbol.head + (symbol.varies_by_world() ? " at " + worlds[entry.world] : "") +
              ": ";
    }
    text += entry.members.empty() ? "true" : entry.members.size() == 1 ? tuple : "(" + tuple + ")";
    last = &entry;
  }
  return text + "\n";
}

}  // namespace gnomon
