#include "editor/edits/edit.h"

#include "base/number.h"
#include "model/expr/expr-rewrite.h"

Edit
edit_new (const char *label, Sketch *base, GArray *selection, double scale)
{
  return (Edit){ label, sketch_ref (base), document_copy (base->document), g_array_copy (selection), scale };
}

void
edit_clear (Edit *edit)
{
  g_clear_pointer (&edit->base, sketch_unref);
  g_clear_pointer (&edit->document, document_unref);
  g_clear_pointer (&edit->selection, g_array_unref);
  g_clear_pointer (&edit->first_replaced, expr_unref);
  g_clear_pointer (&edit->notice, g_free);
}

void
edit_tell (Edit *edit, const char *format, ...)
{
  va_list arguments;
  g_autofree char *earlier = edit->notice;

  va_start (arguments, format);
  g_autofree char *text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  edit->notice = earlier ? g_strconcat (earlier, " · ", text, NULL) : g_steal_pointer (&text);
}

void
edit_note_replaced (Edit *edit, Expr *old)
{
  if (old && !expr_is_number (old) && edit->replaced++ == 0)
    edit->first_replaced = expr_ref (old);
}

void
edit_set_number (Edit *edit, Expr **slot, double current, double number)
{
  if (number_tidy (number - current, fmax (edit->scale, fabs (current))) == 0)
    return;
  edit_note_replaced (edit, *slot);
  expr_unref (*slot);
  *slot = expr_new_number (number_tidy (number, edit->scale));
}

void
edit_offset (Edit *edit, Expr **slot, double amount)
{
  if (number_tidy (amount, edit->scale) == 0)
    return;
  g_autoptr (Expr) old = *slot ? *slot : expr_new_number (0);

  *slot = expr_offset (old, amount, edit->scale);
}

void
edit_add_steps (Edit *edit, Expr **slot, const Expr *step, int times)
{
  double value = 0;
  guint position = 0;

  if (!step || !expr_evaluate (step, &edit->base->scope, &value, NULL))
    return;
  Expr *sum = expr_next_name (step, &position) ? expr_add_multiple (*slot, step, times) : NULL;

  if (sum) {
    expr_unref (*slot);
    *slot = sum;
  } else {
    edit_offset (edit, slot, times * value);
  }
}

Element *
edit_add_part (Edit *edit, const Kind *kind, bool cut)
{
  Element *part = document_add (edit->document, element_new (kind));

  part->cut = cut && kind_is_area (kind);
  selection_set_range (edit->selection, document_count (edit->document, ROLE_PART) - 1, 1);
  return part;
}
