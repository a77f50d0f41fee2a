/* Compiled once for the whole core, to shorten the build. Each file still includes what it uses. */
#include <gio/gio.h>
#include <math.h>
#include <pango/pangocairo.h>
