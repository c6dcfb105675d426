#pragma once

#include <QSplitter>

#include "ui/panels/features.h"

class QStackedWidget;

namespace panelside {

class PlantModel;
class PlantTree;

/// The plant on the left, and what is selected in it on the right. Pages are made when first shown.
class PlantArea : public QSplitter {
    Q_OBJECT

public:
    PlantArea(Workspace& workspace, const Features& features, QWidget* parent = nullptr);

    /// A page's id, or PlantModel::deviceKey. Returns what is showing afterwards.
    QWidget* select(const QString& key, const QString& panelId = {});
    /// As the project was left, or else its first device.
    void selectRemembered();
    LiveDevice* currentDevice() const;

signals:
    void selectionChanged();
    void projectChosen(const QString& path);
    void deviceMenuRequested(const QPoint& globalPosition);

private:
    QWidget* makePage(const QString& key);
    QWidget* buildSide();
    void showLinkMenu(int linkId, const QPoint& globalPosition);
    void followPlant();
    void dropPage(const QString& key);
    void remember();

    Workspace& workspace_;
    const Features& features_;
    PlantModel* model_;
    PlantTree* tree_;
    PlantTree* pageList_;
    QStackedWidget* stack_;
    /// The start page's key is empty.
    std::map<QString, QWidget*> pages_;
    QString key_;
};

}  // namespace panelside
