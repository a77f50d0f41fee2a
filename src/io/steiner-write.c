#include "io/steiner-file.h"

#include "base/error.h"
#include "base/limits.h"
#include "io/file.h"
#include "io/part-numbers.h"
#include "model/document/annotation-kinds.h"
#include "model/document/sketch.h"

#include <libxml/xmlwriter.h>

/* Lines are laid out here, as the writer's own indenting would reach into comments. */
static void
new_line (xmlTextWriter *writer, int depth)
{
  xmlTextWriterWriteFormatRaw (writer, "\n%*s", 2 * depth, "");
}

static void
open_tag (xmlTextWriter *writer, int depth, const char *tag)
{
  new_line (writer, depth);
  xmlTextWriterStartElement (writer, BAD_CAST tag);
}

static void
close_block (xmlTextWriter *writer, int depth)
{
  new_line (writer, depth);
  xmlTextWriterEndElement (writer);
}

/* XML has no way to write most control characters, which a paste can bring in. */
static bool
is_xml_character (gunichar c)
{
  return (c >= ' ' && c != 0xfffe && c != 0xffff) || c == '\t' || c == '\n' || c == '\r';
}

static void
write_attribute (xmlTextWriter *writer, const char *name, const char *text)
{
  if (!text)
    return;
  g_autoptr (GString) clean = g_string_new (NULL);

  for (; *text; text = g_utf8_next_char (text))
    g_string_append_unichar (clean, is_xml_character (g_utf8_get_char (text)) ? g_utf8_get_char (text) : ' ');
  xmlTextWriterWriteAttribute (writer, BAD_CAST name, BAD_CAST clean->str);
}

/* A value that is none of the choices goes out as it is, for steiner_serialise_checked() to catch. */
static const char *
spell_value (const Attribute *attribute, const Expr *value)
{
  const char *text = expr_text (value);
  double number = expr_is_number (value) ? g_ascii_strtod (text, NULL) : NAN;

  if (attribute->range == RANGE_CHOICE && attribute_choice (attribute, number))
    return attribute_choice (attribute, number);
  if (attribute->range == RANGE_FLAG && (number == 0 || number == 1))
    return number == 1 ? "true" : "false";
  return text;
}

static void
write_values (xmlTextWriter *writer, const Kind *kind, Expr *const *values)
{
  for (int i = 0; kind->attributes[i].name; i++)
    if (values[i])
      write_attribute (writer, kind->attributes[i].name, spell_value (&kind->attributes[i], values[i]));
}

static void
write_comment (xmlTextWriter *writer, int depth, const char *comment)
{
  if (comment) {
    new_line (writer, depth);
    xmlTextWriterWriteRaw (writer, BAD_CAST comment);
  }
}

static void
write_nodes (xmlTextWriter *writer, const GArray *nodes)
{
  int depth = 2;

  for (guint i = 0; i < nodes->len; i++) {
    const Node *node = &g_array_index (nodes, Node, i);

    if (node->starts_hole) {
      if (depth == 3)
        close_block (writer, 2);
      open_tag (writer, 2, "hole");
      depth = 3;
    }
    open_tag (writer, depth, node_kind (node)->tag);
    write_values (writer, node_kind (node), node->values);
    xmlTextWriterEndElement (writer);
  }
  if (depth == 3)
    close_block (writer, 2);
  new_line (writer, 1);
}

static void
write_element (xmlTextWriter *writer, const Element *element)
{
  write_comment (writer, 1, element->comment);
  open_tag (writer, 1, element->kind->tag);
  write_attribute (writer, kind_name_attribute (element->kind), element->name);
  write_attribute (writer, "id", element->key);
  write_attribute (writer, "op", element->cut ? "cut" : NULL);
  write_attribute (writer, "anchor",
                   element->anchor.kind != SPOT_ORIGIN ? spot_anchor_name (element->anchor).text : NULL);
  write_values (writer, element->kind, element->values);
  write_attribute (writer, "mirror", element->mirror ? "true" : NULL);
  write_attribute (writer, "material", element->material);
  write_attribute (writer, "group", element->group);
  write_attribute (writer, "enabled", element->disabled ? "false" : NULL);
  if (element->nodes)
    write_nodes (writer, element->nodes);
  xmlTextWriterEndElement (writer);
}

