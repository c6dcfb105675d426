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
/// With a folder, no dialog over this window can delete, rename or overwrite a file: askSavePath only offers
/// a new file in that folder. An empty one ends this.
void protectFiles(QWidget& window, const QString& folder);
/// Plain text, with Cancel as the default. The other button is named "confirm".
void askToConfirm(QWidget* parent, const QString& question, const QString& action,
                  const std::function<void()>& confirmed);

}  // namespace panelside
