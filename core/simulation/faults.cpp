#include "core/simulation/faults.h"

#include <iterator>

#include "core/base/strings.h"

namespace panelside {
namespace {

/// In the order of FaultKind.
constexpr std::string_view kFaultNames[] = {"batches",       "split",        "noise-before",
                                            "noise-after",   "frame-before", "frame-after",
                                            "flip",          "cut",          "echo",
                                            "late",          "late-deaf",    "overtaken",
                                            "repeat",        "stale",        "lose-request",
                                            "lose-reply",    "length-short", "length-long",
                                            "hang-up",       "half-open",    "busy",
                                            "gateway",       "four-bytes",   "missing",
                                            "connect-delay", "request-gap",  "transaction-zero",
                                            "hang-up-after", "ascii-angle"};
static_assert(std::size(kFaultNames) == static_cast<std::size_t>(FaultKind::AsciiAngle) + 1);

bool applyFaultOption(Fault& fault, char sign, std::string_view digits) {
    if (sign == '=' && fault.kind == FaultKind::Missing) {
        fault.address = static_cast<int>(parseInteger(digits, 0, 0xFFFF).value_or(-1));
        return fault.address >= 0;
    }
    const auto number = parseInteger(digits, 1, sign == '%' ? 100 : 1'000'000);
    if (!number) {
        return false;
    }
    if (sign == '=') {
        fault.delay = std::chrono::milliseconds(*number);
    } else if (sign == '/') {
        fault.every = static_cast<int>(*number);
    } else if (sign == '@') {
        fault.only = static_cast<int>(*number);
    } else {
        fault.chance = static_cast<double>(*number) / 100;
    }
    return true;
}

}  // namespace

std::optional<Fault> parseFault(std::string_view text) {
    constexpr std::string_view signs = "=/@%";
    std::size_t at = text.find_first_of(signs);
    const auto* name =
        std::find(std::begin(kFaultNames), std::end(kFaultNames), lowerCase(text.substr(0, at)));
    if (name == std::end(kFaultNames)) {
        return std::nullopt;
    }
    Fault fault{static_cast<FaultKind>(name - std::begin(kFaultNames))};
    while (at != std::string_view::npos) {
        const std::size_t next = text.find_first_of(signs, at + 1);
        if (!applyFaultOption(fault, text[at], text.substr(0, next).substr(at + 1))) {
            return std::nullopt;
        }
        at = next;
    }
    return fault.kind != FaultKind::Missing || fault.address ? std::optional(fault) : std::nullopt;
}

std::vector<std::string_view> faultNames() {
    return {std::begin(kFaultNames), std::end(kFaultNames)};
}

}  // namespace panelside
