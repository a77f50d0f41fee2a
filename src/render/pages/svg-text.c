#include "render/pages/svg-text.h"

#include "render/typeset.h"

#include <math.h>
#include <string.h>

/* A line is one element whose runs flow, so that it stays whole when it is edited or the font is another. */
struct SvgText {
  TextSink sink;
  GString *elements;
  GString *line_style; /* of the open element, or empty */
  double x, y;         /* of its last run */
};

static void
append_number (GString *out, const char *before, double number, const char *after)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];

  g_string_append_printf (out, "%s%s%s", before,
                          g_ascii_formatd (digits, sizeof digits, "%.6g", round (number * 1000) / 1000),
                          after);
}

/* XML has no way to write some characters that a file's name may hold. */
static void
append_text (GString *out, const char *text)
{
  g_autoptr (GString) legal = g_string_new (NULL);

  for (const char *at = text; *at; at = g_utf8_next_char (at)) {
    gunichar letter = g_utf8_get_char (at);

    g_string_append_unichar (legal, letter < ' ' || letter == 0xfffe || letter == 0xffff ? 0xfffd : letter);
  }
  g_autofree char *escaped = g_markup_escape_text (legal->str, -1);

  g_string_append (out, escaped);
}

static char *
describe_style (const TextRun *run)
{
  GString *style = g_string_new (" font-family=\"");

  append_text (style, pango_font_description_get_family (run->font));
  append_number (style, ", sans-serif\" font-size=\"", run->size, "\"");
  g_string_append_printf (style, " font-style=\"%s\"",
                          pango_font_description_get_style (run->font) == PANGO_STYLE_NORMAL ? "normal"
                                                                                             : "italic");
  return g_string_free (style, FALSE);
}

static void
close_line (SvgText *text)
{
  if (text->line_style->len > 0)
    g_string_append (text->elements, "</text>\n");
  g_string_truncate (text->line_style, 0);
}

static void
open_line (SvgText *text, const TextRun *run, const char *style)
{
  GString *out = text->elements;

  close_line (text);
  g_string_append (out, "<text xml:space=\"preserve\"");
  append_number (out, " x=\"", run->x, "\"");
  append_number (out, " y=\"", run->y, "\"");
  if (run->angle != 0) {
    append_number (out, " transform=\"rotate(", run->angle * 180 / G_PI, " ");
    append_number (out, "", run->x, " ");
    append_number (out, "", run->y, ")\"");
  }
  g_string_append_printf (out, "%s fill=\"#%02lx%02lx%02lx\"", style, lround (255 * run->red),
                          lround (255 * run->green), lround (255 * run->blue));
  if (run->alpha < 1)
    append_number (out, " fill-opacity=\"", run->alpha, "\"");
  if (pango_font_description_get_weight (run->font) > PANGO_WEIGHT_NORMAL)
    g_string_append (out, " font-weight=\"bold\"");
  g_string_append_c (out, '>');
  g_string_assign (text->line_style, style);
}

static void
take_run (const TextRun *run, gpointer data)
{
  SvgText *text = data;
  g_autofree char *style = describe_style (run);
  double drop =
      run->continues ? (run->y - text->y) * cos (run->angle) - (run->x - text->x) * sin (run->angle) : 0;

  if (!run->continues)
    open_line (text, run, style);
  bool shifted = fabs (drop) > 1e-3, restyled = !g_str_equal (style, text->line_style->str);

  if (shifted || restyled) {
    g_string_append_printf (text->elements, "<tspan%s", restyled ? style : "");
    if (shifted)
      append_number (text->elements, " dy=\"", drop, "\"");
    g_string_append_c (text->elements, '>');
  }
  append_text (text->elements, run->text);
  g_string_append (text->elements, shifted || restyled ? "</tspan>" : "");
  text->x = run->x;
  text->y = run->y;
}

SvgText *
svg_text_new (cairo_t *cr)
{
  SvgText *text = g_new (SvgText, 1);

  *text = (SvgText){ { take_run, text },
                     g_string_new ("<g style=\"font-feature-settings:'tnum'\">\n"),
                     g_string_new (NULL) };
  typeset_divert (cr, &text->sink);
  return text;
}

void
svg_text_free (SvgText *text)
{
  g_string_free (text->elements, TRUE);
  g_string_free (text->line_style, TRUE);
  g_free (text);
}

void
svg_text_insert (SvgText *text, GString *svg)
{
  const char *end = g_strrstr (svg->str, "</svg>");

  g_return_if_fail (end);
  close_line (text);
  g_string_append (text->elements, "</g>\n");
  g_string_insert (svg, end - svg->str, text->elements->str);
}
