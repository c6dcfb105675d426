#pragma once

#include <QString>
#include <functional>

namespace panelside {

class Workspace;
struct Features;

void addOperatorFeatures(Features& features);

/// Takes out the pages and tabs that deal in addresses.
void withholdFromOperators(Features& features);

enum class Departure { Close, OpenAnother };

/// Calls `proceed` at once, or in operator mode after the confirmation or the PIN.
void confirmDeparture(Workspace& workspace, Departure departure, const std::function<void()>& proceed);

}  // namespace panelside
