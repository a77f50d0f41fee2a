#include "geometry/heap.h"

#include <math.h>

GArray *
heap_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (HeapItem));
}

void
heap_push (GArray *heap, HeapItem item)
{
  guint at = heap->len;
  HeapItem *items = (HeapItem *) g_array_set_size (heap, at + 1)->data;

  for (; at > 0 && items[(at - 1) / 2].key > item.key; at = (at - 1) / 2)
    items[at] = items[(at - 1) / 2];
  items[at] = item;
}

HeapItem
heap_pop (GArray *heap)
{
  HeapItem *items = (HeapItem *) heap->data;
  guint count = heap->len - 1;
  HeapItem least = items[0];
  HeapItem last = items[count];
  guint at = 0;

  for (guint child = 1; child < count; at = child, child = 2 * child + 1) {
    if (child + 1 < count && items[child + 1].key < items[child].key)
      child++;
    if (items[child].key >= last.key)
      break;
    items[at] = items[child];
  }
  items[at] = last;
  g_array_set_size (heap, count);
  return least;
}

double
heap_least (const GArray *heap)
{
  return heap->len > 0 ? g_array_index (heap, HeapItem, 0).key : INFINITY;
}
