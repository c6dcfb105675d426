#include "core/base/error.h"

#include <algorithm>

namespace panelside {

std::string Error::fact(std::string_view name) const {
    const auto found =
        std::find_if(facts.begin(), facts.end(), [&](const Fact& f) { return f.name == name; });
    return found == facts.end() ? std::string() : found->value;
}

Error Error::because(Error reason) const {
    Error explained = *this;
    explained.cause = std::make_shared<const Error>(std::move(reason));
    return explained;
}

}  // namespace panelside
