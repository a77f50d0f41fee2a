#include "model/document/element.h"

#include "base/error.h"

static void
node_clear (gpointer data)
{
  for (int i = 0; i < NODE_VALUES; i++)
    expr_unref (((Node *) data)->values[i]);
}

GArray *
nodes_new (void)
{
  GArray *nodes = g_array_new (FALSE, FALSE, sizeof (Node));

  g_array_set_clear_func (nodes, node_clear);
  return nodes;
}

static ElementId
fresh_id (void)
{
  static guint latest;

  return (guint) g_atomic_int_add (&latest, 1) + 1;
}

Element *
element_new (const Kind *kind)
{
  Element *element = g_atomic_rc_box_new0 (Element);

  element->kind = kind;
  element->id = fresh_id ();
  if (kind->has_nodes)
    element->nodes = nodes_new ();
  return element;
}

Element *
element_copy (const Element *element)
{
  Element *copy = g_atomic_rc_box_new (Element);

  *copy = *element;
  copy->sealed = false;
  copy->name = g_strdup (element->name);
  copy->comment = g_strdup (element->comment);
  copy->key = g_strdup (element->key);
  copy->group = g_strdup (element->group);
  copy->material = g_strdup (element->material);
  for (int i = 0; i < MAX_VALUES; i++)
    expr_ref (copy->values[i]);
  if (copy->nodes)
    g_array_ref (copy->nodes);
  return copy;
}

Element *
element_duplicate (const Element *element)
{
  Element *duplicate = element_copy (element);

  duplicate->id = fresh_id ();
  duplicate->line = 0;
  return duplicate;
}

Element *
element_ref (Element *element)
{
  return g_atomic_rc_box_acquire (element);
}

static void
element_clear (gpointer data)
{
  Element *element = data;

  g_free (element->name);
  g_free (element->comment);
  g_free (element->key);
  g_free (element->group);
  g_free (element->material);
  for (int i = 0; i < MAX_VALUES; i++)
    expr_unref (element->values[i]);
  g_clear_pointer (&element->nodes, g_array_unref);
}

void
element_unref (Element *element)
{
  g_atomic_rc_box_release_full (element, element_clear);
}

static bool
values_equal (Expr *const *a, Expr *const *b, int count)
{
  for (int i = 0; i < count; i++)
    if (!expr_equal (a[i], b[i]))
      return false;
  return true;
}

static bool
nodes_equal (const GArray *a, const GArray *b)
{
  if (a == b)
    return true;
  for (guint i = 0; i < MIN (a->len, b->len); i++) {
    const Node *first = &g_array_index (a, Node, i);
    const Node *second = &g_array_index (b, Node, i);

    if (first->control != second->control || first->starts_hole != second->starts_hole ||
        !values_equal (first->values, second->values, NODE_VALUES))
      return false;
  }
  return a->len == b->len;
}

bool
element_equal (const Element *a, const Element *b)
{
  return a == b ||
         (a->kind == b->kind && a->cut == b->cut && a->mirror == b->mirror && a->disabled == b->disabled &&
          g_strcmp0 (a->name, b->name) == 0 && g_strcmp0 (a->material, b->material) == 0 &&
          g_strcmp0 (a->comment, b->comment) == 0 && g_strcmp0 (a->key, b->key) == 0 &&
          g_strcmp0 (a->group, b->group) == 0 && spot_equal (a->anchor, b->anchor) &&
          values_equal (a->values, b->values, MAX_VALUES) && nodes_equal (a->nodes, b->nodes));
}

void
element_set (Element *element, int value, Expr *expr)
{
  g_assert (!element->sealed && value < MAX_VALUES);
  expr_unref (element->values[value]);
  element->values[value] = expr;
}

void
element_set_name (Element *element, const char *name)
{
  char *copy = name && *name ? g_strdup (name) : NULL;

  g_assert (!element->sealed);
  g_free (element->name);
  element->name = copy;
}

GArray *
element_edit_nodes (Element *element)
{
  g_autoptr (GArray) shared = element->nodes;

  g_assert (!element->sealed && element->kind->has_nodes);
  element->nodes = g_array_append_vals (nodes_new (), shared->data, shared->len);
  for (guint i = 0; i < shared->len; i++)
    for (int k = 0; k < NODE_VALUES; k++)
      expr_ref (g_array_index (shared, Node, i).values[k]);
  return element->nodes;
}

guint
element_count_slots (const Element *element)
{
  return MAX_VALUES + (element->nodes ? NODE_VALUES * element->nodes->len : 0);
}

static Expr **
node_slot (GArray *nodes, guint slot)
{
  return &g_array_index (nodes, Node, (slot - MAX_VALUES) / NODE_VALUES)
              .values[(slot - MAX_VALUES) % NODE_VALUES];
}

Expr *
element_slot (const Element *element, guint slot)
{
  return slot < MAX_VALUES ? element->values[slot] : *node_slot (element->nodes, slot);
}

void
element_set_slot (Element *element, guint slot, Expr *expr)
{
  Expr **place = slot < MAX_VALUES ? &element->values[slot] : node_slot (element_edit_nodes (element), slot);

  g_assert (!element->sealed);
  expr_unref (*place);
  *place = expr;
}

const char *
element_next_reference (const Element *element, ReferenceWalk *walk)
{
  for (guint count = element_count_slots (element); walk->slot < count; walk->slot++, walk->position = 0) {
    const Expr *expr = element_slot (element, walk->slot);

    for (const char *name; expr && (name = expr_next_name (expr, &walk->position));)
      if (name_is_reference (name))
        return name;
  }
  return NULL;
}

const char *
element_label (const Element *element)
{
  return element->name ? element->name : element_shape_label (element);
}

const char *
element_shape_label (const Element *element)
{
  const char *special = element->kind->special_label ? element->kind->special_label (element->values) : NULL;

  return _ (special ? special : element->kind->label);
}

char *
element_describe (const Element *element)
{
  g_autofree char *name =
      element->name || element->key ? excerpt (element->name ? element->name : element->key) : NULL;

  return name ? g_strdup_printf ("%s “%s”", element->kind->tag, name) : g_strdup (element->kind->tag);
}

bool
error_add_attribute (GError **error, const char *name, const char *text)
{
  g_autofree char *shown = excerpt (text);
  g_autofree char *place = g_strdup_printf ("%s=\"%s\"", name, shown);

  return error_add_place (error, 0, place);
}

bool
error_add_element (GError **error, const Element *element)
{
  g_autofree char *place = element_describe (element);

  return error_add_place (error, element->line, place);
}
