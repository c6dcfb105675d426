#include "ui/panels/p900x/p900x_features.h"

#include "ui/panels/features.h"
#include "ui/panels/p900x/faceplate.h"

namespace panelside {

void addP900xFeatures(Features& features) {
    features.panels.push_back(
        {"faceplate", Faceplate::tr("Faceplate"),
         [](Workspace& workspace, LiveDevice& device) { return new Faceplate(workspace, device); }});
}

}  // namespace panelside
