#pragma once

#include <QDialog>

#include "ui/session/import/list_session.h"

class QSpinBox;

namespace panelside {
class Banner;
class LinkForm;
}  // namespace panelside

namespace panelside::import {

/// Asks where the device is, so that it can be read before it is added. It deletes itself when closed.
class PlaceDialog : public QDialog {
    Q_OBJECT

public:
    PlaceDialog(QWidget* parent, Plant& plant, const std::optional<DevicePlace>& known);

    void accept() override;

signals:
    void chosen(const panelside::import::DevicePlace& place);

private:
    LinkForm* link_ = nullptr;
    QSpinBox* unit_;
    Banner* problem_;
};

}  // namespace panelside::import
