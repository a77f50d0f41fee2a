/* What the tests share. */
#pragma once

#include "model/analysis/measure.h"
#include "model/analysis/results.h"

/* @got is within @relative of @wanted, measured against @scale. */
#define assert_within(got, wanted, relative, scale)                                                          \
  g_assert_cmpfloat_with_epsilon (got, wanted, (relative) *fabs ((double) (scale)) + 1e-300)
#define assert_close(got, wanted) assert_within (got, wanted, 1e-12, wanted)

#define assert_mentions(text, word)                                                                          \
  G_STMT_START                                                                                               \
  {                                                                                                          \
    if (!strstr (text, word))                                                                                \
      g_error ("“%s” does not mention “%s”", text, word);                                                    \
  }                                                                                                          \
  G_STMT_END

/* Parses a whole file's text. */
Document *parse_text (const char *text, GError **error);

/* These take what stands between <steiner> and </steiner>, which starts on line 2, and must succeed. */
Document *document_of (const char *body);
Results *results_of (const char *body);

/* The error that @body must be refused with. */
GError *refusal_of (const char *body);

/* The document as it would be saved, for failure messages and comparisons. */
char *text_of (const Document *document);
