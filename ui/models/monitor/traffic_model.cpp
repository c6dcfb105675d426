#include "ui/models/monitor/traffic_model.h"

#include <QDeadlineTimer>

#include "ui/text/display.h"

namespace panelside {
namespace {

/// Wording every record for a text filter takes long, so it is done in slices that keep the window alive.
constexpr int kSearchSliceMs = 10;
/// More than any column shows; laying out the rest only to cut it off is slow.
constexpr int kLongestCell = 160;

}  // namespace

TrafficModel::TrafficModel(const TrafficLog& log) : log_(log) {
    searchOn_.setSingleShot(true);
    connect(&searchOn_, &QTimer::timeout, this, &TrafficModel::search);
}

int TrafficModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int TrafficModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : TrafficText::ColumnCount;
}

QVariant TrafficModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const TrafficRecord& shown = *rows_[index.row()];
    switch (role) {
    case Qt::DisplayRole:
        return text_.cell(shown, index.column()).left(kLongestCell);
    case Qt::ToolTipRole:
        return index.column() >= TrafficText::Frame ? Display::tooltip(text_.cell(shown, index.column()))
                                                    : QVariant();
    case IsProblemRole:
        return TrafficText::isProblem(shown);
    default:
        return {};
    }
}

QVariant TrafficModel::headerData(int section, Qt::Orientation orientation, int role) const {
    const bool isHeading =
        orientation == Qt::Horizontal && role == Qt::DisplayRole && section < columnCount();
    return isHeading ? TrafficText::heading(section) : QVariant();
}

void TrafficModel::setText(TrafficText text) {
    text_ = std::move(text);
    if (!rows_.empty()) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }
}

void TrafficModel::setFilter(Filter filter) {
    beginResetModel();
    filter_ = std::move(filter);
    rows_.clear();
    searched_ = 0;
    endResetModel();
    search();
}

void TrafficModel::setPaused(bool paused) {
    refresh();
    isPaused_ = paused;
    refresh();
}

void TrafficModel::clear() {
    held_.clear();
    setFilter(filter_);
}

void TrafficModel::refresh() {
    const std::vector<RecordPtr> fresh = isPaused_ ? std::vector<RecordPtr>() : log_.after(lastTaken_);
    if (fresh.empty()) {
        return;
    }
    lastTaken_ = fresh.back()->number;
    held_.insert(held_.end(), fresh.begin(), fresh.end());
    dropOldest();
    search();
}

void TrafficModel::dropOldest() {
    const std::size_t excess = held_.size() - std::min(held_.size(), TrafficLog::kCapacity);
    held_.erase(held_.begin(), held_.begin() + static_cast<std::ptrdiff_t>(excess));
    searched_ -= std::min(searched_, excess);
    const auto kept = std::partition_point(rows_.begin(), rows_.end(), [this](const RecordPtr& row) {
        return row->number < held_.front()->number;
    });
    if (kept != rows_.begin()) {
        beginRemoveRows({}, 0, static_cast<int>(kept - rows_.begin()) - 1);
        rows_.erase(rows_.begin(), kept);
        endRemoveRows();
    }
}

void TrafficModel::search() {
    std::vector<RecordPtr> found;
    for (const QDeadlineTimer slice(kSearchSliceMs);
         isSearching() && (filter_.text.isEmpty() || !slice.hasExpired()); ++searched_) {
        if (passes(*held_[searched_])) {
            found.push_back(held_[searched_]);
        }
    }
    if (!found.empty()) {
        beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(found.size()) - 1);
        rows_.insert(rows_.end(), found.begin(), found.end());
        endInsertRows();
    }
    if (isSearching()) {
        searchOn_.start(0);
    }
}

bool TrafficModel::passes(const TrafficRecord& record) const {
    return (filter_.linkId == 0 || filter_.linkId == record.linkId) &&
           (!filter_.problemsOnly || TrafficText::isProblem(record)) &&
           (filter_.text.isEmpty() || text_.line(record).contains(filter_.text, Qt::CaseInsensitive));
}

}  // namespace panelside
