#pragma once

#include <QString>

namespace panelside {

class Plant;

/// While it lives, all edits of the project and of staged values make one step of Undo. An edit outside
/// any makes a step by itself, named after what it changed. Of nested steps, the outermost counts.
class EditStep {
public:
    /// For what the program notices and nobody edited, such as a device's new address. Undo leaves it.
    struct Unrecorded {};

    /// `name` follows "Undo" in the menu: "apply recipe Bread". If empty, it is told from the change.
    explicit EditStep(Plant& plant, const QString& name = {});
    EditStep(Plant& plant, Unrecorded);
    ~EditStep();
    EditStep(const EditStep&) = delete;
    EditStep& operator=(const EditStep&) = delete;

private:
    Plant& plant_;
};

}  // namespace panelside
