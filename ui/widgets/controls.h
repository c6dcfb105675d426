#pragma once

#include <QLabel>
#include <QPushButton>
#include <functional>

#include "ui/style/theme.h"

class QTableView;

namespace panelside {

/// `action` runs on a click for as long as `context` lives. Enter never presses it unless it has the focus.
QPushButton* makeButton(const QString& name, const QString& title, QObject* context,
                        const std::function<void()>& action, const QIcon& icon = {});

/// Plain, wrapping and muted: for hints, and for what to do first in an empty panel.
QLabel* makeHint(const QString& text);
/// Plain and bold, in the window's font times `scale`.
QLabel* makeHeading(const QString& text, double scale = 1.0);
void setTone(QWidget* widget, Tone tone);

/// "Open…" for "&Open…", and "打开…" for "打开(&O)…".
QString withoutMnemonic(QString title);

/// The look that all tables share. Tab leaves the table, as keyboard users expect.
void styleTable(QTableView* table, const QString& name, const QString& accessibleName);

/// Names a control for tests and for screen readers.
template <typename Widget>
Widget* named(Widget* widget, const QString& name, const QString& accessibleName) {
    widget->setObjectName(name);
    widget->setAccessibleName(accessibleName);
    return widget;
}

/// Lets Tab reach the children of `filled` at the place of `anchor`. Widgets that are made later than their
/// window would come last.
void tabChildrenAt(QWidget* anchor, const QWidget* filled);

/// Calls back whenever the widget is shown or hidden, also along with its tab or its window.
void onVisibilityChange(QWidget* widget, std::function<void(bool visible)> callback);

}  // namespace panelside
