#include "io/steiner-file.h"

#include "base/error.h"
#include "base/limits.h"
#include "io/file.h"
#include "io/part-numbers.h"
#include "io/solid-repair.h"
#include "io/xml.h"
#include "model/document/kind-table.h"
#include "model/document/placed.h"

#include <string.h>

/* The deepest that tags go: steiner, polygon, hole, point. */
#define MAX_DEPTH 4

static const char *const root_attributes[] = { "version", "units",   "title", "project",
                                               "author",  "checker", "date",  NULL };
static const char *const part_attributes[] = { "op", "material", "mirror", "enabled",
                                               "id", "anchor",   "group",  NULL };

typedef struct {
  Document *document;
  int depth;
  const char *open[MAX_DEPTH];
  Element *element; /* the latest */
  GArray *holes;    /* Node; kept aside, as more of the outer loop may follow them */
  bool hole_is_empty;
  guint points;
  GString *comments; /* not yet given to an element */
} Builder;

static char *
take_comments (Builder *builder)
{
  char *comments = builder->comments->len > 0 ? g_strdup (builder->comments->str) : NULL;

  g_string_truncate (builder->comments, 0);
  return comments;
}

static void
on_comment (gpointer data, const char *text)
{
  GString *comments = ((Builder *) data)->comments;

  g_string_append_printf (comments, "%s<!--%s-->", comments->len > 0 ? "\n" : "", text);
}

/* Refuses a name that is not among @known, which is ended by NULL. */
static bool
refuse_unknown (const char *complaint, const char *name, const char *const *known, GError **error)
{
  const char *closest = closest_word (name, known);
  g_autofree char *shown = excerpt (name);
  g_autofree char *choices = g_strjoinv (", ", (char **) known);

  if (closest)
    return refuse (error, _ ("%s “%s”; did you mean “%s”?"), complaint, shown, closest);
  if (*known)
    return refuse (error, _ ("%s “%s”; the choices here are %s"), complaint, shown, choices);
  return refuse (error, _ ("%s “%s”; none is allowed here"), complaint, shown);
}

/* Those that it has beside its values and its name. */
static const char *const *
switches_of (const Kind *kind)
{
  return part_attributes + (kind_is_area (kind)       ? 0
                            : kind->role == ROLE_PART ? 2
                                                      : G_N_ELEMENTS (part_attributes) - 1);
}

static bool
refuse_attribute (const Kind *kind, const char *name, GError **error)
{
  const char *known[MAX_VALUES + G_N_ELEMENTS (part_attributes) + 1] = { NULL };
  int count = 0;

  for (; kind->attributes[count].name; count++)
    known[count] = kind->attributes[count].name;
  if (kind->role != ROLE_NODE)
    known[count++] = kind_name_attribute (kind);
  for (const char *const *each = switches_of (kind); *each; each++)
    known[count++] = *each;
  return refuse_unknown (_ ("unknown attribute"), name, known, error);
}

static bool
read_choice (const char *name, const char *text, const char *no, const char *yes, bool *value, GError **error)
{
  g_autofree char *word = g_strstrip (g_strdup (text));

  *value = g_str_equal (word, yes);
  if (*value || g_str_equal (word, no))
    return true;
  refuse (error, _ ("it must be “%s” or “%s”"), yes, no);
  return error_add_attribute (error, name, text);
}

static bool
read_word (const Attribute *attribute, const char *text, Expr **value, GError **error)
{
  g_autofree char *word = g_strstrip (g_strdup (text));

  for (int i = 0; attribute->choices[i]; i++)
    if (g_str_equal (word, attribute->choices[i])) {
      *value = expr_new_number (i);
      return true;
    }
  refuse_unknown (_ ("unknown choice"), word, attribute->choices, error);
  return error_add_attribute (error, attribute->name, text);
}

static bool
read_value (const Kind *kind, Expr **values, const char *name, const char *text, GError **error)
{
  int index = kind_find_attribute (kind, name);
  bool flag;

  if (index < 0)
    return refuse_attribute (kind, name, error);
  /* A body's unknown words are left to solid_repair(). */
  if (kind->attributes[index].range == RANGE_CHOICE)
    return read_word (&kind->attributes[index], text, &values[index], kind == &kind_solid ? NULL : error) ||
           kind == &kind_solid;
  if (kind->attributes[index].range != RANGE_FLAG)
    return (values[index] = expr_parse (text, COMMA_REFUSE, error)) != NULL ||
           error_add_attribute (error, name, text);
  if (!read_choice (name, text, "false", "true", &flag, error))
    return false;
  values[index] = flag ? expr_new_number (1) : NULL;
  return true;
}

