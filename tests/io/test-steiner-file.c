#include "base/error.h"
#include "io/steiner-file.h"
#include "support/scenes.h"
#include "support/support.h"

static const char saved[] =
    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
    "<steiner version=\"1\" units=\"in\" title=\"Träger R&amp;D &lt;b&gt;\">\n"
    "  <parameter name=\"t\" value=\"3/8 in\"/>\n"
    "  <material name=\"Steel\" modulus=\"210\" density=\"7850\"/>\n"
    "  <!-- A note to self -->\n"
    "  <rectangle name=\"Base\" width=\"2'-3&quot;\" height=\"2 * t\" material=\"Steel\"/>\n"
    "  <polygon op=\"cut\" angle=\"15\" mirror=\"true\" enabled=\"false\">\n"
    "    <point x=\"0\" y=\"0\" bulge=\"0.50\"/>\n"
    "    <point x=\"9\" y=\"0\"/>\n"
    "    <control x=\"9\" y=\"9\" weight=\"0.5\"/>\n"
    "    <point x=\"0\" y=\"9\" fillet=\"t\"/>\n"
    "    <hole>\n"
    "      <point x=\"1\" y=\"1\" bulge=\"1\"/>\n"
    "      <point x=\"2\" y=\"1\"/>\n"
    "    </hole>\n"
    "  </polygon>\n"
    "  <axes name=\"A\" x=\"0\" y=\"t\" angle=\"30\"/>\n"
    "  <aligned-dimension text=\"b\" part=\"1\" at=\"0.5\" offset=\"-2\" to-centre=\"true\"/>\n"
    "  <note text=\"5 &lt; 6\" x=\"1\" y=\"2\" dx=\"t\" dy=\"3\"/>\n"
    "</steiner>\n";

static void
test_saved_as_typed (void)
{
  g_autoptr (Document) document = parse_text (saved, NULL);
  g_autofree char *text = text_of (document);

  g_assert_cmpstr (text, ==, saved);
}

static void
test_random_documents_come_back (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (11);

  for (int i = 0; i < scene_count (200); i++) {
    g_autoptr (Document) document = document_new (i % N_UNITS);

    scene_add_parts (document, random, 6, 0.3);
    g_autofree char *text = text_of (document);
    g_autoptr (Document) back = parse_text (text, NULL);

    g_assert_true (document_equal (document, back));
  }
}

static void
test_encodings (void)
{
  static const char *const encodings[] = { "UTF-16", "windows-1252", "ISO-8859-1" };
  g_autoptr (Document) clean = parse_text (saved, NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (encodings); i++) {
    g_autoptr (GString) text = g_string_new (saved);
    gsize size;

    g_string_replace (text, "UTF-8", encodings[i], 1);
    g_string_replace (text, "\n", "\r\n", 0);
    char *converted = g_convert (text->str, -1, encodings[i], "UTF-8", NULL, &size, NULL);
    g_autoptr (GBytes) bytes = g_bytes_new_take (converted, size);
    g_autoptr (Document) document = steiner_parse (bytes, NULL);

    g_assert_nonnull (document);
    g_assert_true (document_equal (document, clean));
  }
}

static void
test_refusals_name_line_and_cause (void)
{
  static const struct {
    const char *body;
    int line;
    const char *word;
  } cases[] = {
    { "<rectangel width='1' height='1'/>", 2, "did you mean “rectangle”" },
    { "\n<circle radios='1'/>", 3, "radios" },
    { "<circle/>", 2, "radius" },
    { "<circle radius='-1'/>", 2, "more than 0" },
    { "<circle radius='2e9'/>", 2, "10⁹" },
    { "<circle radius='30 deg'/>", 2, "radius" },
    { "<circle radius='1' inner-radius='2'/>", 2, "inner" },
    { "<circle radius='1' op='subtract'/>", 2, "cut" },
    { "<circle radius='1' material='Oak'/>", 2, "Oak" },
    { "<i-section width='9' height='9' web='1' flange='5'/>", 2, "flange" },
    { "<parameter name='a' value='b'/><parameter name='b' value='a'/>", 2, "a → b" },
    { "<parameter name='area' value='1'/>", 2, "area" },
    { "<axes name='a.b'/>", 2, "dot" },
    { "<circle radius='1'/>\n<radius-dimension part='2' at='0'/>", 3, "no part 2" },
    { "<polygon>\n<point x='0' y='0'/>\n<point x='1' y='0' fillet='5'/><point x='1' y='1'/></polygon>", 4,
      "fillet" },
    { "<circle radius='1'>", 3, "circle" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = refusal_of (cases[i].body);

    assert_mentions (error->message, cases[i].word);
    g_assert_cmpint (error_line (error), ==, cases[i].line);
  }
}

static void
test_refused_files (void)
{
  static const char *const cases[][2] = {
    { "", "empty" },
    { "<steiner version='3'><novelty/></steiner>", "newer" },
    { "<!DOCTYPE steiner [<!ENTITY a 'b'>]><steiner/>", "DOCTYPE" },
    { "<svg/>", "not a Steiner document" },
    { "<steiner units='yd'/>", "yd" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;

    g_assert_null (parse_text (cases[i][0], &error));
    assert_mentions (error->message, cases[i][1]);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/steiner-file/saved-as-typed", test_saved_as_typed);
  g_test_add_func ("/steiner-file/random-documents-come-back", test_random_documents_come_back);
  g_test_add_func ("/steiner-file/encodings", test_encodings);
  g_test_add_func ("/steiner-file/refusals-name-line-and-cause", test_refusals_name_line_and_cause);
  g_test_add_func ("/steiner-file/refused-files", test_refused_files);
  return g_test_run ();
}
