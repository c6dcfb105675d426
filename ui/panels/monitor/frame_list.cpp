#include "ui/panels/monitor/frame_list.h"

#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QDateTime>
#include <QFontDatabase>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QTableView>
#include <QThread>
#include <QVBoxLayout>

#include "core/monitor/pcap.h"
#include "ui/models/monitor/bus_monitor.h"
#include "ui/session/plant.h"
#include "ui/style/icons.h"
#include "ui/text/language.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/prompts.h"

namespace panelside {
namespace {

constexpr int kRefreshMs = 250;

QFont bytesFont(const QFont& like) {
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setPointSizeF(like.pointSizeF());
    return font;
}

class FrameDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        if (index.column() == TrafficText::Frame) {
            option->font = bytesFont(option->font);
        }
        if (index.data(TrafficModel::IsProblemRole).toBool()) {
            option->backgroundBrush = toneFill(Tone::Warning);
        }
    }
};

}  // namespace

FrameList::FrameList(Plant& plant)
    : plant_(plant),
      model_(plant.part<BusMonitor>().model()),
      links_(named(new QComboBox, "link-filter", tr("Link"))),
      search_(named(new QLineEdit, "frame-filter", tr("Filter"))),
      problemsOnly_(named(new QCheckBox(tr("Pro&blems only")), "problems-only", tr("Problems only"))),
      table_(new QTableView),
      detail_(named(new QPlainTextEdit, "frame-detail", tr("Selected frame"))),
      status_(new Banner("export-status")) {
    detail_->setReadOnly(true);
    detail_->setTabChangesFocus(true);
    detail_->setFixedHeight(4 * fontMetrics().lineSpacing() + 12);
    detail_->hide();
    status_->addButton("dismiss", tr("Close"), [this] { status_->clear(); });
    buildTable();

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(buildToolRow());
    layout->addWidget(status_);
    layout->addWidget(table_, 1);
    layout->addWidget(detail_);

    connect(&plant, &Plant::devicesChanged, this, &FrameList::listLinks);
    connect(&timer_, &QTimer::timeout, &model_, &TrafficModel::refresh);
    onVisibilityChange(this, [this](bool visible) {
        timer_.stop();
        if (visible) {
            timer_.start(kRefreshMs);
            model_.refresh();
        }
    });
}

QLayout* FrameList::buildToolRow() {
    search_->setPlaceholderText(tr("Filter by name, value or bytes"));
    search_->setClearButtonEnabled(true);
    links_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    auto* pause = makeButton(
        "pause", tr("&Pause"), this, [this] { model_.setPaused(!model_.isPaused()); }, themedIcon("pause"));
    pause->setCheckable(true);
    const auto showState = [this, pause] {
        search_->setText(model_.filter().text);
        problemsOnly_->setChecked(model_.filter().problemsOnly);
        pause->setChecked(model_.isPaused());
        listLinks();
    };
    showState();
    connect(&plant_, &Plant::replaced, this, showState);
    connect(links_, &QComboBox::activated, this, &FrameList::applyFilter);
    connect(search_, &QLineEdit::textEdited, this, &FrameList::applyFilter);
    connect(problemsOnly_, &QCheckBox::clicked, this, &FrameList::applyFilter);

    auto* exportButton = makeButton(
        "export", tr("E&xport"), this, [] {}, themedIcon("export"));
    auto* formats = new QMenu(exportButton);
    formats->addAction(tr("As &text…"), this, [this] { askToExport(Format::Text); })
        ->setObjectName("export-text");
    formats->addAction(tr("For &Wireshark (pcap)…"), this, [this] { askToExport(Format::Pcap); })
        ->setObjectName("export-pcap");
    exportButton->setMenu(formats);

    auto* row = new QHBoxLayout;
    row->addWidget(links_);
    row->addWidget(search_, 1);
    row->addWidget(problemsOnly_);
    row->addWidget(pause);
    row->addWidget(makeButton("clear", tr("C&lear"), this, [this] { plant_.part<BusMonitor>().clear(); }));
    row->addWidget(makeButton("copy", tr("&Copy"), this, [this] { copySelection(); }));
    row->addWidget(exportButton);
    return row;
}

