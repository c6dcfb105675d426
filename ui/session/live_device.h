#pragma once

#include <QObject>
#include <QTimer>
#include <set>

#include "core/base/progress.h"
#include "core/drivers/plan.h"
#include "core/links/device_status.h"
#include "ui/session/job_ticket.h"

namespace panelside {

class Driver;
class Plant;
class PointWatch;
struct PreparedValue;
enum class Consent;

/// A device as the window sees it: its latest readings, its staged edits, and a way to run jobs on its
/// link. It lives on the window's thread and never waits.
class LiveDevice : public QObject {
    Q_OBJECT

public:
    LiveDevice(Plant& plant, CatalogPtr catalog);
    ~LiveDevice() override;

    Plant& plant() const { return plant_; }
    const Catalog& catalog() const { return *catalog_; }
    const CatalogPtr& sharedCatalog() const { return catalog_; }
    const DeviceConfig& config() const { return catalog_->config(); }
    int id() const { return config().id; }
    QString name() const { return QString::fromStdString(config().name); }
    const LinkConfig& link() const;
    const DeviceStatus& status() const { return status_; }
    /// It answers like another type, and nobody has said yet that the type is right. Writes are refused.
    bool isTypeInDoubt() const { return status_.mismatch && !isTypeConfirmed_; }
    /// Holds until the project is closed, or the device gets another unit or link, or looks different again.
    void confirmType();
    /// By the engineer, or by what was read.
    bool isAnswered(std::string_view setting) const;

    /// Stores a changed copy of config() in the project. The type must stay.
    Status setConfig(DeviceConfig config);
    /// An empty value removes the key.
    Status setTag(const std::string& tagged, const std::string& key, const std::string& value);

    /// The latest, or null if the point was not read yet. A PointWatch has it polled.
    const Reading* reading(std::string_view point) const;
    /// Likewise, but null for a stale one: for whatever shows a value with no word of its age.
    const Reading* liveReading(std::string_view point) const;
    /// Too old to be shown as the present value.
    static bool isStale(const Reading& reading);

    /// Keeps an edit for the review, or says why it cannot be written. The present value drops the edit.
    /// Staged edits are kept in the project, need no connection, and can be undone.
    Status stage(std::string_view point, const std::string& typed);
    /// Replaces the edits of all these points at once, or changes nothing.
    Status restage(const std::vector<std::string>& points, const std::vector<Edit>& edits);
    void unstage(std::string_view point);
    void discardStaged();
    /// None in operator mode, which neither shows nor loses them.
    const std::vector<Edit>& staged() const;
    std::optional<Value> stagedValue(const Point& point) const;
    /// Whether it was staged with no sight of the device's own value, so that the device may hold it already.
    bool isFromDesk(std::string_view point) const { return fromDesk_.contains(point); }
    /// Stages these in place of any others for their points, or changes nothing.
    Status prepare(const std::vector<PreparedValue>& values);

    /// Runs `work(Driver&, const Progress&)`, which returns a Result, on the link's thread; then `done` with
    /// that Result here, unless `context` is gone. A job that only reads is cancelled with its context.
    template <typename Work, typename Done>
    JobTicket read(QObject* context, Work work, Done done) {
        return run(false, context, std::move(work), std::move(done));
    }
    /// Likewise, ahead of polls and reading jobs. Hand each ChangeReport to noteChanges().
    template <typename Work, typename Done>
    JobTicket write(QObject* context, Work work, Done done) {
        return run(true, context, std::move(work), std::move(done));
    }
    JobTicket apply(Plan plan, Consent consent, QObject* context,
                    std::function<void(const Result<ChangeReport>&)> done);
    /// Takes over what was read back, drops the edits that were written, and follows a new address.
    void noteChanges(const ChangeReport& report);

    // For Plant and its links, and for jobs that have read something.
    void takeCatalog(CatalogPtr catalog);
    void takeReadings(const Readings& readings);
    void takeStatus(const DeviceStatus& status);
    std::vector<PreparedValue> keptEdits() const;
    void takeEdits(const std::vector<PreparedValue>& values);
    std::vector<Subscription> subscriptions() const;

signals:
    /// Also with none, when some have turned stale.
    void readingsArrived(const panelside::Readings& readings);
    void statusChanged();
    void stagedChanged();
    /// Its configuration has changed, and with it perhaps its points.
    void catalogChanged();

private:
    friend class PointWatch;

    template <typename Work, typename Done>
    JobTicket run(bool writes, QObject* context, Work work, Done done) {
        using WorkResult = std::invoke_result_t<Work&, Driver&, const Progress&>;
        const auto result = std::make_shared<WorkResult>(fail(droppedJob()));
        return post(
            writes, context,
            [result, guard = guardFor(writes), work = std::move(work)](Driver& driver,
                                                                       const Progress& progress) mutable {
                const Status allowed = guard(driver);
                *result = allowed ? work(driver, progress) : WorkResult(fail(allowed.error()));
            },
            [result, done = std::move(done)]() mutable { done(std::move(*result)); });
    }
    JobTicket post(bool writes, QObject* context, std::function<void(Driver&, const Progress&)> work,
                   std::function<void()> finish);
    std::function<Status(Driver&)> guardFor(bool writes) const;
    static Error droppedJob();
    void voidReadings(const Error& why);
    void noteAgeing();
    void watchHeartbeat();
    Status checkEdits(const std::vector<Edit>& edits) const;
    void drop(const std::vector<std::string>& points);
    void dropOutdatedEdits(const Catalog& before);

    Plant& plant_;
    CatalogPtr catalog_;
    DeviceStatus status_;
    bool isTypeConfirmed_ = false;
    /// What it looked like when its type was confirmed.
    std::string confirmedDespite_;
    QTimer ageing_;
    std::ptrdiff_t staleCount_ = 0;
    std::map<std::string, Reading, NameLess> readings_;
    std::vector<Edit> staged_;
    std::set<std::string, NameLess> fromDesk_;
    std::vector<PointWatch*> watches_;
    std::unique_ptr<PointWatch> heartbeat_;
};

}  // namespace panelside
