#pragma once

#include "core/project/project.h"

namespace panelside {

/// The demo plant with its site, device names and labels in the present language. They are a user's texts to
/// the rest of the program, so they are swapped in the project; what the user has changed stays.
Project withDemoNames(Project project, const FileStore& files);

}  // namespace panelside
