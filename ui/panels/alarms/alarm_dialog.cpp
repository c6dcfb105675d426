#include "ui/panels/alarms/alarm_dialog.h"

#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QRegularExpression>
#include <QSpinBox>

#include "core/alarms/errors.h"
#include "core/fleet/device_kind.h"
#include "core/shifts/counters.h"
#include "ui/session/alarms/plant_alarms.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/text/alarms/alarm_text.h"
#include "ui/text/display.h"
#include "ui/text/point_names.h"
#include "ui/widgets/controls.h"

namespace panelside {
namespace {

Result<double> typedAlarmNumber(const QString& text) {
    const Point any{.type = ValueType::F64};
    const auto value = parseValue(any, text.toStdString());
    const auto number = value ? valueNumber(any, *value) : std::nullopt;
    if (!number || !std::isfinite(*number)) {
        return fail(errc::kBadAlarmNumber, {{"text", text.toStdString()}});
    }
    return *number;
}

/// A listed point, or the name that was typed.
std::string chosenAlarmPoint(const QComboBox& box) {
    const int index = box.findText(box.currentText());
    return (index < 0 ? box.currentText().trimmed() : box.itemData(index).toString()).toStdString();
}

void chooseAlarmPoint(QComboBox& box, const std::string& name) {
    int index = box.findData(qs(name), Qt::UserRole, Qt::MatchFixedString);
    // A catalog does not list the points that it makes on request, such as a robot's counters.
    if (const QString title = PointNames::fromName(name); index < 0 && title != qs(name)) {
        box.addItem(title, qs(name));
        index = box.count() - 1;
    }
    box.setCurrentIndex(index);
    box.setEditText(index < 0 ? qs(name) : box.itemText(index));
}

/// With the counters that the device has been seen to have.
Points alarmablePoints(const LiveDevice& device) {
    Points points = device.catalog().points();
    const Reading* list = device.reading("counters");
    for (const std::string& name :
         list != nullptr && list->good() ? listedCounters(*list) : std::vector<std::string>()) {
        const PointPtr counter = device.catalog().find(name).value_or(nullptr);
        if (counter && std::ranges::find(points, counter) == points.end()) {
            points.push_back(counter);
        }
    }
    return points;
}

}  // namespace

AlarmDialog::AlarmDialog(PlantAlarms& alarms, AlarmRule rule, const std::vector<int>& devices,
                         QWidget* parent, Purpose purpose)
    : FormDialog("alarmDialog", purpose == Purpose::Add ? tr("Add an alarm") : tr("Edit the alarm"), parent),
      alarms_(alarms),
      rule_(std::move(rule)),
      form_(findChild<QFormLayout*>()) {
    if (rule_.key.kind != AlarmKind::RecordingFailed) {
        addDeviceList(devices);
    }
    addFields();
    showRule(purpose);
    connect(kind_, &QComboBox::currentIndexChanged, this, &AlarmDialog::followKind);
    connect(point_, &QComboBox::currentTextChanged, this, &AlarmDialog::followKind);
    connect(&alarms.plant(), &Plant::aboutToReplace, this, &QDialog::reject);
    ask(tr("Set"), [this] { return commit(); });
}

void AlarmDialog::addDeviceList(const std::vector<int>& ticked) {
    devices_ = add<QListWidget>("devices", tr("Devices"));
    devices_->setFixedHeight(6 * fontMetrics().height() + 20);
    const std::vector<LiveDevice*> all = alarms_.plant().devices();
    for (const LiveDevice* device : all) {
        auto* item = new QListWidgetItem(device->name(), devices_);
        item->setData(Qt::UserRole, device->id());
        const bool isTicked = all.size() == 1 || std::ranges::count(ticked, device->id()) > 0;
        item->setCheckState(isTicked ? Qt::Checked : Qt::Unchecked);
    }
    form_->addRow(QString(),
                  makeButton("sameType", tr("Tick all of the same &type"), this, [this] { tickSameType(); }));
    connect(devices_, &QListWidget::itemChanged, this, &AlarmDialog::listPoints);
}

void AlarmDialog::addFields() {
    kind_ = add<QComboBox>("kind", tr("Kind"));
    const AlarmKind last = std::max(rule_.key.kind, AlarmKind::Offline);
    for (int index = 0; index <= static_cast<int>(last); ++index) {
        kind_->addItem(AlarmText::kind(static_cast<AlarmKind>(index)));
    }
    point_ = add<QComboBox>("point", tr("Point"));
    reference_ = add<QComboBox>("reference", tr("Compared with"));
    for (QComboBox* box : {point_, reference_}) {
        box->setEditable(true);
        box->setInsertPolicy(QComboBox::NoInsert);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    }
    limit_ = add<QLineEdit>("limit", tr("Limit"));
    sense_ = add<QComboBox>("sense", tr("Raised when"));
    sense_->addItems({tr("It is one of these"), tr("It is none of these")});
    codes_ = add<QLineEdit>("codes", tr("Values"));
    codes_->setPlaceholderText(tr("1 for a bit that is on, or codes such as 3, 7"));
    deadband_ = add<QLineEdit>("deadband", tr("Deadband"));
    deadband_->setToolTip(tr("How far inside the limit the value must be before the alarm clears."));
    delay_ = add<QDoubleSpinBox>("delay", tr("Delay (s)"));
    delay_->setRange(0, std::chrono::duration<double>(kLongestAlarmDelay).count());
    delay_->setDecimals(1);
    delay_->setToolTip(tr("How long the condition must last before the alarm is raised."));
    priority_ = add<QComboBox>("priority", tr("Priority"));
    for (const AlarmPriority priority : {AlarmPriority::Low, AlarmPriority::Medium, AlarmPriority::High}) {
        priority_->addItem(AlarmText::priority(priority));
    }
    level_ = add<QSpinBox>("level", tr("Level"));
    level_->setRange(1, kMostAlarmLevels);
    message_ = add<QLineEdit>("message", tr("Message"));
    message_->setPlaceholderText(tr("Optional: shown in place of the condition"));
    message_->setMaxLength(200);
    if (devices_ != nullptr) {
        addText(tr(
            "This replaces the alarm of the same kind and point on each ticked device. For a second one, such as high-high, raise the level."));
    }
}

void AlarmDialog::showRule(Purpose purpose) {
    const bool isNew = purpose == Purpose::Add;
    kind_->setCurrentIndex(static_cast<int>(rule_.key.kind));
    chooseAlarmPoint(*point_, rule_.key.point);
    chooseAlarmPoint(*reference_, rule_.reference);
    limit_->setText(isNew ? QString() : qs(limitText(rule_.limit)));
    sense_->setCurrentIndex(rule_.isInverted ? 1 : 0);
    codes_->setText(AlarmText::codes(rule_));
    deadband_->setText(qs(limitText(rule_.deadband)));
    delay_->setValue(std::chrono::duration<double>(rule_.delay).count());
    priority_->setCurrentIndex(static_cast<int>(rule_.priority));
    level_->setValue(rule_.key.level);
    message_->setText(localized(rule_.message));
    for (QWidget* fixed : QWidgetList{kind_, point_, level_}) {
        fixed->setEnabled(isNew);
    }
    listPoints();
    followKind();
}

std::vector<LiveDevice*> AlarmDialog::tickedDevices() const {
    std::vector<LiveDevice*> ticked;
    for (int row = 0; devices_ != nullptr && row < devices_->count(); ++row) {
        LiveDevice* device = alarms_.plant().device(devices_->item(row)->data(Qt::UserRole).toInt());
        if (device != nullptr && devices_->item(row)->checkState() == Qt::Checked) {
            ticked.push_back(device);
        }
    }
    return ticked;
}

/// With none ticked, it ticks them all.
void AlarmDialog::tickSameType() {
    const std::vector<LiveDevice*> ticked = tickedDevices();
    for (int row = 0; row < devices_->count(); ++row) {
        const LiveDevice* device = alarms_.plant().device(devices_->item(row)->data(Qt::UserRole).toInt());
        const auto isAlike = [device](const LiveDevice* other) {
            return device != nullptr && kindOf(other->catalog()) == kindOf(device->catalog());
        };
        if (ticked.empty() || std::ranges::any_of(ticked, isAlike)) {
            devices_->item(row)->setCheckState(Qt::Checked);
        }
    }
}

void AlarmDialog::listPoints() {
    const std::vector<LiveDevice*> ticked = tickedDevices();
    if (ticked.empty() || std::exchange(listed_, ticked.front()->id()) == ticked.front()->id()) {
        return;
    }
    for (QComboBox* box : {point_, reference_}) {
        const QSignalBlocker quiet(box);
        const std::string chosen = chosenAlarmPoint(*box);
        box->clear();
        for (const PointPtr& point : alarmablePoints(*ticked.front())) {
            if (canCarryAlarm(*point) && !point->clearsOnRead) {
                box->addItem(Display::title(*point), qs(point->name));
            }
        }
        chooseAlarmPoint(*box, chosen);
    }
    followKind();
}

AlarmKind AlarmDialog::kind() const {
    return static_cast<AlarmKind>(kind_->currentIndex());
}

void AlarmDialog::followKind() {
    const AlarmKind chosen = kind();
    form_->setRowVisible(point_, judgesValue(chosen) || chosen == AlarmKind::NoValue);
    form_->setRowVisible(reference_, hasReference(chosen));
    form_->setRowVisible(limit_, hasLimit(chosen));
    form_->setRowVisible(deadband_, hasLimit(chosen));
    form_->setRowVisible(sense_, chosen == AlarmKind::Code);
    form_->setRowVisible(codes_, chosen == AlarmKind::Code);
    form_->setRowVisible(level_, judgesValue(chosen));
    point_->lineEdit()->setPlaceholderText(chosen == AlarmKind::NearTarget
                                               ? tr("A counter: pick one, or right-click it on its tab")
                                               : QString());

    const LiveDevice* device = alarms_.plant().device(listed_);
    const std::string name = chosenAlarmPoint(*point_);
    const PointPtr point = device != nullptr ? device->catalog().find(name).value_or(nullptr) : nullptr;
    const auto label = [&](QWidget* field, const QString& title) {
        auto* text = static_cast<QLabel*>(form_->labelForField(field));
        text->setTextFormat(Qt::PlainText);
        text->setText(point && !point->unit.empty() ? QString("%1 (%2)").arg(title, qs(point->unit)) : title);
    };
    label(limit_, hasReference(chosen) ? tr("Distance") : tr("Limit"));
    label(deadband_, tr("Deadband"));
    if (point && hasReference(chosen) && point_->isEnabled()) {
        const std::string usual = chosen == AlarmKind::Deviation
                                      ? "SV"
                                      : qs(point->name).replace(".current", ".target").toStdString();
        if (usual != point->name && device->catalog().find(usual)) {
            chooseAlarmPoint(*reference_, usual);
        }
    }
}

Result<std::vector<std::int64_t>> AlarmDialog::typedCodes(const Point& point) const {
    static const QRegularExpression separator("[,;，；、]");
    constexpr double largestExact = 9e15;
    std::vector<std::int64_t> codes;
    for (const QString& text : codes_->text().split(separator)) {
        const auto value = parseValue(point, text.trimmed().toStdString());
        const auto number = value ? valueNumber(point, *value) : std::nullopt;
        if (!number || std::trunc(*number) != *number || std::abs(*number) > largestExact) {
            return fail(errc::kBadAlarmCode, {{"text", text.trimmed().toStdString()}});
        }
        codes.push_back(static_cast<std::int64_t>(*number));
    }
    return codes;
}

Result<AlarmRule> AlarmDialog::typedRule(const LiveDevice* device) const {
    const AlarmKind chosen = kind();
    const bool hasPoint = judgesValue(chosen) || chosen == AlarmKind::NoValue;
    const QString message = message_->text().trimmed();
    AlarmRule rule{
        .key = {device != nullptr ? device->id() : 0, hasPoint ? chosenAlarmPoint(*point_) : "", chosen,
                judgesValue(chosen) ? level_->value() : 1},
        .priority = static_cast<AlarmPriority>(priority_->currentIndex()),
        .reference = hasReference(chosen) ? chosenAlarmPoint(*reference_) : "",
        .delay = Millis(std::llround(delay_->value() * 1000)),
        .isEnabled = rule_.isEnabled,
        // A profile's message keeps its other language.
        .message = message == localized(rule_.message) ? rule_.message : Text::plain(message.toStdString())};
    if (hasLimit(chosen)) {
        const auto limit = typedAlarmNumber(limit_->text());
        const auto deadband =
            deadband_->text().trimmed().isEmpty() ? 0.0 : typedAlarmNumber(deadband_->text());
        if (!limit || !deadband) {
            return fail(limit ? deadband.error() : limit.error());
        }
        rule.limit = *limit;
        rule.deadband = *deadband;
    }
    // A point that is missing is refused by name when the rule is set.
    const PointPtr point =
        device != nullptr ? device->catalog().find(rule.key.point).value_or(nullptr) : nullptr;
    if (chosen != AlarmKind::Code || !point) {
        return rule;
    }
    return typedCodes(*point).map([&](std::vector<std::int64_t> codes) {
        rule.codes = std::move(codes);
        rule.isInverted = sense_->currentIndex() == 1;
        return rule;
    });
}

Status AlarmDialog::commit() {
    const std::vector<LiveDevice*> devices =
        devices_ != nullptr ? tickedDevices() : std::vector<LiveDevice*>{nullptr};
    std::vector<AlarmRule> rules;
    for (const LiveDevice* device : devices) {
        const auto rule = typedRule(device);
        if (!rule) {
            return fail(rule.error());
        }
        rules.push_back(*rule);
    }
    return rules.empty() ? fail(errc::kAlarmNeedsDevice) : alarms_.changeRules(rules);
}

}  // namespace panelside
