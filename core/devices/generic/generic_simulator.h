#pragma once

#include "core/simulation/memory_simulator.h"

namespace panelside::generic {

/// Plain memory, in which a number with both limits starts midway, and a measurement wanders around there.
class GenericSimulator : public MemorySimulator {
public:
    GenericSimulator(const Catalog& catalog, Clock& clock);

protected:
    std::optional<modbus::Pdu> serve(const modbus::Pdu& request) override;

private:
    /// `share` runs from 0 at the point's minimum to 1 at its maximum.
    void place(const Point& point, double share);

    Points measurements_;
};

}  // namespace panelside::generic
