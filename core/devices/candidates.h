#pragma once

#include "core/drivers/driver.h"

namespace panelside {

/// What some points would read if an open question had this answer.
struct Candidate {
    SettingOption option;
    Readings readings;
};

/// Reads the points once for each answer, so that the engineer can compare with the device's own display.
/// The driver's own evidence follows them, so take each row's name from its reading.
std::vector<Candidate> readCandidates(Driver& driver, const SettingSpec& question,
                                      const std::vector<std::string>& points);

}  // namespace panelside