static bool
read_part_word (Element *part, const char *name, const char *text, GError **error)
{
  g_autofree char *word = g_strstrip (g_strdup (text));

  if (g_str_equal (name, "anchor"))
    return spot_parse_anchor (word, &part->anchor, error) || error_add_attribute (error, name, text);
  if (g_str_equal (name, "id"))
    part->key = g_steal_pointer (&word);
  else if (g_str_equal (name, "material"))
    part->material = g_steal_pointer (&word);
  else if (*word)
    part->group = g_steal_pointer (&word);
  return true;
}

/* Stray spaces must not stop a name from being found. */
static bool
read_attribute (Element *element, const char *name, const char *text, GError **error)
{
  g_autofree char *trimmed = roles[element->kind->role].referred_to ? g_strstrip (g_strdup (text)) : NULL;

  if (g_str_equal (name, kind_name_attribute (element->kind)))
    element_set_name (element, trimmed ? trimmed : text);
  else if (!g_strv_contains (switches_of (element->kind), name))
    return read_value (element->kind, element->values, name, text, error);
  else if (g_str_equal (name, "op"))
    return read_choice (name, text, "add", "cut", &element->cut, error);
  else if (g_str_equal (name, "mirror"))
    return read_choice (name, text, "false", "true", &element->mirror, error);
  else if (g_str_equal (name, "enabled"))
    return read_choice (name, text, "true", "false", &element->disabled, error);
  else
    return read_part_word (element, name, text, error);
  return true;
}

static bool
check_version (const char *text, GError **error)
{
  char *end;
  double version = g_ascii_strtod (text, &end);

  end += strspn (end, " ");
  if (!*end && version >= 1 && version <= FORMAT_VERSION && version == floor (version))
    return true;
  if (!*end && version > FORMAT_VERSION)
    refuse (error, _ ("the file is from a newer Steiner; this one reads up to version %d"), FORMAT_VERSION);
  else
    refuse (error, _ ("the version must be a whole number from 1"));
  return error_add_attribute (error, "version", text);
}

static bool
open_root (Builder *builder, const XmlTag *tag, GError **error)
{
  const char *version = xml_attribute (tag->attributes, "version");
  g_autofree char *units = g_strdup (xml_attribute (tag->attributes, "units"));
  g_autofree char *shown = excerpt (tag->name);

  if (!g_str_equal (tag->name, "steiner"))
    return refuse (error, _ ("this is not a Steiner document: it starts with <%s> instead of <steiner>"),
                   shown);
  /* A newer file may have anything in it, so its version is the thing to mention. */
  if (version && !check_version (version, error))
    return false;
  for (const char *const *pair = tag->attributes; *pair; pair += 2)
    if (!g_strv_contains (root_attributes, *pair))
      return refuse_unknown (_ ("unknown attribute"), *pair, root_attributes, error);
  if (units && !unit_parse (g_strstrip (units), &builder->document->unit, error))
    return error_add_attribute (error, "units", units);
  document_set_title (builder->document, xml_attribute (tag->attributes, "title"));
  for (HeadingField field = 0; field < N_HEADING_FIELDS; field++)
    document_set_heading (builder->document, field,
                          xml_attribute (tag->attributes, heading_names[field].attribute));
  builder->document->opening_comment = take_comments (builder);
  builder->open[0] = "steiner";
  return true;
}

