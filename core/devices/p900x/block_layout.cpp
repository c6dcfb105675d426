#include "core/devices/p900x/block_layout.h"

namespace panelside::p900x {
namespace {

/// Whether single reads agree with the block at these indices, if its registers lie `step` addresses apart.
Result<bool> agreesAt(Bus& bus, const Area& area, const Words& block, const std::vector<int>& indices,
                      int step) {
    for (const int index : indices) {
        const auto single = bus.read({modbus::Table::HoldingRegister, area.probeStart + index * step, 1});
        if (!single || single->front() != block[index]) {
            return single.map([](const Words&) { return false; });
        }
    }
    return true;
}

}  // namespace

std::optional<Layout> probeLayout(Bus& bus, const Area& area) {
    const modbus::Pdu pdu =
        modbus::readRequest({modbus::Table::HoldingRegister, area.probeStart, area.probeCount}).value();
    modbus::Request request = bus.request(pdu, modbus::Effect::Read);
    request.retries = 0;
    const auto reply = bus.send(request);
    if (!reply) {
        return modbus::isRefusal(reply.error()) ? std::optional(Layout::Single) : std::nullopt;
    }
    const Words block = modbus::replyValues(pdu, *reply);

    // The first register is the same in either layout, and a zero may be a menu or a filler.
    std::vector<int> telling;
    for (int i = 1; i < area.probeCount; ++i) {
        if (block[i] != 0) {
            telling.push_back(i);
        }
    }
    if (telling.empty()) {
        return std::nullopt;
    }
    const bool hasFillers =
        std::all_of(telling.begin(), telling.end(), [&](int i) { return i % area.stride == 0; });
    if (telling.size() > 2) {
        telling.erase(telling.begin() + 1, telling.end() - 1);
    }
    // Sparse puts the first telling value at a menu where packed has a zero, so at most one can agree.
    if (hasFillers) {
        const auto sparse = agreesAt(bus, area, block, telling, 1);
        if (!sparse || *sparse) {
            return sparse ? std::optional(Layout::Sparse) : std::nullopt;
        }
    }
    return agreesAt(bus, area, block, telling, area.stride).value_or(false) ? std::optional(Layout::Packed)
                                                                            : std::nullopt;
}

}  // namespace panelside::p900x
