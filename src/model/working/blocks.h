/* What a worked solution says, as blocks in order, before they are laid out. */
#pragma once

#include "model/algebra/term.h"
#include "model/working/working-choice.h"

/* What stands between two equations on one line. */
#define FORMULA_GAP ";   "

typedef enum {
  BLOCK_HEADING,
  BLOCK_SUBHEADING,
  BLOCK_LINE,
  BLOCK_TABLE,
  BLOCK_DRAWING,
  BLOCK_RESULTS_DRAWING, /* without what the next shows */
  BLOCK_SIZES_DRAWING,   /* with every dimension and the parts' numbers, and no results */
  BLOCK_MOHR,
  BLOCK_PICTURE, /* of the body, if it has one */
} BlockType;

typedef struct {
  BlockType type;
  char *notation;
  Table *table;
  bool leads;               /* it stays on the same page as the next */
  bool clings;              /* likewise, unless that would leave a large hole */
  bool equation;            /* a line that may stand beside another such */
  bool panel;               /* a subheading that, with all that is under it, may stand beside another such */
  guint answer, answer_end; /* the bytes of a line's notation that are boxed; both 0 if none are */
} Block;

#define ALL_MOMENTS 7U

typedef struct {
  const Results *results;
  const Display *display;
  guint about;   /* see reference-axes.h */
  guint moments; /* a bit for each Moment that is asked for */
  bool on_paper; /* there are tables and pictures */
  GArray *blocks;
  TermPool *pool;
  bool boxes_answers;
  bool joins_tables; /* one table serves for all the second moments */
} Writer;

/* Opens a pool of terms, which lasts until writer_finish(). That returns the Blocks. */
Writer writer_new (const Results *results, const Display *display, guint about, guint moments, bool on_paper);
GArray *writer_finish (Writer *writer);

static inline bool
writer_wants (const Writer *writer, Moment moment)
{
  return (writer->moments >> moment & 1) != 0;
}

void writer_say (const Writer *writer, BlockType type, const char *format, ...) G_GNUC_PRINTF (3, 4);

/* The block that was written last. */
static inline Block *
writer_last (const Writer *writer)
{
  return &g_array_index (writer->blocks, Block, writer->blocks->len - 1);
}

/* A subheading that is a panel. */
void writer_head_panel (const Writer *writer, const char *notation);

/* A line of plain @text, which may be a user's. */
void writer_quote (const Writer *writer, const char *text);

/* If answers are boxed, boxes the last place where @notation stands in the last line. */
void writer_box (const Writer *writer, const char *notation);

/* A line that stays with what follows it. */
void writer_introduce (const Writer *writer, const char *notation);

/* Takes over @table, which is NULL for a drawing, a circle or a picture. */
void writer_show (const Writer *writer, BlockType type, Table *table);

/* Keeps the blocks from @first on one page, where that leaves no large hole. */
void writer_keep_together (const Writer *writer, guint first);
