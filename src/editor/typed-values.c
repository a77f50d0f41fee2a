#include "editor/typed-values.h"

#include "base/error.h"
#include "editor/edits/new-letters.h"
#include "geometry/angle.h"
#include "model/text/convention.h"

void
typed_clear (Typed *typed)
{
  for (int i = 0; i < typed->count; i++) {
    g_string_free (typed->fields[i].text, TRUE);
    expr_unref (typed->fields[i].expr);
    g_clear_error (&typed->fields[i].refusal);
  }
  *typed = (Typed){ .count = 0 };
}

void
typed_add_field (Typed *typed, const char *label, Dimension dimension)
{
  typed->fields[typed->count++] = (Field){ convention_label (label), dimension, g_string_new (NULL) };
}

void
typed_ask_point (Typed *typed)
{
  typed_clear (typed);
  typed_add_field (typed, "x", DIMENSION_LENGTH);
  typed_add_field (typed, "y", DIMENSION_LENGTH);
}

static void
set_form (Typed *typed, OffsetForm form)
{
  typed->form = form;
  typed->fields[0].label = form == OFFSET_XY ? convention_label ("Δx") : _ ("Length");
  typed->fields[1].label = form == OFFSET_XY ? convention_label ("Δy") : _ ("Angle");
  typed->fields[1].dimension = form == OFFSET_XY ? DIMENSION_LENGTH : DIMENSION_ANGLE;
}

void
typed_ask_offset (Typed *typed)
{
  typed_ask_point (typed);
  set_form (typed, OFFSET_OPEN);
}

/* A step's sign is for the typist to give, so its letters stand for a length whichever way the pointer is. */
static Sketch *
add_letters (const Typed *typed, Field *field, const Expr *expr, Sketch *sketch, double usual)
{
  double size = field->had;

  if (!typed->takes_letters)
    return sketch_ref (sketch);
  if (typed->form != OFFSET_NONE && field->dimension == DIMENSION_LENGTH)
    size = copysign (size != 0 ? size : usual, *expr_text (expr) == '-' ? -1 : 1);
  /* A letter that stood for nothing could be no size later on. */
  else if (size == 0 && field->dimension == DIMENSION_LENGTH)
    size = *expr_text (expr) == '-' ? -usual : usual;
  return new_letters_for_size (sketch, expr, size, typed->form != OFFSET_NONE ? fabs (size) : size,
                               &field->refusal);
}

Sketch *
typed_read (Typed *typed, Sketch *sketch, double usual)
{
  Sketch *lettered = sketch_ref (sketch);

  for (Field *field = typed->fields; field < typed->fields + typed->count; field++) {
    g_clear_pointer (&field->expr, expr_unref);
    g_clear_error (&field->refusal);
    g_autoptr (Expr) expr =
        field->text->len > 0 ? new_letters_parse (field->text->str, &field->refusal) : NULL;
    g_autoptr (Sketch) more = expr ? add_letters (typed, field, expr, lettered, usual) : NULL;

    if (!more || !expr_check_dimension (expr, field->dimension, &field->refusal) ||
        !expr_evaluate (expr, &more->scope, &field->value, &field->refusal))
      continue;
    field->expr = g_steal_pointer (&expr);
    sketch_unref (lettered);
    lettered = g_steal_pointer (&more);
  }
  return lettered;
}

void
typed_step (Typed *typed, int direction)
{
  if (typed->form == OFFSET_OPEN)
    set_form (typed, OFFSET_XY);
  if (typed->count > 0)
    typed->current = (typed->current + typed->count + direction) % typed->count;
}

void
typed_insert (Typed *typed, gunichar character)
{
  Field *field = &typed->fields[typed->current];

  if (character == '<' && typed->form != OFFSET_NONE) {
    set_form (typed, OFFSET_POLAR);
    typed->current = 1;
  } else if (character == ';') {
    typed_step (typed, 1);
  } else if (typed->count > 0 && (character != ' ' || field->text->len > 0)) {
    if (field->text->len == 0)
      field->had = field->value;
    g_string_append_unichar (field->text, character);
  }
}

bool
typed_erase (Typed *typed)
{
  Field *field = &typed->fields[typed->current];

  if (typed->count > 0 && field->text->len > 0) {
    g_string_truncate (field->text,
                       g_utf8_prev_char (field->text->str + field->text->len) - field->text->str);
    return true;
  }
  if (typed->current == 0)
    return !typed_is_empty (typed);
  typed->current--;
  if (typed->form != OFFSET_NONE)
    set_form (typed, OFFSET_OPEN);
  return true;
}

bool
typed_is_empty (const Typed *typed)
{
  for (int i = 0; i < typed->count; i++)
    if (typed->fields[i].text->len > 0)
      return false;
  return true;
}

bool
typed_check (const Typed *typed, GError **error)
{
  for (int i = 0; i < typed->count; i++) {
    const Field *field = &typed->fields[i];

    if (field->refusal) {
      g_propagate_error (error, g_error_copy (field->refusal));
      return error_add_place (error, 0, field->label);
    }
  }
  return true;
}

double
typed_value (Typed *typed, int field, double pointer_value)
{
  if (!typed->fields[field].expr)
    typed->fields[field].value = pointer_value;
  return typed->fields[field].value;
}

Vec2
typed_point (Typed *typed, Vec2 pointer_point)
{
  return vec2 (typed_value (typed, 0, pointer_point.x), typed_value (typed, 1, pointer_point.y));
}

Vec2
typed_offset (Typed *typed, Vec2 pointer_offset)
{
  if (typed->form == OFFSET_XY)
    return typed_point (typed, pointer_offset);

  double length = typed_value (typed, 0, vec2_length (pointer_offset));
  double angle = typed_value (typed, 1, angle_of (pointer_offset));

  if (typed->fields[1].expr || vec2_length (pointer_offset) == 0)
    return vec2_scale (angle_direction (angle), length);
  return typed->fields[0].expr ? vec2_scale (vec2_unit (pointer_offset), length) : pointer_offset;
}
