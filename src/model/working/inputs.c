#include "model/working/inputs.h"

#include "model/analysis/stress.h"
#include "model/text/notation.h"
#include "model/working/body-steps.h"

#include <glib/gi18n.h>

/* Of one part. More would be pages that nobody checks. */
#define MOST_POINTS 500

/* An input is given as it was typed, and not rounded as the results are. */
#define INPUT_DIGITS 8

static ShortText
measure (const Writer *writer, Dimension dimension, double value)
{
  return display_measure (writer->display, dimension, value);
}

/* Rounding noise is shown as 0. */
static ShortText
coordinate (const Writer *writer, double value)
{
  return measure (writer, DIMENSION_LENGTH, fabs (value) > writer->results->tolerance ? value : 0);
}

static void
add_text (Table *table, CellStyle style, const char *text)
{
  g_autofree char *quoted = notation_quote (text);

  table_add (table, style, "%s", quoted);
}

/* Each item stays on one line. */
G_GNUC_PRINTF (2, 3)
static void
append_item (GString *list, const char *format, ...)
{
  g_autoptr (GString) item = g_string_new (NULL);
  va_list arguments;

  va_start (arguments, format);
  g_string_append_vprintf (item, format, arguments);
  va_end (arguments);
  if (item->len < 40)
    g_string_replace (item, " ", "\u00a0", 0);
  g_string_append_printf (list, "%s%s", list->len > 0 ? ";  " : "", item->str);
}

/* A value with any expression that it comes from. */
static void
append_value (GString *list, const Writer *writer, const Placed *part, int index)
{
  const Attribute *attribute = &part->element->kind->attributes[index];
  const Expr *expr = part->element->values[index];
  g_autofree char *typed = notation_quote (expr_text (expr));
  ShortText value = measure (writer, attribute->dimension, part->values[index]);

  if (attribute->range == RANGE_FLAG && part->values[index] != 0)
    append_item (list, "%s", _ (attribute->label));
  else if (attribute->range == RANGE_FORMULA)
    append_item (list, "%s = %s", _ (attribute->label), typed);
  else if (attribute->range != RANGE_FLAG && expr_is_number (expr))
    append_item (list, "%s %s", _ (attribute->label), value.text);
  else if (attribute->range != RANGE_FLAG)
    append_item (list, "%s %s (%s)", _ (attribute->label), value.text, typed);
}

static void
add_sizes (Table *table, const Writer *writer, const Placed *part)
{
  const Element *element = part->element;
  g_autoptr (GString) list = g_string_new (NULL);

  for (int i = VALUE_ANGLE + 1; part->path && element->kind->attributes[i].name; i++)
    if (element->values[i] && element->kind->attributes[i].label)
      append_value (list, writer, part, i);
  if (part->values[VALUE_ANGLE] != 0)
    append_item (list, "%s %s", _ ("Angle"),
                 measure (writer, DIMENSION_ANGLE, part->values[VALUE_ANGLE]).text);
  if (element->mirror)
    append_item (list, "%s", _ ("Mirrored"));
  table_add (table, CELL_WRAPS, "%s", list->str);
}

static void
write_parts (const Writer *writer)
{
  const Sketch *sketch = writer->results->sketch;
  bool materials = sketch->materials->len > 0;
  Table *table = table_new (5 + materials);

  table->header_rows = 1;
  table_add (table, CELL_BOLD, "%s", _ ("Part"));
  table_add (table, CELL_BOLD, "%s", _ ("Shape"));
  if (materials)
    table_add (table, CELL_BOLD, "%s", _ ("Material"));
  table_add (table, CELL_BOLD, "%s", _ ("Sizes"));
  table_add (table, CELL_BOLD | CELL_RIGHT, "$x_0$");
  table_add (table, CELL_BOLD | CELL_RIGHT, "$y_0$");
  for (guint i = 0; i < sketch->parts->len; i++) {
    const Placed *part = sketch_part (sketch, i);
    const Element *element = part->element;
    g_autofree char *name = working_name_part (writer->results, i);
    const char *remark = element->disabled ? _ ("off") : element->cut ? _ ("cut") : NULL;

    table_add (table, CELL_NAME, "%s", name);
    table_add (table, CELL_LEFT, "%s%s%s", element_shape_label (element), remark ? ", " : "",
               remark ? remark : "");
    if (materials)
      add_text (table, CELL_NAME,
                element_has_substance (element)
                    ? sketch_material (sketch, sketch_material_of (sketch, element))->element->name
                    : "");
    add_sizes (table, writer, part);
    table_add (table, CELL_RIGHT, "%s", coordinate (writer, part->place.origin.x).text);
    table_add (table, CELL_RIGHT, "%s", coordinate (writer, part->place.origin.y).text);
  }
  writer_introduce (writer, _ ("A part is drawn from its own origin, which lies at ($x_0$, $y_0$)."));
  writer_show (writer, BLOCK_TABLE, table);
}

static void
write_point (const Writer *writer, const Node *node, guint number)
{
  const Kind *kind = node_kind (node);
  double values[MAX_VALUES];

  if (!values_evaluate (kind, node->values, &writer->results->sketch->scope, values, NULL))
    return;
  g_autoptr (GString) text = g_string_new (NULL);

  g_string_printf (text, "%u:  (%s;  %s)", number,
                   display_value (writer->display, DIMENSION_LENGTH, values[VALUE_X]).text,
                   display_value (writer->display, DIMENSION_LENGTH, values[VALUE_Y]).text);
  if (node->control)
    append_item (text, "%s", _ (kind->label));
  for (int i = VALUE_Y + 1; kind->attributes[i].name; i++)
    if (node->values[i])
      append_item (text, "%s %s", _ (kind->attributes[i].label),
                   measure (writer, kind->attributes[i].dimension, values[i]).text);
  if (node->starts_hole)
    writer_introduce (writer, _ ("Round a hole:"));
  writer_say (writer, BLOCK_LINE, "%s", text->str);
  writer_last (writer)->equation = true;
}

