/* How the editor shows its results. None of this is in the document or its history. */
#pragma once

#include "editor/editor.h"
#include "model/quantities/summary.h"

void display_options_set_digits (Editor *editor, int digits);

/* The name of a unit or a parameter; NULL for the document's unit. */
void display_options_set_unit (Editor *editor, const char *name);
void display_options_set_layers (Editor *editor, Layers layers);

/* The canvas says how large its text is, so that the pointer finds dimensions where they are drawn. */
void display_options_set_em (Editor *editor, double em);

/* Whether answers are given in letters. An edit that makes a parameter of a typed name switches that on. */
void display_options_set_letters (Editor *editor, bool letters);

/* Pins the present results as the baseline, or lets it go. */
void display_options_pin (Editor *editor, bool pinned);

/* The part whose row the pointer is on, or −1. */
void display_options_set_hovered (Editor *editor, int part);

void display_options_set_working_about (Editor *editor, guint about);

void display_options_set_uv_axes (Editor *editor, UvAxes uv_axes);

/* Shows u at about @degrees. It catches on the principal directions within a few screen units, measured along
 * an arc of @radius, unless that is 0. */
void display_options_turn_to (Editor *editor, double degrees, double radius);

/* Turns u so that its point on Mohr's circle lies towards @direction, whose y is upward, from the centre. */
void display_options_turn_on_circle (Editor *editor, Vec2 direction, double radius);

/* The next whole degree that way, or a principal direction if that comes first. */
void display_options_step_uv_axes (Editor *editor, int degrees);

/* It suits @results, which may be older than the drawing. */
Summary display_options_summary (Editor *editor, const Results *results);

/* Where the centroid was before the edit that is being previewed, or NULL. */
const Vec2 *display_options_centroid_was (Editor *editor);
