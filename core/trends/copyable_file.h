#pragma once

namespace panelside {

/// A History that lies in a file. A copying program does not read that in one instant, so a commit meanwhile
/// would give it pages of two different states.
class CopyableFile {
public:
    virtual ~CopyableFile() = default;
    virtual bool isBeingCopied() = 0;
};

}  // namespace panelside
