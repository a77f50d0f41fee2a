#include "config.h"

#include "base/language.h"
#include "cli/command.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <stdio.h>

static const struct {
  const char *name;
  const char *summary;
  Status (*run) (int argc, char **argv);
} commands[] = {
  { "props", N_ ("Print the properties of sections"), command_props },
  { "export", N_ ("Write a figure, a report, a DXF outline or the document"), command_export },
  { "solve", N_ ("Vary parameters until targets are met"), command_solve },
  { "sweep", N_ ("Tabulate or plot a result against a parameter"), command_sweep },
  { "sections", N_ ("List the steel sections in the catalogue"), command_sections },
};

static void
print_help (void)
{
  g_autoptr (GString) help = g_string_new (_ ("Usage: steiner-cli COMMAND FILE… [OPTION…]\n\nCommands:\n"));

  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    g_string_append_printf (help, "  %-12s%s\n", commands[i].name, _ (commands[i].summary));
  g_string_append (help, _ ("\nOptions:\n"
                            "  --help      Show this help; after a command, show its options\n"
                            "  --version   Show the version\n"
                            "\nThe exit status is 0 when done, 1 for bad input and 2 for bad usage.\n"));
  command_print (help->str);
}

static Status
run (int argc, char **argv)
{
  if (argc < 2)
    return command_misused ("%s", _ ("a command is needed"));
  if (g_str_equal (argv[1], "--help") || g_str_equal (argv[1], "-h")) {
    print_help ();
    return STATUS_DONE;
  }
  if (g_str_equal (argv[1], "--version")) {
    command_print ("steiner-cli " VERSION "\n");
    return STATUS_DONE;
  }
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    if (g_str_equal (argv[1], commands[i].name)) {
      g_autofree char *name = g_strconcat ("steiner-cli ", argv[1], NULL);

      g_set_prgname (name);
      return commands[i].run (argc - 1, argv + 1);
    }
  return command_misused (_ ("there is no command “%s”"), argv[1]);
}

int
main (int argc, char **argv)
{
  language_set_up ();
  g_set_prgname ("steiner-cli");
  g_set_print_handler (command_print);

  Status status = run (argc, argv);
  if (fflush (stdout) != 0 || ferror (stdout)) {
    command_complain ("steiner-cli", 0, g_strerror (errno));
    return STATUS_BAD_INPUT;
  }
  return (int) status;
}
