/* The set of operands that cover a region, by index.
 *
 * A set never changes, and shares most of its memory with the set that it was made from, so a pile of
 * n operands costs n·log n rather than n². NULL is the empty set. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#define COVER_NONE G_MAXUINT

typedef struct Cover Cover;

typedef struct {
  bool member;
  guint before, after; /* the nearest other members, or COVER_NONE */
} CoverPlace;

/* A new reference to the set with @operand added, or removed if it was there. */
Cover *cover_toggle (Cover *cover, guint operand);
void cover_unref (Cover *cover);

CoverPlace cover_find (const Cover *cover, guint operand);

/* The highest member, or COVER_NONE. */
guint cover_last (const Cover *cover);

/* Equal for equal sets, and for different ones with a chance of 2⁻⁶⁴. */
guint64 cover_signature (const Cover *cover);
