/* What is remembered from one run to the next. */
#pragma once

#include <gio/gio.h>

/* NULL if the schema is not installed. */
GSettings *settings_open (void);

void settings_add_recent (GSettings *settings, const char *path);

/* The latest first. Free it with g_strfreev(). */
char **settings_get_recent (GSettings *settings);