void FrameList::buildTable() {
    styleTable(table_, "frames", tr("Frames"));
    table_->setModel(&model_);
    table_->setItemDelegate(new FrameDelegate(table_));
    table_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    table_->setVerticalScrollMode(QAbstractItemView::ScrollPerItem);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    table_->horizontalHeader()->setStretchLastSection(true);
    table_->horizontalHeader()->setHighlightSections(false);
    const char* samples[] = {"00:00:00.000", "Oven controller 1", "← Discarded", "1000 ms"};
    for (int column = 0; column < TrafficText::Frame; ++column) {
        table_->setColumnWidth(column, std::max(fontMetrics().horizontalAdvance(samples[column]) + 18,
                                                table_->horizontalHeader()->sectionSizeHint(column)));
    }
    table_->setColumnWidth(TrafficText::Frame,
                           QFontMetrics(bytesFont(font())).horizontalAdvance(QString(12 * 3 + 1, '0')));

    auto* copy = new QAction(tr("&Copy"), table_);
    copy->setShortcut(QKeySequence::Copy);
    copy->setShortcutContext(Qt::WidgetShortcut);
    connect(copy, &QAction::triggered, this, &FrameList::copySelection);
    table_->addAction(copy);
    table_->setContextMenuPolicy(Qt::ActionsContextMenu);

    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &FrameList::showCurrent);
    connect(&model_, &TrafficModel::modelReset, this, [this] {
        isAtEnd_ = true;
        showCurrent();
    });
    followEnd();
}

void FrameList::followEnd() {
    QScrollBar* bar = table_->verticalScrollBar();
    connect(bar, &QScrollBar::actionTriggered, this,
            [this, bar] { isAtEnd_ = bar->sliderPosition() == bar->maximum(); });
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this] { isAtEnd_ &= !table_->selectionModel()->hasSelection(); });
    connect(bar, &QScrollBar::rangeChanged, this, [this, bar] {
        if (isAtEnd_) {
            bar->setValue(bar->maximum());
        }
    });
    // Whoever reads older rows keeps them in view while the oldest drop out.
    connect(&model_, &TrafficModel::rowsRemoved, this, [this, bar](const QModelIndex&, int, int last) {
        if (!isAtEnd_) {
            bar->setValue(bar->value() - last - 1);
        }
    });
}

void FrameList::listLinks() {
    links_->clear();
    links_->addItem(tr("All links"), 0);
    for (const LinkConfig& link : plant_.project().links) {
        links_->addItem(qs(link.endpoint()), link.id);
    }
    const int chosen = links_->findData(model_.filter().linkId);
    links_->setCurrentIndex(std::max(0, chosen));
    if (chosen < 0) {
        applyFilter();
    }
}

void FrameList::applyFilter() {
    model_.setFilter(
        {links_->currentData().toInt(), problemsOnly_->isChecked(), search_->text().simplified()});
}

void FrameList::showCurrent() {
    const QItemSelection selection = table_->selectionModel()->selection();
    detail_->setVisible(!selection.isEmpty());
    if (!selection.isEmpty()) {
        const TrafficRecord& record = *model_.record(selection.back().top());
        detail_->setPlainText(model_.text().cell(record, TrafficText::Meaning) + '\n' +
                              model_.text().cell(record, TrafficText::Frame));
    }
}

void FrameList::copySelection() {
    std::vector<RecordPtr> records;
    for (const QItemSelectionRange& range : table_->selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            records.push_back(model_.record(row));
        }
    }
    if (records.empty()) {
        status_->showMessage(Tone::Muted, tr("Select the frames to copy first."));
        return;
    }
    std::sort(records.begin(), records.end(),
              [](const RecordPtr& a, const RecordPtr& b) { return a->number < b->number; });
    QGuiApplication::clipboard()->setText(model_.text().lines(records));
}

void FrameList::askToExport(Format format) {
    const bool isText = format == Format::Text;
    const QString name =
        QDateTime::currentDateTime().toString("'frames-'yyyyMMdd-HHmmss") + (isText ? ".txt" : ".pcap");
    askSavePath(this, tr("Export frames"), isText ? tr("Text files (*.txt)") : tr("Capture files (*.pcap)"),
                name, [this, format](const QString& path) { exportTo(path, format); });
}

void FrameList::exportTo(const QString& path, Format format) {
    const auto saved = std::make_shared<Status>();
    const int count = model_.rowCount();
    QThread* thread =
        QThread::create([saved, format, path = path.toStdString(), files = plant_.services().files,
                         records = model_.records(), text = model_.text()] {
            const QByteArray content = format == Format::Text ? text.lines(records).toUtf8()
                                                              : QByteArrayView(toPcap(records)).toByteArray();
            *saved = files->save(path, {content.data(), static_cast<std::size_t>(content.size())});
        });
    // The plant owns it, since a thread from create() is waited for when it is destroyed.
    thread->setParent(&plant_);
    connect(thread, &QThread::finished, thread, &QObject::deleteLater);
    connect(thread, &QThread::finished, this, [this, saved, path, count] {
        if (*saved) {
            status_->showMessage(Tone::Good, tr("Saved to %1. Rows: %2.").arg(path, QString::number(count)));
        } else {
            status_->showError(saved->error());
        }
    });
    status_->showMessage(Tone::Muted, tr("Saving…"));
    thread->start();
}

}  // namespace panelside
