#pragma once

#include "app/cli/invocation.h"
#include "core/drivers/catalog.h"
#include "core/project/project.h"

namespace panelside::cli {

using Options = QList<QCommandLineOption>;

/// --baud, --format and --framing.
Options lineOptions();
/// All of LINK.
Options linkOptions();
/// --device, --unit and --set: a device without its link.
Options typeOptions();
/// All of DEVICE.
Options deviceOptions();
QCommandLineOption projectOption();
/// --dry-run and --yes.
Options writeOptions();

/// "HOST", "HOST:PORT" or "[::1]:PORT".
Status readEndpoint(const std::string& text, int minPort, LinkConfig& link);
/// Puts the options of lineOptions() over what `link` holds.
Status readLineOptions(const Invocation& call, LinkConfig& link);
/// Likewise for --echo, --timeout and --retries.
Status readTiming(const Invocation& call, LinkConfig& link);
/// From LINK's options; `defaults` are the device's own.
Result<LinkConfig> linkFrom(const Invocation& call, const LinkConfig& defaults);
/// From the options of typeOptions().
Result<CatalogPtr> catalogFrom(const Invocation& call);

/// The device that a verb works on.
struct Target {
    LinkConfig link;
    CatalogPtr catalog;
    /// Only with --project.
    std::optional<Project> project;
    std::string projectPath;
};

Result<Target> targetFrom(const Invocation& call);
/// One of the devices that --name gives, in --project.
Result<Target> targetNamed(const Invocation& call, const std::string& name);

}  // namespace panelside::cli
