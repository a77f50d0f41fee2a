/* Makes another program's drawing into a document of ordinary parts. */
#pragma once

#include "io/import/drawing.h"
#include "model/analysis/results.h"

/* What a file's numbers can be said to be in, ended by NULL: the units of a document, then pt and px. */
extern const char *const import_units[];

/* Whether @path is to be imported rather than opened, by its ending. */
bool import_takes (const char *path);
Drawing *import_read (const char *path, GError **error);

/* All zero leaves everything to the file. */
typedef struct {
  const char *unit;
  const char *const *layers; /* ended by NULL; or NULL for those that are not hidden */
  const Expr *gap;
  bool skip_open; /* lines that stay open are left out, and not refused */
} ImportOptions;

/* All is in the document's coordinates. */
typedef struct {
  Results *results; /* of what closes */
  Path *open;       /* the lines that do not */
  GArray *ends;     /* Vec2: where those end */
  double gap;
  GPtrArray *notes; /* sentences to warn with */
  GError *refusal;  /* why it must not be used, or NULL */
} Import;

Import *import_new (const Drawing *drawing, const ImportOptions *options, GCancellable *cancellable,
                    GError **error);
void import_free (Import *import);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Import, import_free)
