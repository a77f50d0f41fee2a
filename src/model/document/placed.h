/* An element with its expressions worked out and, for a part, its outline built. It never changes. */
#pragma once

#include "geometry/contour.h"
#include "mechanics/moments.h"
#include "model/document/element.h"

typedef struct {
  Element *element;
  double values[MAX_VALUES];
  Transform place; /* from its own coordinates to the document's */
  Path *path;      /* in its own coordinates; NULL for other elements, and for an invalid part that is off */
  Box bounds;      /* in the document's coordinates; empty without a path */
  bool refers;     /* to other parts */
} Placed;

Placed *placed_new (Element *element, const Scope *scope, GError **error);
Placed *placed_ref (Placed *placed);
void placed_unref (Placed *placed); /* accepts NULL */
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Placed, placed_unref)

/* The point of a part with a path that @spot names. */
static inline bool
placed_locate (const Placed *part, Spot spot, Vec2 *point, GError **error)
{
  return spot_locate (spot, part->path, part->place, part->bounds, point, error);
}

/* Where its x and y put its anchor. */
static inline Vec2
placed_anchor (const Placed *placed)
{
  return vec2 (placed->values[VALUE_X], placed->values[VALUE_Y]);
}

/* Works out one value, and checks it against its attribute. */
bool value_evaluate (const Attribute *attribute, const Expr *expr, const Scope *scope, double *value,
                     GError **error);

/* Works out and checks the values of an element or node, giving those left out their defaults. */
bool values_evaluate (const Kind *kind, Expr *const *exprs, const Scope *scope, double *values,
                      GError **error);

/* Of the whole part in its own coordinates, whatever other parts do to it. It must have a path. */
Lamina part_own_lamina (const Placed *part);

/* Whether a part counts. */
static inline bool
placed_is_active (const Placed *part)
{
  return part->path && !part->element->disabled;
}

static inline bool
placed_counts_as (const Placed *part, Form form)
{
  return placed_is_active (part) && part->element->kind->form == form;
}
