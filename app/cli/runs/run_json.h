#pragma once

#include "app/cli/json_output.h"
#include "ui/session/runs/run_sheet.h"

namespace panelside::cli {

Json runJson(const RunSheet& sheet);

}  // namespace panelside::cli
