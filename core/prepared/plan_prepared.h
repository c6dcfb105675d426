#pragma once

#include "core/drivers/plan.h"
#include "core/prepared/prepared_values.h"

namespace panelside {

/// Whether the reading proves that the device holds this value. One that rests on an open question does not.
bool holdsPrepared(const Catalog& catalog, const Reading& reading, const PreparedValue& value);

/// Reads those of the values' points that reading does not change. Fails if the device does not answer.
Result<Readings> readPrepared(Driver& driver, const PreparedValues& values, const Progress& progress = {});

struct PreparedPlan {
    Plan plan;
    /// The values from the desk that the device holds already, and that the plan leaves out.
    std::vector<std::string> held;
};

/// Plans the values against what the device holds now. It only reads.
Result<PreparedPlan> planPrepared(Driver& driver, const PreparedValues& values,
                                  const Progress& progress = {});

}  // namespace panelside
