#include "core/project/unsaved_project.h"

#include <nlohmann/json.hpp>

#include "core/files/json_view.h"

namespace panelside {
namespace {

constexpr std::string_view kUnsavedFormat = "panelside-unsaved-project";
/// The end of the year 9999.
constexpr std::int64_t kLatestUnsavedSecond = 253'402'300'799;

}  // namespace

Result<UnsavedProject> parseUnsavedProject(std::string_view json) {
    return readJson(parseDocument(json, kUnsavedFormat, kUnsavedProjectVersion), [](const JsonView& root) {
        root.allowOnly({"format", "version", "unixTime", "file", "project"});
        auto project = parseProject(root["project"].json().dump());
        if (!project) {
            throw JsonFault{project.error()};
        }
        return UnsavedProject{
            UtcTime(std::chrono::seconds(root["unixTime"].integer(0, kLatestUnsavedSecond))),
            root.textOr("file"), std::move(*project)};
    });
}

std::string unsavedProjectJson(const UnsavedProject& unsaved) {
    return writeJsonAround(
        {{"format", kUnsavedFormat},
         {"version", kUnsavedProjectVersion},
         {"unixTime", std::chrono::floor<std::chrono::seconds>(unsaved.time).time_since_epoch().count()},
         {"file", unsaved.file},
         {"project", nullptr}},
        "project", 1, {projectJson(unsaved.project)});
}

}  // namespace panelside
