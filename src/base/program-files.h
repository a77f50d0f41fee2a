/* Where the program's own files are. */
#pragma once

/* The first of two paths, each from the program's folder, that exists; or NULL. With these it runs from the
 * build folder, and from any prefix that it is moved to. */
char *program_file_find (const char *built, const char *installed);
