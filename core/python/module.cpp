// gnomon._core: the public interface, with results as JSON. The Python files give it its types.
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <chrono>
#include <exception>
#include <string>
#include <utility>
#include <vector>

#include "gnomon/encoding.hpp"
#include "gnomon/gnomon.hpp"

namespace py = pybind11;

namespace {

// Lets Python run its signal handlers during a search, and keeps what they raise.
class SignalWatch {
 public:
  bool is_quiet() {
    const auto now = std::chrono::steady_clock::now();
    if (!raised_ && now >= next_look_) {
      next_look_ = now + kInterval;
      const py::gil_scoped_acquire lock;
      if (PyErr_CheckSignals() != 0) {
        raised_ = std::make_exception_ptr(py::error_already_set());
      }
    }
    return !raised_;
  }

  void throw_if_raised() {
    if (!is_quiet()) {
      std::rethrow_exception(raised_);
    }
  }

 private:
  // Taking the lock from a busy thread costs several milliseconds.
  static constexpr std::chrono::milliseconds kInterval{50};

  std::chrono::steady_clock::time_point next_look_ = std::chrono::steady_clock::now() + kInterval;
  std::exception_ptr raised_;
};

// The JSON and the text of each result.
std::vector<std::pair<std::string, std::string>> prove(const std::string& text,
                                                       gnomon::Options options) {
  SignalWatch watch;
  options.keep_going = [&](std::uint64_t /*work*/) { return watch.is_quiet(); };
  std::vector<std::pair<std::string, std::string>> results;
  const py::gil_scoped_release unlock;
  gnomon::prove_each(text, options, [&](const gnomon::Outcome& outcome) {
    watch.throw_if_raised();
    results.emplace_back(outcome.json(), outcome.text());
  });
  return results;
}

std::string describe(const std::string& text, const gnomon::Options& options) {
  const py::gil_scoped_release unlock;
  return gnomon::describe(text, options);
}

// The JSON and the text.
std::pair<std::string, std::string> mark(const std::string& text, const gnomon::Options& options) {
  const py::gil_scoped_release unlock;
  gnomon::Marks marks = gnomon::mark(text, options);
  return {std::move(marks.json), std::move(marks.text)};
}

std::pair<bool, std::string> check(const std::string& json) {
  const py::gil_scoped_release unlock;
  gnomon::Verification verification = gnomon::check(json);
  return {verification.accepted, std::move(verification.message)};
}

}  // namespace

PYBIND11_MODULE(_core, module) {
  py::class_<gnomon::Options>(module, "Options")
      .def(py::init())
      .def_readwrite("calculus", &gnomon::Options::calculus)
      .def_readwrite("system", &gnomon::Options::system)
      .def_readwrite("domains", &gnomon::Options::domains)
      .def_readwrite("identity", &gnomon::Options::identity)
      .def_readwrite("cube", &gnomon::Options::cube)
      .def_readwrite("timeout_seconds", &gnomon::Options::timeout_seconds)
      .def_readwrite("memory_megabytes", &gnomon::Options::memory_megabytes)
      .def_readwrite("max_answers", &gnomon::Options::max_answers)
      .def_readwrite("fitch", &gnomon::Options::fitch)
      .def_readwrite("steps", &gnomon::Options::steps)
      .def_readwrite("table", &gnomon::Options::table)
      .def_readwrite("model", &gnomon::Options::model)
      .def_readwrite("as_student", &gnomon::Options::as_student)
      .def_readwrite("hint", &gnomon::Options::hint)
      .def_readwrite("exercise", &gnomon::Options::exercise)
      .def_readwrite("exercises", &gnomon::Options::exercises);
  module.def("prove", &prove);
  module.def("describe", &describe);
  module.def("mark", &mark);
  module.def("check", &check);
  module.def("to_utf8", [](const std::string& bytes) { return py::bytes(gnomon::to_utf8(bytes)); });
  module.def("version", &gnomon::version);
}
