#include <QPlainTextEdit>
#include <QTemporaryDir>

#include "core/report/report_settings.h"
#include "tests/support/cli_run.h"
#include "tests/support/pdf_text.h"
#include "tests/support/registry.h"
#include "tests/ui/support/desk.h"
#include "ui/dialogs/review_dialog.h"
#include "ui/report/logo.h"
#include "ui/report/page_flow.h"

using namespace panelside;
using test::Desk;

class ReportPagesTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

private slots:
    /// Whatever stands above it, so wherever the page ends.
    void aHeadingStaysWithItsTableAndLaterPagesNameTheChapter() {
        const QString path = folder_.filePath("flow.pdf");
        {
            QPdfWriter writer(path);
            PageFlow flow(writer);
            flow.text(PageFlow::Style::Chapter, "Oven");
            for (int part = 0; part < 40; ++part) {
                flow.text(PageFlow::Style::Heading, QString("Heading%1.").arg(part));
                flow.lead("Lead");
                flow.leadPicture(
                    20 + part * 3, [](QPainter&, const QRectF&) {}, "Caption");
                flow.table({{"A"}, {"B"}},
                           std::vector(part % 7 + 1, PageFlow::Row{{QString("Row%1.").arg(part), "x"}}));
            }
            QVERIFY(flow.finish({}, [](int, int) { return QString(); }));
        }
        const QStringList pages = test::pdfPages(path);
        QVERIFY(pages.size() > 8);
        for (qsizetype page = 0; page < pages.size(); ++page) {
            QCOMPARE(pages[page].contains("Oven (continued)"), page > 0);
            for (int part = 0; part < 40; ++part) {
                QCOMPARE(pages[page].contains(QString("Heading%1.").arg(part)),
                         pages[page].contains(QString("Row%1.").arg(part)));
            }
        }
    }

    void theLogoAndRemarksAreKeptAndPrinted() {
        QImage picture(1500, 300, QImage::Format_RGB32);
        picture.fill(Qt::darkBlue);
        QVERIFY(picture.save(folder_.filePath("logo.png")));
        QFile other(folder_.filePath("other.png"));
        QVERIFY(other.open(QIODevice::WriteOnly) && other.write("text") == 4 && other.flush());
        Desk desk;
        desk.addSimulated({.type = "dam"});
        desk.trigger("report");
        desk.click("chooseLogo");
        desk.chooseFile(other.fileName());
        EVENTUALLY(desk.bannerText("status").contains("is no picture"));
        desk.click("chooseLogo");
        desk.chooseFile(folder_.filePath("logo.png"));
        desk.find("removeLogo");
        desk.find<QPlainTextEdit>("remarks").setPlainText("<i>First\n" + QString("kiln ").repeated(900) +
                                                          "last.");
        desk.click("save");
        desk.chooseFile(folder_.filePath("report.pdf"));
        EVENTUALLY(desk.isShown("open"));
        const QString text = test::pdfPages(folder_.filePath("report.pdf")).join(' ');
        QVERIFY(text.contains("Remarks <i>First kiln") && text.contains("last."));
        QCOMPARE(text.count("kiln"), 900);
        QFile pdf(folder_.filePath("report.pdf"));
        QVERIFY(pdf.open(QIODevice::ReadOnly) && pdf.readAll().contains("/Width 600"));
        QCOMPARE(logoImage(parseReportSettings(desk.plant.section(kReportSection))->logo).size(),
                 QSize(600, 120));
    }

    void theClockRecordHasBeforeAndAfterOnOnePage() {
        Desk desk;
        desk.addSimulated({.name = "Spare", .type = "slimline"});
        LiveDevice& plc = desk.addSimulated({.name = "Washer", .type = "apb"});
        desk.window.showPage("clocks");
        desk.click("saveClockRecord");
        EVENTUALLY(desk.bannerText("clockRecord").startsWith("No clock has been set"));
        ReviewDialog::review(&desk.window, plc, {{"clock", "2031-05-06T07:08:00"}});
        desk.writeReviewed();
        desk.click("saveClockRecord");
        desk.chooseFile(folder_.filePath("clocks.pdf"));
        EVENTUALLY(desk.isShown("openClockRecord"));
        const QStringList pages = test::pdfPages(folder_.filePath("clocks.pdf"));
        QCOMPARE(pages.size(), 1);
        QVERIFY2(pages[0].contains(QRegularExpression(R"(Washer 20\S+ \S+ 2031-05-06 07:08:\d\d)")),
                 qPrintable(pages[0]));
        QVERIFY(pages[0].contains("behind") && pages[0].contains("Not set"));

        const QString project = folder_.filePath("plant.panelside");
        VERIFY_OK(desk.plant.saveAs(project));
        QCOMPARE(test::runCli({"report", "--project", project, "--clocks", "--language", "en",
                               folder_.filePath("script.pdf")})
                     .status,
                 0);
        QVERIFY(test::pdfPages(folder_.filePath("script.pdf")).join(' ').contains("2031-05-06 07:08:"));
    }
};

PANELSIDE_TEST(ReportPagesTest)
#include "report_pages_test.moc"
