#pragma once

#include <QString>

#include "core/base/error.h"

namespace panelside {

class Plant;

/// Refuses while a step test on this link must stay able to watch its limits and to return its controller.
/// Ask before closing, borrowing or changing a link.
Status checkNoStepTestOn(Plant& plant, int linkId);

/// What to ask before these devices are removed. Empty unless a step test has left one of them in manual.
QString leftInManualQuestion(Plant& plant, const std::vector<int>& deviceIds);

}  // namespace panelside
