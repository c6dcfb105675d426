#pragma once

#include "core/profiles/profile.h"

namespace panelside {

/// An imported or user's profile, as a device keeps it. It is parsed when it is made, and its copies share
/// the result and the points. So a long list can be made ready on another thread, and then costs little.
class OwnProfile {
public:
    OwnProfile() = default;
    /// An empty text is no profile.
    OwnProfile(const std::string& json);
    OwnProfile(const char* json) : OwnProfile(std::string(json)) {}
    static OwnProfile ofDocument(Json document);

    bool empty() const { return !text_; }
    /// As profileText writes it, so that spacing makes no difference.
    const std::string& text() const;
    /// Fails if it is empty.
    Result<ProfilePtr> parsed() const;
    /// `whole` is parsed() with any settings added. The points are made anew only if a setting that they
    /// depend on has changed.
    Result<Points> points(const Profile& whole, const Settings& settings) const;
    /// See kLongList.
    bool isLong() const;
    /// An equal one that is parsed only when it is used, for a step of undo that may never be.
    OwnProfile textAlone() const;

    bool operator==(const OwnProfile& other) const { return text_ == other.text_ || text() == other.text(); }

private:
    struct Shared;

    OwnProfile(const Result<JsonPtr>& document, const std::string& json);

    std::shared_ptr<const std::string> text_;
    std::shared_ptr<Shared> shared_;
};

}  // namespace panelside
