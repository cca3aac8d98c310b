// The reader of each format, and how each is told from the others.
#pragma once

#include <string_view>
#include <vector>

#include "text/builder.hpp"

namespace gnomon {

bool is_shadowprover(std::string_view folded);
bool is_tptp(const Text& text, Range within);

// Each gives at least one problem, or throws ReadError to refuse the whole text.
std::vector<Problem> read_notation(Reading& reading);
std::vector<Problem> read_shadowprover(Reading& reading);
std::vector<Problem> read_tptp(Reading& reading);

struct Entry;
// The outermost forms of a ShadowProver file. Throws ReadError past a limit.
std::vector<Entry> entries_of_shadowprover(Reading& reading);
// Starts a setting of ours, at the end of a TPTP file.
constexpr std::string_view kSettingMark = "%$$ gnomon ";

}  // namespace gnomon
