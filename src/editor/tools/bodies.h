/* Making the section a body, and the standard solids. */
#pragma once

#include "editor/editor.h"

typedef struct {
  const char *name;  /* NULL ends the table */
  const char *label; /* to be translated */
  bool revolved;
  const char *tag;

  /* Lengths are multiples of a radius, for a body that stands on the origin with y as its axis. */
  struct {
    const char *attribute;
    double value;
  } values[6];
  double angle;
} StandardSolid;

extern const StandardSolid standard_solids[];

/* "plane", "extruded", or the axis that it is revolved about: "x" or "y". */
const char *bodies_form_name (const Sketch *sketch);
void bodies_set_form (Editor *editor, const char *name);

/* One body is either extruded or revolved, so those of the other kind cannot join it. */
bool bodies_can_add (Editor *editor, const StandardSolid *solid);

/* Stands it on what is there, or as a cut sinks it into the base. */
void bodies_add (Editor *editor, const StandardSolid *solid);
