/* Compiled once for the whole window, to shorten the build. Each file still includes what it uses. */
#include <adwaita.h>
