/* The kinds of element that a document holds. Each is one table entry, from which the file reader and
 * writer, the palette, the inspector and the handles all follow. */
#pragma once

#include "geometry/path.h"
#include "model/units.h"

#define MAX_VALUES 11
#define MAX_HANDLES 12
#define MAX_PRESET_SIZES 5 /* with the one that ends the list */

/* Anything that is placed starts with these values. */
enum {
  VALUE_X,
  VALUE_Y,
  VALUE_ANGLE,
  VALUE_FIRST_SIZE,
};

/* The values of a polygon's points and control points. */
enum {
  VALUE_BULGE = 2,
  VALUE_FILLET = 3,
  VALUE_WEIGHT = 2,
};

/* In the order in which a file lists them. */
typedef enum {
  ROLE_PARAMETER,
  ROLE_MATERIAL,
  ROLE_PART,
  ROLE_AXES,
  ROLE_ANNOTATION,
  N_ROLES,
  ROLE_NODE, /* found only inside a polygon */
} Role;

typedef enum {
  RANGE_ANY,
  RANGE_POSITIVE,
  RANGE_NOT_NEGATIVE,
  RANGE_SWEEP, /* more than 0, up to 360 */
  RANGE_SIDES, /* a whole number from 3 */
  RANGE_POWER, /* from 0.001 to 1000 */
  RANGE_FLAG,  /* 0 or 1, written "false" or "true" */
} Range;

typedef struct {
  const char *name;
  const char *label; /* to be translated; NULL if the inspector does not show it */
  Dimension dimension;
  Range range;
  bool required;
  double fallback; /* NaN if the kind works it out */
} Attribute;

/* How dragging a handle changes one size, in the part's own coordinates. */
typedef struct {
  int value;   /* 0 if unused */
  Vec2 rate;   /* how far the handle moves as the size grows by 1; for a sweep, the arc's semi-axes */
  Vec2 shift;  /* how far the anchor moves with it, so that the far side stays put */
  bool radial; /* the size is the distance from the anchor, in any direction */
} Grip;

/* Two grips work at right angles to each other. */
typedef struct {
  Vec2 point;
  Grip grips[2];
} Handle;

/* What a new part's size is a multiple of. */
typedef enum {
  BASIS_ONE,
  BASIS_WIDTH,
  BASIS_HEIGHT,
  BASIS_WALL, /* a round thickness that suits the width and height */
} Basis;

typedef struct {
  int value; /* 0 ends the list */
  Basis basis;
  double factor;
} PresetSize;

/* A palette entry. */
typedef struct {
  const char *label; /* to be translated; NULL ends the list */
  double aspect;     /* the usual height over width; 0 for a round shape, drawn from its centre */
  PresetSize sizes[MAX_PRESET_SIZES];
  bool directed; /* its anchor stays where the drawing began, whichever way that goes */
} Preset;

typedef struct {
  const char *tag;
  const char *label; /* to be translated */
  Role role;
  bool centred;                         /* a part's anchor is the centre of its arcs */
  Attribute attributes[MAX_VALUES + 1]; /* ended by a NULL name */

  /* For parts. Each is given values that lie in their ranges. */
  void (*complete) (double *values); /* fills in those that are NaN; may be NULL */
  bool (*outline) (Path *path, const double *values, GError **error); /* NULL for a polygon */
  int (*handles) (const double *values, Handle *handles); /* returns how many; NULL for a polygon */
  Preset presets[4];
} Kind;

extern const Kind kind_parameter, kind_material, kind_axes, kind_polygon, kind_point, kind_control;

/* Every kind that may stand directly in a document, ended by NULL. */
extern const Kind *const document_kinds[];

/* The attribute that holds an element's name. */
static inline const char *
kind_name_attribute (const Kind *kind)
{
  return kind->role == ROLE_ANNOTATION ? "text" : "name";
}

/* NULL if there is none. */
const Kind *kind_find (const char *tag);

/* The index of an attribute, or −1. */
int kind_find_attribute (const Kind *kind, const char *name);

/* Checks @value against the attribute's range and the limit on lengths. */
bool attribute_check (const Attribute *attribute, double value, GError **error);
