#include "render/pages/figure-panels.h"

#include "model/analysis/stress.h"
#include "model/quantities/letters.h"
#include "model/quantities/summary.h"
#include "model/text/convention.h"
#include "model/text/notation.h"
#include "render/body-picture.h"
#include "render/mohr.h"
#include "render/table-paint.h"

/* The figure's table has room for this many named axes beside the centroid and the origin. */
#define MOST_NAMED_COLUMNS 2

/* Scripts do not shrink with the rest of a table, so they would soon fill the gaps between its columns. */
#define LEAST_SHRINK 0.85

typedef struct {
  const Figure *figure;
  Pen *pen;
  double width;
  GArray *panels;
} List;

static void
panel_clear (gpointer panel)
{
  g_free (((Panel *) panel)->heading);
  g_free (((Panel *) panel)->note);
  g_clear_pointer (&((Panel *) panel)->table, table_free);
}

static Lettering
heading_lettering (const Pen *pen, double width)
{
  return (Lettering){ pen->style->ink, .bold = true, .most_width = width, .wraps = true };
}

static Lettering
note_lettering (const Pen *pen, double width)
{
  return (Lettering){ pen->style->dim, 0.9, .most_width = width, .wraps = true };
}

static double
heading_height (Pen *pen, const Panel *panel, double width)
{
  return panel->heading ? fmax (pen_measure (pen, panel->heading, heading_lettering (pen, width)).y,
                                table_row_height (pen)) +
                              1
                        : 0;
}

static void
add_panel (const List *list, Panel panel)
{
  Pen *pen = list->pen;

  panel.height = heading_height (pen, &panel, list->width) +
                 (panel.table ? table_height (pen, panel.table, list->width) : 0) +
                 (panel.note ? pen_measure (pen, panel.note, note_lettering (pen, list->width)).y : 0);
  g_array_append_val (list->panels, panel);
}

/* The load that a group is for, unless a legend gives it, and its caveat. NULL if there is neither. */
static char *
write_note (const Figure *figure, QuantityGroupId id)
{
  const Sketch *sketch = figure->results->sketch;
  bool legend = figure->layers & LAYER_SECTION && layers_show_stress (figure->layers);
  g_autofree char *load =
      id == QUANTITIES_CUTS ? load_describe (sketch, &figure->display, LOAD_VX, LOAD_VY)
      : id == QUANTITIES_MOMENTS && results_have_area (figure->results) ? g_strdup (convention_statement ())
      : id == QUANTITIES_STRESS && !legend ? load_describe (sketch, &figure->display, LOAD_N, LOAD_MY)
                                           : g_strdup ("");
  /* The section's heading says it in less room. */
  g_autofree char *caveat = id != QUANTITIES_SECTION ? quantity_group_caveat (id, figure->results) : NULL;
  g_autofree char *quoted = notation_quote (caveat ? caveat : "");

  return *load || *quoted ? g_strconcat (load, *load && *quoted ? "\n" : "", quoted, NULL) : NULL;
}

/* A table that is a little too wide is set in smaller letters. Formulas wrap instead. */
static bool
tables_fit (const List *list, const GPtrArray *tables)
{
  double shrink = fmax (list->pen->style->least_font_size / pen_em (list->pen), LEAST_SHRINK);

  for (guint i = 0; i < tables->len; i++)
    if (!table_wraps (tables->pdata[i]) &&
        shrink * table_natural_width (list->pen, tables->pdata[i], list->width) > list->width)
      return false;
  return true;
}

/* Long formulas and long numbers take more tables, of fewer columns. */
static GPtrArray *
tabulate (const List *list, QuantityGroupId id)
{
  const Figure *figure = list->figure;
  Summary summary = { figure->results, figure->display };
  guint most = quantity_groups[id].each != EACH_AXES
                   ? MOST_NAMED_COLUMNS + 1
                   : ABOUT_FIRST_NAMED + (figure->layers & LAYER_AXES ? MOST_NAMED_COLUMNS : 0);

  for (guint columns = most;; columns = (columns + 1) / 2) {
    g_autoptr (GPtrArray) tables =
        summary_group (&summary, id, columns, summary_shows (figure->results, id) ? most : 0);

    if (columns == 1 || tables_fit (list, tables))
      return g_steal_pointer (&tables);
  }
}

