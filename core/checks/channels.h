#pragma once

#include "core/drivers/catalog.h"

namespace panelside::checks {

/// A digital input or output that has a terminal.
struct Channel {
    PointPtr point;
    bool isOutput = false;
    /// Most devices of the type have it. The protocols of the APB and the R6 do not tell what is fitted.
    bool isUsual = true;
};

/// Inputs, then outputs. Empty for a type without any. `boards` counts the I/O boards of an R6.
std::vector<Channel> channelsOf(const Catalog& catalog, int boards = 1);

/// Whether writing this point of such a device drives a terminal: Q and AQ of an APB, DO of a DAM.
bool isWritableOutput(std::string_view deviceType, std::string_view point);
/// Whether the type has any such point.
bool hasWritableOutputs(std::string_view deviceType);

}  // namespace panelside::checks
