#include "app/widgets/maths-label.h"

#include "render/typeset.h"

struct _MathsLabel {
  GtkWidget parent_instance;

  char *notation;
  CellStyle style;
  int least_ems;
  PangoLayout *whole, *wrapped; /* made when first needed */
  guint serial;                 /* of the context that they were made for */
};

G_DEFINE_FINAL_TYPE (MathsLabel, maths_label, GTK_TYPE_WIDGET)

static void
forget_layouts (MathsLabel *self)
{
  g_clear_object (&self->whole);
  g_clear_object (&self->wrapped);
}

void
maths_label_show (MathsLabel *self, const char *notation, CellStyle style, int least_ems)
{
  g_free (self->notation);
  self->notation = g_strdup (notation);
  self->style = style;
  self->least_ems = least_ems;
  forget_layouts (self);
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

/* In Pango's units. */
static double
em_of (MathsLabel *self)
{
  const PangoFontDescription *font =
      pango_context_get_font_description (gtk_widget_get_pango_context (GTK_WIDGET (self)));

  return pango_font_description_get_size (font) *
         (pango_font_description_get_size_is_absolute (font) ? 1 : 96 / 72.0);
}

static PangoLayout *
lay_out (MathsLabel *self, int width)
{
  PangoLayout *layout = gtk_widget_create_pango_layout (GTK_WIDGET (self), NULL);
  PangoFontDescription *font =
      pango_font_description_copy (pango_context_get_font_description (pango_layout_get_context (layout)));

  pango_font_description_set_absolute_size (font, em_of (self));
  pango_layout_set_font_description (layout, font);
  pango_font_description_free (font);
  pango_layout_set_auto_dir (layout, FALSE);
  pango_layout_set_width (layout, width < 0 ? -1 : width * PANGO_SCALE);
  pango_layout_set_wrap (layout, PANGO_WRAP_WORD_CHAR);
  pango_layout_set_alignment (layout, self->style & CELL_RIGHT ? PANGO_ALIGN_RIGHT : PANGO_ALIGN_LEFT);
  typeset (layout, self->notation ? self->notation : "");
  self->serial = pango_context_get_serial (pango_layout_get_context (layout));
  return layout;
}

/* @width is −1 for as much as it likes. */
static PangoLayout *
layout_for (MathsLabel *self, int width)
{
  int natural;

  if (self->serial != pango_context_get_serial (gtk_widget_get_pango_context (GTK_WIDGET (self))))
    forget_layouts (self);
  if (!self->whole)
    self->whole = lay_out (self, -1);
  pango_layout_get_pixel_size (self->whole, &natural, NULL);
  if (width < 0 || width >= natural)
    return self->whole;
  if (!self->wrapped || pango_layout_get_width (self->wrapped) != width * PANGO_SCALE) {
    g_clear_object (&self->wrapped);
    self->wrapped = lay_out (self, width);
  }
  return self->wrapped;
}

static void
maths_label_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *least, int *natural,
                     int *least_baseline, int *natural_baseline)
{
  MathsLabel *self = STEINER_MATHS_LABEL (widget);

  if (orientation == GTK_ORIENTATION_HORIZONTAL) {
    pango_layout_get_pixel_size (layout_for (self, -1), natural, NULL);
    *least = MIN (*natural, (int) (self->least_ems * em_of (self) / PANGO_SCALE));
    return;
  }
  pango_layout_get_pixel_size (layout_for (self, for_size), NULL, natural);
  *least = *natural;
  *least_baseline = *natural_baseline =
      PANGO_PIXELS (pango_layout_get_baseline (layout_for (self, for_size)));
}

static GtkSizeRequestMode
maths_label_get_request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
maths_label_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  MathsLabel *self = STEINER_MATHS_LABEL (widget);
  int width = gtk_widget_get_width (widget), used, height;
  PangoLayout *layout = layout_for (self, width);
  Style style = widget_style (self);
  Colour ink = self->style & CELL_DIM ? style.dim : style.ink;

  pango_layout_get_pixel_size (layout, &used, &height);
  cairo_t *cr = gtk_snapshot_append_cairo (snapshot, &GRAPHENE_RECT_INIT (-2, -2, width + 4, height + 4));

  cairo_set_source_rgba (cr, ink.red, ink.green, ink.blue, ink.alpha);
  cairo_move_to (cr, self->style & CELL_RIGHT && layout == self->whole ? width - used : 0, 0);
  pango_cairo_show_layout (cr, layout);
  cairo_destroy (cr);
}

static void
maths_label_finalize (GObject *object)
{
  forget_layouts (STEINER_MATHS_LABEL (object));
  g_free (STEINER_MATHS_LABEL (object)->notation);
  G_OBJECT_CLASS (maths_label_parent_class)->finalize (object);
}

static void
maths_label_class_init (MathsLabelClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = maths_label_finalize;
  GTK_WIDGET_CLASS (klass)->measure = maths_label_measure;
  GTK_WIDGET_CLASS (klass)->get_request_mode = maths_label_get_request_mode;
  GTK_WIDGET_CLASS (klass)->snapshot = maths_label_snapshot;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_LABEL);
}

static void
maths_label_init (MathsLabel *self)
{
  widget_follow_style (self, G_CALLBACK (gtk_widget_queue_draw));
}
