#include "model/quantities/quantity.h"

#include "model/analysis/caveats.h"
#include "model/analysis/shear-cuts.h"
#include "model/analysis/stress.h"
#include "model/text/notation.h"

#include <glib/gi18n.h>

guint
quantity_group_count_records (QuantityGroupId id, const Results *results)
{
  Each each = quantity_groups[id].each;

  g_assert (quantity_groups[id].record);
  if (each == EACH_NAMED_AXES)
    return results_have_outline (results) ? cuts_count (results) : 0;
  if (each == EACH_MATERIAL)
    return stress_applies (results) ? stress_of (results)->materials->len : 0;
  if (!results || !quantity_groups[id].record (results, 0))
    return 0;
  return each == EACH_AXES ? reference_axes_count (results) : 1;
}

bool
quantity_group_is_wanted (QuantityGroupId id, const Results *results, Layers layers)
{
  const QuantityGroup *group = &quantity_groups[id];

  return (!group->layers || group->layers & layers) && (!group->is_relevant || group->is_relevant (results));
}

char *
quantity_group_title (QuantityGroupId id, const Results *results)
{
  const char *title = _ (quantity_groups[id].title);

  return quantity_groups[id].bare_shape ? caveat_label (results, title) : g_strdup (title);
}

char *
quantity_group_caveat (QuantityGroupId id, const Results *results)
{
  const QuantityGroup *group = &quantity_groups[id];

  if (!group->caveat || !results_have_area (results))
    return NULL;
  return group->cost == COST_NONE || results->outlined ? group->caveat (results) : caveat_of_no_outline ();
}

const char *
quantity_group_record_name (QuantityGroupId id, const Results *results, guint index)
{
  switch (quantity_groups[id].each) {
  case EACH_AXES:
    return index == ABOUT_CENTROID ? _ (quantity_groups[id].centre) : reference_axes_name (results, index);
  case EACH_NAMED_AXES:
    return reference_axes_name (results, ABOUT_FIRST_NAMED + index);
  case EACH_MATERIAL:
    return sketch_material (results->sketch,
                            ((const StressRange *) quantity_groups[id].record (results, index))->material)
        ->element->name;
  default:
    return NULL;
  }
}

gconstpointer
quantity_group_find_record (QuantityGroupId id, const Results *results, guint index, const Results *other)
{
  guint count = quantity_group_count_records (id, other);
  guint found = 0;

  if (quantity_groups[id].each == EACH_AXES)
    return count > 0 && reference_axes_find (results, index, other, &found)
               ? quantity_groups[id].record (other, found)
               : NULL;
  while (found < count && g_strcmp0 (quantity_group_record_name (id, results, index),
                                     quantity_group_record_name (id, other, found)) != 0)
    found++;
  return found < count ? quantity_groups[id].record (other, found) : NULL;
}

/* A dot in a material's name would nest the key, so it is written as a middle dot. */
char *
quantity_group_prefix (QuantityGroupId id, const Results *results, guint index)
{
  const QuantityGroup *group = &quantity_groups[id];

  if (group->each == EACH_SECTION || (group->each == EACH_AXES && index < ABOUT_FIRST_NAMED))
    return g_strdup (group->prefixes[index]);
  GString *prefix = g_string_new (quantity_group_record_name (id, results, index));

  g_string_replace (prefix, ".", "·", 0);
  g_string_prepend (prefix, group->prefixes[group->each == EACH_AXES ? 2 : 0]);
  return g_string_free (g_string_append_c (prefix, '.'), FALSE);
}

char *
quantity_name (const Quantity *quantity)
{
  if (!quantity->symbol)
    return notation_quote (_ (quantity->label));
  if (!quantity->label)
    return g_strdup_printf ("$%s$", quantity->symbol);
  return g_strdup_printf ("%s $%s$", _ (quantity->label), quantity->symbol);
}

typedef struct {
  Unit from, to;
  QuantityFunc visit;
  gpointer data;
} Visitor;

static void
visit_list (const Visitor *visitor, const char *prefix, const Quantity *list, gconstpointer record)
{
  for (const Quantity *quantity = list; record && quantity->key; quantity++) {
    g_autofree char *key = g_strconcat (prefix, quantity->key, NULL);
    double value = unit_convert (quantity_value (quantity, record), visitor->from, visitor->to,
                                 dimension_power (quantity->dimension));

    if (isfinite (value))
      visitor->visit (key, value == 0 ? 0 : value, quantity, visitor->data);
  }
}

void
quantities_visit (const Results *results, guint wanted, Unit unit, QuantityFunc visit, gpointer data)
{
  const Sketch *sketch = results->sketch;
  Visitor visitor = { sketch->scope.unit, unit, visit, data };

  for (QuantityGroupId id = 0; id < N_QUANTITY_GROUPS; id++)
    for (guint i = 0; wanted & 1U << id && i < quantity_group_count_records (id, results); i++) {
      g_autofree char *prefix = quantity_group_prefix (id, results, i);

      visit_list (&visitor, prefix, quantity_groups[id].list, quantity_groups[id].record (results, i));
    }
  for (guint i = 0; i < document_count (sketch->document, ROLE_PARAMETER); i++) {
    g_autofree char *key =
        g_strconcat ("parameters.", document_get (sketch->document, ROLE_PARAMETER, i)->name, NULL);

    visit (key, sketch->parameters[i], NULL, data);
  }
}

void
quantities_visit_part (const Results *results, guint part, Unit unit, QuantityFunc visit, gpointer data)
{
  static const Lamina nothing = { 0, { NAN, NAN }, { NAN, NAN, NAN } };
  Visitor visitor = { results->sketch->scope.unit, unit, visit, data };

  visit_list (&visitor, "", part_quantities, results->rows[part].area != 0 ? &results->rows[part] : &nothing);
}
