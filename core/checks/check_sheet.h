#pragma once

#include "core/base/clock.h"
#include "core/checks/channels.h"

namespace panelside::checks {

inline constexpr const char* kChecksSection = "checks";
/// In characters.
inline constexpr int kLongestRemark = 500;

enum class Verdict {
    None,
    Seen,      ///< An input was seen to change, which ticks it.
    Switched,  ///< An output changed, but only the engineer can say that the right thing moved.
    Good,
    Faulty,
    Unused,
};

/// "none", "seen", "switched", "good", "faulty", "unused"
std::string_view verdictName(Verdict verdict);

struct Check {
    Verdict verdict = Verdict::None;
    /// Of the verdict.
    UtcTime time;
    std::string remark;
    bool operator==(const Check&) const = default;
};

/// By point.
using Sheet = std::map<std::string, Check>;
/// By device id.
using Sheets = std::map<int, Sheet>;

Result<Sheets> parseSheets(std::string_view json);
/// Without what is blank; empty if all is.
std::string sheetsJson(const Sheets& sheets);

struct SheetRow {
    Channel channel;
    Check check;
};

/// The usual channels, and any other that has a label or an entry; or all of them.
std::vector<SheetRow> rowsOf(const Catalog& catalog, const Sheet& sheet, bool all = false, int boards = 1);

struct Tally {
    int good = 0;
    int faulty = 0;
    int open = 0;
};
/// Unused channels count nowhere.
Tally tallyOf(const std::vector<SheetRow>& rows);

}  // namespace panelside::checks
