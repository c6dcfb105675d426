#pragma once

#include <algorithm>

namespace panelside::p900x {

/// A small oven: a heater that warms up in seconds, and a chamber that loses heat to the room.
class Oven {
public:
    static constexpr double kRoomTemperature = 22;

    explicit Oven(double temperature)
        : heaterPercent_(holdingOutput(temperature)), temperature_(temperature) {}

    /// The output that keeps it at this temperature.
    static double holdingOutput(double temperature) {
        return (temperature - kRoomTemperature) / kDegreesPerPercent;
    }

    void step(double outputPercent, double seconds) {
        heaterPercent_ += (outputPercent - heaterPercent_) * seconds / kHeaterLagSeconds;
        temperature_ += (kRoomTemperature + kDegreesPerPercent * heaterPercent_ - temperature_) * seconds /
                        kChamberLagSeconds;
    }

    double temperature() const { return temperature_; }

private:
    static constexpr double kDegreesPerPercent = 4;
    static constexpr double kHeaterLagSeconds = 6;
    static constexpr double kChamberLagSeconds = 120;

    double heaterPercent_;
    double temperature_;
};

struct PidTerms {
    /// The error that gives full output. Zero means on/off control.
    double band;
    double integralSeconds;
    double derivativeSeconds;
    double lowLimit;
    double highLimit;
};

class PidController {
public:
    /// Takes over from this output without a bump.
    void track(double output, double measured) {
        integral_ = output;
        lastMeasured_ = measured;
    }

    double step(const PidTerms& terms, double setpoint, double measured, double seconds) {
        const double error = setpoint - measured;
        const double slope = (measured - lastMeasured_) / seconds;
        lastMeasured_ = measured;
        const double high = std::max(terms.lowLimit, terms.highLimit);
        if (terms.band <= 0) {
            return error > 0 ? high : terms.lowLimit;
        }
        const double gain = 100 / terms.band;
        const double wanted = gain * (error - terms.derivativeSeconds * slope) + integral_;
        const double output = std::clamp(wanted, terms.lowLimit, high);
        // The integral rests while it would only push further past a limit.
        if (terms.integralSeconds > 0 && (wanted - output) * error <= 0) {
            integral_ += gain * error * seconds / terms.integralSeconds;
        }
        return output;
    }

private:
    double integral_ = 0;
    double lastMeasured_ = 0;
};

}  // namespace panelside::p900x
