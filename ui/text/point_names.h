#pragma once

#include <QCoreApplication>

#include "core/drivers/catalog.h"

namespace panelside {

/// A point's name is either what its maker calls it ("SV", "DI1"), or one that Panelside made up for files
/// and the command line ("watchdog.timeout"). The window never shows the second kind, nor the key of a
/// choice.
class PointNames {
    Q_DECLARE_TR_FUNCTIONS(PointNames)

public:
    /// For the command line, which speaks in the names and keys that its users type.
    static void showAsTyped(bool asTyped);
    static bool areShownAsTyped();
    /// Lets choices and settings of users' own lists be worded too.
    static void setOpenCatalogs(std::vector<CatalogPtr> catalogs);

    /// As the device or its maker's software has it: "SV", "B0005", "%MD100.64". Empty if they have none.
    static QString symbol(const Point& point);
    /// The label with the symbol: "Setpoint SV", "Watchdog time-out", "B0005 On delay".
    static QString title(const Point& point);
    /// For a name without its point, as errors and logs keep it: a maker's name as it is, and else the title.
    static QString fromName(std::string_view name);

    /// The built-in types' point of exactly this name, or null.
    static PointPtr builtIn(std::string_view name);
    /// The label of this choice of the named point, or else the text itself.
    static QString choice(std::string_view point, std::string_view key);
    /// A setting of a built-in or open type.
    static std::optional<SettingSpec> setting(std::string_view key);

private:
    static QString madeUpLabel(const Point& point);
};

}  // namespace panelside
