#include "core/devices/r6/counter_list.h"

#include "core/devices/r6/errors.h"
#include "core/devices/r6/r6_catalog.h"
#include "core/points/codec.h"
#include "core/points/errors.h"

namespace panelside::r6 {

Result<IdList> CounterList::readOnce() {
    constexpr int idsPerRequest = modbus::kMaxReadRegisters / 2;
    const auto counted = bus_.read({.address = kCountAddress});
    if (!counted) {
        return fail(counted.error());
    }
    const int count = counted->front();
    if (count > kMaxCounters) {
        return fail(errc::kInvalidContent, {{"point", "counters"}, {"raw", toHex(toBytes(*counted))}});
    }
    IdList ids;
    for (int first = 0; first < count; first += idsPerRequest) {
        const auto words = bus_.read(
            {.address = kIdsAddress + 2 * first, .count = 2 * std::min(idsPerRequest, count - first)});
        if (!words) {
            return fail(words.error());
        }
        for (std::size_t at = 0; at < words->size(); at += 2) {
            ids.push_back(
                static_cast<std::uint32_t>(wordsToNumber(WordView(*words).subspan(at, 2), WordOrder::ABCD)));
        }
    }
    return ids;
}

Result<IdList> CounterList::read() {
    constexpr int mostPasses = 5;
    Error trouble = errc::kCounterListUnsteady;
    for (int passes = 0; passes < mostPasses; ++passes) {
        const auto pass = readOnce();
        if (!pass && !modbus::isRefusal(pass.error())) {
            return pass;
        }
        // A refusal may only mean that the list shrank after it was counted.
        trouble = pass ? errc::kCounterListUnsteady : pass.error();
        if (pass && *pass == lastPass_) {
            known_.clear();
            knownAt_ = bus_.clock().now();
            IdList ids;
            std::copy_if(pass->begin(), pass->end(), std::back_inserter(ids),
                         [this](std::uint32_t id) { return id != kFillerId && known_.insert(id).second; });
            return ids;
        }
        lastPass_ = pass ? std::optional(*pass) : std::nullopt;
    }
    return fail(trouble);
}

Result<bool> CounterList::contains(std::uint32_t id) {
    constexpr auto freshFor = std::chrono::seconds(5);
    if (known_.contains(id) && bus_.clock().now() - knownAt_ < freshFor) {
        return true;
    }
    return read().map([&](const IdList&) { return known_.contains(id); });
}

}  // namespace panelside::r6
