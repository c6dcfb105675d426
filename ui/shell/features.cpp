#include "ui/panels/features.h"

#include "ui/panels/p900x/p900x_features.h"
#include "ui/panels/point_table.h"

namespace panelside {

Features collectFeatures() {
    Features features;
    addPointTableFeatures(features);
    addP900xFeatures(features);
    return features;
}

}  // namespace panelside
