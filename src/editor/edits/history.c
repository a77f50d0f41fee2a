#include "editor/edits/history.h"

/* Each document lists all its parts, so the depth is bounded by their total: about 160 MB of pointers. */
#define MOST_PARTS_KEPT 20000000

typedef struct {
  const char *label;
  Snapshot before, after;
} Entry;

struct History {
  GArray *entries;
  guint done;
};

static void
entry_clear (gpointer data)
{
  Entry *entry = data;

  document_unref (entry->before.document);
  document_unref (entry->after.document);
  g_array_unref (entry->before.selection);
  g_array_unref (entry->after.selection);
}

History *
history_new (void)
{
  History *history = g_new0 (History, 1);

  history->entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  g_array_set_clear_func (history->entries, entry_clear);
  return history;
}

void
history_free (History *history)
{
  g_array_unref (history->entries);
  g_free (history);
}

static Snapshot
keep (Snapshot snapshot)
{
  return (Snapshot){ document_ref (snapshot.document), g_array_copy (snapshot.selection) };
}

void
history_record (History *history, const char *label, Snapshot before, Snapshot after)
{
  Entry entry = { label, keep (before), keep (after) };

  g_array_set_size (history->entries, history->done);
  g_array_append_val (history->entries, entry);
  if (history->entries->len > MOST_PARTS_KEPT / (document_count (after.document, ROLE_PART) + 1))
    g_array_remove_index (history->entries, 0);
  history->done = history->entries->len;
}

const char *
history_undo_label (const History *history)
{
  return history->done > 0 ? g_array_index (history->entries, Entry, history->done - 1).label : NULL;
}

const char *
history_redo_label (const History *history)
{
  return history->done < history->entries->len ? g_array_index (history->entries, Entry, history->done).label
                                               : NULL;
}

Snapshot
history_undo (History *history)
{
  return g_array_index (history->entries, Entry, --history->done).before;
}

Snapshot
history_redo (History *history)
{
  return g_array_index (history->entries, Entry, history->done++).after;
}
