#include "ui/panels/prepared/staged_review.h"

#include <mutex>

#include "core/prepared/plan_prepared.h"
#include "ui/dialogs/review_dialog.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/undo/edit_step.h"
#include "ui/session/undo/plant_edits.h"

namespace panelside {
namespace {

/// From the link's thread, which may still be planning when the review is closed.
struct HeldValues {
    std::mutex mutex;
    std::vector<std::string> points;

    std::vector<std::string> copy() {
        const std::lock_guard lock(mutex);
        return points;
    }
};

}  // namespace

ReviewDialog* reviewStagedEdits(QWidget* parent, LiveDevice& device) {
    const auto held = std::make_shared<HeldValues>();
    const auto planner = [held, values = device.keptEdits()](Driver& driver, const Progress& progress) {
        return planPrepared(driver, values, progress).map([&](PreparedPlan prepared) {
            const std::lock_guard lock(held->mutex);
            held->points = std::move(prepared.held);
            return std::move(prepared.plan);
        });
    };
    ReviewDialog* review = ReviewDialog::review(parent, device, planner, device.staged().size());
    QObject::connect(review, &ReviewDialog::applied, &device, [&device, held](const ChangeReport& report) {
        if (!report.error) {
            device.plant().edits().settle(device, held->copy());
        }
    });
    // With nothing to write, closing is the only answer. Undo takes it back, should it be the wrong device.
    QObject::connect(review, &QDialog::finished, &device, [alive = QPointer(&device), held] {
        if (const auto points = held->copy();
            alive && !points.empty() && points.size() == alive->staged().size()) {
            const EditStep step(alive->plant(), QCoreApplication::translate(
                                                    "StagedReview", "clear the values that %1 holds already")
                                                    .arg(alive->name()));
            (void)alive->restage(points, {});
        }
    });
    return review;
}

}  // namespace panelside