static void
add_group (const List *list, QuantityGroupId id, bool apart)
{
  const Figure *figure = list->figure;
  const Results *results = figure->results;
  g_autoptr (GPtrArray) tables = tabulate (list, id);
  g_autofree char *note = write_note (figure, id);
  g_autofree char *title = quantity_group_title (id, results);

  for (bool first = true; tables->len > 0 || note; first = false) {
    Panel panel = { LAYER_RESULTS,
                    first ? reference_axes_heading (
                                results, id == QUANTITIES_PRINCIPAL ? figure->uv_axes.about : ABOUT_CENTROID,
                                title)
                          : NULL,
                    tables->len > 0 ? g_ptr_array_steal_index (tables, 0) : NULL, .apart = apart && first };

    if (id == QUANTITIES_PRINCIPAL && panel.table) {
      table_free (panel.table);
      panel.table = summary_principal (&(Summary){ results, figure->display }, figure->uv_axes.about);
    }
    panel.note = tables->len == 0 ? g_steal_pointer (&note) : NULL;
    add_panel (list, panel);
  }
}

static void
add_groups (const List *list, Place place, bool apart)
{
  guint before = list->panels->len;

  for (QuantityGroupId id = 0; id < N_QUANTITY_GROUPS; id++)
    if (quantity_groups[id].place == place &&
        quantity_group_is_wanted (id, list->figure->results, list->figure->layers))
      add_group (list, id, apart && list->panels->len == before);
}

static void
add_letters_note (const List *list)
{
  g_autofree char *note = letters_describe (list->figure->results, &list->figure->display);

  if (note)
    add_panel (list, (Panel){ LAYER_RESULTS, .note = notation_quote (note) });
}

/* The circle is of the outline, and beside a body it would be taken for that of its mass moments. */
static bool
shows_mohr (const Figure *figure)
{
  return figure->layers & LAYER_MOHR && results_have_area (figure->results) &&
         (!figure->results->sketch->solid || figure->insists_on_mohr || figure->uv_axes.shown ||
          !(figure->layers & (LAYER_SECTION | LAYER_RESULTS)));
}

/* The body comes before the section that it is made from. */
GArray *
figure_panels_new (const Figure *figure, Pen *pen, double width)
{
  const Results *results = figure->results;
  List list = { figure, pen, width, g_array_new (FALSE, FALSE, sizeof (Panel)) };

  g_array_set_clear_func (list.panels, panel_clear);
  if (figure->layers & LAYER_PICTURE && body_picture_applies (results))
    add_panel (&list, (Panel){ LAYER_PICTURE });
  if (figure->layers & LAYER_RESULTS) {
    add_groups (&list, PLACE_BODY, false);
    add_groups (&list, PLACE_SECTION, true);
    add_groups (&list, PLACE_BESIDE, false);
    add_letters_note (&list);
  }
  if (shows_mohr (figure))
    add_panel (
        &list,
        (Panel){ LAYER_MOHR, mohr_heading (results, figure->uv_axes, &figure->display),
                 figure->uv_axes.shown ? uv_axes_table (results, &figure->display, figure->uv_axes) : NULL });
  if (figure->layers & LAYER_RESULTS && results_have_area (results))
    add_groups (&list, PLACE_FURTHER, true);
  return list.panels;
}

Box
figure_panels_write (Pen *page, const Panel *panel)
{
  Box box = panel->box;
  double width = box_size (box).x;

  if (panel->heading)
    pen_write (page, panel->heading, heading_lettering (page, width), box.min, vec2 (0, 0));
  box.min.y += heading_height (page, panel, width);
  if (panel->table && panel->layer == LAYER_MOHR) {
    box.max.y -= table_height (page, panel->table, width);
    table_paint (page, panel->table, vec2 (box.min.x, box.max.y), width);
  } else if (panel->table) {
    table_paint (page, panel->table, box.min, width);
    box.min.y += table_height (page, panel->table, width);
  }
  if (panel->note)
    pen_write (page, panel->note, note_lettering (page, width), box.min, vec2 (0, 0));
  return box;
}
