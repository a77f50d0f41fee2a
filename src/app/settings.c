#include "config.h"

#include "app/settings.h"

#define MOST_RECENT 10

/* The copy that was built or installed with this program comes first, as it is sure to match. */
static GSettingsSchema *
find_schema (void)
{
  static const char *const folders[] = { "../data", "../share/" GETTEXT_PACKAGE };
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *home = g_path_get_dirname (program ? program : "/");
  GSettingsSchemaSource *system = g_settings_schema_source_get_default ();

  for (gsize i = 0; i < G_N_ELEMENTS (folders); i++) {
    g_autofree char *folder = g_build_filename (home, folders[i], NULL);
    g_autoptr (GSettingsSchemaSource) source =
        g_settings_schema_source_new_from_directory (folder, NULL, FALSE, NULL);
    GSettingsSchema *schema = source ? g_settings_schema_source_lookup (source, APP_ID, FALSE) : NULL;

    if (schema)
      return schema;
  }
  return system ? g_settings_schema_source_lookup (system, APP_ID, TRUE) : NULL;
}

GSettings *
settings_open (void)
{
  g_autoptr (GSettingsSchema) schema = find_schema ();

  return schema ? g_settings_new_full (schema, NULL, NULL) : NULL;
}

char **
settings_get_recent (GSettings *settings)
{
  g_autoptr (GVariant) value = g_settings_get_value (settings, "recent-files");

  return g_variant_dup_bytestring_array (value, NULL);
}

void
settings_add_recent (GSettings *settings, const char *path)
{
  g_auto (GStrv) old = settings_get_recent (settings);
  const char *paths[MOST_RECENT] = { path };
  int count = 1;

  for (int i = 0; old[i] && count < MOST_RECENT; i++)
    if (!g_str_equal (old[i], path))
      paths[count++] = old[i];
  g_settings_set_value (settings, "recent-files", g_variant_new_bytestring_array (paths, count));
}
