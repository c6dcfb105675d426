#pragma once

#include <QObject>
#include <QPointer>
#include <set>

#include "core/import/device_evidence.h"
#include "core/import/register_list.h"
#include "core/modbus/link_config.h"
#include "core/profiles/own_profile.h"

namespace panelside {
class Plant;
}

namespace panelside::import {

/// Where the device is that a list describes.
struct DevicePlace {
    LinkConfig link;
    int unit = 1;
};

/// One import under way: the file, the answers so far, and what the device says. All that may be slow runs
/// on other threads, and a newer request replaces an older one.
class ListSession : public QObject {
    Q_OBJECT

public:
    ListSession(Plant& plant, QObject* parent);
    ~ListSession() override;

    void open(const QString& path, const std::string& encoding = {});
    void paste(const QString& text, const QString& name);
    void setOptions(ListOptions options);
    void answer(const std::string& key, const std::string& value);
    /// Reads the device now, and again whenever an answer changes what there is to read.
    void readDevice(const DevicePlace& place);
    /// Emits profileMade().
    void makeProfile();

    bool isBusy() const { return isBusy_; }
    /// Another file is being read, so list() is about to be void.
    bool isOpening() const { return isOpening_; }
    /// Empty for pasted text.
    const QString& path() const { return path_; }
    const ListFile& file() const { return *file_; }
    const ListOptions& options() const { return options_; }
    const std::shared_ptr<const RegisterList>& list() const { return list_; }
    const std::optional<DevicePlace>& place() const { return place_; }
    const std::map<std::string, Evidence>& evidence() const { return evidence_; }

signals:
    void busyChanged();
    /// The list that was open stays.
    void openFailed(const panelside::Error& error);
    void listChanged();
    void evidenceArrived(const std::optional<panelside::Error>& failure);
    void profileMade(const panelside::OwnProfile& profile);

private:
    template <typename Work, typename Done>
    void run(Work work, Done done);
    void take(ListFile file, const QString& path);
    void read();
    void gather();
    void takeEvidence(Result<std::map<std::string, Evidence>> found);

    Plant& plant_;
    QString path_;
    std::shared_ptr<const ListFile> file_ = std::make_shared<ListFile>();
    ListOptions options_;
    std::shared_ptr<const RegisterList> list_ = std::make_shared<RegisterList>();
    std::optional<DevicePlace> place_;
    std::map<std::string, Evidence> evidence_;
    /// The questions that the device answered, and not the engineer.
    std::set<std::string> settled_;
    bool isBusy_ = false;
    bool isOpening_ = false;
    QPointer<QObject> job_;
    /// One at a time, since a port opens only once.
    bool isGathering_ = false;
};

}  // namespace panelside::import
