#include "ui/text/modbus/exception_text.h"

#include <QCoreApplication>

#include "core/modbus/pdu.h"

namespace panelside {

QString exceptionText(int code) {
    namespace exception = modbus::exception;
    static constexpr std::pair<int, const char*> meanings[] = {
        {exception::kIllegalFunction, QT_TRANSLATE_NOOP("Errors", "%1, function not supported")},
        {exception::kIllegalAddress, QT_TRANSLATE_NOOP("Errors", "%1, no such address")},
        {exception::kIllegalValue, QT_TRANSLATE_NOOP("Errors", "%1, value or quantity not allowed")},
        {exception::kDeviceFailure, QT_TRANSLATE_NOOP("Errors", "%1, device failure")},
        {exception::kAcknowledge, QT_TRANSLATE_NOOP("Errors", "%1, accepted but not finished")},
        {exception::kBusy, QT_TRANSLATE_NOOP("Errors", "%1, device busy")},
        {exception::kGatewayPath, QT_TRANSLATE_NOOP("Errors", "%1, the gateway has no path to this unit")},
        {exception::kGatewayTarget,
         QT_TRANSLATE_NOOP("Errors", "%1, the device behind the gateway is silent")},
    };
    const QString number = QString("%1").arg(code, 2, 16, QChar('0')).toUpper();
    for (const auto& [known, text] : meanings) {
        if (known == code) {
            return QCoreApplication::translate("Errors", text).arg(number);
        }
    }
    return number;
}

}  // namespace panelside
