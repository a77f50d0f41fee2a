/* What is remembered from one run to the next. */
#pragma once

#include "render/pages/presets.h"

#include <gio/gio.h>

/* NULL if the schema is not installed. */
GSettings *settings_open (void);

void settings_add_recent (GSettings *settings, const char *path);
void settings_drop_recent (GSettings *settings, const char *path);

/* The latest first. Free it with g_strfreev(). */
char **settings_get_recent (GSettings *settings);

Layers settings_get_canvas_layers (GSettings *settings);
void settings_set_canvas_layers (GSettings *settings, Layers layers);

/* The one that was last used. */
PresetId settings_get_preset (GSettings *settings);
void settings_set_preset (GSettings *settings, PresetId id);

/* What a preset remembers, on top of what preset_start() gives. */
Export settings_get_export (GSettings *settings, PresetId id);
void settings_set_export (GSettings *settings, PresetId id, const Export *export);

Paper settings_get_paper (GSettings *settings);
void settings_set_paper (GSettings *settings, Paper paper);
