/* Work is not lost: to a failed save, to another program, or to a crash. */
#include "io/recovery.h"
#include "support/support.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

static void
remove_tree (const char *path)
{
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);

  for (const char *name; folder && (name = g_dir_read_name (folder));) {
    g_autofree char *inner = g_build_filename (path, name, NULL);

    remove_tree (inner);
  }
  g_assert_no_errno (g_remove (path));
}

/* The path of @name in a new folder, which goes when the test ends. */
static char *
folder_with (const char *name)
{
  char *folder = g_dir_make_tmp (NULL, NULL);

  g_test_queue_free (folder);
  g_test_queue_destroy ((GDestroyNotify) remove_tree, folder);
  return g_build_filename (folder, name, NULL);
}

static void
test_a_failed_save_leaves_the_old_file (void)
{
  g_autofree char *path = folder_with ("a.steiner");
  g_autoptr (Document) old = document_of ("<circle radius='1'/>");
  g_autoptr (Document) new = document_of ("<circle radius='2'/>");
  g_auto (HomeFile) home = { NULL };
  g_auto (HomeFile) reread = { NULL };
  g_autoptr (GError) error = NULL;
  struct rlimit usual;

  g_assert_true (home_file_save (&home, path, old, NULL));

  /* A limit on file size fails a write part-way, as a full disk does. */
  g_assert_true (signal (SIGXFSZ, SIG_IGN) != SIG_ERR);
  getrlimit (RLIMIT_FSIZE, &usual);
  setrlimit (RLIMIT_FSIZE, &(struct rlimit){ 20, usual.rlim_max });
  bool saved = home_file_save (&home, path, new, &error);
  setrlimit (RLIMIT_FSIZE, &usual);

  g_assert_false (saved);
  assert_mentions (error->message, "too large");
  g_assert_true (home_file_lacks (&home, new));
  g_assert_true (home_file_load (&reread, path, NULL));
  g_assert_true (document_equal (reread.saved, old));

  g_autofree char *parent = g_path_get_dirname (path);
  g_autoptr (GDir) folder = g_dir_open (parent, 0, NULL);
  g_assert_cmpstr (g_dir_read_name (folder), ==, "a.steiner");
  g_assert_null (g_dir_read_name (folder));
}

static void
test_another_writer_is_noticed (void)
{
  g_autofree char *path = folder_with ("a.steiner");
  g_autoptr (Document) document = document_of ("<circle radius='1'/>");
  g_auto (HomeFile) home = { NULL };

  g_assert_true (home_file_save (&home, path, document, NULL));
  g_assert_false (home_file_was_changed (&home));
  g_assert_true (g_file_set_contents (path, "<steiner/>", -1, NULL));
  g_assert_true (home_file_was_changed (&home));
}

static guint
count_orphans (const char *folder)
{
  g_autoptr (GPtrArray) orphans = recovery_find_orphans (folder);

  return orphans->len;
}

static void
test_recovery_outlives_its_owner (void)
{
  g_autofree char *folder = folder_with ("recovery");
  g_autoptr (Document) document = document_of ("<circle radius='1'/>");
  Recovery *owned = recovery_new (folder);
  g_auto (HomeFile) home = { NULL };

  recovery_keep (owned, document, &(HomeFile){ "/some/where.steiner", "checksum" });
  g_assert_true (recovery_wait (owned, NULL));
  g_assert_cmpuint (count_orphans (folder), ==, 0);
  recovery_free (owned);

  GPtrArray *orphans = recovery_find_orphans (folder);
  g_assert_cmpuint (orphans->len, ==, 1);
  g_autoptr (Document) back = recovery_read (orphans->pdata[0], &home, NULL);
  g_assert_true (document_equal (back, document));
  g_assert_cmpstr (home.path, ==, "/some/where.steiner");
  g_assert_true (home_file_lacks (&home, back));

  recovery_discard (orphans->pdata[0]);
  g_ptr_array_unref (orphans);
  g_assert_cmpuint (count_orphans (folder), ==, 0);
}

static GMutex disk;

/* Takes the place of the system's, so that a test can hold the disk up. */
int
fsync (int fd)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&disk);

  return fdatasync (fd);
}

