#include "ui/panels/dam/eeprom_panel.h"

#include <QComboBox>
#include <QFontDatabase>
#include <QPlainTextEdit>
#include <QVBoxLayout>

#include "core/devices/dam/dam_driver.h"
#include "ui/session/live_device.h"
#include "ui/text/display.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

namespace panelside::dam {
namespace {

QString hexDump(ByteView bytes) {
    constexpr std::size_t perLine = 16;
    QStringList lines;
    for (std::size_t at = 0; at < bytes.size(); at += perLine) {
        const ByteView part = bytes.subspan(at, std::min(perLine, bytes.size() - at));
        QString text;
        for (const std::uint8_t byte : part) {
            text += byte >= ' ' && byte <= '~' ? QChar(byte) : QChar('.');
        }
        lines += QString::number(at, 16).toUpper().rightJustified(4, '0') + "   " +
                 qs(toHex(part)).leftJustified(3 * perLine + 2) + text;
    }
    return lines.join('\n');
}

}  // namespace

EepromPanel::EepromPanel(LiveDevice& device)
    : device_(device),
      file_(named(new QComboBox, "file", tr("File"))),
      note_(new Banner("eepromNote")),
      hex_(named(new QPlainTextEdit, "hex", tr("Contents"))) {
    const QStringList contents = {tr("factory settings and version"), tr("network settings"),
                                  tr("power-on and safe values")};
    for (int file = 0; file < kFileCount; ++file) {
        file_->addItem(tr("File %1: %2").arg(file).arg(contents.value(file, tr("not documented"))));
    }
    connect(file_, &QComboBox::currentIndexChanged, this, &EepromPanel::readFile);
    hex_->setReadOnly(true);
    hex_->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    hex_->setTabChangesFocus(true);
    hex_->setLineWrapMode(QPlainTextEdit::NoWrap);
    hex_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));

    auto* row = new QHBoxLayout;
    row->addWidget(file_);
    row->addWidget(makeButton("readAgain", tr("Read again"), this, [this] { readFile(); }));
    row->addWidget(makeHint(tr("For viewing only.")), 1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(row);
    layout->addWidget(note_);
    layout->addWidget(hex_, 1);
    readFile();
}

void EepromPanel::readFile() {
    const int file = file_->currentIndex();
    hex_->clear();
    hex_->setPlaceholderText(tr("Reading…"));
    device_.read(
        this,
        [file](Driver& driver, const Progress&) {
            return driver.catalog().find(eepromName(file)).map([&](const PointPtr& point) {
                return driver.read(point);
            });
        },
        [this, file](const Result<Reading>& reading) {
            if (file == file_->currentIndex()) {
                showFile(reading);
            }
        });
}

void EepromPanel::showFile(const Result<Reading>& reading) {
    hex_->setPlaceholderText({});
    if (!reading || reading->error) {
        note_->showError(reading ? *reading->error : reading.error());
        return;
    }
    const Bytes bytes = toBytes(reading->raw);
    hex_->setPlainText(hexDump(bytes));
    note_->showMessage(
        Tone::Warning,
        bytes.size() == kFileBytes
            ? QString()
            : tr("Only the first %1 bytes are shown, since this module's way of numbering records could not be established.")
                  .arg(bytes.size()));
}

}  // namespace panelside::dam
