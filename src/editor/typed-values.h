/* Values typed in the middle of a gesture, which overrule the pointer. */
#pragma once

#include "model/document/sketch.h"

#define MAX_FIELDS 4

typedef struct {
  const char *label;
  Dimension dimension;
  GString *text;
  Expr *expr;      /* NULL unless the text is a valid expression */
  double value;    /* as typed, or else as the pointer has it */
  double had;      /* its value before anything was typed */
  GError *refusal; /* of the text, or NULL */
} Field;

/* How the two fields of an offset are read. */
typedef enum {
  OFFSET_NONE, /* the fields are not an offset */
  OFFSET_OPEN, /* one number is a length, towards the pointer */
  OFFSET_XY,
  OFFSET_POLAR,
} OffsetForm;

typedef struct {
  Field fields[MAX_FIELDS];
  int count, current;
  OffsetForm form;
  int chained;        /* Enter goes on through this many fields, as Tab does, once something is typed */
  bool takes_letters; /* a name that does not exist yet becomes a parameter */
} Typed;

/* Removes every field. */
void typed_clear (Typed *typed);
void typed_add_field (Typed *typed, const char *label, Dimension dimension);

/* Replaces the fields with x and y, or with an offset. */
void typed_ask_point (Typed *typed);
void typed_ask_offset (Typed *typed);

/* In an offset "<" goes on to the angle. ";" goes on to the next field, as Tab does. */
void typed_insert (Typed *typed, gunichar character);
void typed_step (Typed *typed, int direction);

/* Returns false if there was nothing to erase. */
bool typed_erase (Typed *typed);

/* Call this after either changes the text. Returns @sketch with any new letters. One in a step that has no
 * length yet gets the @usual one. */
Sketch *typed_read (Typed *typed, Sketch *sketch, double usual);

bool typed_is_empty (const Typed *typed);

/* Fails if some field's text is not a valid expression. */
bool typed_check (const Typed *typed, GError **error);

/* What was typed in a field, or else @pointer_value, which the field then shows. */
double typed_value (Typed *typed, int field, double pointer_value);
Vec2 typed_point (Typed *typed, Vec2 pointer_point);
Vec2 typed_offset (Typed *typed, Vec2 pointer_offset);
