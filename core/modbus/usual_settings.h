#pragma once

#include <string>
#include <vector>

namespace panelside {

/// The baud rates in common use, the likeliest first.
inline const std::vector<int>& usualBauds() {
    static const std::vector<int> bauds = {9600, 19200, 115200, 38400, 57600, 4800, 2400, 1200};
    return bauds;
}

/// Likewise, the formats for RTU.
inline const std::vector<std::string>& usualFormats() {
    static const std::vector<std::string> formats = {"8N1", "8E1", "8O1", "8N2"};
    return formats;
}

}  // namespace panelside
