#include "core/profiles/own_profile.h"

#include <mutex>
#include <nlohmann/json.hpp>

#include "core/profiles/point_reader.h"
#include "core/profiles/profile_writer.h"

namespace panelside {

struct OwnProfile::Shared {
    struct Made {
        Settings consulted;
        Points points;
    };

    std::mutex mutex;
    std::optional<Result<ProfilePtr>> profile;
    /// The newest last.
    std::vector<Made> made;
};

OwnProfile::OwnProfile(const std::string& json) {
    if (!json.empty()) {
        *this = OwnProfile(parseJson(json), json);
    }
}

OwnProfile::OwnProfile(const Result<JsonPtr>& document, const std::string& json)
    : text_(std::make_shared<const std::string>(document ? profileText(**document) : json)),
      shared_(std::make_shared<Shared>()) {
    shared_->profile = readTrustedProfile(document);
}

OwnProfile OwnProfile::ofDocument(Json document) {
    return {Result<JsonPtr>(std::make_shared<const Json>(std::move(document))), std::string()};
}

const std::string& OwnProfile::text() const {
    static const std::string none;
    return text_ ? *text_ : none;
}

Result<ProfilePtr> OwnProfile::parsed() const {
    if (empty()) {
        return parseTrustedProfile(text());
    }
    const std::lock_guard lock(shared_->mutex);
    if (!shared_->profile) {
        shared_->profile = parseTrustedProfile(*text_);
    }
    return *shared_->profile;
}

Result<Points> OwnProfile::points(const Profile& whole, const Settings& settings) const {
    const auto holds = [&](const Shared::Made& earlier) {
        return std::ranges::all_of(earlier.consulted, [&](const auto& setting) {
            return whole.setting(settings, setting.first) == setting.second;
        });
    };
    {
        const std::lock_guard lock(shared_->mutex);
        if (const auto found = std::ranges::find_if(shared_->made, holds); found != shared_->made.end()) {
            std::rotate(found, found + 1, shared_->made.end());
            return shared_->made.back().points;
        }
    }
    return makeProfilePoints(whole, settings).map([this](MadePoints made) {
        Points points;
        points.reserve(made.points.size());
        for (Point& point : made.points) {
            points.push_back(std::make_shared<const Point>(std::move(point)));
        }
        // Enough for a device and the setting that is being tried on it.
        constexpr std::size_t mostKept = 2;
        const std::lock_guard lock(shared_->mutex);
        if (shared_->made.size() == mostKept) {
            shared_->made.erase(shared_->made.begin());
        }
        shared_->made.push_back({std::move(made.consulted), points});
        return points;
    });
}

bool OwnProfile::isLong() const {
    const ProfilePtr profile = parsed().value_or(nullptr);
    return profile && profile->document->contains("points") &&
           profile->document->at("points").size() >= kLongList;
}

OwnProfile OwnProfile::textAlone() const {
    OwnProfile alone = *this;
    alone.shared_ = empty() ? nullptr : std::make_shared<Shared>();
    return alone;
}

}  // namespace panelside
