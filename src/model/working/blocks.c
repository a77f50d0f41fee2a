#include "model/working/blocks.h"

#include "model/text/notation.h"

#include <string.h>

static void
block_clear (gpointer data)
{
  g_free (((Block *) data)->notation);
  g_clear_pointer (&((Block *) data)->table, table_free);
}

Writer
writer_new (const Results *results, const Display *display, guint about, guint moments, bool on_paper)
{
  GArray *blocks = g_array_new (FALSE, FALSE, sizeof (Block));

  g_array_set_clear_func (blocks, block_clear);
  return (Writer){ results, display, about, moments, on_paper, blocks, term_pool_open () };
}

GArray *
writer_finish (Writer *writer)
{
  g_clear_pointer (&writer->pool, term_pool_free);
  if (writer->blocks->len > 0)
    writer_last (writer)->leads = false;
  return g_steal_pointer (&writer->blocks);
}

void
writer_say (const Writer *writer, BlockType type, const char *format, ...)
{
  Block block = { type, .leads = type != BLOCK_LINE };
  va_list arguments;

  va_start (arguments, format);
  block.notation = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  g_array_append_val (writer->blocks, block);
}

void
writer_head_panel (const Writer *writer, const char *notation)
{
  writer_say (writer, BLOCK_SUBHEADING, "%s", notation);
  writer_last (writer)->panel = true;
}

void
writer_quote (const Writer *writer, const char *text)
{
  g_array_append_vals (writer->blocks, &(Block){ BLOCK_LINE, notation_quote (text) }, 1);
}

void
writer_box (const Writer *writer, const char *notation)
{
  Block *block = writer_last (writer);
  const char *found = writer->boxes_answers ? g_strrstr (block->notation, notation) : NULL;

  if (found) {
    block->answer = found - block->notation;
    block->answer_end = block->answer + strlen (notation);
  }
}

void
writer_introduce (const Writer *writer, const char *notation)
{
  g_array_append_vals (writer->blocks, &(Block){ BLOCK_LINE, g_strdup (notation), .leads = true }, 1);
}

void
writer_show (const Writer *writer, BlockType type, Table *table)
{
  g_array_append_vals (writer->blocks, &(Block){ type, NULL, table }, 1);
}

void
writer_keep_together (const Writer *writer, guint first)
{
  for (guint i = first; i + 1 < writer->blocks->len; i++)
    g_array_index (writer->blocks, Block, i).clings = true;
}
