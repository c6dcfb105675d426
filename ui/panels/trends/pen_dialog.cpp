#include "ui/panels/trends/pen_dialog.h"

#include <QComboBox>
#include <QCompleter>
#include <QLineEdit>

#include "core/trends/errors.h"
#include "ui/session/alarms/plant_alarms.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/trends/trend_view.h"
#include "ui/session/undo/edit_step.h"
#include "ui/text/display.h"
#include "ui/text/point_names.h"
#include "ui/text/short_list.h"
#include "ui/text/span_text.h"

namespace panelside {
namespace {

/// Read as any typed value is, with either decimal mark and full-width digits.
Status readLimit(const QLineEdit& field, std::optional<double>& limit) {
    limit.reset();
    if (field.text().trimmed().isEmpty() || !field.isEnabled()) {
        return {};
    }
    const Point number{.name = field.accessibleName().toStdString(), .type = ValueType::I64};
    return parseValue(number, field.text().toStdString()).map([&](const Value& value) {
        limit = valueNumber(number, value);
    });
}

void showLimit(QLineEdit& field, std::optional<double> limit) {
    field.setText(limit ? QString::number(*limit, 'g', 15) : QString());
}

}  // namespace

PenDialog::PenDialog(TrendView& view, int device, std::vector<std::string> points, QWidget* parent)
    : FormDialog("penDialog", tr("Trend pen"), parent),
      view_(view),
      device_(device),
      given_(std::move(points)) {
    if (const LiveDevice* live = view.recorder().plant().device(device); live != nullptr && !given_.empty()) {
        const auto first = live->catalog().find(given_.front());
        const QString title =
            live->name() + " · " + (first ? Display::title(**first) : PointNames::fromName(given_.front()));
        addText(ShortList::andMore(title, std::ssize(given_) - 1));
    } else {
        addPointFields();
    }
    addPenFields();
    suggestPage();
    showPen();
    ask(tr("Record"), [this] { return commit(); });
}

void PenDialog::addPointFields() {
    devices_ = add<QComboBox>("device", tr("Device"));
    for (const LiveDevice* device : view_.recorder().plant().devices()) {
        devices_->addItem(device->name(), device->id());
    }
    devices_->setCurrentIndex(std::max(0, devices_->findData(device_)));
    points_ = add<QComboBox>("point", tr("Point"));
    points_->setEditable(true);
    points_->setInsertPolicy(QComboBox::NoInsert);
    points_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    points_->completer()->setFilterMode(Qt::MatchContains);
    points_->completer()->setCompletionMode(QCompleter::PopupCompletion);
    listPoints();
    connect(devices_, &QComboBox::currentIndexChanged, this, &PenDialog::listPoints);
    connect(points_, &QComboBox::currentTextChanged, this, &PenDialog::showPen);
}

void PenDialog::listPoints() {
    points_->clear();
    if (const LiveDevice* device = view_.recorder().plant().device(devices_->currentData().toInt())) {
        for (const PointPtr& point : device->catalog().points()) {
            if (isTrendable(*point)) {
                points_->addItem(Display::title(*point), QString::fromStdString(point->name));
            }
        }
    }
}

void PenDialog::addPenFields() {
    const Recorder& recorder = view_.recorder();
    pages_ = add<QComboBox>("page", tr("Page"));
    pages_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const TrendPage& page : recorder.settings().pages) {
        pages_->addItem(recorder.titleOf(page));
    }
    pages_->addItem(tr("A new page"));
    pages_->setCurrentIndex(view_.pageIndex());
    newPage_ = add<QLineEdit>("newPage", tr("Name of the new page"));
    newPage_->setMaxLength(80);
    newPage_->setText(tr("Trend %1").arg(pages_->count()));
    periods_ = add<QComboBox>("period", tr("Read every"));
    for (const int period :
         {100, 200, 500, 1000, 2000, 5000, 10'000, 30'000, 60'000, 300'000, 900'000, 3'600'000}) {
        periods_->addItem(SpanText::rounded(Millis(period)), period);
    }
    axis_ = add<QComboBox>("axis", tr("Axis"));
    axis_->addItems({tr("Left"), tr("Right")});
    axisMin_ = add<QLineEdit>("axisMin", tr("Axis from"));
    axisMax_ = add<QLineEdit>("axisMax", tr("Axis to"));
    for (QLineEdit* end : {axisMin_, axisMax_}) {
        connect(end, &QLineEdit::textEdited, this, [this] { edited_ = true; });
    }
    low_ = add<QLineEdit>("low", tr("Alarm below"));
    high_ = add<QLineEdit>("high", tr("Alarm above"));
    for (QLineEdit* limit : {low_, high_}) {
        limit->setPlaceholderText(tr("none"));
        connect(limit, &QLineEdit::textEdited, this, [this] { limitsEdited_ = true; });
    }
    addText(tr(
        "The alarm limits belong to the point, on every page. Priority, deadband and delay are set on the Alarms page."));
    for (QComboBox* list : {periods_, axis_}) {
        connect(list, &QComboBox::activated, this, [this] { edited_ = true; });
    }
    connect(pages_, &QComboBox::currentIndexChanged, this, &PenDialog::showPen);
}

/// The page that was looked at last may be another device's, so a point from a table is not sent there
/// unseen.
void PenDialog::suggestPage() {
    const Recorder& recorder = view_.recorder();
    const LiveDevice* device = recorder.plant().device(device_);
    if (given_.empty() || device == nullptr) {
        return;
    }
    const auto fitOf = [&](const TrendPage& page) {
        if (std::ranges::count(page.pens, SeriesKey(device_, given_.front()), &PenConfig::key) > 0) {
            return &page == view_.page() ? 4 : 3;
        }
        if (page.pens.size() + given_.size() > kMostPens) {
            return 0;
        }
        const bool hasDevice =
            page.device == device_ || std::ranges::count(page.pens, device_, &PenConfig::device) > 0;
        return &page == view_.page() && (hasDevice || page.pens.empty()) ? 2 : int{hasDevice};
    };
    const auto& pages = recorder.settings().pages;
    auto best = std::ranges::max_element(pages, {}, fitOf);
    best = best != pages.end() && fitOf(*best) > 0 ? best : pages.end();
    pages_->setCurrentIndex(static_cast<int>(best - pages.begin()));
    if (recorder.checkPageName(device->name(), -1)) {
        newPage_->setText(device->name());
    }
}

int PenDialog::chosenDevice() const {
    return devices_ != nullptr ? devices_->currentData().toInt() : device_;
}

Result<Points> PenDialog::chosenPoints() const {
    std::vector<std::string> names = given_;
    if (points_ != nullptr) {
        const int listed = points_->findText(points_->currentText());
        names = {listed >= 0 ? points_->itemData(listed).toString().toStdString()
                             : normalizeTyped(points_->currentText().toStdString())};
    }
    const LiveDevice* device = view_.recorder().plant().device(chosenDevice());
    auto points = device != nullptr ? device->catalog().findAll(names)
                                    : fail(errc::kNotTrendable, {{"point", join(names, ", ")}});
    for (const PointPtr& point : points.value_or(Points())) {
        if (!isTrendable(*point)) {
            return fail(errc::kNotTrendable, {{"point", point->name}});
        }
    }
    return points;
}

/// Shows the pen that the point has on the chosen page, or else what suits a new one.
void PenDialog::showPen() {
    const auto& pages = view_.recorder().settings().pages;
    const bool isNewPage = pages_->currentIndex() >= std::ssize(pages);
    newPage_->setEnabled(isNewPage);
    const auto points = chosenPoints();
    const PointPtr point = points ? points->front() : nullptr;
    for (QWidget* field : std::initializer_list<QWidget*>{axis_, axisMin_, axisMax_, low_, high_}) {
        field->setEnabled(!point || point->type != ValueType::Bit);
    }
    const SeriesKey key(chosenDevice(), point ? point->name : "");
    const std::optional<AxisRange> usual = point ? scaleFor(*point).fixed : std::nullopt;
    axisMin_->setPlaceholderText(usual ? QString::number(usual->min) : tr("automatic"));
    axisMax_->setPlaceholderText(usual ? QString::number(usual->max) : tr("automatic"));
    if (!limitsEdited_) {
        const AlarmLimits limits =
            view_.recorder().plant().part<PlantAlarms>().limitsOf(key.device, key.point);
        showLimit(*low_, limits.low);
        showLimit(*high_, limits.high);
    }
    if (edited_) {
        return;
    }
    PenConfig shown;
    for (const PenInfo& other : isNewPage || !point
                                    ? std::vector<PenInfo>()
                                    : view_.recorder().pensOf(pages[pages_->currentIndex()])) {
        if (other.key() == key) {
            shown = other.config;
            break;
        }
        if (!other.config.secondAxis && !other.isBit()) {
            shown.secondAxis = other.unit != Display::unit(*point);
        }
    }
    const int period = static_cast<int>(shown.period.count());
    if (periods_->findData(period) < 0) {
        periods_->addItem(SpanText::rounded(shown.period), period);
    }
    periods_->setCurrentIndex(periods_->findData(period));
    axis_->setCurrentIndex(shown.secondAxis ? 1 : 0);
    showLimit(*axisMin_, shown.axis ? std::optional(shown.axis->min) : std::nullopt);
    showLimit(*axisMax_, shown.axis ? std::optional(shown.axis->max) : std::nullopt);
}

Result<PenConfig> PenDialog::typedPen() const {
    std::optional<double> min;
    std::optional<double> max;
    return readLimit(*axisMin_, min)
        .and_then([&] { return readLimit(*axisMax_, max); })
        .and_then([&]() -> Result<PenConfig> {
            if (min.has_value() != max.has_value()) {
                return fail(errc::kBadAxisRange);
            }
            return PenConfig{chosenDevice(),
                             {},
                             Millis(periods_->currentData().toInt()),
                             axis_->currentIndex() == 1,
                             min && max ? std::optional(AxisRange{*min, *max}) : std::nullopt};
        });
}

Status PenDialog::commit() {
    Recorder& recorder = view_.recorder();
    TrendSettings settings = recorder.settings();
    const int page = std::min(pages_->currentIndex(), static_cast<int>(settings.pages.size()));
    const auto points = chosenPoints();
    auto pen = points.and_then([this](const Points&) { return typedPen(); });
    AlarmLimits limits;
    const auto forEachPoint = [&](const std::function<Status()>& action) {
        Status status;
        for (auto point = points->begin(); status && point != points->end(); ++point) {
            pen->point = (*point)->name;
            status = action();
        }
        return status;
    };
    const auto putPen = [&] { return settings.pages[page].put(*pen); };
    const auto putLimits = [&] {
        return recorder.plant().part<PlantAlarms>().setLimits(pen->device, pen->point, limits);
    };
    const EditStep step(recorder.plant(), tr("edit a pen"));
    return pen.and_then([&](const PenConfig&) { return readLimit(*low_, limits.low); })
        .and_then([&] { return readLimit(*high_, limits.high); })
        .and_then([&] {
            return page < std::ssize(settings.pages)
                       ? Status()
                       : recorder.checkPageName(newPage_->text(), -1).map([&](const std::string& name) {
                             settings.pages.push_back({name});
                         });
        })
        .and_then([&] { return forEachPoint(putPen); })
        .and_then([&] { return limitsEdited_ && low_->isEnabled() ? forEachPoint(putLimits) : Status(); })
        .and_then([&] { return recorder.setSettings(settings); })
        .map([&] { view_.showPage(page); });
}

}  // namespace panelside
