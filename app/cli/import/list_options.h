#pragma once

#include "app/cli/target.h"
#include "core/import/register_list.h"

// What `import` and --map share.
namespace panelside::cli {

/// --answer, --addresses and --encoding.
Options listReadingOptions();
Result<import::ListOptions> listOptionsFrom(const Invocation& call);
/// Says so if its code page is a guess.
Result<import::ListFile> openList(const Invocation& call, const std::string& path);

}  // namespace panelside::cli