static void
test_a_slow_disk_need_not_be_waited_for (void)
{
  g_autofree char *folder = folder_with ("recovery");
  g_autoptr (Document) document = document_of ("<circle radius='1'/>");
  g_autoptr (Recovery) recovery = recovery_new (folder);

  g_assert_false (recovery_is_writing (recovery));
  g_mutex_lock (&disk);
  recovery_keep (recovery, document, &(HomeFile){ NULL });
  g_usleep (20 * G_TIME_SPAN_MILLISECOND);
  g_assert_true (recovery_is_writing (recovery));
  g_mutex_unlock (&disk);
  while (recovery_is_writing (recovery))
    g_thread_yield ();
  g_assert_true (g_file_test (recovery_path (recovery), G_FILE_TEST_IS_REGULAR));
  g_assert_true (recovery_wait (recovery, NULL));
}

static void
test_what_would_not_open_is_not_written (void)
{
  g_autofree char *path = folder_with ("a.steiner");
  g_autofree char *folder = g_path_get_dirname (path);
  g_autoptr (Document) good = document_of ("<circle x='5' radius='1'/><solid kind='revolve' axis='y'/>");
  g_autoptr (Recovery) recovery = recovery_new (folder);
  g_auto (HomeFile) home = { NULL };

  g_assert_true (home_file_save (&home, path, good, NULL));
  recovery_keep (recovery, good, &home);
  for (int fault = 0; fault < 3; fault++) {
    g_autoptr (Document) bad = document_copy (good);
    g_autoptr (GError) error = NULL;
    g_auto (HomeFile) reread = { NULL };
    g_auto (HomeFile) noted = { NULL };

    if (fault == 2)
      element_set (document_edit (bad, ROLE_PART, 0), VALUE_FIRST_SIZE, expr_new_number (-1));
    else
      element_set (document_edit (bad, ROLE_SOLID, 0), SOLID_AXIS, fault ? expr_new_number (-40) : NULL);
    g_assert_false (home_file_save (&home, path, bad, &error));
    assert_mentions (error->message, "are kept");
    recovery_keep (recovery, bad, &home);
    g_assert_false (recovery_wait (recovery, NULL));
    g_autoptr (Document) recovered = recovery_read (recovery, &noted, NULL);

    g_assert_true (home_file_load (&reread, path, NULL));
    g_assert_true (document_equal (reread.saved, good) && document_equal (recovered, good));
  }
}

static void
test_owner_and_mode_are_kept (void)
{
  g_autofree char *path = folder_with ("a.steiner");
  g_autoptr (Document) document = document_of ("<circle radius='1'/>");
  g_auto (HomeFile) home = { NULL };
  GStatBuf before, after;

  g_assert_true (home_file_save (&home, path, document, NULL));
  /* Only root can give it to another. */
  g_assert_true (chown (path, 4321, 8765) == 0 || errno == EPERM || errno == EINVAL);
  g_assert_no_errno (g_chmod (path, 0660));
  g_assert_no_errno (g_stat (path, &before));
  g_assert_true (home_file_save (&home, path, document, NULL));
  g_assert_no_errno (g_stat (path, &after));
  g_assert_cmpuint (after.st_uid, ==, before.st_uid);
  g_assert_cmpuint (after.st_gid, ==, before.st_gid);
  g_assert_cmpuint (after.st_mode & 07777, ==, 0660);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/saving/a-failed-save-leaves-the-old-file", test_a_failed_save_leaves_the_old_file);
  g_test_add_func ("/saving/another-writer-is-noticed", test_another_writer_is_noticed);
  g_test_add_func ("/saving/recovery-outlives-its-owner", test_recovery_outlives_its_owner);
  g_test_add_func ("/saving/a-slow-disk-need-not-be-waited-for", test_a_slow_disk_need_not_be_waited_for);
  g_test_add_func ("/saving/what-would-not-open-is-not-written", test_what_would_not_open_is_not_written);
  g_test_add_func ("/saving/owner-and-mode-are-kept", test_owner_and_mode_are_kept);
  return g_test_run ();
}
