#include "model/analysis/torsion-results.h"

#include <string.h>

const Torsion *
torsion_of (const Results *results)
{
  return results ? results_recall (results, MEMO_TORSION) : NULL;
}

const Torsion *
torsion_solved (const Results *results)
{
  const Torsion *torsion = torsion_of (results);

  return torsion && torsion->outcome == TORSION_SOLVED ? torsion : NULL;
}

static MemoId
map_memo (Layers layers)
{
  return layers & LAYER_WARPING ? MEMO_WARPING_MAP : MEMO_SHEAR_MAP;
}

const TorsionMap *
torsion_map_of (const Results *results, Layers layers)
{
  return layers & TORSION_MAP_LAYERS ? results_recall (results, map_memo (layers)) : NULL;
}

static bool
lacks_map (const Results *results, Layers layers)
{
  return layers & TORSION_MAP_LAYERS && torsion_solved (results) && !torsion_map_of (results, layers);
}

bool
torsion_is_due (const Results *results, Layers layers)
{
  return layers & TORSION_LAYERS && results_have_outline (results) &&
         (!torsion_of (results) || lacks_map (results, layers));
}

bool
torsion_prepare (const Results *results, Layers layers, GCancellable *cancellable, int *progress,
                 GError **error)
{
  if (torsion_is_due (results, layers) && !torsion_of (results))
    results_keep (results, MEMO_TORSION,
                  torsion_new (results->boolean, &(TorsionTask){ TORSION_TOLERANCE, cancellable, progress }),
                  (GDestroyNotify) torsion_unref);
  if (lacks_map (results, layers))
    results_keep (results, map_memo (layers),
                  torsion_map_new (torsion_of (results),
                                   layers & LAYER_WARPING ? MAP_OF_WARPING : MAP_OF_SHEAR, cancellable),
                  (GDestroyNotify) torsion_map_unref);
  return !g_cancellable_set_error_if_cancelled (cancellable, error);
}

void
torsion_inherit (const Results *results, const Results *earlier)
{
  static const MemoId memos[] = { MEMO_TORSION, MEMO_WARPING_MAP, MEMO_SHEAR_MAP };

  if (!results || !torsion_of (earlier))
    return;
  const GPtrArray *now = results->sketch->parts, *then = earlier->sketch->parts;

  if (now->len != then->len || memcmp (now->pdata, then->pdata, now->len * sizeof (gpointer)) != 0)
    return;
  for (gsize i = 0; i < G_N_ELEMENTS (memos); i++) {
    gconstpointer value = results_recall (earlier, memos[i]);

    if (value)
      results_keep (results, memos[i], g_atomic_rc_box_acquire ((gpointer) value),
                    memos[i] == MEMO_TORSION ? (GDestroyNotify) torsion_unref
                                             : (GDestroyNotify) torsion_map_unref);
  }
}
