#include "core/diagnose/candidates.h"

#include "core/profiles/common_settings.h"
#include "core/scan/ranges.h"

namespace panelside::diagnose {
namespace {

using modbus::Framing;

/// Leaves a longer time as it is.
Setup withAtLeast(Setup setup, std::string_view key, int milliseconds) {
    if (commonDuration(setup.device.settings, key) < std::chrono::milliseconds(milliseconds)) {
        setup.device.settings[std::string(key)] = std::to_string(milliseconds);
    }
    return setup;
}

std::vector<Setup> inEachFraming(const Setup& setup) {
    std::vector<Setup> all;
    for (const Framing framing : {Framing::Tcp, Framing::Rtu, Framing::Ascii}) {
        if (framing != Framing::Tcp || !setup.link.isSerial()) {
            all.emplace_back(setup).link.framing = framing;
        }
    }
    return all;
}

}  // namespace

std::vector<Setup> withPauses(const Setup& setup) {
    std::vector<Setup> all;
    // A little above the 100, 300, 500 and 1000 ms that manuals ask for.
    for (const int gap : {120, 350, 600, 1100}) {
        all.push_back(withAtLeast(setup, common_setting::kRequestGap, gap));
    }
    return all;
}

std::vector<Setup> withQuirks(const Setup& setup) {
    std::vector<Setup> all;
    if (setup.link.framing == Framing::Tcp) {
        all.emplace_back(setup).device.settings[std::string(common_setting::kIgnoreTransactionId)] = "on";
    }
    std::ranges::move(inEachFraming(setup), std::back_inserter(all));
    if (setup.link.isSerial()) {
        for (const ControlLine rts : {ControlLine::On, ControlLine::WhileSending, ControlLine::Off}) {
            all.emplace_back(setup).link.rts = rts;
        }
        all.emplace_back(setup).link.dtr =
            setup.link.dtr == ControlLine::On ? ControlLine::Off : ControlLine::On;
        all.emplace_back(setup).link.echo = false;
    }
    // A small controller may restart when its port is opened, which takes the longer of these.
    for (const int delay : {1200, 3000}) {
        all.push_back(withAtLeast(setup, common_setting::kConnectDelay, delay));
    }
    return all;
}

std::vector<Setup> overOtherProtocol(const Setup& setup) {
    Setup other = setup;
    other.link.medium =
        setup.link.medium == LinkConfig::Medium::Tcp ? LinkConfig::Medium::Udp : LinkConfig::Medium::Tcp;
    std::vector<Setup> all = inEachFraming(other);
    all.insert(all.begin(), other);
    return setup.link.isSerial() ? std::vector<Setup>() : all;
}

std::vector<Setup> atLineSettings(const Setup& setup) {
    if (!setup.link.isSerial()) {
        return inEachFraming(setup);
    }
    const auto inFraming = [&](Framing framing, const std::vector<std::string>& formats) {
        LinkConfig link = setup.link;
        link.framing = framing;
        return atSerialSettings(link, usualBauds(), formats);
    };
    std::vector<Setup> all;
    for (const auto& links :
         {inFraming(Framing::Rtu, usualFormats()), inFraming(Framing::Ascii, {"7E1", "8N1"})}) {
        for (const LinkConfig& link : links) {
            all.push_back({link, setup.device});
        }
    }
    // One mistake is likelier than two.
    std::ranges::stable_sort(all, {}, [&](const Setup& each) { return changesBetween(setup, each).size(); });
    return all;
}

std::vector<int> likelyUnits(const LinkConfig& link) {
    // On a serial line, unit 0 is a broadcast.
    return parseUnitList(link.framing == Framing::Tcp ? "1, 255, 0, 2-16, 100, 247"
                                                      : "1-32, 100, 247, 254, 255")
        .value_or(std::vector<int>());
}

}  // namespace panelside::diagnose
