#pragma once

#include "app/cli/invocation.h"
#include "core/backups/compare.h"
#include "core/files/json_view.h"

namespace panelside::cli {

Json comparedJson(const ComparedPoint& row);
QStringList comparedRow(const ComparedPoint& row);
QStringList comparedHeadings();

/// Compares every device of --project with the backup that is the first argument. Gives the exit status.
int diffPlant(const Invocation& call);

}  // namespace panelside::cli
