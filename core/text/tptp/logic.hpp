// A TPTP logic specification, and QMLTP's counterpart.
#pragma once

#include <map>

#include "logic/calculus.hpp"
#include "text/tptp/tokens.hpp"

namespace gnomon::tptp {

struct Specification {
  System system = kSystems.front();
  // By index, without its "#".
  std::map<std::string, System, std::less<>> own_systems;
  // Some system is S5U, whose box sees every world.
  bool has_universal_box = false;
  Domains domains = Domains::Constant;
  // Whether what a term names exists at every world where what its arguments name does.
  // QMLTP's are, and those of a "$modal" specification only if it says so.
  bool terms_are_local = true;
  // Whether an axiom holds at every world. Without a specification it holds at the actual one.
  bool axioms_are_global = false;
  // "$consequence == $global" makes hypotheses do so too.
  bool hypotheses_are_global = false;
  // What was left out or said twice, and what is taken for it.
  std::vector<std::string> remarks;
};

// Reads "$modal == [...]", and refuses by name what we cannot honour.
Specification read_specification(Cursor& cursor);
// Reads "modal([cumulative, rigid, local], [(a, s4)])".
Specification read_qmltp_specification(Cursor& cursor);
// The "a" of "#a".
std::string take_index(Cursor& cursor);

// "a" or "b(alice)", as QMLTP names one.
std::string take_modality_name(Cursor& cursor);

}  // namespace gnomon::tptp
