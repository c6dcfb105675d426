#pragma once

#include <QWidget>

#include "core/import/register_list.h"

class QComboBox;
class QSpinBox;

namespace panelside::import {

/// Shows how a list was read, and lets the engineer correct it.
class ReadingForm : public QWidget {
    Q_OBJECT

public:
    ReadingForm();

    /// An empty encoding stands for a workbook or pasted text, which has none.
    void showReading(const std::string& encoding, const RegisterList& list);

signals:
    void encodingChosen(const std::string& encoding);
    void separatorChosen(char separator);
    void headerLineChosen(int line);
    void addressesChosen(const panelside::import::Addressing& addressing);

private:
    QComboBox* encoding_;
    QComboBox* separator_;
    QSpinBox* headerLine_;
    QComboBox* addresses_;
    QComboBox* table_;
};

}  // namespace panelside::import
