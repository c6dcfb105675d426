#include "ui/text/diagnose/diagnosis_text.h"

#include "core/profiles/common_settings.h"
#include "ui/text/error_text.h"
#include "ui/text/language.h"

namespace panelside {

QString DiagnosisText::change(const diagnose::Change& change) {
    const std::map<std::string, QString> patterns = {{"medium", tr("connection over %1")},
                                                     {"framing", tr("%1 framing")},
                                                     {"baud", tr("%1 baud")},
                                                     {"format", tr("format %1")},
                                                     {"rts", "RTS: %1"},
                                                     {"dtr", "DTR: %1"},
                                                     {"echo", tr("echo: %1")},
                                                     {"timeout", tr("a time-out of %1 ms")},
                                                     {"unit", tr("unit %1")}};
    const std::map<std::string, QString> words = {
        {"on", tr("On")}, {"off", tr("Off")}, {"sending", tr("On while sending")}};
    const QString value = words.contains(change.value) ? words.at(change.value) : qs(change.value).toUpper();
    if (const SettingSpec* setting = findCommonSetting(change.key)) {
        return tr("%1: %2").arg(localized(setting->label), value);
    }
    return patterns.at(change.key).arg(value);
}

QString DiagnosisText::changes(const std::vector<diagnose::Change>& changes) {
    QStringList parts;
    for (const diagnose::Change& each : changes) {
        parts += change(each);
    }
    return parts.isEmpty() ? tr("the present settings") : parts.join(" · ");
}

QString DiagnosisText::proposal(const diagnose::Proposal& proposal) {
    QStringList sentences = {
        (proposal.setup.link.listenOnly ? tr("Frames are heard with %1.") : tr("It answers with %1."))
            .arg(changes(proposal.changes))};
    for (const Error& caution : proposal.cautions) {
        sentences += describe(caution);
    }
    return sentences.join(' ');
}

}  // namespace panelside
