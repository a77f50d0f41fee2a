/* A place in the document that an entry field shows and changes. */
#pragma once

#include "editor/editor.h"

typedef enum {
  BINDING_TITLE,
  BINDING_NAME,
  BINDING_VALUE,
  BINDING_NODE,    /* a value of the node @index of the one selected polygon */
  BINDING_MEASURE, /* what a dimension measures */
} BindingKind;

/* With ROLE_PART it stands for all the selected parts at once. */
typedef struct {
  BindingKind kind;
  Role role;
  guint index;
  int value;
} Binding;

static inline bool
binding_equal (Binding a, Binding b)
{
  return a.kind == b.kind && a.role == b.role && a.index == b.index && a.value == b.value;
}

/* The strings last until the next edit. */
typedef struct {
  const char *label;          /* NULL if there is no such place now */
  const char *text;           /* empty if it is left out, or if the selected parts differ */
  const char *blank;          /* what an empty name stands for */
  const Attribute *attribute; /* NULL for text */
  const Expr *expr;
  double value; /* NaN if there is none */
  bool mixed;
} BindingState;

BindingState binding_read (Editor *editor, Binding binding);

/* What stands after a value: its unit, and before that the number if the text is not just one. */
char *binding_note (Editor *editor, BindingState state);

/* These preview a change. Empty @text leaves a value out. */
bool binding_preview_text (Editor *editor, Binding binding, const char *text, GError **error);

/* The committed value, changed by @steps of about a hundredth of itself. Its expression is kept. */
bool binding_preview_steps (Editor *editor, Binding binding, int steps, GError **error);

/* Reads what was typed in any entry field as a value of @attribute. */
Expr *entry_read (const char *text, const Attribute *attribute, const Scope *scope, double *value,
                  GError **error);
