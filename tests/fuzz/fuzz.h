#pragma once

#include <cstdio>
#include <cstdlib>
#include <string_view>

#include "core/base/bytes.h"

namespace panelside::fuzz {

/// Each *_fuzzer.cpp defines this.
void run(ByteView input);

inline void require(bool holds, const char* rule) {
    if (!holds) {
        std::fprintf(stderr, "Broken: %s\n", rule);
        std::abort();
    }
}

inline std::string_view textOf(ByteView input) {
    return {reinterpret_cast<const char*>(input.data()), input.size()};
}

}  // namespace panelside::fuzz

// NOLINTNEXTLINE(misc-definitions-in-headers): each fuzzer is one source file.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    panelside::fuzz::run({data, size});
    return 0;
}
