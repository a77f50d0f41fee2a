#include "app/dialogs/manual.h"

#include <gio/gio.h>
#include <stdbool.h>

static bool
has_heading (const GArray *blocks, const char *anchor)
{
  for (guint i = 0; i < blocks->len; i++)
    if (g_array_index (blocks, Block, i).kind == BLOCK_HEADING &&
        g_str_equal (g_array_index (blocks, Block, i).name, anchor))
      return true;
  return false;
}

static void
check_links (const char *file, const char *markup)
{
  g_auto (GStrv) pieces = g_regex_split_simple ("<a href=\"([^\":#]*)#?([^\":]*)\"", markup, 0, 0);

  for (guint i = 1; i + 1 < g_strv_length (pieces); i += 3) {
    g_autoptr (GArray) blocks = manual_read_page (*pieces[i] ? pieces[i] : file);

    if (!blocks || (*pieces[i + 1] && !has_heading (blocks, pieces[i + 1])))
      g_error ("%s links to %s#%s, which is not in the manual", file, pieces[i], pieces[i + 1]);
  }
}

static void
test_links_and_pictures_are_there (void)
{
  g_auto (GStrv) files = manual_list_pages ();

  for (char **file = files; *file; file++) {
    g_autoptr (GArray) blocks = manual_read_page (*file);

    g_assert_cmpint (g_array_index (blocks, Block, 0).kind, ==, BLOCK_HEADING);
    for (guint i = 0; i < blocks->len; i++) {
      const Block *block = &g_array_index (blocks, Block, i);
      g_autofree char *path = g_strconcat (MANUAL_RESOURCES, block->name, NULL);

      g_assert_true (block->kind != BLOCK_PICTURE || g_resources_get_info (path, 0, NULL, NULL, NULL));
      if (block->markup)
        check_links (*file, block->markup);
      for (guint k = 0; block->cells && k < block->cells->len; k++)
        check_links (*file, block->cells->pdata[k]);
    }
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/manual/links-and-pictures-are-there", test_links_and_pictures_are_there);
  return g_test_run ();
}
