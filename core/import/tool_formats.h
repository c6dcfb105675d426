#pragma once

#include <optional>

#include "core/import/sheet.h"

namespace panelside::import {

/// Rewrites the exports of Kepware, ioBroker, modpoll and VOLTTRON as plain lists, with what each tool takes
/// for granted spelt out. Nothing for any other sheet.
std::optional<Sheet> plainListOfExport(const Sheet& sheet);

/// A row of a plain list for a ModbusScope expression such as "${40002:s16b}*10", under kScopeHeaders.
std::vector<std::string> cellsOfScopeExpression(const std::string& name, std::string_view expression);
inline const std::vector<std::string> kScopeHeaders = {"Name",       "PLC address", "Type",
                                                       "Resolution", "Divisor",     "Description"};

}  // namespace panelside::import
