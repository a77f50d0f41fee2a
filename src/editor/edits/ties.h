/* Expressions that refer to parts. A tie is the plain kind that a joint is made of: one coordinate of another
 * part, and perhaps an offset, as in "web.top + 5". */
#pragma once

#include "model/document/sketch.h"

typedef struct {
  guint part;
  Spot spot;
  Expr *rest;    /* what is added, or NULL */
  double offset; /* its value */
} Tie;

void tie_clear (Tie *tie);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Tie, tie_clear)

/* Whether @expr, which may be NULL, is a tie along @axis. */
bool tie_read (const Sketch *sketch, const Expr *expr, int axis, Tie *tie);

/* @rest may be NULL. */
Expr *tie_write (const char *key, Spot spot, int axis, const Expr *rest);

/* The key of a part, which gets one from its name or its kind if it has none. It lasts until the part is
 * edited. */
const char *part_need_key (Document *document, guint part);

/* One like @wanted that is not among @keys, to which it is added. */
char *key_make_free (GHashTable *keys, const char *wanted);

/* @expr with their values in place of its references to the parts of @sketch that are marked in @parts, or to
 * any if that is NULL. */
Expr *references_freeze (const Sketch *sketch, Expr *expr, const bool *parts);

/* The same for every slot of an element that is being edited. */
void element_freeze (const Sketch *sketch, Element *element, const bool *parts);

/* Whether @element refers to a part that is marked in @parts. @keys are from document_key_parts(). With a
 * @slot other than ANY_SLOT, only that one counts. */
#define ANY_SLOT G_MAXUINT
bool element_refers_to (const Element *element, guint slot, GHashTable *keys, const bool *parts);

/* Follows a change of keys. @renamed leads from each old key to the new. */
void element_rename_keys (Element *element, GHashTable *renamed);
