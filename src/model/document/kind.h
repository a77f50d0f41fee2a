/* The kinds of element that a document holds. Each is one table entry, from which the file reader and
 * writer, the palette, the inspector and the handles all follow. */
#pragma once

#include "geometry/path.h"
#include "model/expr/expr.h"

#define MAX_VALUES 12
#define MAX_HANDLES 12
#define MAX_PRESET_SIZES 5 /* with the one that ends the list */

/* Anything that is placed starts with these values. */
enum {
  VALUE_X,
  VALUE_Y,
  VALUE_ANGLE,

  /* An area goes on with these. */
  VALUE_DEPTH,
  VALUE_DEPTH_TOP,
  VALUE_FIRST_SIZE,
};

enum {
  GIVEN_AREA = VALUE_FIRST_SIZE,
  GIVEN_IX,
  GIVEN_IY,
  GIVEN_IXY,
};

enum {
  WIRE_CLOSED = VALUE_ANGLE + 1,
  WIRE_MASS,
};

enum {
  PARTICLE_Z = VALUE_ANGLE + 1,
  PARTICLE_MASS,
};

enum {
  MATERIAL_MODULUS,
  MATERIAL_DENSITY,
  MATERIAL_FILL,
};

#define N_FILLS 6

enum {
  SOLID_REVOLVES,
  SOLID_AXIS, /* 0 for x, and 1 for y */
  SOLID_DEPTH,
};

enum {
  LOAD_N,
  LOAD_MX,
  LOAD_MY,
  LOAD_VX,
  LOAD_VY,
  N_LOAD_VALUES,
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
  ROLE_PART, /* wires and particles too */
  ROLE_SOLID,
  ROLE_LOAD,
  ROLE_AXES,
  ROLE_ANNOTATION,
  N_ROLES,
  ROLE_NODE, /* found only inside a polygon or a wire */
} Role;

typedef struct {
  bool has_position;    /* its values start with VALUE_X, VALUE_Y and VALUE_ANGLE */
  bool referred_to;     /* by its name, which it must have, and which no other of the role may */
  const char *only_one; /* if a document holds at most one, the rule that says so; to be translated */
} RoleTraits;

extern const RoleTraits roles[];

/* What a part is, and so what its path means. */
typedef enum {
  FORM_OUTLINE,
  FORM_GIVEN,    /* an area with no outline; its path only stands in for it on a drawing */
  FORM_WIRE,     /* its path may be open */
  FORM_PARTICLE, /* its path is empty */
} Form;

typedef enum {
  RANGE_ANY,
  RANGE_POSITIVE,
  RANGE_NOT_NEGATIVE,
  RANGE_SWEEP,   /* more than 0, up to 360 */
  RANGE_SIDES,   /* a whole number from 3 */
  RANGE_POWER,   /* from 0.001 to 1000 */
  RANGE_FLAG,    /* 0 or 1, written "false" or "true" */
  RANGE_CHOICE,  /* the index of one of its choices, written as that word */
  RANGE_FORMULA, /* an expression in x, which has no one value */
  RANGE_BARRED,  /* it needs an outline, which this kind lacks */
} Range;

typedef struct {
  const char *name;
  const char *label; /* to be translated; NULL if the inspector does not show it */
  Dimension dimension;
  Range range;
  bool required;
  double fallback;            /* NaN if the kind works it out */
  const char *const *choices; /* ended by NULL */
} Attribute;

// clang-format off
#define PLACEMENT \
  { "x", "x", DIMENSION_LENGTH }, { "y", "y", DIMENSION_LENGTH }, { "angle", N_("Angle"), DIMENSION_ANGLE }
#define DEPTH { "depth", N_("Depth"), DIMENSION_LENGTH, RANGE_NOT_NEGATIVE, false, NAN }
#define PLACED_AREA \
  PLACEMENT, DEPTH, { "depth-top", N_("Top depth"), DIMENSION_LENGTH, RANGE_NOT_NEGATIVE, false, NAN }
#define SIZE(name, label) { name, label, DIMENSION_LENGTH, RANGE_POSITIVE, true, 0 }
#define OPTIONAL_SIZE(name, label) { name, label, DIMENSION_LENGTH, RANGE_NOT_NEGATIVE, false, 0 }
// clang-format on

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
  BASIS_AREA,
  BASIS_INERTIA, /* the area squared */
  BASIS_WAVE,    /* a formula that spans the width and height */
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
  bool stamped;  /* one click places it, and its values are then typed */
} Preset;

/* Which of its sides a shape turns towards an edge that it is dropped on. */
typedef enum {
  SEAT_ANY,  /* it stays upright */
  SEAT_BASE, /* the one along its own x axis */
  SEAT_BACK, /* the one along its own y axis */
} Seat;

typedef struct Element Element;

typedef struct {
  const char *tag;
  const char *label; /* to be translated */
  Role role;
  Form form;
  bool centred;   /* a part's anchor is the centre of its arcs */
  bool has_nodes; /* its path runs through its points, and not by its values */
  bool may_cross; /* where its outline crosses itself, both lobes are meant */
  Seat seat;
  Attribute attributes[MAX_VALUES + 1]; /* ended by a NULL name */

  /* For parts. Each is given values that lie in their ranges. */
  void (*complete) (double *values); /* fills in those that are NaN; may be NULL */
  bool (*outline) (Path *path, const double *values, GError **error); /* NULL if values do not settle it */
  int (*handles) (const double *values, Handle *handles);             /* returns how many; may be NULL */
  /* In place of outline, for a kind whose formulas need the scope. */
  bool (*outline_formulas) (Path *path, const Element *element, const double *values, const Scope *scope,
                            GError **error);
  const char *(*special_label) (
      Expr *const *values); /* of a case that has a name of its own, or NULL; may be NULL */
  Preset presets[4];
} Kind;

extern const Kind kind_parameter, kind_material, kind_solid, kind_load, kind_axes, kind_polygon, kind_point,
    kind_control;
extern const Kind kind_given, kind_wire, kind_particle;

static inline bool
form_is_area (Form form)
{
  return form == FORM_OUTLINE || form == FORM_GIVEN;
}

/* Whether it adds to the section or cuts it, and can have a material. */
static inline bool
kind_is_area (const Kind *kind)
{
  return kind->role == ROLE_PART && form_is_area (kind->form);
}

/* The attribute that holds an element's name. */
static inline const char *
kind_name_attribute (const Kind *kind)
{
  return kind->role == ROLE_ANNOTATION ? "text" : "name";
}

/* The index of an attribute, or −1. */
int kind_find_attribute (const Kind *kind, const char *name);

/* The word that @value stands for among the attribute's choices, or NULL. */
const char *attribute_choice (const Attribute *attribute, double value);

/* Checks @value against the attribute's range and the limit on lengths. */
bool attribute_check (const Attribute *attribute, double value, GError **error);
