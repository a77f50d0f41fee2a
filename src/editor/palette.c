#include "editor/palette.h"

#include "base/number.h"
#include "model/document/kind-table.h"

/* Walks the presets up to @index, and returns how many it passed. */
static guint
walk (guint index, PaletteItem *item)
{
  guint passed = 0;

  for (const Kind *const *kind = document_kinds; *kind; kind++)
    for (const Preset *preset = (*kind)->presets; preset->label; preset++) {
      *item = (PaletteItem){ *kind, preset };
      if (passed++ == index)
        return passed;
    }
  return passed;
}

guint
palette_count (void)
{
  PaletteItem item;

  return walk (G_MAXUINT, &item);
}

PaletteItem
palette_item (guint index)
{
  PaletteItem item = { NULL, NULL };

  walk (index, &item);
  return item;
}

static Expr *
make_wave (Vec2 size)
{
  g_autofree char *text = g_strdup_printf (
      "%s*(2 + sin(360*x/%s))", number_text (number_tidy (size.y / 2, 0)).text, number_text (size.x).text);

  return expr_parse (text, COMMA_REFUSE, NULL);
}

void
palette_set_sizes (const Preset *preset, Element *part, Vec2 size)
{
  double least = fmin (size.x, size.y);
  double bases[] = { [BASIS_ONE] = 1,
                     [BASIS_WIDTH] = size.x,
                     [BASIS_HEIGHT] = size.y,
                     [BASIS_WALL] = least > 0 ? number_round_step (least / 9) : 0,
                     [BASIS_AREA] = size.x * size.y,
                     [BASIS_INERTIA] = pow (size.x * size.y, 2),
                     [BASIS_WAVE] = 0 };

  for (const PresetSize *each = preset->sizes; each->value; each++)
    element_set (part, each->value,
                 each->basis == BASIS_WAVE
                     ? make_wave (size)
                     : expr_new_number (number_tidy (each->factor * bases[each->basis], 0)));
}

Vec2
palette_usual_size (const Preset *preset, double longest, double step)
{
  double aspect = preset->aspect > 0 ? preset->aspect : 1;
  /* A round shape is mostly a hole, so it starts smaller. Its radius is a whole step too. */
  double width = preset->aspect > 0 ? longest / fmax (aspect, 1) : 0.4 * longest;
  double unit = preset->aspect > 0 ? step : 2 * step;

  return vec2 (fmax (number_to_multiple (width, unit), unit),
               fmax (number_to_multiple (width * aspect, unit), unit));
}

Placed *
palette_sample (PaletteItem item, Vec2 size)
{
  g_autoptr (Element) part = element_new (item.kind);

  palette_set_sizes (item.preset, part, size);
  return placed_new (part, &(Scope){ UNIT_MM, NULL }, NULL);
}
