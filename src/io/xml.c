#include "io/xml.h"

#include "base/error.h"
#include "io/doctype.h"
#include "io/text.h"

#include <libxml/SAX2.h>
#include <libxml/parser.h>
#include <string.h>

#if LIBXML_VERSION >= 21200
typedef const xmlError XmlFault;
#else
typedef xmlError XmlFault;
#endif

typedef struct {
  xmlParserCtxt *context;
  const XmlHandler *handler;
  gpointer data;
  const char *at, *end;
  GError *error;
} Reader;

static void
stop (Reader *reader, int line)
{
  error_add_place (&reader->error, line, NULL);
  xmlStopParser (reader->context);
}

/* The parser stands at the end of the tag, which may have begun some lines before. */
static int
opening_line (const Reader *reader)
{
  const xmlParserInput *input = reader->context->input;
  int line = xmlSAX2GetLineNumber (reader->context);

  for (const xmlChar *at = input->cur; at > input->base && *at != '<'; at--)
    line -= at[-1] == '\n';
  return line;
}

static char *
qualified (const xmlChar *prefix, const xmlChar *name)
{
  return prefix ? g_strconcat ((const char *) prefix, ":", name, NULL) : g_strdup ((const char *) name);
}

static void
on_open (void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri, int n_namespaces,
         const xmlChar **namespaces, int n_attributes, int n_defaulted, const xmlChar **attributes)
{
  Reader *reader = data;
  g_autofree char *full_name = qualified (prefix, name);
  g_auto (GStrv) pairs = g_new0 (char *, 2 * (gsize) n_attributes + 1);

  /* Each attribute comes as five strings: name, prefix, namespace, and the start and end of its value. */
  for (gsize i = 0; i < (gsize) n_attributes; i++, attributes += 5) {
    pairs[2 * i] = qualified (attributes[1], attributes[0]);
    pairs[2 * i + 1] = g_strndup ((const char *) attributes[3], attributes[4] - attributes[3]);
  }
  XmlTag tag = { full_name, (const char *const *) pairs, opening_line (reader) };
  if (!reader->error && !reader->handler->open (reader->data, &tag, &reader->error))
    stop (reader, tag.line);
}

static void
on_close (void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
  Reader *reader = data;

  if (!reader->error && !reader->handler->close (reader->data, &reader->error))
    stop (reader, xmlSAX2GetLineNumber (reader->context));
}

static void
on_text (void *data, const xmlChar *characters, int length)
{
  Reader *reader = data;
  int blank = 0;

  while (blank < length && g_ascii_isspace (characters[blank]))
    blank++;
  if (reader->handler->text)
    reader->handler->text (reader->data, (const char *) characters, length);
  if (blank == length || reader->error || reader->handler->text)
    return;
  g_autofree char *text = g_strndup ((const char *) characters + blank, length - blank);
  int line = xmlSAX2GetLineNumber (reader->context);

  for (const char *at = text; *at; at++)
    line -= *at == '\n';
  g_autofree char *shown = excerpt (g_strchomp (text));
  refuse (&reader->error,
          _ ("the text “%s” stands outside any tag; values go in attributes, and remarks in <!-- -->"),
          shown);
  stop (reader, MAX (line, 1));
}

static void
on_comment (void *data, const xmlChar *text)
{
  Reader *reader = data;

  if (reader->handler->comment)
    reader->handler->comment (reader->data, (const char *) text);
}

static void
on_doctype (void *data, const xmlChar *name, const xmlChar *public_id, const xmlChar *system_id)
{
  Reader *reader = data;

  if (!reader->error)
    refuse (&reader->error,
            _ ("a DOCTYPE is not allowed; remove it, and use parameters instead of entities"));
  stop (reader, xmlSAX2GetLineNumber (reader->context));
}

