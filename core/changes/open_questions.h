#pragma once

#include "core/drivers/driver.h"

namespace panelside {

/// What a device's points would be under the other answers to the questions that are still open.
class OpenQuestions {
public:
    /// `proven` holds the answers that the device has given, beyond those in the catalog's settings.
    explicit OpenQuestions(const Catalog& catalog, Settings proven = {});

    /// errc::kOpenQuestion, unless the step sends the same bytes to the same place under every answer.
    Status check(const Step& step);
    /// The named points that lie in the range under some answer, each once.
    Points possiblyAt(const modbus::Range& range);

private:
    bool isOpen(std::string_view setting) const;
    /// The profile's points under each answer but the default.
    const std::vector<std::vector<Point>>& alternatives(const std::string& setting);
    bool isSameUnder(const std::vector<Point>& points, const Step& step) const;

    const Catalog& catalog_;
    Settings proven_;
    std::map<std::string, std::vector<std::vector<Point>>> alternatives_;
};

/// errc::kOpenQuestion
Error openQuestion(const Catalog& catalog, const Point& point, std::string_view setting);

}  // namespace panelside
