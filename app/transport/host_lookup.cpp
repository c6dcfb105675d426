#include "app/transport/host_lookup.h"

#include <QHostInfo>

#include "core/modbus/errors.h"

namespace panelside {

Result<QList<QHostAddress>> lookUpHost(const LinkConfig& link) {
    const QString host = QString::fromStdString(link.host);
    if (const QHostAddress address(host); !address.isNull()) {
        return QList{address};
    }
    const QHostInfo found = QHostInfo::fromName(host);
    if (found.addresses().isEmpty()) {
        return fail(errc::kCannotConnect,
                    {{"link", link.endpoint()}, {"detail", found.errorString().toStdString()}});
    }
    return found.addresses();
}

}  // namespace panelside
