#include "app/storage/disk_files.h"
#include "core/base/strings.h"
#include "tests/fuzz/fuzz.h"

void panelside::fuzz::run(ByteView input) {
    const auto text = decodeText(QByteArrayView(input).toByteArray());
    require(!text || isValidUtf8(text->utf8), "decoded text is UTF-8");
}
