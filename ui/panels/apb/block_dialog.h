#pragma once

#include <QDialog>

#include "core/devices/apb/blocks.h"

class QComboBox;
class QFormLayout;
class QLineEdit;
class QSpinBox;
class QTableWidget;

namespace panelside {
class Banner;
class LiveDevice;
}  // namespace panelside

namespace panelside::apb {

/// Adds blocks to the project, or changes what it says of one. The PLC is not touched.
class BlockDialog : public QDialog {
    Q_OBJECT

public:
    static BlockDialog* add(QWidget* parent, LiveDevice& device, BlockType type = BlockType::OnDelay);
    static BlockDialog* edit(QWidget* parent, LiveDevice& device, const Block& block);

    void accept() override;

signals:
    void stored(int firstBlock);

private:
    BlockDialog(QWidget* parent, LiveDevice& device, const Block& block, bool isNew);
    void fillTerms(int block);
    void showGenericRows();
    Status putTerms(DeviceConfig& config, int block) const;
    Result<int> store();

    LiveDevice& device_;
    bool isNew_;
    QFormLayout* form_;
    QLineEdit* numbers_;
    QComboBox* type_;
    QLineEdit* label_;
    QSpinBox* parameterCount_;
    /// A generic block's names, units and scales: a row for each parameter, then the running value.
    QTableWidget* terms_;
    Banner* problem_;
};

/// Edits that were typed in a block's old terms would mean something else in its new ones.
void unstageBlock(LiveDevice& device, int block);

}  // namespace panelside::apb
