#include <QDir>
#include <QMenu>
#include <QRegularExpression>
#include <QToolButton>

#include "ui/panels/runs/run_view.h"
#include "ui/panels/runs/runs_page.h"
#include "ui/panels/trends/trend_dialogs.h"
#include "ui/panels/workspace.h"
#include "ui/report/runs/run_pdf.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/runs/plant_runs.h"
#include "ui/session/runs/run_judge.h"
#include "ui/session/trends/recorder.h"
#include "ui/style/icons.h"
#include "ui/text/runs/run_text.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/prompts.h"

namespace panelside {

QToolButton* RunsPage::makeExportMenu() {
    QToolButton* button = trendButton("exportRuns", tr("E&xport"), this);
    button->setIcon(themedIcon("export"));
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    menu->addAction(tr("This run on one page (PDF)…"), this, &RunsPage::savePdf)->setObjectName("saveRunPdf");
    menu->addAction(tr("The list, for English or Chinese Excel (1.5)…"), this,
                    [this] { saveCsv(CsvDialect::Comma); })
        ->setObjectName("saveRunsCsv");
    menu->addAction(tr("The list, for European Excel (1,5)…"), this,
                    [this] { saveCsv(CsvDialect::Semicolon); })
        ->setObjectName("saveRunsEuropeanCsv");
    return button;
}

void RunsPage::savePdf() {
    const auto sheet = view_->sheet();
    if (!sheet) {
        message_->showMessage(Tone::Warning, tr("The samples are still being read. Try again in a moment."));
        return;
    }
    Plant& plant = workspace_.plant();
    saveAs(RunText::title(sheet->run), "pdf",
           runPdf(*sheet, plant.project(), plant.part<Recorder>().file().reader()));
}

void RunsPage::saveCsv(CsvDialect dialect) {
    std::vector<RunSheet> sheets;
    for (std::size_t row = listed_.size(); row-- > 0;) {
        const Run* run = runNumbered(runs_.runs(), listed_[row]);
        const Result<RunFigures>* figures = run != nullptr ? judge_.figuresOf(*run) : nullptr;
        if (figures == nullptr) {
            message_->showMessage(Tone::Warning,
                                  tr("The samples are still being read. Try again in a moment."));
            return;
        }
        if (!*figures) {
            message_->showError(figures->error());
            return;
        }
        const LiveDevice* device = workspace_.plant().device(run->device);
        sheets.push_back(RunSheets::of(*run, device != nullptr ? &device->catalog() : nullptr));
        sheets.back().figures = **figures;
    }
    saveAs(tr("Runs") + QDate::currentDate().toString(" yyyy-MM-dd"), "csv",
           RunSheets::csv(sheets, CsvWriter(dialect)));
}

void RunsPage::saveAs(const QString& name, const QString& suffix, const Result<std::string>& content) {
    if (!content) {
        message_->showError(content.error());
        return;
    }
    // Batch numbers often hold a slash.
    static const QRegularExpression unfit(R"([\\/:*?"<>|]| · )");
    askSavePath(
        this, tr("Export runs"), QString("%1 (*.%2)").arg(suffix.toUpper(), suffix),
        QString(name).replace(unfit, " ") + '.' + suffix, [this, bytes = *content](const QString& path) {
            if (const Status saved = workspace_.plant().services().files->save(path.toStdString(), bytes);
                !saved) {
                message_->showError(saved.error());
            } else {
                message_->showMessage(Tone::Plain, tr("Saved as %1").arg(QDir::toNativeSeparators(path)));
            }
        });
}

}  // namespace panelside
