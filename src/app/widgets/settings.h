/* What is remembered from one run to the next. */
#pragma once

#include "render/pages/report.h"

#include <gio/gio.h>

/* NULL if the schema is not installed. */
GSettings *settings_open (void);

void settings_add_recent (GSettings *settings, const char *path);
void settings_drop_recent (GSettings *settings, const char *path);

/* The latest first. Free it with g_strfreev(). */
char **settings_get_recent (GSettings *settings);

/* A key holds the layers that differ from the usual, so that a new layer starts as it should. */
Layers settings_get_layers (GSettings *settings, const char *key);
void settings_set_layers (GSettings *settings, const char *key, Layers layers);

Paper settings_get_paper (GSettings *settings);
void settings_set_paper (GSettings *settings, Paper paper);
