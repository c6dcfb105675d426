#pragma once

#include <set>

#include "core/import/entry.h"
#include "core/import/layout.h"

namespace panelside::import {

/// Follows a list's titles, which give the rows below them their group and perhaps their table.
class Sections {
public:
    static constexpr std::size_t kLongestTitle = 100;

    explicit Sections(bool keepsReleased) : keepsReleased_(keepsReleased) {}

    void enter(const Block& block);
    /// Gives the reason why the title's row is no point.
    Error start(std::string_view title);
    /// The table that the titles give this entry.
    std::optional<modbus::Table> tableFor(const Entry& entry);
    void noteEntry() { hasEntries_ = true; }

    const std::string& title() const { return title_; }
    /// An entry has come since the last title.
    bool hasEntries() const { return hasEntries_; }

private:
    void setTable(std::optional<modbus::Table> table);

    bool keepsReleased_;
    std::string title_;
    std::optional<modbus::Table> table_;
    /// The table was named before the last title.
    bool isInherited_ = false;
    bool hasEntries_ = true;
    /// The addresses in that table before the last title, and since.
    std::set<std::string> earlier_;
    std::set<std::string> latest_;
};

}  // namespace panelside::import
