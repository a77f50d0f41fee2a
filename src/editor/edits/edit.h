/* A change in the making: a copy of the document to work on, and the selection that is to go with it. */
#pragma once

#include "editor/edits/selection.h"

typedef struct {
  const char *label; /* for the undo history */
  Sketch *base;      /* what it started from */
  Document *document;
  GArray *selection;
  double scale;         /* the size of the coordinates in play, which numbers are tidied against */
  guint new_letters;    /* how many of the last parameters it has made; see new-letters.h */
  guint replaced;       /* how many expressions have given way to numbers */
  Expr *first_replaced; /* or NULL */
  char *notice;         /* a side effect to tell of when it is committed, or NULL */
  const char *offer, *offered_command; /* what that notice offers in place of Undo; or NULL */
  bool reveals;                        /* the view is to follow if the drawing outgrows it */
} Edit;

Edit edit_new (const char *label, Sketch *base, GArray *selection, double scale);
void edit_clear (Edit *edit);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Edit, edit_clear)

static inline Element *
edit_part (Edit *edit, guint index)
{
  return document_edit (edit->document, ROLE_PART, index);
}

/* Adds to its notice. */
void edit_tell (Edit *edit, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Counts @old, which may be NULL, as replaced if it is more than a number. */
void edit_note_replaced (Edit *edit, Expr *old);

/* Puts @number in @slot, whose value is now @current. An expression there is kept if that is no change,
 * and otherwise counted as replaced. */
void edit_set_number (Edit *edit, Expr **slot, double current, double number);

/* Adds @amount to what is in @slot, keeping any expression. An empty slot counts as 0. */
void edit_offset (Edit *edit, Expr **slot, double amount);

/* Adds @times the @step, which may be NULL. One that uses a parameter goes in as written, so as to follow it.
 */
void edit_add_steps (Edit *edit, Expr **slot, const Expr *step, int times);

/* Puts a new part last, and makes it the selection. */
Element *edit_add_part (Edit *edit, const Kind *kind, bool cut);
