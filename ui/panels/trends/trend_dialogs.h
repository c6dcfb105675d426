#pragma once

#include <QCoreApplication>
#include <functional>

#include "core/trends/samples.h"

class QToolButton;
class QWidget;

namespace panelside {

class TrendView;

QToolButton* trendButton(const char* name, const QString& text, QWidget* parent);

/// The small questions of the Trends page. None of them blocks.
class TrendDialogs {
    Q_DECLARE_TR_FUNCTIONS(TrendDialogs)

public:
    static void askForRange(QWidget* parent, TrendView& view);
    static void addNote(QWidget* parent, TrendView& view, UtcTime time);
    static void addPage(QWidget* parent, TrendView& view);
    static void renamePage(QWidget* parent, TrendView& view);
    static void removePage(QWidget* parent, TrendView& view);
    static void setRetention(QWidget* parent, TrendView& view);
};

}  // namespace panelside
