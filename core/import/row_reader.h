#pragma once

#include "core/import/list_numbers.h"
#include "core/import/register_list.h"

namespace panelside::import {

/// Makes the point of one row, by a list's reading and headers.
ListRow readRow(DelimitedRow row, const RegisterList& list, const ListNumbers& numbers);

}  // namespace panelside::import
