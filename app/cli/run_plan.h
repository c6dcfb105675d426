#pragma once

#include "app/cli/connection.h"
#include "core/files/json_view.h"

namespace panelside::cli {

/// Shows the plan with --dry-run. Otherwise applies it, with --yes as consent, shows each outcome, and stores
/// a new address in the project. Gives the exit status.
int runPlan(const Invocation& call, Connection& connection, const Plan& plan);

/// Tells the warnings, each after `prefix`, and applies the plan. With --dry-run the report has no results.
ChangeReport carryOut(const Invocation& call, Connection& connection, const Plan& plan,
                      const QString& prefix);
/// Marks the writes on the trends, or says what a dry run would have needed.
void followUp(const Invocation& call, const Target& target, const ChangeReport& report,
              const QString& prefix);
Json stepJson(const ChangeReport& report, std::size_t index);
QStringList stepRow(const ChangeReport& report, std::size_t index);

/// Tells why there is no plan, and how to answer an open question. Gives the exit status.
int failToPlan(const Catalog& catalog, const Error& error);
/// Tells what the open question is about, how to find its answer, and how to give it.
void tellHowToAnswer(const Catalog& catalog, const std::string& setting);

}  // namespace panelside::cli
