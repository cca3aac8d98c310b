// Running out of memory ends the worker, which src/prover.ts reports as "unknown" and replaces.
//
// So allocation never throws, and the linker can drop the code that would clean up after it.
#include <boost/throw_exception.hpp>
#include <cstddef>
#include <cstdlib>
#include <new>

void* operator new(std::size_t size) {
  void* memory = std::malloc(size);
  if (memory == nullptr) {
    __builtin_trap();
  }
  return memory;
}

void operator delete(void* memory) noexcept {
  std::free(memory);
}

// The standard library calls this where it would throw. Its own is not known never to throw.
extern "C" void abort() {
  __builtin_trap();
}

// Boost throws only for a number too large to hold, and for faults that the core rules out first.
namespace boost {

void throw_exception(const std::exception& /*error*/) {
  __builtin_trap();
}

void throw_exception(const std::exception& /*error*/, const source_location& /*place*/) {
  __builtin_trap();
}

}  // namespace boost
