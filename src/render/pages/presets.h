/* What an export is for. The command line and the dialog both start from one of these. */
#pragma once

#include "render/pages/export.h"

#define POINTS_PER_MILLIMETRE (POINTS_PER_INCH / 25.4)

typedef enum {
  PRESET_FIGURE,
  PRESET_PROBLEM,
  PRESET_SOLUTION,
  PRESET_SHEET,
  N_PRESETS,
} PresetId;

typedef struct {
  const char *key;          /* on the command line, and in the settings */
  const char *label, *hint; /* to be translated */
  Layers layers;            /* what it starts with */
  Layers allowed;           /* what can be put in or left out */
  Layers offered;           /* those of them that suit its purpose */
  bool has_pages;           /* and so is a PDF of this kind: */
  ReportKind kind;
} ExportPreset;

extern const ExportPreset export_presets[N_PRESETS];

bool preset_parse (const char *key, PresetId *id, GError **error);

/* All that does not depend on the document. A figure starts as a PNG. */
Export preset_start (PresetId id);

bool print_width_is_allowed (double points);

/* From text such as "85mm" or "3.3 in" to points, or to 0 if it is refused. */
double print_width_parse (const char *text, GError **error);
