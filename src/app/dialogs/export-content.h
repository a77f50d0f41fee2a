/* An export as another program is handed it, by the clipboard or by a drag. */
#pragma once

#include "render/pages/export.h"

#include <gtk/gtk.h>

/* The ending of its file, with the dot. */
const char *export_ending (const Export *export);

/* A figure as both PNG and SVG: a program that takes drawings gets the second, and any other the first. */
GdkContentProvider *export_content_to_copy (const Export *export, GError **error);

/* That and a file in the chosen format, or for pages just the file. It lasts until the next drag. */
GdkContentProvider *export_content_to_drag (const Export *export, GError **error);