static void
on_fault (void *data, XmlFault *fault)
{
  Reader *reader = data;

  if (reader->error || fault->level < XML_ERR_ERROR ||
      (reader->handler->text && fault->domain == XML_FROM_NAMESPACE))
    return;
  g_autofree char *cause = g_utf8_make_valid (fault->message ? fault->message : "", -1);

  cause[strcspn (cause, "\n")] = '\0';
  if (strstr (cause, "UTF-8") || fault->code == XML_ERR_INVALID_ENCODING || fault->domain == XML_FROM_I18N ||
      fault->code == XML_IO_ENCODER)
    refuse (&reader->error, _ ("the text is not in the encoding that the file declares; save it as UTF-8, or "
                               "name its encoding in the first line"));
  else
    refuse (&reader->error, _ ("this is not well-formed XML: %s"), cause);
  error_add_place (&reader->error, fault->line, NULL);
}

static int
supply (void *data, char *buffer, int size)
{
  Reader *reader = data;
  int count = (int) MIN (size, reader->end - reader->at);

  memcpy (buffer, reader->at, count);
  reader->at += count;
  return count;
}

/* Whether the first bytes prove the encoding, whatever the file declares: editors change the one without the
 * other. */
static bool
is_evidently_unicode (GBytes *contents, const GString *widened)
{
  gsize size;
  const guchar *start = g_bytes_get_data (contents, &size);

  return start[0] >= 0xef || (size > 1 && !(start[0] && start[1])) ||
         g_ascii_strncasecmp (widened->str, "<?xml version=\"1.0\" encoding=\"utf-16\"", 37) == 0;
}

static bool
parse (Reader *reader, int options, GError **error)
{
  xmlSAXHandler events = {
    .initialized = XML_SAX2_MAGIC,
    .startElementNs = on_open,
    .endElementNs = on_close,
    .characters = on_text,
    .cdataBlock = on_text,
    .comment = on_comment,
    .internalSubset = on_doctype,
    .serror = on_fault,
  };

  /* Faults of encoding do not go to the parser's own handler. */
  xmlSetStructuredErrorFunc (reader, on_fault);
  reader->context = xmlCreateIOParserCtxt (&events, reader, supply, NULL, reader, XML_CHAR_ENCODING_NONE);
  /* With no DOCTYPE the only entities to substitute are the likes of &amp;. */
  xmlCtxtUseOptions (reader->context, options | XML_PARSE_NONET | XML_PARSE_NOENT);
  if (xmlParseDocument (reader->context) != 0 && !reader->error)
    refuse (&reader->error, _ ("this is not well-formed XML"));
  /* After a fault libxml2 skips the handlers, and keeps any entities that it meets in a document of its own.
   */
  xmlFreeDoc (reader->context->myDoc);
  xmlFreeParserCtxt (reader->context);
  xmlSetStructuredErrorFunc (NULL, NULL);
  if (reader->error)
    g_propagate_error (error, reader->error);
  return !reader->error;
}

const char *
xml_attribute (const char *const *attributes, const char *name)
{
  for (const char *const *pair = attributes; *pair; pair += 2)
    if (g_str_equal (pair[0], name))
      return pair[1];
  return NULL;
}

/* Blanks before the declaration go after it, where they are allowed and still count as lines. */
static void
bring_declaration_forward (GString *text)
{
  gsize blanks = strspn (text->str, " \t\n");
  const char *end =
      blanks > 0 && g_str_has_prefix (text->str + blanks, "<?xml ") ? strstr (text->str, "?>") : NULL;
  g_autofree char *moved = end ? g_strndup (text->str, blanks) : NULL;

  if (moved)
    g_string_erase (g_string_insert (text, end + 2 - text->str, moved), 0, (gssize) blanks);
}

bool
xml_read (GBytes *contents, const XmlHandler *handler, gpointer data, GError **error)
{
  g_autoptr (GString) text = text_widen (contents, error);

  if (!text || (handler->text && !doctype_remove (text, error)))
    return false;
  bring_declaration_forward (text);
  Reader reader = { .handler = handler, .data = data, .at = text->str, .end = text->str + text->len };

  return parse (&reader,
                (is_evidently_unicode (contents, text) ? XML_PARSE_IGNORE_ENC : 0) |
                    (handler->text ? XML_PARSE_HUGE : 0),
                error);
}
