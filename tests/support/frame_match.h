#pragma once

#include "tests/support/manual_frames.h"
#include "tests/support/rig.h"

namespace panelside::test {

/// "ok" if the rig has sent this row's request and got its reply; else what it sent. MBAP numbers are
/// ignored.
inline std::string exchanged(const Rig& rig, const ManualFrame& row) {
    const auto same = [&](const Bytes& a, const Bytes& b) {
        const std::ptrdiff_t skip = row.framing == "tcp" ? 2 : 0;
        return std::equal(a.begin() + skip, a.end(), b.begin() + skip, b.end());
    };
    std::string sent;
    for (std::size_t i = 0; i < rig.replies.size(); ++i) {
        if (same(rig.requests[i].frame, row.request) &&
            (row.reply.empty() || same(rig.replies[i].frame, row.reply))) {
            return "ok";
        }
        sent += toHex(rig.requests[i].frame) + " -> " + toHex(rig.replies[i].frame) + "; ";
    }
    return sent;
}

}  // namespace panelside::test
