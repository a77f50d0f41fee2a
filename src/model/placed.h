/* An element with its expressions worked out and, for a part, its outline built. It never changes. */
#pragma once

#include "geometry/contour.h"
#include "model/element.h"

typedef struct {
  Element *element;
  double values[MAX_VALUES];
  Transform place; /* from its own coordinates to the document's */
  Path *path;      /* in its own coordinates; NULL for other elements, and for an invalid part that is off */
  Box bounds;      /* in the document's coordinates; empty without a path */
} Placed;

Placed *placed_new (Element *element, const Scope *scope, GError **error);
Placed *placed_ref (Placed *placed);
void placed_unref (Placed *placed);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Placed, placed_unref)

/* Works out one value, and checks it against its attribute. */
bool value_evaluate (const Attribute *attribute, const Expr *expr, const Scope *scope, double *value,
                     GError **error);

/* Works out and checks the values of an element or node, giving those left out their defaults. */
bool values_evaluate (const Kind *kind, Expr *const *exprs, const Scope *scope, double *values,
                      GError **error);

/* Starts the message of @error with the attribute and its text, and returns false. */
bool error_add_attribute (GError **error, const char *name, const char *text);

/* Starts the message of @error with the element, gives it the element's line, and returns false. */
bool error_add_element (GError **error, const Element *element);
