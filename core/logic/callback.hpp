// A function that is called only before the call that it is passed to returns. It refers to a
// lambda and does not own it. Each use of std::function adds a vtable and cleanups to the download.
#pragma once

#include <type_traits>
#include <utility>

namespace gnomon {

template <typename Signature>
class Callback;

template <typename Result, typename... Parameters>
class Callback<Result(Parameters...)> {
 public:
  template <typename Callable>
  requires std::is_invocable_r_v<Result, const Callable&, Parameters...> Callback(
      const Callable& callable)
      : callable_(&callable), call_([](const void* target, Parameters... arguments) -> Result {
          return (*static_cast<const Callable*>(target))(std::forward<Parameters>(arguments)...);
        }) {}

  Result operator()(Parameters... arguments) const {
    return call_(callable_, std::forward<Parameters>(arguments)...);
  }

 private:
  const void* callable_;
  Result (*call_)(const void*, Parameters...);
};

}  // namespace gnomon
