#pragma once

#include <QDialog>

class QComboBox;
class QPlainTextEdit;

namespace panelside {

class Catalog;
class Plant;
struct PastedFrame;

/// Explains pasted frames in the terms of a device of the project, or of a device type. It sends nothing.
class DecodeDialog : public QDialog {
    Q_OBJECT

public:
    DecodeDialog(Plant& plant, QWidget* parent);

private:
    void decode();
    static QString origin(const PastedFrame& pasted);

    /// One for each entry of the list.
    std::vector<std::shared_ptr<const Catalog>> catalogs_;
    QComboBox* terms_;
    QPlainTextEdit* input_;
    QPlainTextEdit* output_;
};

}  // namespace panelside
