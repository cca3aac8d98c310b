// The built-in theories, as a partner of the first-order prover: it watches the prover's clauses,
// and answers with lemmas of order, arithmetic, lists and attachments that bear on them.
#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "evidence/proof.hpp"
#include "search/theory/setting.hpp"

namespace gnomon {

// Whether a partner wants the active clauses whose literals have this symbol.
bool theories_watch(const TheorySetting& setting, Symbol symbol);
// Whether a partner can work this symbol out, given its arguments.
bool theories_compute(const TheorySetting& setting, Symbol symbol);

// Serves one Saturation. It costs nothing until it sees a clause that a theory bears on.
class TheoryPartner {
 public:
  // All the partners of one search share a setting, which must outlive them.
  explicit TheoryPartner(TheorySetting& setting);
  ~TheoryPartner();

  // For every input clause other than a lemma of this partner, and every watched active clause.
  // Without `categories`, its variables are taken for things.
  void observe(const Clause& clause, std::span<const Category> categories);

  // Goes on for about `work`.
  void run(Work work);
  bool is_idle() const;

  // Steps without premises or shadows. The world of each is a variable that its literals lack.
  std::vector<Step> take_lemmas();

  std::size_t bytes() const;

 private:
  class Reasoner;
  TheorySetting& setting_;
  // Atoms whose terms matter only if a theory comes to bear on some clause.
  std::vector<Literal> backlog_;
  std::unique_ptr<Reasoner> reasoner_;
};

}  // namespace gnomon
