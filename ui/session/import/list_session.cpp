#include "ui/session/import/list_session.h"

#include "core/devices/factory.h"
#include "core/import/list_profile.h"
#include "core/links/link.h"
#include "ui/lists/list_files.h"
#include "ui/session/import/in_background.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"

namespace panelside::import {
namespace {

/// Without the examples whose reading would clear something in a device of the project.
std::vector<Question> safeToRead(std::vector<Question> questions, const Catalog& device) {
    Points clearing = device.points();
    std::erase_if(clearing, [](const PointPtr& point) { return !point->clearsOnRead; });
    for (Question& question : questions) {
        for (Option& option : question.options) {
            std::erase_if(option.examples, [&](const Example& example) {
                return example.point && std::ranges::any_of(clearing, [&](const PointPtr& point) {
                           return point->where.overlaps(example.point->where);
                       });
            });
        }
    }
    return questions;
}

}  // namespace

ListSession::ListSession(Plant& plant, QObject* parent) : QObject(parent), plant_(plant) {}

ListSession::~ListSession() {
    backgroundPool().start([list = std::move(list_), file = std::move(file_)] {});
}

template <typename Work, typename Done>
void ListSession::run(Work work, Done done) {
    delete job_;
    job_ = inBackground(this, std::move(work), [this, done = std::move(done)](auto outcome) {
        job_.clear();
        isBusy_ = false;
        done(std::move(outcome));
        emit busyChanged();
    });
    isBusy_ = true;
    emit busyChanged();
}

void ListSession::open(const QString& path, const std::string& encoding) {
    isOpening_ = true;
    run([files = plant_.services().files, path,
         encoding](const Progress&) { return openListFile(*files, path.toStdString(), encoding); },
        [this, path](Result<ListFile> file) {
            if (file) {
                take(std::move(*file), path);
            } else {
                isOpening_ = false;
                emit openFailed(file.error());
            }
        });
}

void ListSession::paste(const QString& text, const QString& name) {
    take({.name = name.toStdString(), .text = text.toStdString()}, {});
}

void ListSession::take(ListFile file, const QString& path) {
    file_ = std::make_shared<const ListFile>(std::move(file));
    path_ = path;
    isOpening_ = true;
    settled_.clear();
    setOptions({});
}

void ListSession::setOptions(ListOptions options) {
    options_ = std::move(options);
    read();
}

void ListSession::answer(const std::string& key, const std::string& value) {
    // Another sheet is another list.
    if (key == "sheet") {
        options_ = {};
    }
    options_.answers[key] = value;
    settled_.erase(key);
    read();
}

void ListSession::read() {
    run(
        [file = file_, options = options_](const Progress&) {
            auto list = readRegisterList(*file, options);
            return std::make_shared<const RegisterList>(
                list ? std::move(*list)
                     : RegisterList{.separator = options.separator, .fault = list.error()});
        },
        [this](std::shared_ptr<const RegisterList> list) {
            list_.swap(list);
            evidence_.clear();
            isOpening_ = false;
            emit listChanged();
            // Freeing 50,000 rows takes long enough to be felt.
            backgroundPool().start([old = std::move(list)] {});
            gather();
        });
}

void ListSession::makeProfile() {
    run(
        [list = list_, name = file_->name](const Progress&) {
            OwnProfile profile(profileOfList(*list, name));
            // It keeps its points, which spares the window's thread the work.
            (void)makeCatalog({.profile = profile});
            return profile;
        },
        [this](const OwnProfile& profile) { emit profileMade(profile); });
}

void ListSession::readDevice(const DevicePlace& place) {
    const bool isAnother = place_ && (place_->link != place.link || place_->unit != place.unit);
    place_ = place;
    // What one device proved says nothing about another.
    if (isAnother && !settled_.empty()) {
        for (const std::string& key : std::exchange(settled_, {})) {
            options_.answers.erase(key);
        }
        read();
    } else {
        gather();
    }
}

void ListSession::gather() {
    if (!place_ || isGathering_ || list_->questions.empty()) {
        return;
    }
    const auto catalog = makeCatalog({.unit = place_->unit});
    if (!catalog) {
        takeEvidence(fail(catalog.error()));
        return;
    }
    isGathering_ = true;
    const auto done = [this, asked = std::weak_ptr(list_),
                       place = *place_](Result<std::map<std::string, Evidence>> found) {
        isGathering_ = false;
        if (asked.lock() == list_ && place.link == place_->link && place.unit == place_->unit) {
            takeEvidence(std::move(found));
        } else {
            gather();
        }
    };
    // A link of the project keeps its port, so the reads take their turn on it.
    const LinkConfig* own = plant_.project().linkLike(place_->link);
    if (const auto devices = own != nullptr ? plant_.devicesOn(own->id) : std::vector<LiveDevice*>();
        !devices.empty()) {
        std::vector<Question> questions = list_->questions;
        for (const LiveDevice* device : devices) {
            if (device->config().unit == place_->unit) {
                questions = safeToRead(std::move(questions), device->catalog());
            }
        }
        devices.front()->read(
            this,
            [questions, catalog = *catalog](Driver& neighbour, const Progress& progress) {
                Driver driver(neighbour.bus().line(), catalog);
                return gatherEvidence(questions, driver, progress);
            },
            done);
        return;
    }
    inBackground(
        this,
        [questions = list_->questions, catalog = *catalog, config = place_->link,
         makeStream = plant_.services().makeStream](const Progress& progress) {
            WritePolicy policy;
            policy.setReadOnly(true);
            Link link(config, makeStream(config), systemClock(), policy);
            link.setDevices({catalog});
            return gatherEvidence(questions, *link.driver(catalog->config().id), progress);
        },
        done);
}

void ListSession::takeEvidence(Result<std::map<std::string, Evidence>> found) {
    evidence_ = found ? std::move(*found) : std::map<std::string, Evidence>();
    emit evidenceArrived(found ? std::nullopt : std::optional(found.error()));
    for (const auto& [key, evidence] : evidence_) {
        if (evidence.proven && !options_.answers.contains(key) && !isBusy_) {
            answer(key, *evidence.proven);
            settled_.insert(key);
        }
    }
}

}  // namespace panelside::import
