/* A persistent treap. Priorities are hashes of the keys, so a set has only one shape. */
#include "geometry/topology/cover.h"

struct Cover {
  guint references;
  guint operand;
  guint64 signature;
  Cover *low, *high;
};

/* Two rounds of multiplying by 2⁶⁴ over the golden ratio, each folded to mix the high bits down. */
static guint64
scramble (guint operand)
{
  guint64 bits = (guint64) operand + 1;

  for (int round = 0; round < 2; round++) {
    bits *= G_GUINT64_CONSTANT (0x9e3779b97f4a7c15);
    bits ^= bits >> 29;
  }
  return bits;
}

guint64
cover_signature (const Cover *cover)
{
  return cover ? cover->signature : 0;
}

static Cover *
share (Cover *cover)
{
  if (cover)
    cover->references++;
  return cover;
}

void
cover_unref (Cover *cover)
{
  if (cover && --cover->references == 0) {
    cover_unref (cover->low);
    cover_unref (cover->high);
    g_free (cover);
  }
}

/* Takes over the references to @low and @high. */
static Cover *
node (Cover *low, guint operand, Cover *high)
{
  Cover *cover = g_new (Cover, 1);

  *cover =
      (Cover){ 1, operand, scramble (operand) + cover_signature (low) + cover_signature (high), low, high };
  return cover;
}

static Cover *
members_below (Cover *cover, guint operand)
{
  while (cover && cover->operand > operand)
    cover = cover->low;
  return cover ? node (share (cover->low), cover->operand, members_below (cover->high, operand)) : NULL;
}

static Cover *
members_above (Cover *cover, guint operand)
{
  while (cover && cover->operand < operand)
    cover = cover->high;
  return cover ? node (members_above (cover->low, operand), cover->operand, share (cover->high)) : NULL;
}

static Cover *
join (Cover *low, Cover *high)
{
  if (!low || !high)
    return share (low ? low : high);
  if (scramble (low->operand) > scramble (high->operand))
    return node (share (low->low), low->operand, join (low->high, high));
  return node (join (low, high->low), high->operand, share (high->high));
}

Cover *
cover_toggle (Cover *cover, guint operand)
{
  if (!cover || scramble (operand) > scramble (cover->operand))
    return node (members_below (cover, operand), operand, members_above (cover, operand));
  if (operand == cover->operand)
    return join (cover->low, cover->high);
  if (operand < cover->operand)
    return node (cover_toggle (cover->low, operand), cover->operand, share (cover->high));
  return node (share (cover->low), cover->operand, cover_toggle (cover->high, operand));
}

CoverPlace
cover_find (const Cover *cover, guint operand)
{
  CoverPlace place = { false, COVER_NONE, COVER_NONE };

  for (const Cover *at = cover; at; at = at->operand < operand ? at->high : at->low) {
    place.member |= at->operand == operand;
    if (at->operand < operand)
      place.before = at->operand;
  }
  for (const Cover *at = cover; at; at = at->operand > operand ? at->low : at->high)
    if (at->operand > operand)
      place.after = at->operand;
  return place;
}

guint
cover_last (const Cover *cover)
{
  while (cover && cover->high)
    cover = cover->high;
  return cover ? cover->operand : COVER_NONE;
}
