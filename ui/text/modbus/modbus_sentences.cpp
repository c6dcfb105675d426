#include <QCoreApplication>

#include "core/modbus/errors.h"
#include "core/modbus/pdu.h"
#include "ui/text/modbus/exception_text.h"
#include "ui/text/sentence_tables.h"

namespace panelside {

Sentences modbusSentences() {
    static constexpr Sentence table[] = {
        {errc::kException, QT_TRANSLATE_NOOP("Errors", "Unit {unit} answered with exception {exception}.")},
    };
    return table;
}

QString exceptionText(int code) {
    return QString("%1").arg(code, 2, 16, QChar('0')).toUpper();
}

}  // namespace panelside
