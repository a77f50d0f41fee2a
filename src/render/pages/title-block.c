#include "render/pages/title-block.h"

#include "model/text/notation.h"

#include <glib/gi18n.h>

/* In points. */
#define PADDING 4.0

/* Longer text is cut short, so that the block leaves room for the sheet. */
#define MOST_LETTERS 160

#define N_ROWS 2
#define MOST_CELLS 4

typedef struct {
  const char *label; /* NULL ends a row */
  const char *text;
  double share; /* of the width */
  bool bold;
} Field;

/* Notation, as one paragraph. */
static char *
quote (const char *text)
{
  g_autoptr (GString) plain = g_string_new (NULL);

  for (int count = 0; text && *text && count < MOST_LETTERS; text = g_utf8_next_char (text), count++)
    g_string_append_unichar (plain,
                             g_unichar_isspace (g_utf8_get_char (text)) ? ' ' : g_utf8_get_char (text));
  if (text && *text)
    g_string_append (plain, "…");
  return notation_quote (plain->len > 0 ? plain->str : " ");
}

/* Returns the height that it needs, and only measures if @corner is NULL. */
static double
set_field (Pen *pen, const Field *field, const Vec2 *corner, double width)
{
  g_autofree char *text = quote (field->text);
  Lettering small = { pen->style->dim, 0.8, .most_width = width - 2 * PADDING };
  Lettering large = { pen->style->ink, 1.1, field->bold, .most_width = width - 2 * PADDING, .wraps = true };
  double above = PADDING / 2 + pen_measure (pen, field->label, small).y;
  Vec2 size = pen_measure (pen, text, large);

  if (corner) {
    pen_write (pen, field->label, small, vec2_add (*corner, vec2 (PADDING, PADDING / 2)), vec2 (0, 0));
    pen_write (pen, text, large, vec2_add (*corner, vec2 (PADDING, above)), vec2 (0, 0));
  }
  return above + size.y + PADDING;
}

static Field
field_of (const TitleBlock *block, HeadingField field, double share)
{
  return (Field){ _ (heading_names[field].label), block->fields[field], share };
}

static double
set_block (Pen *pen, const TitleBlock *block, const Vec2 *corner, double width)
{
  g_autofree char *page = g_strdup_printf (_ ("Page %u of %u"), block->page, block->pages);
  const Field rows[N_ROWS][MOST_CELLS + 1] = {
    { field_of (block, HEADING_PROJECT, 0.58), { _ ("Title"), block->title, 0.42, true } },
    { field_of (block, HEADING_AUTHOR, 0.29),
      field_of (block, HEADING_CHECKER, 0.29),
      field_of (block, HEADING_DATE, 0.2),
      { _ ("Calculation sheet"), page, 0.22 } },
  };
  double y = 0;

  for (int row = 0; row < N_ROWS; row++) {
    double height = 0, x = 0;

    for (const Field *field = rows[row]; field->label; field++)
      height = fmax (height, set_field (pen, field, NULL, field->share * width));
    for (const Field *field = rows[row]; corner && field->label; x += field++->share * width) {
      Vec2 at = vec2_add (*corner, vec2 (x, y));

      set_field (pen, field, &at, field->share * width);
      pen_trace_box (pen, (Box){ at, vec2_add (at, vec2 (field->share * width, height)) });
      pen_stroke (pen, pen->style->ink, 0.8, DASH_NONE);
    }
    y += height;
  }
  return y;
}

double
title_block_height (Pen *pen, const TitleBlock *block, double width)
{
  return set_block (pen, block, NULL, width);
}

void
title_block_paint (Pen *pen, const TitleBlock *block, Vec2 corner, double width)
{
  set_block (pen, block, &corner, width);
}
