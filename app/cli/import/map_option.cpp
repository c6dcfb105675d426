#include "app/cli/import/map_option.h"

#include "app/cli/import/list_options.h"
#include "app/storage/disk_files.h"
#include "app/storage/identity.h"
#include "core/devices/factory.h"
#include "core/drivers/errors.h"
#include "core/files/errors.h"
#include "core/import/list_profile.h"
#include "ui/session/import/profile_folder.h"
#include "ui/text/display.h"
#include "ui/text/import/list_text.h"

namespace panelside::cli {
namespace {

struct MapOption {
    Q_DECLARE_TR_FUNCTIONS(MapOption)
};

void tellOfGuesses(const Invocation& call, const import::RegisterList& list) {
    const bool setsOrder = std::ranges::any_of(call.values("set"), [](const std::string& pair) {
        return pair.starts_with(import::kWordOrderSetting);
    });
    for (const import::Question& question : list.questions) {
        if (question.answer || (question.key == "order" && setsOrder)) {
            continue;
        }
        const import::Option& taken = question.options.front();
        const QString example =
            taken.examples.empty()
                ? QString()
                : " (" + import::ListText::effect(question.key, taken.examples.front()) + ")";
        Invocation::tell(
            MapOption::tr(
                "%1 Guessed: %2. To confirm it, give --answer %3; the verb import shows the other answers.")
                .arg(describe(question.text), describe(taken.text) + example,
                     qs(question.key + "=" + taken.value)));
    }
}

/// Every bad row is told of, and the last is the error.
Result<std::string> profileOfListFile(const Invocation& call, const import::ListFile& file,
                                      import::ListOptions options) {
    options.keepsReleased = true;
    const auto list = import::readRegisterList(file, options);
    if (!list) {
        return fail(list.error());
    }
    const std::vector<Error> errors = list->errors();
    for (std::size_t i = 0; i + 1 < errors.size(); ++i) {
        Invocation::tell(describe(errors[i]));
    }
    if (!errors.empty()) {
        return fail(errors.back());
    }
    for (const import::ListRow& row : list->rows) {
        if (!row.point) {
            Invocation::tell(describe(row.point.error()));
        }
    }
    for (const Error& notice : list->notices) {
        Invocation::tell(describe(notice));
    }
    tellOfGuesses(call, *list);
    return import::profileOfList(*list, file.name);
}

Result<std::string> profileOfMap(const Invocation& call) {
    const std::string path = call.value("map");
    const auto options = listOptionsFrom(call);
    const auto file = options.and_then([&](const auto&) { return openList(call, path); });
    if (!file) {
        return fail(file.error());
    }
    const bool isProfile =
        file->sheets.empty() && (trimmed(file->text).starts_with('{') || lowerCase(path).ends_with(".json"));
    const auto profile =
        isProfile
            ? import::readUserProfile(file->text).map([](const import::UserProfile& own) { return own.json; })
            : profileOfListFile(call, *file, *options);
    return profile.map_error([&](const Error& cause) {
        return Error(errc::kBadFile, {{"file", path}}).because(cause);
    });
}

Result<std::string> profileInFolder(const std::string& type) {
    std::vector<std::string> known;
    for (const ProfilePtr& profile : builtInProfiles()) {
        if (sameName(profile->id, type)) {
            return std::string();
        }
        known.push_back(profile->id);
    }
    const import::UserProfiles own = import::profilesInFolder(diskFiles(), dataFolder());
    for (const import::UserProfile& each : own.profiles) {
        if (sameName(each.profile->id, type)) {
            return each.json;
        }
        known.push_back(each.profile->id);
    }
    // The one that was meant may be among those that cannot be read.
    for (const Error& error : own.errors) {
        Invocation::tell(describe(error));
    }
    return fail(errc::kUnknownDeviceType, {{"type", type}, {"known", join(known, ", ")}});
}

}  // namespace

Options mapOptions() {
    return Options{{"map",
                    MapOption::tr("The device's register list (workbook, CSV or TSV), or its JSON profile."),
                    "FILE"}} +
           listReadingOptions();
}

Result<std::string> ownProfileFrom(const Invocation& call) {
    const std::string type = call.has("device") ? call.value("device") : DeviceConfig().type;
    if (!call.has("map")) {
        return call.has("addresses") || call.has("encoding") || call.has("answer")
                   ? fail(usageError(MapOption::tr("--answer, --addresses and --encoding go with --map.")))
                   : profileInFolder(type);
    }
    if (!sameName(type, DeviceConfig().type)) {
        return fail(usageError(
            MapOption::tr("--map describes the device, so it does not go with --device %1.").arg(qs(type))));
    }
    return profileOfMap(call);
}

}  // namespace panelside::cli
