/* Whole files, read within the size limit and written all or nothing. Messages do not repeat the path. */
#pragma once

#include <glib.h>
#include <stdbool.h>

GBytes *file_read (const char *path, GError **error);

/* Replaces the file in one step, so that a failure or a kill leaves the old one whole. A symbolic link is
 * followed, and the old file's owner, group and mode are kept where the system allows. */
bool file_write (const char *path, GBytes *contents, GError **error);

/* In either case. @ending includes its dot. */
bool file_has_ending (const char *path, const char *ending);

/* The name of the file without its folder or extension, in UTF-8. */
char *file_stem (const char *path);
