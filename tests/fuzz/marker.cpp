// Marks any text, alone and as a class. A proof that is accepted under its problem must not be
// refuted.
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <string_view>

#include "gnomon/gnomon.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  const gnomon::Marks marks = gnomon::mark(text, {.hint = true});
  const bool is_under_problem = gnomon::describe(text).ends_with(R"("written":"proof"})");
  if (marks.status == "correct" && is_under_problem &&
      gnomon::prove(text, {.max_work = 200'000}).at(0).status() == "refuted") {
    std::fputs("The marker accepts a proof of what is refuted.\n", stderr);
    std::abort();
  }
  // A bad hand-in gets a note, and throws nothing.
  gnomon::mark_class({{"file", std::string(text)}});
  return 0;
}
