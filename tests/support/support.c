#include "support/support.h"

#include "io/steiner-file.h"
#include "model/analysis/measure.h"

Document *
parse_text (const char *text, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  return steiner_parse (bytes, error);
}

static Document *
parse_body (const char *body, GError **error)
{
  g_autofree char *text = g_strconcat ("<steiner>\n", body, "\n</steiner>", NULL);

  return parse_text (text, error);
}

Document *
document_of (const char *body)
{
  g_autoptr (GError) error = NULL;
  Document *document = parse_body (body, &error);

  g_assert_no_error (error);
  return document;
}

Results *
results_of (const char *body)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (Document) document = document_of (body);
  Results *results = results_for_document (document, &error);

  g_assert_no_error (error);
  return results;
}

GError *
refusal_of (const char *body)
{
  GError *error = NULL;
  g_autoptr (Document) document = parse_body (body, &error);
  g_autoptr (Results) results = document ? results_for_document (document, &error) : NULL;

  if (results || !error)
    g_error ("this was not refused: %s", body);
  return error;
}

char *
text_of (const Document *document)
{
  g_autoptr (GBytes) bytes = steiner_serialise (document);

  return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}
