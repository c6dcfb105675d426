#pragma once

#include <QCoreApplication>

#include "core/base/error.h"
#include "core/editor/point_properties.h"

namespace panelside::editor {

/// A point's properties in the user's words.
class EditorText {
    Q_DECLARE_TR_FUNCTIONS(EditorText)

public:
    struct Option {
        QString value;
        QString title;
    };

    static TextSide side();
    static QString title(Property property);
    /// What to type, for an empty field.
    static QString example(Property property);
    /// Empty for a property that is typed.
    static std::vector<Option> options(Property property);
    /// On one line; a dash if it is empty.
    static QString shown(const Point& point, Property property);
    /// "Scale: 1 → 0.1; Unit: — → °C"
    static QString changes(const Point& before, const Point& after, const std::vector<Property>& properties);
    /// "× 0.1 − 100"
    static QString scaling(const Point& point);
    /// "hr 4.3"
    static QString place(const Point& point);
    /// The error with its property named by its title, ready for describe.
    static Error withTitles(Error error);
};

}  // namespace panelside::editor
