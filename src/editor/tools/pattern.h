/* Patterns of the selected parts, from what is typed into their form. */
#pragma once

#include "editor/editor.h"

typedef enum {
  PATTERN_LINEAR,   /* count, step x, step y */
  PATTERN_CIRCULAR, /* count, centre x, centre y, sweep */
} PatternKind;

#define PATTERN_FIELDS 4

/* NULL past the last field. */
const Attribute *pattern_field (PatternKind kind, int field);

/* A text for each field that suits the selection. Free it with g_strfreev(). */
char **pattern_suggest (Editor *editor, PatternKind kind);

/* On failure @faulty is the field at fault, or −1. */
bool pattern_preview (Editor *editor, PatternKind kind, const char *const *texts, int *faulty,
                      GError **error);
