#pragma once

#include <QString>

namespace panelside {

/// A few words for one of the reasons in core/trends/recording_gaps.h.
QString gapReasonText(std::string_view reason);

}  // namespace panelside
