// The public interface, for JavaScript. src/engine.ts is the only caller.
#include <emscripten/bind.h>
#include <emscripten/heap.h>
#include <emscripten/val.h>

#include <algorithm>
#include <cstdint>
#include <exception>
#include <new>
#include <stdexcept>
#include <string>
#include <vector>

#include "gnomon/gnomon.hpp"

namespace gnomon {
namespace {

using emscripten::val;

template <typename Whole>
void read_limit(const val& setting, double largest, Whole& limit) {
  if (!setting.isUndefined()) {
    limit = static_cast<Whole>(std::clamp(setting.as<double>(), 1.0, largest));
  }
}

void read_text(const val& setting, std::string& text) {
  if (setting.isString()) {
    text = setting.as<std::string>();
  }
}

Options options_from(const val& settings) {
  constexpr double kAddressableMegabytes = 2047;
  Options options;
  read_text(settings["calculus"], options.calculus);
  read_text(settings["system"], options.system);
  read_text(settings["domains"], options.domains);
  read_text(settings["identity"], options.identity);
  read_text(settings["exercises"], options.exercises);
  if (settings["timeout"].isNumber()) {
    options.timeout_seconds = settings["timeout"].as<double>();
  }
  options.cube = settings["cube"].isTrue();
  options.fitch = settings["fitch"].isTrue();
  options.table = settings["table"].isTrue();
  options.as_student = settings["asStudent"].isTrue();
  read_text(settings["model"], options.model);
  options.hint = settings["hint"].isTrue();
  read_limit(settings["exercise"], 1e9, options.exercise);
  read_limit(settings["memory"], kAddressableMegabytes, options.memory_megabytes);
  read_limit(settings["maxAnswers"], 1e9, options.max_answers);
  read_limit(settings["maxWork"], 1e18, options.max_work);
  return options;
}

std::string prove_and_report(const std::string& text, const val& settings, const val& listener) {
  Options options = options_from(settings);
  options.keep_going = [&](std::uint64_t work) {
    listener.call<void>("progress", static_cast<double>(work));
    return true;
  };
  options.on_answer = [&](std::size_t /*problem*/, const std::string& json) {
    listener.call<void>("answer", json);
  };
  options.on_interim = [&](std::size_t /*problem*/, const std::string& json) {
    listener.call<void>("interim", json);
  };
  prove_each(text, options,
             [&](const Outcome& outcome) { listener.call<void>("result", outcome.json()); });
  return "";
}

std::string as_json(const val& value) {
  return val::global("JSON").call<std::string>("stringify", value);
}

std::string check_result(const std::string& json) {
  const Verification verification = check(json);
  val reply = val::object();
  reply.set("accepted", verification.accepted);
  reply.set("message", verification.message);
  return as_json(reply);
}

std::string mark_files(const val& request, const val& listener) {
  std::vector<HandedFile> files;
  for (const val& file : emscripten::vecFromJSArray<val>(request["files"])) {
    files.push_back({file["name"].as<std::string>(), file["text"].as<std::string>()});
    read_text(file["fault"], files.back().fault);
  }
  const auto report = [&](std::size_t marked, std::size_t all) {
    listener.call<void>("progress", static_cast<double>(marked), static_cast<double>(all));
  };
  return mark_class(files, options_from(request["settings"]), {.on_progress = report}).json;
}

std::string dispatch(const val& request, const val& listener) {
  const auto kind = request["kind"].as<std::string>();
  if (kind == "class") {
    return mark_files(request, listener);
  }
  const auto input = request["input"].as<std::string>();
  if (kind == "prove") {
    return prove_and_report(input, request["settings"], listener);
  }
  if (kind == "describe") {
    return describe(input, options_from(request["settings"]));
  }
  if (kind == "formulas") {
    return describe_formulas(input, options_from(request["settings"]));
  }
  if (kind == "mark") {
    return mark(input, options_from(request["settings"])).json;
  }
  if (kind == "cautions") {
    return as_json(val::array(cautions_on(input)));
  }
  if (kind == "link") {
    return open_link(input).value_or("");
  }
  if (kind == "settings" || kind == "choice") {
    return with_settings(input, options_from(request["settings"]), kind == "choice");
  }
  if (kind == "check") {
    return check_result(input);
  }
  throw std::invalid_argument("The prover cannot " + kind + ".");
}

// JavaScript cannot read a C++ exception, so each ending has its own call.
void serve(const val& request, const val& listener) {
  try {
    const std::string value = dispatch(request, listener);
    listener.call<void>("done", value, static_cast<double>(emscripten_get_heap_size()));
  } catch (const std::invalid_argument& error) {
    listener.call<void>("refused", std::string(error.what()));
  } catch (const std::bad_alloc&) {
    // It reaches engine.ts as a full stack does, and the worker is replaced.
    throw;
  } catch (const std::exception& error) {
    listener.call<void>("failed", std::string(error.what()));
  }
}

}  // namespace
}  // namespace gnomon

EMSCRIPTEN_BINDINGS(gnomon) {
  emscripten::function("serve", &gnomon::serve);
}
