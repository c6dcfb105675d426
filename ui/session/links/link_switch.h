#pragma once

#include <QObject>
#include <set>

namespace panelside {

class Plant;

/// The links that the user has disconnected, to free a port for another program or to work at the desk.
/// That is not saved, and ends with operator mode, so that no night goes unrecorded by it. A Plant::part.
class LinkSwitch : public QObject {
    Q_OBJECT

public:
    explicit LinkSwitch(Plant& plant);

    void setConnected(int linkId, bool connected);
    bool isDisconnected(int linkId) const { return disconnected_.contains(linkId); }
    /// For a job that has borrowed the port by PlantLinks::suspend: a disconnected link stays so.
    void giveBack(int linkId);

private:
    void follow();

    Plant& plant_;
    std::set<int> disconnected_;
};

}  // namespace panelside