static bool
open_element (Builder *builder, const XmlTag *tag, GError **error)
{
  const Kind *kind = kind_find (tag->name);

  if (!kind) {
    g_autoptr (GPtrArray) known = g_ptr_array_new_null_terminated (0, NULL, TRUE);

    for (const Kind *const *each = document_kinds; *each; each++)
      g_ptr_array_add (known, (gpointer) (*each)->tag);
    return refuse_unknown (_ ("unknown element"), tag->name, (const char *const *) known->pdata, error);
  }
  if (document_count (builder->document, kind->role) == MAX_PARTS)
    return refuse (error, _ ("there are too many; a document may hold at most 100,000 parts, and as many of "
                             "each other element"));

  builder->open[1] = kind->tag;
  builder->element = document_add (builder->document, element_new (kind));
  builder->element->line = tag->line;
  for (const char *const *pair = tag->attributes; *pair; pair += 2)
    if (!read_attribute (builder->element, pair[0], pair[1], error))
      return error_add_element (error, builder->element);
  if (kind == &kind_solid && !builder->document->assumption)
    builder->document->assumption = solid_repair (builder->element, xml_attribute (tag->attributes, "kind"),
                                                  xml_attribute (tag->attributes, "axis"));
  return true;
}

static bool
open_node (Builder *builder, const XmlTag *tag, GError **error)
{
  bool in_hole = builder->depth == 3;
  GArray *nodes = in_hole ? builder->holes : builder->element->nodes;
  Node fresh = { .line = tag->line,
                 .control = g_str_equal (tag->name, kind_control.tag),
                 .starts_hole = in_hole && builder->hole_is_empty };
  Node *node = &g_array_index (g_array_append_val (nodes, fresh), Node, nodes->len - 1);

  builder->hole_is_empty = false;
  builder->open[builder->depth] = node_kind (node)->tag;
  if (++builder->points > MAX_POINTS)
    return refuse (error, _ ("a document may hold at most 100,000 parts and 2,000,000 points"));
  for (const char *const *pair = tag->attributes; *pair; pair += 2)
    if (!read_value (node_kind (node), node->values, pair[0], pair[1], error))
      return error_add_place (error, 0, tag->name);
  return true;
}

static bool
open_inner (Builder *builder, const XmlTag *tag, GError **error)
{
  static const char *const inner[] = { "hole", "point", "control", NULL };
  const char *parent = builder->open[builder->depth - 1];
  const char *const *allowed = g_str_equal (parent, kind_polygon.tag) ? inner
                               : g_str_equal (parent, "hole") || g_str_equal (parent, kind_wire.tag)
                                   ? inner + 1
                                   : inner + 3;

  if (!g_strv_contains (allowed, tag->name)) {
    refuse_unknown (_ ("unexpected element"), tag->name, allowed, error);
    return error_add_place (error, 0, parent);
  }
  if (!g_str_equal (tag->name, "hole"))
    return open_node (builder, tag, error);
  builder->open[builder->depth] = "hole";
  builder->hole_is_empty = true;
  return !*tag->attributes || refuse_unknown (_ ("unknown attribute"), *tag->attributes, inner + 3, error);
}

static bool
on_open (gpointer data, const XmlTag *tag, GError **error)
{
  Builder *builder = data;
  bool opened = builder->depth == 0   ? open_root (builder, tag, error)
                : builder->depth == 1 ? open_element (builder, tag, error)
                                      : open_inner (builder, tag, error);

  builder->depth++;
  return opened;
}

static bool
on_close (gpointer data, GError **error)
{
  Builder *builder = data;

  if (--builder->depth == 2 && builder->hole_is_empty)
    return refuse (error, _ ("the hole is empty; it needs at least three points"));
  if (builder->depth == 1) {
    gsize count;
    g_autofree Node *holes = g_array_steal (builder->holes, &count);

    if (count > 0)
      g_array_append_vals (builder->element->nodes, holes, count);
    builder->element->comment = take_comments (builder);
  }
  return true;
}

Document *
steiner_parse (GBytes *contents, GError **error)
{
  static const XmlHandler handler = { on_open, on_close, on_comment };
  g_autoptr (Document) document = document_new (UNIT_MM);
  g_autoptr (GArray) holes = nodes_new ();
  g_autoptr (GString) comments = g_string_new (NULL);
  Builder builder = { .document = document, .holes = holes, .comments = comments };

  if (!xml_read (contents, &handler, &builder, error) || !part_numbers_resolve (document, error))
    return NULL;
  document->closing_comment = take_comments (&builder);
  return g_steal_pointer (&document);
}

Document *
steiner_load (const char *path, GError **error)
{
  g_autoptr (GBytes) contents = file_read (path, error);

  return contents ? steiner_parse (contents, error) : NULL;
}
