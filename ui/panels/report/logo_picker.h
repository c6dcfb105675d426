#pragma once

#include <QWidget>

class QLabel;
class QPushButton;

namespace panelside {

class Banner;

/// The reports' logo, with buttons to choose and to remove it.
class LogoPicker : public QWidget {
    Q_OBJECT

public:
    /// A file that is no picture is refused in `problems`.
    LogoPicker(std::string logo, Banner* problems);

    /// As ReportSettings keeps it.
    const std::string& logo() const { return logo_; }

private:
    void setLogo(std::string logo);

    std::string logo_;
    QLabel* preview_;
    QPushButton* remove_ = nullptr;
};

}  // namespace panelside
