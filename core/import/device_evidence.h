#pragma once

#include "core/drivers/driver.h"
#include "core/import/question.h"

namespace panelside::import {

/// What a device says to one question.
struct Evidence {
    /// By the options' values: a reading for each example that can be read.
    std::map<std::string, Readings> readings;
    /// The one addressing that it answers, where it refuses each of the others.
    std::optional<std::string> proven;
};

/// Reads each option's examples, one at a time, and never writes. Fails if the device answers nothing.
Result<std::map<std::string, Evidence>> gatherEvidence(const std::vector<Question>& questions, Driver& driver,
                                                       const Progress& progress = {});

}  // namespace panelside::import
