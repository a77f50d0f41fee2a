/* The shapes that can be picked up and drawn, from the presets of the shape table. */
#pragma once

#include "model/document/placed.h"

typedef struct {
  const Kind *kind;
  const Preset *preset;
} PaletteItem;

guint palette_count (void);
PaletteItem palette_item (guint index);

/* Gives @part the preset's sizes for a box of @size. */
void palette_set_sizes (const Preset *preset, Element *part, Vec2 size);

/* The usual box of a preset whose longer side is about @longest, in whole multiples of @step. */
Vec2 palette_usual_size (const Preset *preset, double longest, double step);

/* A part of that preset with its anchor at the origin. */
Placed *palette_sample (PaletteItem item, Vec2 size);
