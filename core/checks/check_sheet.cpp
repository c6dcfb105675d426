#include "core/checks/check_sheet.h"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "core/checks/section_parts.h"
#include "core/devices/r6/r6_catalog.h"

namespace panelside::checks {
namespace {

Check readCheck(const JsonView& view) {
    view.allowOnly({"result", "time", "remark"});
    Check check{.remark = view.textOr("remark")};
    if (const auto result = view.find("result")) {
        check.verdict =
            static_cast<Verdict>(result->oneOf({"none", "seen", "switched", "good", "faulty", "unused"}));
    }
    if (const auto time = view.find("time")) {
        check.time = timeFrom(*time);
    }
    return check;
}

}  // namespace

std::string_view verdictName(Verdict verdict) {
    constexpr std::array names = {"none", "seen", "switched", "good", "faulty", "unused"};
    return names.at(static_cast<std::size_t>(verdict));
}

Result<Sheets> parseSheets(std::string_view json) {
    return readJson(parseJson(json.empty() ? "{}" : json), [](const JsonView& view) {
        Sheets sheets;
        for (const auto& [device, sheet] : view.members()) {
            for (const auto& [point, check] : sheet.members()) {
                sheets[deviceIdFrom(device, sheet)][point] = readCheck(check);
            }
        }
        return sheets;
    });
}

std::string sheetsJson(const Sheets& sheets) {
    Json json = Json::object();
    for (const auto& [device, sheet] : sheets) {
        for (const auto& [point, check] : sheet) {
            Json entry = Json::object();
            if (check.verdict != Verdict::None) {
                entry["result"] = verdictName(check.verdict);
                entry["time"] = check.time.time_since_epoch().count();
            }
            if (!check.remark.empty()) {
                entry["remark"] = check.remark;
            }
            if (!entry.empty()) {
                json[std::to_string(device)][point] = std::move(entry);
            }
        }
    }
    return json.empty() ? std::string() : writeJson(json);
}

std::vector<SheetRow> rowsOf(const Catalog& catalog, const Sheet& sheet, bool all, int boards) {
    // An entry stands even while the number of boards is not known.
    const bool namesBoard =
        std::ranges::any_of(sheet, [](const auto& entry) { return entry.first.starts_with("board"); });
    const std::size_t fitted = channelsOf(catalog, boards).size() / 2;
    std::vector<SheetRow> rows;
    std::array<std::size_t, 2> counts{};
    for (const Channel& channel : channelsOf(catalog, namesBoard ? r6::kMaxBoards : boards)) {
        const std::string& name = channel.point->name;
        const bool isFitted = !namesBoard || counts.at(channel.isOutput ? 1 : 0)++ < fitted;
        const auto entry = sheet.find(name);
        if ((all && isFitted) || channel.isUsual || entry != sheet.end() ||
            !catalog.config().tag(name, "label").empty()) {
            rows.push_back({channel, entry != sheet.end() ? entry->second : Check()});
        }
    }
    return rows;
}

Tally tallyOf(const std::vector<SheetRow>& rows) {
    Tally tally;
    for (const SheetRow& row : rows) {
        const Verdict verdict = row.check.verdict;
        tally.good += verdict == Verdict::Seen || verdict == Verdict::Good ? 1 : 0;
        tally.faulty += verdict == Verdict::Faulty ? 1 : 0;
        tally.open += verdict == Verdict::None || verdict == Verdict::Switched ? 1 : 0;
    }
    return tally;
}

}  // namespace panelside::checks
