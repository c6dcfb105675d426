#include "ui/panels/report/logo_picker.h"

#include <QHBoxLayout>

#include "ui/report/logo.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/prompts.h"

namespace panelside {

LogoPicker::LogoPicker(std::string logo, Banner* problems) : preview_(new QLabel) {
    const auto take = [this, problems](const QString& path) {
        if (auto loaded = loadLogo(path)) {
            problems->clear();
            setLogo(std::move(*loaded));
        } else {
            problems->showError(loaded.error());
        }
    };
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(preview_);
    row->addWidget(makeButton("chooseLogo", tr("Choose…"), this, [this, take] {
        askOpenPath(this, tr("Logo"), tr("Pictures") + " (*.png *.jpg *.jpeg *.bmp)", take);
    }));
    remove_ = makeButton("removeLogo", tr("Remove"), this, [this] { setLogo({}); });
    row->addWidget(remove_);
    row->addStretch();
    setLogo(std::move(logo));
}

void LogoPicker::setLogo(std::string logo) {
    logo_ = std::move(logo);
    const QImage image = logoImage(logo_);
    if (!image.isNull()) {
        preview_->setPixmap(
            QPixmap::fromImage(image.scaled(120, 28, Qt::KeepAspectRatio, Qt::SmoothTransformation)));
    }
    preview_->setHidden(image.isNull());
    remove_->setHidden(logo_.empty());
}

}  // namespace panelside