static void
write_points (const Writer *writer, guint index)
{
  const Placed *part = sketch_part (writer->results->sketch, index);
  const GArray *nodes = part->element->nodes;

  if (!nodes || !placed_is_active (part))
    return;
  g_autofree char *name = working_name_part (writer->results, index);

  writer_say (writer, BLOCK_SUBHEADING, _ ("%s · points ($x$;  $y$) from its own origin"), name);
  if (nodes->len > MOST_POINTS)
    writer_say (writer, BLOCK_LINE, _ ("There are too many to list (%u). They are in the document."),
                nodes->len);
  for (guint i = 0; nodes->len <= MOST_POINTS && i < nodes->len; i++)
    write_point (writer, &g_array_index (nodes, Node, i), i + 1);
}

/* Starts a table that may stand beside another. */
static Table *
open_panel (const Writer *writer, const char *title, guint columns)
{
  Table *table = table_new (columns);

  writer_head_panel (writer, title);
  writer_show (writer, BLOCK_TABLE, table);
  return table;
}

static void
write_materials (const Writer *writer)
{
  const Sketch *sketch = writer->results->sketch;
  Table *table = open_panel (writer, _ ("Materials"), 3);

  table->header_rows = 1;
  table_add_blank (table);
  table_add (table, CELL_RIGHT, "%s $E$", _ ("Modulus"));
  table_add (table, CELL_RIGHT, "%s $ρ$", _ ("Density"));
  for (guint i = 0; i < sketch->materials->len; i++) {
    const Placed *material = sketch_material (sketch, i);

    add_text (table, CELL_NAME, material->element->name);
    for (int k = MATERIAL_MODULUS; k <= MATERIAL_DENSITY; k++)
      table_add (table, CELL_RIGHT, "%s",
                 material->element->values[k]
                     ? measure (writer, kind_material.attributes[k].dimension, material->values[k]).text
                     : "—");
  }
}

static void
write_load (const Writer *writer)
{
  g_autofree char *load = load_describe (writer->results->sketch, writer->display, 0, N_LOAD_VALUES - 1);

  writer_head_panel (writer, _ ("Load"));
  writer_say (writer, BLOCK_LINE, "%s", load);
}

static void
write_axes (const Writer *writer)
{
  const Sketch *sketch = writer->results->sketch;
  Table *table = open_panel (writer, _ ("Named axes"), 4);

  table->header_rows = 1;
  table_add_blank (table);
  table_add (table, CELL_RIGHT, "$x$");
  table_add (table, CELL_RIGHT, "$y$");
  table_add (table, CELL_RIGHT, "%s", _ ("Angle"));
  for (guint i = 0; i < sketch->axes->len; i++) {
    const Placed *axes = sketch_axes (sketch, i);

    add_text (table, CELL_NAME, axes->element->name);
    for (int k = VALUE_X; k <= VALUE_ANGLE; k++)
      table_add (table, CELL_RIGHT, "%s",
                 measure (writer, kind_axes.attributes[k].dimension, axes->values[k]).text);
  }
}

static void
write_parameters (const Writer *writer)
{
  const Sketch *sketch = writer->results->sketch;
  g_autofree char *title =
      g_strdup_printf (_ ("Parameters, with lengths in %s"), unit_name (sketch->scope.unit));
  Table *table = open_panel (writer, title, 3);

  table->header_rows = 1;
  table_add (table, CELL_LEFT, "%s", _ ("Parameter"));
  table_add (table, CELL_RIGHT, "%s", _ ("Value"));
  table_add_blank (table);
  for (guint i = 0; i < document_count (sketch->document, ROLE_PARAMETER); i++) {
    const Element *parameter = document_get (sketch->document, ROLE_PARAMETER, i);

    add_text (table, CELL_NAME, parameter->name);
    table_add (table, CELL_RIGHT, "%s", display_number (sketch->parameters[i], writer->display->digits).text);
    add_text (table, CELL_DIM | CELL_WRAPS,
              expr_is_number (parameter->values[0]) ? "" : expr_text (parameter->values[0]));
  }
}

void
inputs_write (const Writer *writer)
{
  const Sketch *sketch = writer->results->sketch;
  Display display = *writer->display;
  Writer exact = *writer;

  display.digits = MAX (display.digits, INPUT_DIGITS);
  exact.display = &display;
  writer_say (writer, BLOCK_HEADING, "%s", _ ("Inputs"));
  write_parts (&exact);
  if (sketch->solid)
    body_steps_describe_solid (&exact);
  for (guint i = 0; i < sketch->parts->len; i++)
    write_points (&exact, i);
  if (sketch->materials->len > 0)
    write_materials (&exact);
  if (sketch_is_loaded (sketch, 0, N_LOAD_VALUES - 1))
    write_load (&exact);
  if (sketch->axes->len > 0)
    write_axes (&exact);
  if (document_count (sketch->document, ROLE_PARAMETER) > 0)
    write_parameters (&exact);
}
