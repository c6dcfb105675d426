#pragma once

#include <QStringList>

namespace panelside::cli {

struct Verb;

/// The first of the arguments is the program's name.
int runVerb(const Verb& verb, const QStringList& arguments);

/// Runs the verb that the program's arguments name, and gives the exit status.
int dispatch(QStringList arguments);

}  // namespace panelside::cli
