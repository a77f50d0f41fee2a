/* What a dimension says: its number, or the letters that it is made of. */
#pragma once

#include "model/drafting/plan.h"
#include "model/text/display.h"

typedef struct SizeWriter SizeWriter;

/* It writes letters if @display asks for them and the results have their formulas. */
SizeWriter *size_writer_new (const Results *results, const Display *display);
void size_writer_free (SizeWriter *writer);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (SizeWriter, size_writer_free)

bool size_writer_has_letters (const SizeWriter *writer);

/* These return notation. */
char *size_write_measure (SizeWriter *writer, const Measure *measure);

/* With a @plan, which may be NULL, a radius or a diameter says how many arcs share it. */
char *size_write_annotation (SizeWriter *writer, const Annotation *annotation, const Plan *plan);

/* In ems, and a little too large. The editor must find a size where it is drawn, and cannot measure text. */
Vec2 size_estimate (const char *notation);
