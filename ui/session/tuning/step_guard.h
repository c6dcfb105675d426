#pragma once

#include "core/base/error.h"

namespace panelside {

class Plant;

/// Refuses while a step test on this link must stay able to watch its limits and to return its controller.
/// Ask before closing, borrowing or changing a link.
Status checkNoStepTestOn(Plant& plant, int linkId);

}  // namespace panelside
