#pragma once

#include <vector>

class QTableView;

namespace panelside {

/// Gives the first columns these widths, in digits, and shares the rest among the others. In a narrow window
/// the columns give up their spare room before the table scrolls sideways, but never their titles.
void shareWidth(QTableView* table, std::vector<int> digits);

}  // namespace panelside
