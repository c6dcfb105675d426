#pragma once

#include "core/project/project.h"

namespace panelside {

/// What an edit did to a project. A device that it left alone is there by its id only, to mark its place,
/// and a section that it left alone is not there.
struct ProjectChange {
    Project before;
    Project after;

    static ProjectChange between(Project before, Project after);
    bool isEmpty() const { return before == after; }
};

struct RevertedProject {
    Project project;
    /// False if some of what the edit left has changed again since, and so stays.
    bool isWhole = true;
};

/// Takes back that edit alone, value by value. What changed apart from it stays, such as the new address of
/// a device. No id is ever given out again.
RevertedProject revertChange(Project present, const ProjectChange& change);

/// Whether what differs in `after` could run, and could be opened again.
Status checkChange(const Project& before, const Project& after);

}  // namespace panelside
