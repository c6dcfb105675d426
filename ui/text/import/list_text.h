#pragma once

#include <QCoreApplication>

#include "core/import/question.h"
#include "core/points/reading.h"

namespace panelside::import {

/// What was made of a list's rows, in the user's words.
class ListText {
    Q_DECLARE_TR_FUNCTIONS(ListText)

public:
    /// "Holding register 0 · u16 × 0.1 · read-only"
    static QString summary(const Point& point);
    /// The part of an example's point that the question with this key decides.
    static QString effect(const std::string& key, const Example& example);
    /// Likewise, but a live reading, if there is one, replaces a made-up number.
    static QString effect(const std::string& key, const Example& example, const Reading* reading);
    /// Null if the example was not read.
    static const Reading* readingOf(const Example& example, const Readings& readings);

private:
    static QString liveValue(const Reading& reading);
    static QString place(const Point& point);
    static QString coding(const Point& point);
};

}  // namespace panelside::import
