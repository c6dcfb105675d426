#pragma once

#include <QWidget>

#include "core/backups/backup.h"

class QComboBox;

namespace panelside {

class LiveDevice;
class Plant;

/// One side of a comparison: a device of the project, or a device in a backup file.
class SidePicker : public QWidget {
    Q_OBJECT

public:
    /// `title` has the mnemonic. The list is named `name`, and its button `name` + "File".
    SidePicker(Plant& plant, const QString& name, const QString& title);

    /// Null unless a live device is chosen.
    LiveDevice* device() const;
    /// Null unless a backup is chosen.
    const DeviceBackup* saved() const;
    /// Null while nothing is chosen.
    const Catalog* catalog() const;

    void chooseDevice(int id);
    /// Lists the file's devices, and chooses the one that fits the other side.
    void openFile(const QString& path);
    void setOtherSide(const SidePicker* other) { other_ = other; }

signals:
    void changed();
    /// Nothing is chosen then, lest the earlier choice be taken for the file.
    void refused(const panelside::Error& error);

private:
    Plant& plant_;
    QComboBox* box_;
    const SidePicker* other_ = nullptr;
    std::vector<DeviceBackup> saved_;
};

}  // namespace panelside
