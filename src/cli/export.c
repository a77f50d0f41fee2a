#include "cli/command.h"

#include "io/file.h"
#include "io/steiner-file.h"
#include "model/convert.h"
#include "model/error.h"
#include "render/export.h"

static bool
write_figure (const Input *input, const char *path, ExportFormat format, int width, GError **error)
{
  const Document *document = input->results->sketch->document;
  g_autofree char *stem = file_stem (input->name);
  Figure figure = { input->results, display_in (document->unit, input->unit, USUAL_DIGITS),
                    document->title ? document->title : stem };
  g_autoptr (GBytes) bytes = export_figure (&figure, format, width, error);

  return bytes && file_write (path, bytes, error);
}

static bool
write_document (const Input *input, const char *path, GError **error)
{
  g_autoptr (Document) document = convert_keeping_sizes (input->results->sketch, input->unit, NULL);
  g_autoptr (Sketch) checked = sketch_new (document, NULL, error);

  return checked && steiner_save (document, path, error);
}

Status
command_export (int argc, char **argv)
{
  g_autofree char *output = NULL;
  int width = USUAL_PIXEL_WIDTH;
  const GOptionEntry entries[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output, _ ("The file to write: .png, .pdf, .svg or .steiner"),
      _ ("OUT") },
    { "width", 0, 0, G_OPTION_ARG_INT, &width, _ ("The width of a PNG image; 2000 if not given"),
      _ ("PIXELS") },
    G_OPTION_ENTRY_NULL,
  };
  g_auto (CommonOptions) options = { 0 };
  g_auto (Input) input = { 0 };
  g_autoptr (GError) error = NULL;
  ExportFormat format = EXPORT_PNG;

  if (!command_parse (argc, argv, _ ("FILE -o OUT"),
                      _ ("Writes an annotated figure of a section, or a copy of its document."), entries,
                      &options))
    return STATUS_BAD_USAGE;
  if (options.files[1] || !output)
    return command_misused ("%s", _ ("export takes one file, and -o with the file to write"));
  bool is_figure = export_format_of (output, &format);
  if (!is_figure && !g_str_has_suffix (output, FILE_EXTENSION))
    return command_misused ("%s", _ ("the file to write must end in .png, .pdf, .svg or .steiner"));

  if (!command_load (options.files[0], &options, &input))
    return STATUS_BAD_INPUT;
  if (is_figure ? write_figure (&input, output, format, width, &error)
                : write_document (&input, output, &error))
    return STATUS_DONE;
  command_complain (output, 0, error->message);
  return STATUS_BAD_INPUT;
}
