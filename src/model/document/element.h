/* One element of a document: a part, a parameter, a material, a pair of axes or an annotation.
 *
 * Documents share elements, so only one that has just been made or copied may be changed. */
#pragma once

#include "model/document/kind.h"
#include "model/document/spot.h"
#include "model/expr/expr.h"

#define NODE_VALUES 4

/* A point or control point of a polygon. */
typedef struct {
  Expr *values[NODE_VALUES];
  int line;
  bool control;
  bool starts_hole;
} Node;

/* Which element it is, through every edit and in every copy of its document. It is never saved. 0 is none. */
typedef guint ElementId;

#define MAX_ENDS 2

struct Element {
  const Kind *kind;
  ElementId id;
  bool sealed;              /* it has been handed on with a document */
  int line;                 /* in the file that it was read from, or 0 */
  char *name;               /* may be NULL for a part; an annotation's text */
  char *comment;            /* XML comments that stood before it, with their markup; or NULL */
  Expr *values[MAX_VALUES]; /* by the kind's attributes; NULL where left out */

  /* For parts. */
  char *key;   /* what expressions call it: its "id" in a file. May be NULL. */
  Spot anchor; /* the point of it that lies at its x and y */
  char *group; /* parts with the same are selected together; may be NULL */
  char *material;
  bool cut, mirror, disabled;
  GArray *nodes; /* of a wire, or of a polygon: the outer loop, then each hole. Shared between copies. */

  /* For annotations: the part that each end is on. */
  ElementId ends[MAX_ENDS];
};

Element *element_new (const Kind *kind);

/* A copy is the same element, to be changed. A duplicate is another, which no file has held. */
Element *element_copy (const Element *element);
Element *element_duplicate (const Element *element);
Element *element_ref (Element *element);
void element_unref (Element *element);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Element, element_unref)

/* Whether they would be saved alike, but for the parts that their ends are on. */
bool element_equal (const Element *a, const Element *b);

/* Takes over @expr, which may be NULL. */
void element_set (Element *element, int value, Expr *expr);

/* Whether its nodes run from one end to another, and not round a loop. */
static inline bool
element_is_open (const Element *element)
{
  return element->kind->form == FORM_WIRE && !element->values[WIRE_CLOSED];
}

/* Whether it is made of a material. A plain cut only takes away, whatever it goes through. */
static inline bool
element_has_substance (const Element *element)
{
  return kind_is_area (element->kind) && (!element->cut || element->kind->form == FORM_GIVEN);
}

/* An empty @name is none. */
void element_set_name (Element *element, const char *name);

/* Gives a polygon nodes of its own, and returns them to be changed. */
GArray *element_edit_nodes (Element *element);

/* A slot holds one expression, or NULL: first those of its values, and then those of its nodes. */
guint element_count_slots (const Element *element);
Expr *element_slot (const Element *element, guint slot);

/* Takes over @expr. */
void element_set_slot (Element *element, guint slot, Expr *expr);

typedef struct {
  guint slot, position;
} ReferenceWalk;

/* Walks its references to parts, such as "web.top". Start with @walk all zero; NULL marks the end. */
const char *element_next_reference (const Element *element, ReferenceWalk *walk);

static inline bool
element_refers (const Element *element)
{
  return element_next_reference (element, &(ReferenceWalk){ 0 }) != NULL;
}

/* Its name, or else what its kind is called. */
const char *element_label (const Element *element);

/* What it is, whatever its name. */
const char *element_shape_label (const Element *element);

/* Its tag and name, to start a message with. */
char *element_describe (const Element *element);

/* An array of Node that owns their expressions. */
GArray *nodes_new (void);

static inline const Kind *
node_kind (const Node *node)
{
  return node->control ? &kind_control : &kind_point;
}

/* Starts the message of @error with the attribute and its text, and returns false. */
bool error_add_attribute (GError **error, const char *name, const char *text);

/* Starts the message of @error with the element, gives it the element's line, and returns false. */
bool error_add_element (GError **error, const Element *element);
