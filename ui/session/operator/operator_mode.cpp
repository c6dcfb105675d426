#include "ui/session/operator/operator_mode.h"

#include <QCryptographicHash>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRandomGenerator>
#include <QRegularExpression>

#include "core/drivers/errors.h"
#include "ui/session/plant.h"
#include "ui/text/operator/errors.h"

namespace panelside {
namespace {

constexpr const char* kOperatorSection = "operator";

QByteArray digitsOfPin(const QString& typed) {
    return QByteArray::fromStdString(normalizeTyped(typed.toStdString()));
}

/// "salt:hash", so that the project's text does not show the PIN to a passer-by.
QByteArray storedPin(const QByteArray& salt, const QString& typed) {
    return salt + ':' +
           QCryptographicHash::hash(salt + digitsOfPin(typed), QCryptographicHash::Sha256).toHex();
}

}  // namespace

OperatorMode::OperatorMode(Plant& plant) : plant_(plant) {
    connect(&plant, &Plant::aboutToReplace, this,
            [this] { earlierPin_ = plant_.isReadOnly() ? pinInForce() : QByteArray(); });
    connect(&plant, &Plant::readOnlyChanged, this, [this] { earlierPin_.clear(); });
}

QByteArray OperatorMode::pinInForce() const {
    const QJsonDocument kept =
        QJsonDocument::fromJson(QByteArray::fromStdString(plant_.section(kOperatorSection)));
    return earlierPin_.isEmpty() ? kept["pin"].toString().toUtf8() : earlierPin_;
}

Status OperatorMode::setPin(const QString& typed) {
    static const QRegularExpression allowed("^[0-9]{4,8}$");
    if (plant_.isReadOnly()) {
        return fail(errc::kReadOnlyMode);
    }
    if (typed.isEmpty()) {
        plant_.setSection(kOperatorSection, {});
        return {};
    }
    if (!allowed.match(digitsOfPin(typed)).hasMatch()) {
        return fail(errc::kBadPin);
    }
    const QByteArray salt = QByteArray::number(QRandomGenerator::global()->generate64(), 16);
    const QJsonObject kept{{"pin", QString(storedPin(salt, typed))}};
    plant_.setSection(kOperatorSection, QJsonDocument(kept).toJson().toStdString());
    return {};
}

void OperatorMode::enter() {
    plant_.setReadOnly(true);
}

Status OperatorMode::checkPin(const QString& typed) const {
    const QByteArray pin = pinInForce();
    if (!pin.isEmpty() && storedPin(pin.left(pin.indexOf(':')), typed) != pin) {
        return fail(errc::kWrongPin);
    }
    return {};
}

Status OperatorMode::leave(const QString& typedPin) {
    return checkPin(typedPin).map([this] { plant_.setReadOnly(false); });
}

}  // namespace panelside
