/* The small languages in SVG's attributes, as SVG 1.1 defines them. */
#pragma once

#include "geometry/path.h"

#define PIXELS_PER_INCH 96.0

/* Takes a number from *@at, with the space or comma after it. */
bool svg_take_number (const char **at, double *number);

/* In user units. @whole is what 100% stands for. With no @text it gives @fallback. */
bool svg_length (const char *text, double whole, double fallback, double *length, GError **error);

/* @text may be NULL. */
bool svg_transform (const char *text, Transform *map, GError **error);

/* Returns false with @error set to stop. */
typedef bool (*SubpathFunc) (Path *subpath, bool closed, gpointer data, GError **error);

/* Gives each subpath to @take, which must empty it. */
bool svg_path (const char *text, SubpathFunc take, gpointer data, GError **error);
