#include "app/cli/point_listing.h"
#include "app/cli/verbs.h"
#include "core/profiles/profile_writer.h"
#include "ui/text/display.h"

namespace panelside::cli {
namespace {

struct PointsVerb {
    Q_DECLARE_TR_FUNCTIONS(PointsVerb)
};

std::string_view accessOf(const Point& point) {
    return !point.writable ? "r" : point.readable ? "rw" : "w";
}

Json pointJson(const Point& point) {
    std::vector<std::string> choices;
    choices.reserve(point.choices.size());
    for (const Choice& choice : point.choices) {
        choices.push_back(choice.key);
    }
    Json json = {{"name", point.name},
                 {"table", point.space.empty() ? tableName(point.where.table) : point.space},
                 {"address", point.where.address},
                 {"type", typeName(point.type)},
                 {"unit", point.unit},
                 {"order", orderName(point.order)},
                 {"scale", jsonValue(point.scale)},
                 {"min", jsonValue(point.min)},
                 {"max", jsonValue(point.max)},
                 {"choices", choices},
                 {"access", accessOf(point)},
                 {"writable", point.writable},
                 {"kind", kindName(point.kind)},
                 {"label", point.label.en}};
    // Only where the point has them, and spelt as in a profile.
    const Json entry = pointEntry(point);
    for (const char* key : {"alias", "group", "help", "bit", "bits", "offset", "invalid", "scaleExponent",
                            "decimalsFrom", "bcd", "flags", "clearsOnRead", "requires"}) {
        if (entry.contains(key)) {
            json[key] = entry[key];
        }
    }
    return json;
}

QString descriptionWithAlias(const Point& point) {
    QStringList parts = {qs(point.alias), localized(point.label)};
    parts.removeAll(QString());
    return parts.join(" · ");
}

Result<CatalogPtr> listedCatalog(const Invocation& call) {
    if (call.has("project")) {
        return targetFrom(call).map([](const Target& target) { return target.catalog; });
    }
    if (!call.has("device") && !call.has("map")) {
        return fail(usageError(PointsVerb::tr("Say whose points, with --device TYPE or --map FILE.")));
    }
    return catalogFrom(call);
}

int runPoints(const Invocation& call) {
    const auto catalog = listedCatalog(call);
    if (!catalog) {
        return Invocation::failWith(catalog.error());
    }
    if (call.wantsJson()) {
        printJson(pointsJson((*catalog)->points()));
    } else {
        printPoints((*catalog)->points());
    }
    return kDone;
}

}  // namespace

Json pointsJson(const Points& points) {
    Json items = Json::array();
    for (const PointPtr& point : points) {
        items.push_back(pointJson(*point));
    }
    return items;
}

void printPoints(const Points& points) {
    std::vector<QStringList> rows = {
        {PointsVerb::tr("Point"), PointsVerb::tr("Address"), PointsVerb::tr("Type"), PointsVerb::tr("Scale"),
         PointsVerb::tr("Unit", "of measurement"), PointsVerb::tr("Access"), PointsVerb::tr("Description")}};
    for (const PointPtr& point : points) {
        rows.push_back({qs(point->name), Display::address(*point), qs(typeName(point->type)),
                        qs(point->scale.toString()), qs(point->unit), qs(accessOf(*point)),
                        descriptionWithAlias(*point)});
    }
    printTable(rows);
}

Verb pointsVerb() {
    const Options inProject = {projectOption(), {"name", PointsVerb::tr("A device of the project."), "NAME"}};
    return {"points",
            "--device TYPE | --map FILE",
            PointsVerb::tr("List a device's points."),
            typeOptions() + inProject,
            0,
            0,
            runPoints};
}

}  // namespace panelside::cli
