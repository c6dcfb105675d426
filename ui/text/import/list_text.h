#pragma once

#include <QCoreApplication>

#include "core/import/device_evidence.h"
#include "core/import/register_list.h"

namespace panelside::import {

/// What was made of a list's rows, in the user's words.
class ListText {
    Q_DECLARE_TR_FUNCTIONS(ListText)

public:
    /// "Holding register 0 · unsigned 16-bit × 0.1 · V · read-only"
    static QString summary(const Point& point);
    /// The part of an example's point that the question with this key decides.
    static QString effect(const std::string& key, const Example& example);
    /// Likewise, but a live reading, if there is one, replaces a made-up number.
    static QString effect(const std::string& key, const Example& example, const Reading* reading);
    struct Shown {
        /// In RegisterList::rows.
        std::size_t row = 0;
        QString text;
    };
    /// The option's effects: first those that the device refuses, then those that tell it from the other
    /// options, and none twice.
    static std::vector<Shown> tellingExamples(const Question& question, const Option& option,
                                              const Evidence& evidence = {});
    /// Column 2, “Addr”: 100 | 101 | 104. It counts from 0 here, and from 1 in the text.
    static QString column(const RegisterList& list, std::size_t index);
    /// The column that a question is about, if it is about one.
    static std::optional<std::size_t> columnOf(const Question& question);
    /// Null if the example was not read.
    static const Reading* readingOf(const Example& example, const Readings& readings);

private:
    static QString liveValue(const Reading& reading);
    static QString place(const Point& point);
    static QString type(const Point& point);
    static QString coding(const Point& point);
    static QString capacity(const Point& point);
};

}  // namespace panelside::import
