#include "base/program-files.h"

#include <glib.h>

char *
program_file_find (const char *built, const char *installed)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *home = g_path_get_dirname (program ? program : "/");

  for (int i = 0; i < 2; i++) {
    g_autofree char *path = g_build_filename (home, i == 0 ? built : installed, NULL);

    if (g_file_test (path, G_FILE_TEST_EXISTS))
      return g_steal_pointer (&path);
  }
  return NULL;
}
