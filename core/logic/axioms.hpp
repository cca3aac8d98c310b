// What the settings `domains` and `identity` mean: guards and axioms over one fixed domain. The
// readers, the tasks, the marker and the checkers all ask here.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "logic/problem.hpp"

namespace gnomon {

// The predicate that says what exists at a world: in our notation, and for TPTP.
constexpr std::string_view kExistsName = "Exists";
constexpr std::string_view kTptpExistsName = "$exists";

Expr existence_of(Store& store, const Logic& logic, Expr term);

// A formula as it was typed, with each quantifier over things confined to those that exist. One
// that is confined already stays.
Expr with_guards(Store& store, const Logic& logic, Expr formula);

// Those of the settings, for the boxes and the sorts of this problem. The last about domains says
// that something exists.
std::vector<Assumption> domain_axioms(const Problem& problem);
std::vector<Assumption> identity_axioms(const Problem& problem);
std::vector<Assumption> axioms_of(const Problem& problem);

// Whether two things could be equal at one world of the problem, and a box lead to another.
bool has_identity_in_boxes(const Problem& problem);

// What is asked on the way: another goal, from other assumptions, in the logic of `whole`. Its
// axioms come after `stated`.
Problem question_in(const Problem& whole, std::vector<Assumption> stated, Expr goal);
// The assumptions that are no axioms.
std::vector<Assumption> stated_assumptions(const Problem& problem);

// That an atom, once true, stays true along a box; and that it is true if it is true further on.
// Its variables are left loose.
Expr stays_true(Store& store, Symbol box, Expr atom);
Expr was_true(Store& store, Symbol box, Expr atom);
// The label of such an axiom. That of □ has nothing added.
std::string label_along(const Store& store, Symbol box, std::string label);

}  // namespace gnomon