static int
collect (void *out, const char *bytes, int length)
{
  g_string_append_len (out, bytes, length);
  return length;
}

static bool
needs_version_2 (const Element *element)
{
  if (element->kind->role == ROLE_ANNOTATION &&
      (annotation_type (element) == ANNOTATION_DIAMETER || annotation_type (element) == ANNOTATION_SLOPE ||
       annotation_is_omitted (element)))
    return true;
  for (guint slot = 0; slot < element_count_slots (element); slot++)
    if (expr_implies_product (element_slot (element, slot)))
      return true;
  return element->key || element->group || element->anchor.kind != SPOT_ORIGIN || element_refers (element);
}

static const char *
lowest_version (const Document *document)
{
  for (HeadingField field = 0; field < N_HEADING_FIELDS; field++)
    if (document->heading[field])
      return "2";
  for (Role role = 0; role < N_ROLES; role++)
    for (guint i = 0; i < document_count (document, role); i++)
      if (needs_version_2 (document_get (document, role, i)))
        return "2";
  return "1";
}

GBytes *
steiner_serialise (const Document *document)
{
  GString *out = g_string_new (NULL);
  g_autoptr (GHashTable) numbers = document_number_parts (document);
  xmlTextWriter *writer = xmlNewTextWriter (xmlOutputBufferCreateIO (collect, NULL, out, NULL));

  /* Naming the encoding here is what lets accented letters be written as themselves. */
  xmlTextWriterStartDocument (writer, NULL, "UTF-8", NULL);
  if (document->opening_comment)
    xmlTextWriterWriteFormatRaw (writer, "%s\n", document->opening_comment);
  xmlTextWriterStartElement (writer, BAD_CAST "steiner");
  write_attribute (writer, "version", lowest_version (document));
  write_attribute (writer, "units", unit_name (document->unit));
  write_attribute (writer, "title", document->title);
  for (HeadingField field = 0; field < N_HEADING_FIELDS; field++)
    write_attribute (writer, heading_names[field].attribute, document->heading[field]);
  for (Role role = 0; role < N_ROLES; role++)
    for (guint i = 0; i < document_count (document, role); i++) {
      Element *held = document_get (document, role, i);
      g_autoptr (Element) element =
          role == ROLE_ANNOTATION ? part_numbers_restore (document, held, numbers) : element_ref (held);

      write_element (writer, element);
    }
  write_comment (writer, 1, document->closing_comment);
  close_block (writer, 0);
  xmlTextWriterEndDocument (writer);
  xmlFreeTextWriter (writer);
  return g_string_free_to_bytes (out);
}

static bool
check_opens (GBytes *contents, GError **error)
{
  if (g_bytes_get_size (contents) > MAX_FILE_BYTES)
    return refuse (error, _ ("the file is too large; the limit is %d MB"), MAX_FILE_MEGABYTES);
  g_autoptr (Document) document = steiner_parse (contents, error);
  g_autoptr (Sketch) sketch = document ? sketch_new (document, NULL, error) : NULL;

  return sketch && (!document->assumption || refuse (error, "%s", document->assumption));
}

GBytes *
steiner_serialise_checked (const Document *document, GError **error)
{
  g_autoptr (GBytes) contents = steiner_serialise (document);
  g_autoptr (GError) fault = NULL;

  if (check_opens (contents, &fault))
    return g_steal_pointer (&contents);
  refuse (error,
          _ ("it would not open again, so nothing was written, and the old file and any recovery copy are "
             "kept (%s)"),
          fault->message);
  return NULL;
}

bool
steiner_save (const Document *document, const char *path, GError **error)
{
  g_autoptr (GBytes) contents = steiner_serialise_checked (document, error);

  return contents && file_write (path, contents, error);
}
