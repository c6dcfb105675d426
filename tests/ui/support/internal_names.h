#pragma once

#include <QRegularExpression>
#include <QStringList>

#include "core/devices/factory.h"
#include "core/drivers/catalog.h"
#include "core/profiles/common_settings.h"

namespace panelside::test {

/// Finds what only files and the command line may show. It goes by the profiles, not by the window's own
/// rule.
class InternalNames {
public:
    InternalNames() {
        // Points that are made on request, and "key=value".
        QStringList shapes = {R"(counter\.\d+\.\w+)", R"(B\d+\.(P\d|G\d|value)\S*)", R"(board\d+\.\w+)",
                              R"((?<!%)MX100\.\d+)",  R"((mask|eeprom)\d\S*)",       R"([a-z]+(-[a-z]+)+=)"};
        for (const ProfilePtr& profile : builtInProfiles()) {
            const CatalogPtr catalog = makeCatalog({.type = profile->id}).value();
            for (const PointPtr& point : catalog->points()) {
                add(point->name, point->label, shapes);
                for (const Choice& choice : point->choices) {
                    add(choice.key, choice.label, shapes);
                }
            }
            for (const auto* specs : {&profile->settings, &commonSettings()}) {
                for (const SettingSpec& spec : *specs) {
                    add(spec.key, spec.label, shapes);
                }
            }
        }
        shapes.removeDuplicates();
        pattern_.setPattern(R"((?<![\w.-])()" + shapes.join('|') + R"()(?![a-z-]))");
    }

    /// Empty if the text is clean.
    QString foundIn(const QString& text) const {
        return words_.contains(text.trimmed()) ? text : pattern_.match(text).captured();
    }

private:
    /// A plain word such as "stop" gives itself away only where it stands alone.
    void add(const std::string& key, const Text& label, QStringList& shapes) {
        static const QRegularExpression word("[a-z]{2}");
        const QString name = QString::fromStdString(key);
        if (!name.contains(word) || key == label.en) {
            return;
        }
        if (name.contains('.') || name.contains('-')) {
            shapes += QRegularExpression::escape(name);
        } else {
            words_ += name;
        }
    }

    QRegularExpression pattern_;
    QStringList words_;
};

}  // namespace panelside::test
