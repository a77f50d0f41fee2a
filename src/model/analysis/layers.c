#include "model/analysis/layers.h"

#include "base/error.h"

static const struct {
  const char *key;
  const char *label;
} names[] = {
  { "title", N_ ("Title") },
  { "section", N_ ("Section") },
  { "results", N_ ("Results") },
  { "mohr", N_ ("Mohr’s Circle") },
  { "picture", N_ ("Picture of the Body") },
  { "dimensions", N_ ("Dimensions and Notes") },
  { "all-dimensions", N_ ("All Dimensions") },
  { "centroid", N_ ("Centroid") },
  { "principal-axes", N_ ("Principal Axes") },
  { "named-axes", N_ ("Named Axes") },
  { "part-numbers", N_ ("Part Numbers") },
  { "joint-lines", N_ ("Lines between Parts") },
  { "strips", N_ ("Strips of Integration") },
  { "part-centroids", N_ ("Centroids of the Parts") },
  { "ellipse", N_ ("Ellipse of Inertia") },
  { "moduli", N_ ("Moduli and Plastic Axes") },
  { "kern", N_ ("Kern") },
  { "cuts", N_ ("Cuts along Named Axes") },
  { "stress", N_ ("Normal Stress") },
  { "torsion", N_ ("Torsion and Shear Centre") },
  { "warping", N_ ("Warping") },
  { "torsion-stress", N_ ("Torsional Shear Stress") },
  { "shift", N_ ("Shift of the Centroid") },
};
G_STATIC_ASSERT (G_N_ELEMENTS (names) == N_LAYERS);

const char *
layer_key (int number)
{
  return names[number].key;
}

const char *
layer_label (int number)
{
  return _ (names[number].label);
}

Layers
layers_switch (Layers layers, Layers layer, bool on)
{
  if (!on)
    return layers & ~layer;
  return (layer & TORSION_MAP_LAYERS ? layers & ~TORSION_MAP_LAYERS : layers) | layer;
}

bool
layer_parse (const char *key, Layers allowed, Layers *layer, GError **error)
{
  g_autoptr (GString) choices = g_string_new (NULL);

  for (int i = 0; i < N_LAYERS; i++)
    if (allowed & 1U << i) {
      if (g_str_equal (key, names[i].key)) {
        *layer = 1U << i;
        return true;
      }
      g_string_append_printf (choices, "%s%s", choices->len > 0 ? ", " : "", names[i].key);
    }
  return refuse (error, _ ("“%s” cannot be put in or left out here; the choices are %s"), key, choices->str);
}
