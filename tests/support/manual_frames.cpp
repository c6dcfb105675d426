#include "tests/support/manual_frames.h"

#include <QFile>
#include <stdexcept>

#include "core/base/strings.h"
#include "tests/support/registry.h"

namespace panelside::test {

modbus::Pdu ManualFrame::pduOf(const Bytes& frame) const {
    if (frame.empty() || framing == "pdu") {
        return frame;
    }
    return framing == "tcp" ? Bytes(frame.begin() + 7, frame.end())
                            : Bytes(frame.begin() + 1, frame.end() - 2);
}

std::vector<ManualFrame> manualFrames(std::string_view device) {
    QFile file(sourcePath("data/frames.tsv"));
    if (!file.open(QIODevice::ReadOnly | QIODevice::Text)) {
        throw std::runtime_error("cannot open frames.tsv");
    }
    file.readLine();
    std::vector<ManualFrame> frames;
    while (!file.atEnd()) {
        const std::string line = file.readLine().toStdString();
        const auto cells = split(line, '\t');
        if (cells.size() >= 5 && (device.empty() || cells[0] == device)) {
            frames.push_back({std::string(cells[1]), std::string(cells[2]), fromHex(cells[3]).value(),
                              fromHex(cells[4]).value()});
        }
    }
    return frames;
}

ManualFrame manualFrame(std::string_view device, std::string_view what) {
    for (const ManualFrame& frame : manualFrames(device)) {
        if (frame.what.starts_with(what)) {
            return frame;
        }
    }
    throw std::runtime_error("no such row in frames.tsv: " + std::string(what));
}

}  // namespace panelside::test
