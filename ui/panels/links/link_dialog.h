#pragma once

#include <QDialog>

namespace panelside {

class Banner;
class LinkForm;
class Plant;

/// Edits a link once for all the devices on it. It deletes itself when closed.
class LinkDialog : public QDialog {
    Q_OBJECT

public:
    LinkDialog(QWidget* parent, Plant& plant, int linkId);

    void accept() override;

private:
    Plant& plant_;
    LinkForm* form_;
    Banner* problem_;
};

}  // namespace panelside
