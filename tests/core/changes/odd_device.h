#pragma once

#include "core/changes/changes.h"
#include "core/devices/factory.h"
#include "core/drivers/journal.h"
#include "core/drivers/write_policy.h"
#include "core/links/link.h"
#include "core/simulation/simulated_line.h"
#include "core/simulation/simulator.h"

namespace panelside::test {

/// A change log in memory.
struct RowJournal final : Journal {
    Result<std::int64_t> begin(const JournalEntry& entry) override {
        entries.push_back(entry);
        results.push_back({.outcome = Outcome::Unknown});
        return std::ssize(entries) - 1;
    }
    Status finish(std::int64_t id, const StepResult& result) override {
        results.at(static_cast<std::size_t>(id)) = result;
        return {};
    }
    /// "P1:verified I1:skipped"
    std::string rows() const {
        std::vector<std::string> texts;
        texts.reserve(entries.size());
        for (std::size_t i = 0; i < entries.size(); ++i) {
            texts.push_back(entries[i].point + ":" + std::string(outcomeName(results[i].outcome)));
        }
        return join(texts, " ");
    }

    std::vector<JournalEntry> entries;
    std::vector<StepResult> results;
};

/// A simulator that a test makes misbehave in ways that none does by itself, with room for neighbours that
/// the project does not know.
class OddDevice : private modbus::Server {
public:
    using Reply = std::optional<modbus::Pdu>;

    explicit OddDevice(const DeviceConfig& config) {
        const CatalogPtr catalog = makeCatalog(config).value();
        simulator = makeSimulator(*catalog, clock);
        bus_.add(simulator);
        const LinkConfig& link = catalog->profile().link;
        auto stream = std::make_unique<SimulatedLine>(static_cast<modbus::Server&>(*this), clock,
                                                      link.framing, link.clientOptions().characterTime);
        line = stream.get();
        policy_.setJournal(journal);
        link_ = std::make_unique<Link>(link, std::move(stream), clock, policy_);
        link_->setDevices({catalog});
    }

    Driver& driver() { return *link_->drivers().begin()->second; }
    void addNeighbour(const DeviceConfig& config) {
        bus_.add(makeSimulator(*makeCatalog(config).value(), clock));
    }
    /// The simulator gets the request only after the delay.
    void carryOutLater(const modbus::Pdu& request, Duration delay) {
        pending_ = {clock.now() + delay, request};
    }
    Reply carryOut(const modbus::Pdu& request) { return bus_.handle(unit(), request); }

    ChangeReport apply(const std::vector<Edit>& edits) {
        const auto plan = planChanges(driver(), edits);
        return plan ? applyPlan(driver(), *plan, Consent::Given) : ChangeReport{.error = plan.error()};
    }
    /// The last step's outcome, or why there was no plan.
    std::string outcomeOf(const std::vector<Edit>& edits) {
        const ChangeReport report = apply(edits);
        return report.results.empty() ? report.error->id
                                      : std::string(outcomeName(report.results.back().outcome));
    }

    ManualClock clock;
    std::shared_ptr<Simulator> simulator;
    std::shared_ptr<RowJournal> journal = std::make_shared<RowJournal>();
    SimulatedLine* line = nullptr;
    /// Takes the simulator's place for each write.
    std::function<Reply(const modbus::Pdu&)> onWrite;
    int writes = 0;

private:
    std::uint8_t unit() const { return static_cast<std::uint8_t>(simulator->unit()); }

    Reply handle(std::uint8_t asked, const modbus::Pdu& request) override {
        if (pending_ && clock.now() >= pending_->first) {
            simulator->handle(unit(), std::exchange(pending_, std::nullopt)->second);
        }
        const bool isWrite = !driver().catalog().isRead(request);
        writes += isWrite ? 1 : 0;
        return isWrite && onWrite ? onWrite(request) : bus_.handle(asked, request);
    }
    std::optional<std::size_t> vendorRequestSize(ByteView start) const override {
        return bus_.vendorRequestSize(start);
    }

    SimulatedBus bus_;
    WritePolicy policy_;
    std::optional<std::pair<Instant, modbus::Pdu>> pending_;
    std::unique_ptr<Link> link_;
};

}  // namespace panelside::test
