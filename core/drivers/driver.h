#pragma once

#include "core/base/progress.h"
#include "core/drivers/bus.h"
#include "core/drivers/plan.h"

namespace panelside {

/// Points that one request, or one procedure that must not be interrupted, reads.
struct Batch {
    Points points;
    /// The request that covers them all; nothing if the driver has its own way.
    std::optional<modbus::Range> range;
};

/// Points that only the device can list, such as a clock switch's groups or a robot's counters.
struct Discovery {
    /// Catalog::find() knows each by its name.
    Points points;
    /// Why the list may be short. Empty if it is complete.
    std::vector<Error> errors;
};

/// Talks to one device, on its link's thread. As it stands it serves any plain device; a subclass adds
/// only what a profile cannot say.
class Driver {
public:
    Driver(Line& line, CatalogPtr catalog);
    virtual ~Driver() = default;

    const Catalog& catalog() const { return *catalog_; }
    const CatalogPtr& sharedCatalog() const { return catalog_; }
    Bus& bus() { return bus_; }

    /// One reading for each point, in order. Once the device is plainly unreachable, or the job is
    /// cancelled, the rest fail without being asked for.
    Readings read(const Points& points, const Progress& progress = {});
    Reading read(const PointPtr& point);
    /// The value of a listed or derived point.
    Result<Value> readValue(std::string_view name);

    /// The cheapest way to read the points, each in one batch. It may probe the device.
    virtual std::vector<Batch> batches(const Points& points);
    /// One reading for each of the batch's points, in order.
    virtual Readings readBatch(const Batch& batch);

    /// Asks the device what it holds beyond the catalog's list, and only reads. A block that was named on
    /// the command line, such as "B2", arrives among the configuration's tags, with no type.
    virtual Discovery discover(const Progress& /*progress*/) { return {}; }

    /// The device's own rules, once the old values are read and the steps ordered. It may re-encode,
    /// reorder, warn, ask for consent or refuse, and must only read.
    virtual Status refine(Plan& /*plan*/) { return {}; }
    /// Sends one step. It may set the step's value and raw form to what it did send.
    virtual Status write(Step& step);
    /// Sends steps that refine() has joined, in one request.
    virtual Status writeJoined(std::span<Step> steps) { return write(steps.front()); }
    /// The device's own rules for a raw request that is no read. It must only read.
    virtual Status checkRaw(const modbus::Pdu& /*request*/) { return {}; }
    /// What the device holds after the write, which `acknowledged` tells the fate of.
    virtual Reading readBack(const Step& step, bool acknowledged);
    /// A clock may have run on since the write.
    virtual bool confirms(const Step& step, const Reading& after) const;

    /// Work that goes on by itself, such as feeding a watchdog.
    virtual std::optional<Duration> upkeepPeriod() const { return std::nullopt; }
    virtual Status upkeep() { return {}; }

    /// What reading the device has settled of the settings that the engineer left open.
    const Settings& provenAnswers() const { return proven_; }
    /// The engineer's answer, else the proven one, else the default.
    std::string setting(std::string_view key) const;
    bool isAnswered(std::string_view key) const;
    /// Points that tell a question's answers apart, beyond the profile's. It may read the device to find
    /// them.
    virtual std::vector<std::string> moreEvidence(const SettingSpec& /*question*/) { return {}; }

protected:
    /// Decodes and stamps what was just read, or records why nothing was.
    Reading makeReading(const PointPtr& point, Result<Words> raw) const;
    void prove(const std::string& key, const std::string& answer) { proven_[key] = answer; }
    /// What a request costs besides its data, in bytes' time on this line.
    int requestCost() const;
    /// Whether a clock that the step has set can have gained this much since.
    bool mayHaveRun(const Step& step, std::chrono::seconds gained) const;

private:
    Readings readInHalves(const Batch& batch);
    bool ignoresOnlyThis(const Batch& batch);
    Readings readWithoutGaps(const Batch& batch);
    Readings readProvingGaps(const Batch& batch);
    Readings readingsOf(const Batch& batch, const Result<Words>& words);

    CatalogPtr catalog_;
    Bus bus_;
    /// The catalog's, and the cuts learned from refusals.
    ReadLimits limits_;
    /// Merged reads that have worked: table, address and count.
    std::set<std::tuple<modbus::Table, int, int>> answeredRanges_;
    Settings proven_;
};

}  // namespace panelside
