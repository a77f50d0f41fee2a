/* Asks for a pattern of the selected parts, while the canvas shows it. */
#pragma once

#include "app/widgets/widget.h"
#include "editor/tools/pattern.h"

#define TYPE_PATTERN_FORM (pattern_form_get_type ())
G_DECLARE_FINAL_TYPE (PatternForm, pattern_form, STEINER, PATTERN_FORM, GtkBox)

void pattern_form_attach (PatternForm *self, Editor *editor);
void pattern_form_ask (PatternForm *self, PatternKind kind);
