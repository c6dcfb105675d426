#include "ui/panels/runs/criteria_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QRegularExpression>

#include "core/runs/errors.h"
#include "ui/panels/runs/run_dialogs.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/runs/plant_runs.h"
#include "ui/session/trends/recorder.h"
#include "ui/text/display.h"

namespace panelside {
namespace {

void showCriterion(QLineEdit& field, std::optional<double> number) {
    field.setText(number ? QString::number(*number, 'g', 10) : QString());
}

/// With raw points, which a catalog does not list, if a pen or the setup names them.
Points pointsForRuns(const LiveDevice& device, const RunSetup& setup) {
    std::vector<std::string> names{setup.measurement, setup.setpoint, setup.running};
    for (const auto& [key, period] : device.plant().part<Recorder>().settings().periods()) {
        if (key.device == device.id()) {
            names.push_back(key.point);
        }
    }
    Points points = device.catalog().points();
    for (const std::string& name : names) {
        const PointPtr point = device.catalog().find(name).value_or(nullptr);
        if (point &&
            std::ranges::none_of(points, [&](const PointPtr& one) { return one->name == point->name; })) {
            points.push_back(point);
        }
    }
    std::erase_if(points, [](const PointPtr& point) { return !isTrendable(*point); });
    return points;
}

}  // namespace

CriteriaDialog::CriteriaDialog(PlantRuns& runs, const Run* selected, QWidget* parent)
    : FormDialog("criteriaDialog", tr("Criteria for runs"), parent),
      runs_(runs),
      selected_(selected != nullptr ? std::optional(*selected) : std::nullopt),
      device_(RunDialogs::addDeviceField(*this, runs, selected != nullptr ? selected->device : 0)),
      measurement_(add<QComboBox>("runMeasurement", tr("Measurement"))),
      setpoint_(add<QComboBox>("runSetpoint", tr("Setpoint"))),
      running_(add<QComboBox>("runSignal", tr("A run lasts while this is not zero"))),
      low_(addNumber("bandFrom", tr("Band from"))),
      high_(addNumber("bandTo", tr("Band to"))),
      soak_(addNumber("leastSoak", tr("Least soak, in minutes"))),
      ceiling_(addNumber("ceiling", tr("Highest value allowed"), tr("No limit"))),
      rise_(addNumber("mostRise", tr("Fastest rise in a minute"), tr("No limit"))),
      fall_(addNumber("mostFall", tr("Fastest fall in a minute"), tr("No limit"))),
      overlooked_(addNumber("overlookedGap", tr("Overlook gaps up to, in seconds"), tr("None"))) {
    setMinimumWidth(540);
    addText(tr(
        "Values are in the measurement's unit. A busy line, or opening and closing the window, leaves gaps of a few "
        "seconds; what happens in an overlooked gap is not seen. Earlier runs keep their criteria."));
    judgeSelected_ = add<QCheckBox>("judgeSelected", {});
    if (selected_) {
        judgeSelected_->setText(tr("Judge run %1 by these too").arg(selected_->number));
        judgeSelected_->setChecked(!selected_->end || !selected_->criteria);
    }
    connect(device_, &QComboBox::currentIndexChanged, this, &CriteriaDialog::showDevice);
    connect(measurement_, &QComboBox::currentIndexChanged, this, &CriteriaDialog::offerSelectedRun);
    showDevice();
    offerSelectedRun();
    ask(tr("Apply"), [this] { return commit(); });
}

QLineEdit* CriteriaDialog::addNumber(const char* name, const QString& label, const QString& placeholder) {
    auto* field = add<QLineEdit>(name, label);
    field->setMaxLength(20);
    field->setPlaceholderText(placeholder);
    return field;
}

void CriteriaDialog::showDevice() {
    const LiveDevice* device = runs_.plant().device(device_->currentData().toInt());
    if (device == nullptr) {
        return;
    }
    const RunSetup setup = runs_.setupOf(device->id());
    const Points points = pointsForRuns(*device, setup);
    for (const auto& [list, chosen] :
         {std::pair(measurement_, setup.measurement), std::pair(setpoint_, setup.setpoint),
          std::pair(running_, setup.running)}) {
        list->clear();
        list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        list->addItem(list == running_ ? tr("None: by hand only") : tr("None"), QString());
        for (const PointPtr& point : points) {
            if (list == running_ || point->type != ValueType::Bit) {
                list->addItem(Display::title(*point), qs(point->name));
            }
        }
        list->setCurrentIndex(std::max(list->findData(qs(chosen), Qt::UserRole, Qt::MatchFixedString), 0));
    }
    const RunCriteria criteria = setup.criteria.value_or(RunCriteria());
    const auto ifSet = [](bool isSet, double number) { return isSet ? std::optional(number) : std::nullopt; };
    const double overlooked = std::chrono::duration<double>(criteria.overlookedGap).count();
    showCriterion(*low_, ifSet(setup.criteria.has_value(), criteria.low));
    showCriterion(*high_, ifSet(setup.criteria.has_value(), criteria.high));
    showCriterion(*soak_, ifSet(setup.criteria.has_value(),
                                std::chrono::duration<double>(criteria.leastSoak).count() / 60));
    showCriterion(*ceiling_, criteria.ceiling);
    showCriterion(*rise_, criteria.mostRise);
    showCriterion(*fall_, criteria.mostFall);
    showCriterion(*overlooked_, ifSet(overlooked > 0, overlooked));
}

void CriteriaDialog::offerSelectedRun() {
    setRowShown(judgeSelected_,
                selected_ && selected_->device == device_->currentData().toInt() &&
                    sameName(selected_->measurement, measurement_->currentData().toString().toStdString()));
}

Result<std::optional<RunCriteria>> CriteriaDialog::typedCriteria() const {
    const std::initializer_list<const QLineEdit*> fields{low_,  high_, soak_,      ceiling_,
                                                         rise_, fall_, overlooked_};
    if (std::ranges::all_of(fields,
                            [](const QLineEdit* field) { return field->text().trimmed().isEmpty(); })) {
        return std::nullopt;
    }
    std::map<const QLineEdit*, std::optional<double>> numbers;
    for (const QLineEdit* field : fields) {
        // "1,200" is left to be refused, unless the comma is this computer's decimal mark.
        static const QRegularExpression decimalComma(R"(,(?!\d{3}$))");
        QString typed = qs(normalizeTyped(field->text().toStdString()));
        const std::string text =
            typed.replace(QLocale::system().decimalPoint(), ".").replace(decimalComma, ".").toStdString();
        if (const auto number = Decimal::parse(text)) {
            numbers[field] = number->toDouble();
        } else if (field == low_ || field == high_ || field == soak_ || !text.empty()) {
            return fail(text.empty() ? errc::kCriterionMissing : errc::kCriterionNoNumber,
                        {{"field", field->accessibleName().toStdString()}, {"value", text}});
        }
    }
    const auto span = [&](const QLineEdit* field, double unit) {
        return Millis(std::llround(std::clamp(numbers[field].value_or(0) * unit, -1e15, 1e15)));
    };
    return RunCriteria{numbers[low_].value_or(0),
                       numbers[high_].value_or(0),
                       span(soak_, 60'000),
                       numbers[ceiling_],
                       numbers[rise_],
                       numbers[fall_],
                       span(overlooked_, 1000)};
}

Status CriteriaDialog::commit() {
    const int device = device_->currentData().toInt();
    const auto pointIn = [](const QComboBox* list) { return list->currentData().toString().toStdString(); };
    const auto criteria = typedCriteria();
    if (!criteria) {
        return fail(criteria.error());
    }
    if (pointIn(measurement_).empty() && (*criteria || !pointIn(running_).empty())) {
        return fail(errc::kCriterionMissing, {{"field", measurement_->accessibleName().toStdString()}});
    }
    const RunSetup setup{pointIn(measurement_), pointIn(setpoint_), pointIn(running_), *criteria,
                         runs_.setupOf(device).reference};
    return runs_.setSetup(device, setup).and_then([&] {
        return selected_ && judgeSelected_->isVisible() && judgeSelected_->isChecked()
                   ? runs_.setCriteria(selected_->number, *criteria)
                   : Status();
    });
}

}  // namespace panelside
