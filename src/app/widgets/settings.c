#include "config.h"

#include "app/widgets/settings.h"

#include "base/program-files.h"

#include <gtk/gtk.h>

#define MOST_RECENT 10

/* The copy that was built or installed with this program comes first, as it is sure to match. */
static GSettingsSchema *
find_schema (void)
{
  g_autofree char *compiled =
      program_file_find ("../data/gschemas.compiled", "../share/" GETTEXT_PACKAGE "/gschemas.compiled");
  g_autofree char *folder = compiled ? g_path_get_dirname (compiled) : NULL;
  g_autoptr (GSettingsSchemaSource) own =
      folder ? g_settings_schema_source_new_from_directory (folder, NULL, FALSE, NULL) : NULL;
  GSettingsSchema *schema = own ? g_settings_schema_source_lookup (own, APP_ID, FALSE) : NULL;
  GSettingsSchemaSource *system = g_settings_schema_source_get_default ();

  if (schema)
    return schema;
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

static void
move_recent (GSettings *settings, const char *path, bool to_front)
{
  g_auto (GStrv) old = settings_get_recent (settings);
  const char *paths[MOST_RECENT] = { path };
  int count = to_front;

  for (int i = 0; old[i] && count < MOST_RECENT; i++)
    if (!g_str_equal (old[i], path))
      paths[count++] = old[i];
  g_settings_set_value (settings, "recent-files", g_variant_new_bytestring_array (paths, count));
}

void
settings_add_recent (GSettings *settings, const char *path)
{
  move_recent (settings, path, true);
}

void
settings_drop_recent (GSettings *settings, const char *path)
{
  move_recent (settings, path, false);
}

/* A key holds the layers that differ from the @usual, so that a new layer starts as it should. */
static Layers
get_layers (GSettings *settings, const char *key, Layers usual)
{
  g_auto (GStrv) unusual = g_settings_get_strv (settings, key);
  Layers layers = usual;

  for (int i = 0; i < N_LAYERS; i++)
    if (g_strv_contains ((const char *const *) unusual, layer_key (i)))
      layers ^= 1U << i;
  return layers;
}

static void
set_layers (GSettings *settings, const char *key, Layers usual, Layers layers)
{
  const char *unusual[N_LAYERS + 1] = { NULL };
  int count = 0;

  for (int i = 0; i < N_LAYERS; i++)
    if ((layers ^ usual) & 1U << i)
      unusual[count++] = layer_key (i);
  g_settings_set_strv (settings, key, unusual);
}

Layers
settings_get_canvas_layers (GSettings *settings)
{
  return get_layers (settings, "canvas-layers", USUAL_LAYERS);
}

void
settings_set_canvas_layers (GSettings *settings, Layers layers)
{
  set_layers (settings, "canvas-layers", USUAL_LAYERS, layers);
}

PresetId
settings_get_preset (GSettings *settings)
{
  g_autofree char *key = g_settings_get_string (settings, "preset");
  PresetId id;

  return preset_parse (key, &id, NULL) ? id : PRESET_FIGURE;
}

void
settings_set_preset (GSettings *settings, PresetId id)
{
  g_settings_set_string (settings, "preset", export_presets[id].key);
}

Export
settings_get_export (GSettings *settings, PresetId id)
{
  const ExportPreset *preset = &export_presets[id];
  g_autoptr (GSettings) own = g_settings_get_child (settings, preset->key);
  Export export = preset_start (id);
  double width = g_settings_get_double (own, "print-width");

  export.figure.layers ^= get_layers (own, "layers", 0) & preset->offered;
  export.figure.hatched = g_settings_get_boolean (own, "hatched");
  if (preset->has_pages)
    return export;
  export.format = g_settings_get_enum (own, "format");
  export.pixel_width = g_settings_get_double (own, "pixel-width");
  export.keeps_text = g_settings_get_boolean (own, "keep-text");
  export.figure.transparent = g_settings_get_boolean (own, "transparent");
  export.figure.print_width = print_width_is_allowed (width) ? width : 0;
  return export;
}

void
settings_set_export (GSettings *settings, PresetId id, const Export *export)
{
  const ExportPreset *preset = &export_presets[id];
  g_autoptr (GSettings) own = g_settings_get_child (settings, preset->key);

  set_layers (own, "layers", preset->layers, export->figure.layers);
  g_settings_set_boolean (own, "hatched", export->figure.hatched);
  if (preset->has_pages)
    return;
  g_settings_set_enum (own, "format", (int) export->format);
  g_settings_set_double (own, "pixel-width", export->pixel_width);
  g_settings_set_boolean (own, "keep-text", export->keeps_text);
  g_settings_set_boolean (own, "transparent", export->figure.transparent);
  g_settings_set_double (own, "print-width", export->figure.print_width);
}

Paper
settings_get_paper (GSettings *settings)
{
  g_autofree char *name = g_settings_get_string (settings, "paper");

  return g_str_has_suffix (*name ? name : gtk_paper_size_get_default (), "letter") ? PAPER_LETTER : PAPER_A4;
}

void
settings_set_paper (GSettings *settings, Paper paper)
{
  g_settings_set_string (settings, "paper", paper == PAPER_LETTER ? "letter" : "a4");
}
