// The marks of a class, for a terminal, a spreadsheet and the page.
#pragma once

#include <string>

#include "teaching/class/class.hpp"

namespace gnomon {

std::string class_text(const ClassTable& table);
std::string class_csv(const ClassTable& table);
std::string class_json(const ClassTable& table);

std::string workspace_marks_text(const ClassRow& row);
std::string workspace_marks_json(const ClassRow& row);

}  // namespace gnomon
