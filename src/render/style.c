#include "render/style.h"

// clang-format off
#define RGB(hex) { ((hex) >> 16) / 255.0, ((hex) >> 8 & 0xff) / 255.0, ((hex) & 0xff) / 255.0, 1 }
// clang-format on

/* The axes' colours stand in ui/style.css and ui/dark-colours.css too. */
static const Style light_style = {
  .paper = RGB (0xffffff),
  .ink = RGB (0x1f2430),
  .dim = RGB (0x666b75),
  .grid_minor = RGB (0xf3f4f6),
  .grid_major = RGB (0xe1e3e8),
  .fills = { RGB (0xc6d8f0), RGB (0xc5e5cc), RGB (0xdddddb), RGB (0xecd3ae), RGB (0xf2cdd6), RGB (0xf3ebb0) },
  .cut = RGB (0xc01c28),
  .accent = RGB (0x1c68d4),
  .snap = RGB (0x9a2fae),
  .warning = RGB (0xe5a50a),
  .kern = RGB (0x2b6e1f),
  .scale = { RGB (0x4a8fd0), RGB (0xf7f5f0), RGB (0xee8a3a) },
  .axes = { RGB (0xc44700), RGB (0x007d73) },
  .weight = 1,
  .font_family = "Sans",
  .font_size = 13,
};

static const Style dark_style = {
  .paper = RGB (0x1c1d21),
  .ink = RGB (0xe9ecf2),
  .dim = RGB (0xa0a5b0),
  .grid_minor = RGB (0x232429),
  .grid_major = RGB (0x32343b),
  .fills = { RGB (0x304665), RGB (0x2d5140), RGB (0x47484d), RGB (0x5c4830), RGB (0x5d3644), RGB (0x57522a) },
  .cut = RGB (0xff7b72),
  .accent = RGB (0x78aeed),
  .snap = RGB (0xe79bf5),
  .warning = RGB (0xf6c445),
  .kern = RGB (0x9be07f),
  .scale = { RGB (0x2f78c4), RGB (0x303136), RGB (0xc4661c) },
  .axes = { RGB (0xffa361), RGB (0x4fd6c5) },
  .weight = 1,
  .font_family = "Sans",
  .font_size = 13,
};

Style
style_for_screen (bool dark, bool high_contrast)
{
  Style style = dark ? dark_style : light_style;

  if (high_contrast) {
    style.dim = style.ink;
    style.grid_minor = style.grid_major;
    style.grid_major = colour_faded (style.ink, 0.35);
    style.weight = 1.5;
  }
  return style;
}

Style
style_for_paper (bool hatched)
{
  Style style = light_style;

  style.weight = 0.7;
  style.font_family = "Cantarell, Noto Sans, DejaVu Sans, Sans";
  style.font_size = 10;
  style.least_font_size = LEAST_PRINTED_TEXT;
  style.printed = true;
  /* The ends of a map differ in lightness too, for a copy in grey. */
  style.scale[0] = (Colour) RGB (0x3f7fc4);
  style.scale[2] = (Colour) RGB (0xf7b163);
  style.hatched = hatched;
  if (hatched) {
    style.ink = style.dim = style.cut = style.accent = style.snap = style.kern = style.axes[0] =
        style.axes[1] = (Colour){ 0, 0, 0, 1 };
    for (int i = 0; i < N_FILLS; i++)
      style.fills[i] = style.paper;
    for (int i = 0; i < 3; i++)
      style.scale[i] = (Colour){ 0.5 + i / 4.0, 0.5 + i / 4.0, 0.5 + i / 4.0, 1 };
  }
  return style;
}

Style
style_faded (Style style)
{
  Colour *colours[] = { &style.ink,     &style.dim,  &style.accent, &style.axes[0],
                        &style.axes[1], &style.kern, &style.snap,   &style.cut };

  for (unsigned i = 0; i < sizeof colours / sizeof colours[0]; i++)
    *colours[i] = colour_faded (*colours[i], 0.45);
  return style;
}
