#pragma once

#include "core/links/poller.h"
#include "core/listen/sniffer.h"
#include "core/listen/write_watch.h"

namespace panelside {

/// What a link that only listens reports besides readings. Called on its thread; either may be empty.
struct Overheard {
    std::function<void(const modbus::Traffic&)> traffic;
    std::function<void(int deviceId, const listening::HeardWrite&)> write;
};

/// Stands in for the poller on a link that only listens. Its devices' readings and states come from what the
/// other master asks, and a subscription only says which points are to be missed.
class LineListener {
public:
    LineListener(Link& link, PollListener listener, Overheard overheard);

    /// Also takes up the link's present devices.
    void setSubscriptions(const std::vector<Subscription>& subscriptions);
    /// Listens for a moment.
    void listenOnce();
    void retryNow() { nextOpen_ = {}; }

private:
    /// When something comes round again, to tell when it has stopped coming.
    struct Rhythm {
        void beat(Instant now);
        bool isOverdue(Instant now) const;

        /// Before the first beat, since when one is awaited.
        Instant last;
        bool hasBeaten = false;
        Duration interval{};
    };

    struct PointState {
        Rhythm heard;
        /// It is polled, but its value cannot be told.
        bool isUnclear = false;
        /// The error last reported in place of a value.
        std::string missed;
    };

    struct Device {
        CatalogPtr catalog;
        DeviceStatus status;
        Rhythm asked;
        int failuresInARow = 0;
        Points watched;
        /// As listening::valuesRead takes them.
        Points unlisted;
        std::map<std::string, PointState> points;
        listening::WriteWatch writes;
    };

    void take(const std::vector<modbus::Traffic>& heard);
    void takeReply(Device& device, const modbus::Traffic& exchange);
    void takeFailure(Device& device, const Error& error);
    void review(Device& device);
    Error whyNotAsked(const Device& device) const;
    void setStatus(Device& device, const std::optional<Error>& error);

    Link& link_;
    Clock& clock_;
    PollListener listener_;
    Overheard overheard_;
    listening::Sniffer sniffer_;
    std::map<int, Device> devices_;
    std::optional<Error> outage_;
    Instant nextOpen_;
    Rhythm bytes_;
    Rhythm frames_;
};

}  // namespace panelside
