#include "app/cli/import/map_option.h"

#include <QFileInfo>

#include "app/storage/disk_files.h"
#include "app/storage/identity.h"
#include "core/devices/factory.h"
#include "core/drivers/errors.h"
#include "core/files/errors.h"
#include "core/import/list_profile.h"
#include "ui/session/import/profile_folder.h"
#include "ui/text/display.h"

namespace panelside::cli {
namespace {

struct MapOption {
    Q_DECLARE_TR_FUNCTIONS(MapOption)
};

/// Every bad row is told of, and the last is the error.
Result<std::string> profileOfText(const std::string& text, const std::string& path,
                                  const import::ListOptions& options) {
    const auto list = import::readRegisterList(text, options);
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
    return import::profileOfList(*list, QFileInfo(qs(path)).completeBaseName().toStdString());
}

Result<std::string> profileOfMap(const Invocation& call) {
    import::ListOptions options;
    if (call.has("addresses")) {
        options.addresses = import::parseAddressStyle(call.value("addresses"));
        if (!options.addresses) {
            return fail(usageError(MapOption::tr("--addresses takes wire, hex, from-1 or modicon, not “%1”.")
                                       .arg(qs(call.value("addresses")))));
        }
    }
    const std::string path = call.value("map");
    return diskFiles().readText(path, call.value("encoding")).and_then([&](const DecodedText& text) {
        if (!text.encoding.starts_with("UTF") && !call.has("encoding")) {
            Invocation::tell(
                MapOption::tr("The file is read as %1. If its names look wrong, give --encoding.")
                    .arg(qs(text.encoding)));
        }
        const auto profile = trimmed(text.utf8).starts_with('{') || lowerCase(path).ends_with(".json")
                                 ? import::readUserProfile(text.utf8).map(
                                       [](const import::UserProfile& own) { return own.json; })
                                 : profileOfText(text.utf8, path, options);
        return profile.map_error([&](const Error& cause) {
            return Error(errc::kBadFile, {{"file", path}}).because(cause);
        });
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
    return {{"map", MapOption::tr("The device's register list (CSV or TSV), or its JSON profile."), "FILE"},
            {"addresses",
             MapOption::tr("How the list counts: wire, hex, from-1 or modicon. Default: detected."), "STYLE"},
            {"encoding", MapOption::tr("The list's encoding, such as GB18030. Default: detected."), "NAME"}};
}

Result<std::string> ownProfileFrom(const Invocation& call) {
    const std::string type = call.has("device") ? call.value("device") : DeviceConfig().type;
    if (!call.has("map")) {
        return call.has("addresses") || call.has("encoding")
                   ? fail(usageError(MapOption::tr("--addresses and --encoding go with --map.")))
                   : profileInFolder(type);
    }
    if (!sameName(type, DeviceConfig().type)) {
        return fail(usageError(
            MapOption::tr("--map describes the device, so it does not go with --device %1.").arg(qs(type))));
    }
    return profileOfMap(call);
}

}  // namespace panelside::cli
