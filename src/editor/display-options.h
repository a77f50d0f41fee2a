/* How the editor shows its results. None of this is in the document or its history. */
#pragma once

#include "editor/editor.h"
#include "model/quantities/summary.h"

void showing_set_digits (Editor *editor, int digits);

/* The name of a unit or a parameter; NULL for the document's unit. */
void showing_set_unit (Editor *editor, const char *name);
void showing_set_layers (Editor *editor, Layers layers);

/* Pins the present results as the baseline, or lets it go. */
void showing_pin (Editor *editor, bool pinned);

/* The part whose row the pointer is on, or −1. */
void showing_set_hovered (Editor *editor, int part);

void showing_set_working_about (Editor *editor, guint about);

void showing_set_turned (Editor *editor, Turned turned);

/* Shows u at about @degrees. It catches on the principal directions within a few screen units, measured along
 * an arc of @radius, unless that is 0. */
void showing_turn_to (Editor *editor, double degrees, double radius);

/* Turns u so that its point on Mohr's circle lies towards @direction, whose y is upward, from the centre. */
void showing_turn_on_circle (Editor *editor, Vec2 direction, double radius);

/* The next whole degree that way, or a principal direction if that comes first. */
void showing_step_turned (Editor *editor, int degrees);

/* It suits @results, which may be older than the drawing. */
Summary showing_summary (Editor *editor, const Results *results);

/* Where the centroid was before the edit that is being previewed, or NULL. */
const Vec2 *showing_centroid_was (Editor *editor);
