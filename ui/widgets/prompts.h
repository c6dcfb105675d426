#pragma once

#include <QString>
#include <functional>

class QWidget;

namespace panelside {

// Each opens a dialog without waiting, and calls back unless the user cancels or `parent` is gone.

/// `filter` as for QFileDialog. The dialog starts in the folder last used.
void askOpenPath(QWidget* parent, const QString& title, const QString& filter,
                 const std::function<void(const QString&)>& chosen);
/// The suffix of `suggestedName` is added to a name that has none.
void askSavePath(QWidget* parent, const QString& title, const QString& filter, const QString& suggestedName,
                 const std::function<void(const QString&)>& chosen);
/// Plain text, with Cancel as the default. The other button is named "confirm".
void askToConfirm(QWidget* parent, const QString& question, const QString& action,
                  const std::function<void()>& confirmed);

}  // namespace panelside
