/* A priority queue that gives the least key first. */
#pragma once

#include <glib.h>

typedef struct {
  double key;
  gpointer data;
  guint stamp;
} HeapItem;

GArray *heap_new (void);
void heap_push (GArray *heap, HeapItem item);

/* The heap must not be empty. */
HeapItem heap_pop (GArray *heap);

/* Infinity for an empty heap. */
double heap_least (const GArray *heap);
