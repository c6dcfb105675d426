#pragma once

#include <QDialog>

#include "core/drivers/device_config.h"
#include "core/profiles/profile.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QScrollArea;
class QSpinBox;

namespace panelside {

class Banner;
class LinkForm;
class Plant;

/// Adds or edits a device. It needs a type and a port or address; the rest comes from the manual.
class DeviceDialog : public QDialog {
    Q_OBJECT

public:
    /// Open it without waiting; it deletes itself when closed. `draft` and `link` fill it in beforehand,
    /// and a draft with its own profile adds that type to the list. With neither, it offers the type and link
    /// of the device that was added last, and the next free unit.
    static DeviceDialog* add(QWidget* parent, Plant& plant, std::optional<DeviceConfig> draft = {},
                             std::optional<LinkConfig> link = {});
    static DeviceDialog* edit(QWidget* parent, Plant& plant, int deviceId);

    void accept() override;

signals:
    void stored(int deviceId);

private:
    struct TypeChoice {
        ProfilePtr profile;
        /// Empty for a built-in type.
        OwnProfile own;
    };

    DeviceDialog(QWidget* parent, Plant& plant, DeviceConfig device, std::optional<LinkConfig> link);
    void listTypes();
    void listTypesInFolder();
    void addType(const TypeChoice& choice);
    void showType();
    QString lossText() const;
    void store();
    void put(const DeviceConfig& device);
    void showLineDefaults();
    void showSharing();
    const LinkConfig* sharedLink() const;

    Plant& plant_;
    DeviceConfig device_;
    bool hasOwnLink_;
    /// The unit follows the link until the user sets it.
    bool offersUnit_ = false;
    std::vector<TypeChoice> types_;

    QComboBox* type_;
    QLineEdit* name_;
    QSpinBox* unit_;
    LinkForm* link_;
    QLabel* sharing_;
    QScrollArea* settings_;
    Banner* loss_;
    Banner* problem_;
};

}  // namespace panelside
