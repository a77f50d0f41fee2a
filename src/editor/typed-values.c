#include "editor/typed-values.h"

#include "base/error.h"
#include "geometry/angle.h"

void
typed_clear (Typed *typed)
{
  for (int i = 0; i < typed->count; i++) {
    g_string_free (typed->fields[i].text, TRUE);
    expr_unref (typed->fields[i].expr);
  }
  *typed = (Typed){ .count = 0 };
}

void
typed_add_field (Typed *typed, const char *label, Dimension dimension)
{
  typed->fields[typed->count++] = (Field){ label, dimension, g_string_new (NULL) };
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
  typed->fields[0].label = form == OFFSET_XY ? "Δx" : _ ("Length");
  typed->fields[1].label = form == OFFSET_XY ? "Δy" : _ ("Angle");
  typed->fields[1].dimension = form == OFFSET_XY ? DIMENSION_LENGTH : DIMENSION_ANGLE;
}

void
typed_ask_offset (Typed *typed)
{
  typed_ask_point (typed);
  set_form (typed, OFFSET_OPEN);
}

static Expr *
read_field (const Field *field, const Scope *scope, double *value, GError **error)
{
  g_autoptr (Expr) expr = expr_parse (field->text->str, comma_rule_for_locale (), error);

  if (!expr || !expr_check_dimension (expr, field->dimension, error) ||
      !expr_evaluate (expr, scope, value, error))
    return NULL;
  return g_steal_pointer (&expr);
}

static void
reread (Field *field, const Scope *scope)
{
  expr_unref (field->expr);
  field->expr = read_field (field, scope, &field->value, NULL);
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
typed_insert (Typed *typed, gunichar character, const Scope *scope)
{
  Field *field = &typed->fields[typed->current];

  if (character == '<' && typed->form != OFFSET_NONE) {
    set_form (typed, OFFSET_POLAR);
    typed->current = 1;
  } else if (character == ';') {
    typed_step (typed, 1);
  } else if (typed->count > 0 && (character != ' ' || field->text->len > 0)) {
    g_string_append_unichar (field->text, character);
    reread (field, scope);
  }
}

bool
typed_erase (Typed *typed, const Scope *scope)
{
  Field *field = &typed->fields[typed->current];

  if (typed->count > 0 && field->text->len > 0) {
    g_string_truncate (field->text,
                       g_utf8_prev_char (field->text->str + field->text->len) - field->text->str);
    reread (field, scope);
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
typed_check (const Typed *typed, const Scope *scope, GError **error)
{
  for (int i = 0; i < typed->count; i++) {
    const Field *field = &typed->fields[i];
    double value;

    if (field->text->len > 0 && !field->expr) {
      expr_unref (read_field (field, scope, &value, error));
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
