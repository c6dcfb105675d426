#include "ui/panels/editor/editor_dialogs.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QSpinBox>
#include <QTableView>
#include <map>

#include "ui/models/editor/difference_model.h"
#include "ui/panels/trends/form_dialog.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/text/editor/editor_text.h"
#include "ui/text/language.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/long_job.h"

namespace panelside::editor {
namespace {

struct EditorDialogs {
    Q_DECLARE_TR_FUNCTIONS(EditorDialogs)
};

QComboBox* addPropertyList(FormDialog& dialog, const char* name, Property property, const Point& like) {
    auto* list = dialog.add<QComboBox>(name, EditorText::title(property));
    for (const EditorText::Option& option : EditorText::options(property)) {
        list->addItem(option.title, option.value);
    }
    list->setCurrentIndex(list->findData(qs(propertyText(like, property))));
    return list;
}

QString differenceSummary(const std::vector<ListDifference>& differences) {
    const auto count = [&](ListDifference::Kind kind) {
        return QString::number(std::ranges::count_if(differences, [&](const ListDifference& difference) {
            return difference.kind == kind && difference.offersAChange();
        }));
    };
    return differences.empty()
               ? EditorDialogs::tr("The list has the same points as the device.")
               : EditorDialogs::tr(
                     "New: %1. Different: %2. Gone: %3. Points that stay keep their pens and history.")
                     .arg(count(ListDifference::Kind::Added), count(ListDifference::Kind::Changed),
                          count(ListDifference::Kind::Gone));
}

/// The first address after `like` with room for another of its width.
int freeAddressAfter(const PointDraft& draft, const Point& like) {
    std::map<int, int> ends;
    for (const DraftRow& row : draft.rows()) {
        if (const auto& where = row.point->where; where.table == like.where.table) {
            ends[where.address] = std::max<int>(ends[where.address], where.end());
        }
    }
    int address = like.where.end();
    for (const auto& [start, end] : ends) {
        if (start < address + like.where.count) {
            address = std::max(address, end);
        }
    }
    return address;
}

void showDifferences(QWidget* parent, PointEditing& editing, std::vector<ListDifference> differences) {
    auto* dialog = new QDialog(parent);
    dialog->setObjectName("listDifferences");
    dialog->setWindowTitle(EditorDialogs::tr("Differences in the newer list"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto* model = new DifferenceModel(editing, std::move(differences), dialog);
    auto* table = new QTableView;
    styleTable(table, "differences", EditorDialogs::tr("Differences"));
    table->setModel(model);
    table->setWordWrap(true);
    table->horizontalHeader()->setSectionResizeMode(DifferenceModel::TakenColumn, QHeaderView::Stretch);
    table->horizontalHeader()->setSectionResizeMode(DifferenceModel::KeptColumn, QHeaderView::Stretch);
    table->resizeColumnToContents(DifferenceModel::NameColumn);
    table->resizeColumnToContents(DifferenceModel::KindColumn);
    table->setColumnWidth(DifferenceModel::NameColumn,
                          std::min(table->columnWidth(DifferenceModel::NameColumn) + 16, 280));
    // Measuring every row of a long list would hold up the window.
    constexpr int mostWrappedRows = 300;
    if (model->rowCount() <= mostWrappedRows) {
        table->verticalHeader()->setMinimumSectionSize(table->verticalHeader()->defaultSectionSize());
        table->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    }
    auto* problem = new Banner("differenceProblem");
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(
        makeButton("tickAll", EditorDialogs::tr("Tick &all"), dialog, [model] { model->tickAll(true); }));
    buttons->addWidget(
        makeButton("tickNone", EditorDialogs::tr("Tick &none"), dialog, [model] { model->tickAll(false); }));
    buttons->addStretch();
    const auto take = [=, &editing] {
        changePoints(
            dialog, editing, model->differences().size(),
            [chosen = model->differences()](PointDraft& draft) { return takeDifferences(draft, chosen); },
            [=](const Status& taken) {
                if (taken) {
                    dialog->accept();
                } else {
                    problem->showError(EditorText::withTitles(taken.error()));
                }
            });
    };
    buttons->addWidget(
        makeButton("takeDifferences", EditorDialogs::tr("&Take the ticked ones"), dialog, take));
    buttons->addWidget(
        makeButton("cancel", EditorDialogs::tr("Cancel"), dialog, [dialog] { dialog->reject(); }));
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(makeHint(differenceSummary(model->differences())));
    layout->addWidget(table, 1);
    layout->addWidget(problem);
    layout->addLayout(buttons);
    dialog->resize(1040, 500);
    dialog->open();
}

}  // namespace

void askToAddPoints(QWidget* parent, PointEditing& editing, const PointPtr& after,
                    const std::function<void(int)>& done) {
    const Point like = after ? *after : Point();
    auto* dialog = new FormDialog("addPoints", EditorDialogs::tr("Add points"), parent);
    auto* name = dialog->add<QLineEdit>("newName", EditorText::title(Property::Name));
    auto* table = addPropertyList(*dialog, "newTable", Property::Table, like);
    auto* address = dialog->add<QLineEdit>("newAddress", EditorText::title(Property::Address));
    auto* type = addPropertyList(*dialog, "newType", Property::Type, like);
    auto* count = dialog->add<QSpinBox>("newCount", EditorDialogs::tr("How many"));
    address->setText(after ? QString::number(freeAddressAfter(editing.draft(), like)) : "");
    address->setPlaceholderText(EditorText::example(Property::Address));
    count->setRange(1, 1000);
    dialog->addText(EditorDialogs::tr("Several points are numbered, and follow each other in the device."));
    dialog->ask(EditorDialogs::tr("Add"), [=, &editing] {
        Point point{.name = std::string(trimmed(name->text().toStdString())),
                    .group = like.group,
                    .kind = PointKind::Measurement,
                    .order = like.order};
        Status added;
        // The table comes after the type, since one of bits leaves no choice.
        for (const auto& field : {std::pair(Property::Name, name->text()),
                                  std::pair(Property::Type, type->currentData().toString()),
                                  std::pair(Property::Table, table->currentData().toString()),
                                  std::pair(Property::Address, address->text())}) {
            added =
                added.and_then([&] { return setProperty(point, field.first, field.second.toStdString()); });
        }
        return added
            .and_then([&] {
                return editing.change([&](PointDraft& draft) { return draft.add(point, count->value()); });
            })
            .map([&] { done(count->value()); })
            .map_error(EditorText::withTitles);
    });
}

void askToSaveAsType(QWidget* parent, PointEditing& editing,
                     const std::function<void(const QString&)>& done) {
    auto* dialog = new FormDialog("saveAsType", EditorDialogs::tr("Save as a device type"), parent);
    auto* name = dialog->add<QLineEdit>("typeName", EditorDialogs::tr("Name of the type"));
    auto* replaces = dialog->add<QCheckBox>("replaceType", {});
    replaces->setText(EditorDialogs::tr("Replace my type of this name"));
    name->setText(editing.device().name());
    name->selectAll();
    dialog->addText(EditorDialogs::tr("Add device then offers it, in every project on this computer."));
    dialog->askAndWait(EditorDialogs::tr("Save"), [=, &editing] {
        const Services& services = editing.device().plant().services();
        runJob(
            dialog, editing.isLong(), EditorDialogs::tr("Preparing the points…"),
            [draft = editing.draft(), typeName = name->text(), mayReplace = replaces->isChecked(),
             files = services.files, dataFolder = services.dataFolder] {
                return saveAsType(draft, typeName, mayReplace, *files, dataFolder);
            },
            [=](const Status& saved) {
                if (saved) {
                    done(name->text().trimmed());
                }
                dialog->finish(saved);
            });
    });
}

void reviewNewerList(QWidget* parent, PointEditing& editing, const OwnProfile& list,
                     const std::function<void(const Error&)>& failed) {
    runJob(
        parent, editing.isLong() || list.isLong(), EditorDialogs::tr("Comparing the lists…"),
        [draft = editing.draft(), list] { return compareWithList(draft, list); },
        [parent, &editing, failed](Result<std::vector<ListDifference>> differences) {
            if (!differences) {
                failed(differences.error());
                return;
            }
            std::set<std::string, NameLess> used;
            for (const PointPtr& point : editing.pointsInUse()) {
                used.insert(point->flagOf.empty() ? point->name : point->flagOf);
            }
            for (ListDifference& difference : *differences) {
                // A pen or an alarm loses its point only on the engineer's word.
                if (!difference.listed && used.contains(difference.present->name)) {
                    difference.isChosen = false;
                }
            }
            showDifferences(parent, editing, std::move(*differences));
        });
}

QDialog* changePoints(QWidget* parent, PointEditing& editing, std::size_t pointCount,
                      const std::function<Status(PointDraft&)>& edit,
                      const std::function<void(const Status&)>& done) {
    return runJob(
        parent, pointCount >= kLongList, EditorDialogs::tr("Changing the points…"),
        [draft = editing.draft(), edit] {
            PointDraft next = draft;
            return edit(next).map([&] { return std::move(next); });
        },
        [&editing, done](Result<PointDraft> next) {
            done(next.map([&](PointDraft& edited) { editing.take(std::move(edited)); }));
        });
}

}  // namespace panelside::editor
