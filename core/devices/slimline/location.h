#pragma once

#include "core/points/point.h"

namespace panelside::slimline {

inline constexpr int kMemorySize = 4096;
/// With a neighbour at each end, it still fits one request.
inline constexpr int kLongestString = 244;

/// Where a variable lies in MX100, and its IEC type.
struct Location {
    int byte = 0;
    /// "REAL"; "STRING" without its length.
    std::string type;
    /// In bytes. For a string, its characters: the terminator after them is never touched.
    int size = 1;

    /// "REAL", "STRING(20)"
    std::string typeText() const;
    /// "MX100.64:REAL"
    std::string name() const;
    bool overlaps(const Location& other) const {
        return byte < other.byte + other.size && other.byte < byte + size;
    }
    /// Whether a register of it also holds a byte that is not its own.
    bool sharesRegister() const { return type != "BOOL" && (byte % 2 != 0 || size % 2 != 0); }
    auto operator<=>(const Location&) const = default;
};

std::vector<std::string> iecTypeNames();

/// Checks the type, the alignment and the end of the memory. A string is "STRING(20)" or "STRING[20]".
Result<Location> makeLocation(int byte, std::string_view type);
bool isLocationName(std::string_view name);
/// "MX100.64:REAL", in any case.
Result<Location> parseLocation(std::string_view name);

/// "%MD100.64", as a program declares "MX100.64:REAL", even if that is misaligned. Nothing for another name.
std::optional<std::string> declaredAddress(std::string_view name);
/// "%MD100.", for a type such as "REAL" or "STRING(20)".
std::string declaredPrefix(std::string_view type);

/// `base` is 40000 or 20000.
Point locationPoint(const Location& location, int base);

}  // namespace panelside::slimline
