#pragma once

#include <QDialog>
#include <QFormLayout>
#include <functional>

#include "core/base/error.h"

namespace panelside {

class PlainLabel;

/// A few fields with OK and Cancel. A refusal shows in place and keeps what was typed. It deletes itself.
class FormDialog : public QDialog {
    Q_OBJECT

public:
    /// What the Enter key does. A step that must be deliberate takes a click, or a Tab first.
    enum class Enter { Confirms, Cancels };

    FormDialog(const char* name, const QString& title, QWidget* parent);

    template <typename Field>
    Field* add(const char* name, const QString& label) {
        auto* field = new Field(this);
        field->setObjectName(name);
        field->setAccessibleName(label);
        addLabelled(label, field);
        return field;
    }
    void setRowShown(QWidget* field, bool shown) { form_->setRowVisible(field, shown); }
    void addText(const QString& text);
    /// Opens the dialog. OK runs `commit`, and closes the dialog if that succeeds.
    void ask(const QString& okText, std::function<Status()> commit, Enter enter = Enter::Confirms);
    /// Likewise, where `start` leads to a call of finish(), perhaps later.
    void askAndWait(const QString& okText, const std::function<void()>& start, Enter enter = Enter::Confirms);
    void finish(const Status& outcome);

private:
    void addLabelled(const QString& label, QWidget* field);

    QFormLayout* form_;
    PlainLabel* refusal_;
};

}  // namespace panelside
