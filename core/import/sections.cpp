#include "core/import/sections.h"

#include "core/import/cell_meanings.h"
#include "core/import/errors.h"

namespace panelside::import {

void Sections::enter(const Block& block) {
    if (block.goesOn) {
        return;
    }
    // A title above a later header is that table's.
    if (block.table || hasEntries_) {
        setTable(block.table);
    }
    title_ = hasEntries_ || !block.group.empty() ? block.group : title_;
}

Error Sections::start(std::string_view title) {
    title_ = typeable(title);
    isInherited_ = isInherited_ || hasEntries_;
    hasEntries_ = false;
    earlier_.merge(latest_);
    if (const auto table = tableInTitle(title) ? tableInTitle(title) : tableOfFunctionIn(title);
        table && !keepsReleased_) {
        setTable(table);
    }
    return {errc::kRowIsSection, {{"value", title_}}};
}

std::optional<modbus::Table> Sections::tableFor(const Entry& entry) {
    const bool holdsInputs = table_ == modbus::Table::InputRegister || table_ == modbus::Table::DiscreteInput;
    // "Settings" below "Input registers" names no table, but its rights or its addresses may show another.
    if (isInherited_ && !keepsReleased_ &&
        ((holdsInputs && entry.isWritable()) || (!hasEntries_ && earlier_.contains(entry.addressText)))) {
        setTable(std::nullopt);
    }
    if (table_ && !entry.field) {
        latest_.insert(entry.addressText);
    }
    return table_;
}

void Sections::setTable(std::optional<modbus::Table> table) {
    table_ = table;
    isInherited_ = false;
    earlier_.clear();
    latest_.clear();
}

}  // namespace panelside::import
