#pragma once

#include "core/devices/slimline/slimline_catalog.h"
#include "core/drivers/driver.h"

namespace panelside::slimline {

/// Adds what the profile cannot say: variables that share a register with a neighbour, and the running epoch.
class SlimLineDriver : public Driver {
public:
    using Driver::Driver;

    Readings readBatch(const Batch& batch) override;
    Status refine(Plan& plan) override;
    Status write(Step& step) override;
    bool confirms(const Step& step, const Reading& after) const override;
};

}  // namespace panelside::slimline
