#include "ui/dialogs/type_prompt.h"

#include <QCoreApplication>
#include <QPointer>

#include "ui/session/live_device.h"
#include "ui/text/error_text.h"
#include "ui/widgets/prompts.h"

namespace panelside {
namespace {

struct TypePrompt {
    Q_DECLARE_TR_FUNCTIONS(TypePrompt)
};

}  // namespace

void onceTypeIsConfirmed(QWidget* parent, LiveDevice& device, const std::function<void()>& confirmed) {
    if (!device.isTypeInDoubt()) {
        confirmed();
        return;
    }
    const QString question =
        describe(*device.status().mismatch) + "\n\n" +
        TypePrompt::tr(
            "In another device the same addresses mean something else. Allow writes to %1 all the same?")
            .arg(device.name());
    askToConfirm(parent, question, TypePrompt::tr("Allow writes"), [asked = QPointer(&device), confirmed] {
        if (asked) {
            asked->confirmType();
            confirmed();
        }
    });
}

}  // namespace panelside
