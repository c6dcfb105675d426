#include "ui/panels/trends/trend_dialogs.h"

#include <QComboBox>
#include <QDir>
#include <QFileInfo>
#include <QLineEdit>
#include <QSpinBox>
#include <QToolButton>

#include "core/shifts/errors.h"
#include "core/trends/errors.h"
#include "ui/panels/trends/form_dialog.h"
#include "ui/plot/trends/trend_plot.h"
#include "ui/session/trends/trend_view.h"
#include "ui/text/trends/trend_text.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/moment_edit.h"

namespace panelside {
namespace {

QDateTimeEdit* addTimeField(FormDialog& dialog, const char* name, const QString& label, UtcTime time) {
    auto* field = dialog.add<MomentEdit>(name, label);
    field->setDisplayFormat("yyyy-MM-dd HH:mm:ss");
    field->offerCalendar();
    field->setMinimumDate({1971, 1, 1});
    field->setDateTime(localTimeOf(time));
    return field;
}

/// An untouched field keeps its instant, even in the hour that comes twice.
UtcTime timeInField(const QDateTimeEdit& field, UtcTime suggested) {
    return field.text() == localTimeOf(suggested).toString(field.displayFormat())
               ? suggested
               : utcTimeOf(field.dateTime());
}

QLineEdit* addNameField(FormDialog& dialog, const QString& label, const QString& name) {
    auto* field = dialog.add<QLineEdit>("name", label);
    field->setMaxLength(80);
    field->setText(name);
    field->selectAll();
    return field;
}

}  // namespace

QToolButton* trendButton(const char* name, const QString& text, QWidget* parent) {
    auto* button = new QToolButton(parent);
    button->setObjectName(name);
    button->setText(text);
    button->setAccessibleName(withoutMnemonic(text));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    return button;
}

void TrendDialogs::askForRange(QWidget* parent, TrendView& view) {
    const TimeRange shown = view.range();
    auto* dialog = new FormDialog("goToDateDialog", tr("Go to date"), parent);
    const QDateTimeEdit* start = addTimeField(*dialog, "start", tr("Start"), shown.from);
    const QDateTimeEdit* end = addTimeField(*dialog, "end", tr("End"), shown.to);
    dialog->ask(tr("Go"), [=, &view]() -> Status {
        const TimeRange typed{timeInField(*start, shown.from), timeInField(*end, shown.to)};
        const UtcTime now = systemClock().utcNow();
        if (typed.to <= typed.from || typed.from >= now) {
            return fail(typed.to <= typed.from ? errc::kEndNotAfterStart : errc::kPeriodNotBegun);
        }
        const UtcTime to = std::min(typed.to, now);
        if (to - typed.from > TrendPlot::kLongestSpan) {
            return fail(errc::kPeriodTooLong, {{"days", TrendPlot::kLongestSpan / std::chrono::days(1)}});
        }
        view.holdRange({std::min(typed.from, to - TrendPlot::kShortestSpan), to});
        return {};
    });
}

void TrendDialogs::addNote(QWidget* parent, TrendView& view, UtcTime time) {
    auto* dialog = new FormDialog("noteDialog", tr("Add note"), parent);
    auto* text = dialog->add<QLineEdit>("note", tr("Note"));
    text->setMaxLength(500);
    const QDateTimeEdit* field = addTimeField(*dialog, "time", tr("Time"), time);
    dialog->addText(tr("A note shows on every trend page, and stays in the history."));
    dialog->ask(tr("Add"), [=, &view]() -> Status {
        if (text->text().trimmed().isEmpty()) {
            return fail(errc::kEmptyNote);
        }
        view.recorder().addNote(timeInField(*field, time), text->text().trimmed());
        return {};
    });
}

void TrendDialogs::addPage(QWidget* parent, TrendView& view) {
    auto* dialog = new FormDialog("pageDialog", tr("New trend page"), parent);
    const QLineEdit* name = addNameField(*dialog, tr("Name"), {});
    dialog->ask(tr("Add"), [name, &view] {
        TrendSettings settings = view.recorder().settings();
        return view.recorder()
            .checkPageName(name->text(), -1)
            .and_then([&](const std::string& checked) {
                settings.pages.push_back({checked});
                return view.recorder().setSettings(settings);
            })
            .map([&] { view.showPage(static_cast<int>(settings.pages.size()) - 1); });
    });
}

void TrendDialogs::renamePage(QWidget* parent, TrendView& view) {
    auto* dialog = new FormDialog("pageDialog", tr("Rename trend page"), parent);
    const QLineEdit* name = addNameField(*dialog, tr("Name"), view.title());
    dialog->ask(tr("Rename"), [name, &view] {
        return view.recorder()
            .checkPageName(name->text(), view.pageIndex())
            .and_then([&](const std::string& checked) {
                TrendSettings settings = view.recorder().settings();
                settings.pages.at(view.pageIndex()).name = checked;
                return view.recorder().setSettings(settings);
            });
    });
}

void TrendDialogs::removePage(QWidget* parent, TrendView& view) {
    auto* dialog = new FormDialog("removePageDialog", tr("Remove trend page"), parent);
    dialog->addText(
        tr("Remove the page “%1”? Points that are on no other page are no longer recorded. Their history is kept, and shows again when they are added to a page.")
            .arg(view.title()));
    dialog->ask(
        tr("Remove"),
        [&view] {
            TrendSettings settings = view.recorder().settings();
            settings.pages.erase(settings.pages.begin() + view.pageIndex());
            return view.recorder().setSettings(settings);
        },
        FormDialog::Enter::Cancels);
}

void TrendDialogs::setRetention(QWidget* parent, TrendView& view) {
    const int kept = view.recorder().settings().keepDays;
    const QFileInfo file(view.recorder().file().path());
    auto* dialog = new FormDialog("retentionDialog", tr("Recorded history"), parent);
    auto* where =
        dialog->add<QLineEdit>("file", tr("File (%1 MB)").arg(double(file.size()) / 1e6, 0, 'f', 1));
    where->setText(QDir::toNativeSeparators(file.filePath()));
    where->setReadOnly(true);
    auto* rule = dialog->add<QComboBox>("rule", tr("Old samples"));
    rule->addItems({tr("Keep everything"), tr("Delete automatically")});
    auto* days = dialog->add<QSpinBox>("days", tr("Days to keep"));
    days->setRange(1, kMostKeptDays);
    days->setValue(kept > 0 ? kept : 90);
    days->setEnabled(false);
    QObject::connect(rule, &QComboBox::currentIndexChanged, days,
                     [days](int index) { days->setEnabled(index == 1); });
    rule->setCurrentIndex(kept > 0 ? 1 : 0);
    rule->setFocus();
    dialog->addText(tr(
        "Deleting starts at once, takes notes too, and cannot be undone. Only days on which something was recorded count. A point read every second takes about 0.2 MB a day."));
    dialog->addText(
        tr("The samples of a run are never deleted. To let them go, remove the run on the Runs page."));
    dialog->ask(tr("Apply"), [=, &view] {
        TrendSettings settings = view.recorder().settings();
        settings.keepDays = rule->currentIndex() == 1 ? days->value() : 0;
        return view.recorder().setSettings(settings);
    });
}

}  // namespace panelside
