#include "benchmark/scatter.h"

#include "model/document/kind-table.h"

#include <math.h>

static void
set (Element *part, int value, double number)
{
  element_set (part, value, expr_new_number (number));
}

Document *
scatter (int count)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  Document *document = document_new (UNIT_MM);
  double side = 40 * sqrt (count);

  for (int i = 1; i <= count; i++) {
    bool round = i % 2 == 0;
    Element *part = document_add (document, element_new (kind_find (round ? "circle" : "rectangle")));

    part->cut = i % 5 == 1;
    set (part, VALUE_X, g_rand_double_range (random, 0, side));
    set (part, VALUE_Y, g_rand_double_range (random, 0, side));
    set (part, VALUE_FIRST_SIZE,
         i == count ? side / 20 : g_rand_double_range (random, 10, 30) / (round ? 2 : 1));
    if (!round)
      set (part, VALUE_FIRST_SIZE + 1, g_rand_double_range (random, 10, 30));
  }
  return document;
}

Document *
perforated_plate (int holes)
{
  Document *document = document_new (UNIT_MM);
  Element *plate = document_add (document, element_new (kind_find ("rectangle")));

  set (plate, VALUE_FIRST_SIZE, 220);
  set (plate, VALUE_FIRST_SIZE + 1, 2 * holes + 20);
  for (int i = 0; i < holes; i++) {
    Element *hole = document_add (document, element_new (kind_find ("circle")));

    hole->cut = true;
    set (hole, VALUE_X, 20 + 20 * (i % 10));
    set (hole, VALUE_Y, 20 + 2 * (i - i % 10));
    set (hole, VALUE_FIRST_SIZE, 6);
  }
  return document;
}
