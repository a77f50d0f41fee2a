/* The lines that a DXF, SVG or CSV file holds, before they are made into parts. */
#pragma once

#include "geometry/topology/chain.h"
#include "model/expr/expr.h"

typedef enum {
  SKIPPED_TEXT,
  SKIPPED_DIMENSION,
  SKIPPED_POINT,
  SKIPPED_CENTRE_LINE,
  SKIPPED_EMPTY,
  SKIPPED_PAPER,
  SKIPPED_HIDDEN,
  SKIPPED_LAYER,
  SKIPPED_TILTED,
  SKIPPED_LINK,
  SKIPPED_OTHER,
  SKIPPED_REPEAT,
  SKIPPED_LOOSE,
  N_SKIPPED,
} Skipped;

typedef struct {
  char *name;
  bool hidden;
  bool used; /* some stroke is on it */
} DrawingLayer;

typedef struct {
  guint layer;
  StrokeKind kind;
  guint hatch; /* counted from 1, or 0 */
} StrokeTraits;

/* Coordinates are the file's own numbers, with y upward. */
typedef struct {
  Path *strokes;  /* a loop for each, open or closed */
  GArray *traits; /* StrokeTraits */
  GArray *layers; /* DrawingLayer */
  GHashTable *layer_numbers;
  Unit unit;
  double scale; /* of those units in one of the file's */
  bool unit_stated;
  const char *doubt; /* a warning that it is only a guess, or NULL */
  guint skipped[N_SKIPPED];
  GPtrArray *notes; /* more sentences to warn with */
} Drawing;

Drawing *drawing_new (void);
Drawing *drawing_ref (Drawing *drawing);
void drawing_unref (Drawing *drawing);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Drawing, drawing_unref)

static inline DrawingLayer *
drawing_layer (const Drawing *drawing, guint index)
{
  return &g_array_index (drawing->layers, DrawingLayer, index);
}

/* The index of a layer, which is added if it is new. Case does not matter. */
guint drawing_find_layer (Drawing *drawing, const char *name);

/* Takes each loop of @path, ended or not, as a stroke under @map, and empties it. Refuses what is past the
 * limits. */
bool drawing_take (Drawing *drawing, Path *path, Transform map, StrokeTraits traits, GError **error);

/* Takes over @sentence, unless it has been said already. */
void drawing_note (Drawing *drawing, char *sentence);

/* The readers. Errors carry their line. */
Drawing *dxf_read (GBytes *contents, GError **error);
Drawing *svg_read (GBytes *contents, GError **error);
Drawing *coordinates_read (GBytes *contents, CommaRule commas, GError **error);
