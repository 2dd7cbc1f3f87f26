/* The supervisor's scratch folder. What a program leaves there is never trusted or followed. */
#include "folder.h"

#include "filter.h"
#include "protocol.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

/* A walk holds a descriptor for each level, so it must not go down without bound. */
#define DEEPEST 40
#define TOO_MUCH ((uint64_t)1 << 50)

static char own_name[] = "monty-XXXXXX";

static DIR *open_folder(int parent, const char *name) {
  int fd = openat(parent, name, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
  return fd < 0 ? NULL : fdopendir(fd);
}

static const char *next_name(DIR *folder) {
  for (struct dirent *entry; (entry = readdir(folder)) != NULL;) {
    if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0) {
      return entry->d_name;
    }
  }
  return NULL;
}

/* Returns true if it moved a very deep folder up to the top, where another pass will find it. */
static bool remove_contents(DIR *folder, int top, int depth) {
  static unsigned long moves;
  bool moved = false;
  int fd = dirfd(folder);
  for (const char *name; (name = next_name(folder)) != NULL;) {
    struct stat status;
    if (unlinkat(fd, name, 0) == 0 || fstatat(fd, name, &status, AT_SYMLINK_NOFOLLOW) != 0 ||
        !S_ISDIR(status.st_mode)) {
      continue;
    }
    trusted_unlock(fd, name);
    if (depth == DEEPEST) {
      char new_name[32];
      snprintf(new_name, sizeof new_name, "deep-%lu", moves++);
      moved |= renameat(fd, name, top, new_name) == 0 || errno == ENOTEMPTY || errno == ENOTDIR;
      continue;
    }
    DIR *child = open_folder(fd, name);
    if (child != NULL) {
      moved |= remove_contents(child, top, depth + 1);
      closedir(child);
    }
    unlinkat(fd, name, AT_REMOVEDIR);
  }
  return moved;
}

static void empty(const char *name) {
  DIR *folder = open_folder(AT_FDCWD, name);
  if (folder != NULL) {
    while (remove_contents(folder, dirfd(folder), 0)) {
      rewinddir(folder);
    }
    closedir(folder);
  }
}

static void remove_own_folder(void) {
  empty(".");
  if (chdir("..") == 0) {
    rmdir(own_name);
  }
}

const char *enter_new_folder(const char *parent) {
  umask(022);
  if (chdir(parent) != 0 || mkdtemp(own_name) == NULL || chdir(own_name) != 0) {
    scratch_fault("make a scratch folder");
  }
  atexit(remove_own_folder);
  if (trusted_mkdir(WORK) != 0 || trusted_mkdir(TOOLS) != 0) {
    scratch_fault("make a scratch folder");
  }
  return own_name;
}

void require_runnable_folder(void) {
#ifdef ST_NOEXEC
  struct statvfs disk;
  if (statvfs(".", &disk) == 0 && (disk.f_flag & ST_NOEXEC)) {
    errno = EACCES;
    scratch_fault("run programs from the scratch folder, whose file system is mounted noexec");
  }
#endif
}

/* A program that found the disk full has not been given what its limits promise. */
void require_free_room(void) {
  struct statvfs disk;
  if (statvfs(".", &disk) == 0 &&
      ((disk.f_blocks > 0 && disk.f_bavail == 0) || (disk.f_files > 0 && disk.f_favail == 0))) {
    errno = ENOSPC;
    scratch_fault("write to the scratch folder");
  }
}

void empty_work(bool confined) {
  if (!confined) {
    /* An unconfined program may have locked or removed the folder itself. */
    trusted_mkdir(WORK);
    trusted_unlock(AT_FDCWD, WORK);
  }
  empty(WORK);
}

/* The file is closed before anything is started, so running it never meets "text file busy". */
size_t receive_file(const char *folder, mode_t mode) {
  char path[PATH_MAX];
  char *name = read_string();
  if (snprintf(path, sizeof path, "%s/%s", folder, name) >= (int)sizeof path) {
    errno = ENAMETOOLONG;
    scratch_fault("write to the scratch folder");
  }
  free(name);
  for (char *slash = path + strlen(folder); (slash = strchr(slash + 1, '/')) != NULL;) {
    *slash = '\0';
    trusted_mkdir(path);
    *slash = '/';
  }
  if (strcmp(folder, TOOLS) == 0) {
    unlink(path); /* A file may be installed again. */
  }
  int fd = trusted_create(path, mode);
  if (fd < 0) {
    scratch_fault("write to the scratch folder");
  }
  size_t size = read_into_file(fd);
  close(fd);
  return size;
}

/* Sends a file that the program made, or no bytes. Links are followed only within the folder. */
void send_product(const char *name, size_t limit) {
  char path[PATH_MAX], real[PATH_MAX], work[PATH_MAX];
  struct stat status;
  int fd = -1;
  snprintf(path, sizeof path, WORK "/%s", name);
  if (name[0] != '\0' && realpath(path, real) != NULL && realpath(WORK, work) != NULL &&
      strncmp(real, work, strlen(work)) == 0 && real[strlen(work)] == '/') {
    fd = open(real, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
  }
  bool usable = fd >= 0 && fstat(fd, &status) == 0 && S_ISREG(status.st_mode) &&
                (size_t)status.st_size <= limit;
  write_file(fd, usable ? (size_t)status.st_size : 0);
  if (fd >= 0) {
    close(fd);
  }
}

static void send_elf_files_in(int parent, const char *name, const char *path, int depth,
                              size_t *room) {
  DIR *folder = depth > DEEPEST ? NULL : open_folder(parent, name);
  for (const char *child; folder != NULL && (child = next_name(folder)) != NULL;) {
    char below[PATH_MAX], magic[4];
    struct stat status;
    int fd = openat(dirfd(folder), child, O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC);
    if (fd < 0) {
      continue;
    }
    bool usable = snprintf(below, sizeof below, "%s/%s", path, child) < (int)sizeof below &&
                  fstat(fd, &status) == 0;
    if (usable && S_ISDIR(status.st_mode)) {
      send_elf_files_in(dirfd(folder), child, below, depth + 1, room);
    } else if (usable && S_ISREG(status.st_mode) && (size_t)status.st_size <= *room &&
               pread(fd, magic, 4, 0) == 4 && memcmp(magic, "\177ELF", 4) == 0) {
      *room -= (size_t)status.st_size;
      write_bytes(below + 1, strlen(below + 1));
      write_file(fd, (size_t)status.st_size);
    }
    close(fd);
  }
  if (folder != NULL) {
    closedir(folder);
  }
}

/* Sends the name and the bytes of each program and object file, up to this many bytes in all. */
void send_elf_files(size_t limit) { send_elf_files_in(AT_FDCWD, WORK, "", 0, &limit); }

static uint64_t bytes_in(int parent, const char *name, int depth) {
  DIR *folder = depth > DEEPEST ? NULL : open_folder(parent, name);
  if (folder == NULL) {
    /* A folder that we cannot look into may hide anything. */
    return depth > DEEPEST || errno == EACCES ? TOO_MUCH : 0;
  }
  uint64_t total = 0;
  for (const char *child; total < TOO_MUCH && (child = next_name(folder)) != NULL;) {
    struct stat status;
    if (fstatat(dirfd(folder), child, &status, AT_SYMLINK_NOFOLLOW) == 0) {
      total += S_ISDIR(status.st_mode) ? bytes_in(dirfd(folder), child, depth + 1)
                                       : (uint64_t)status.st_size;
    }
  }
  closedir(folder);
  return total;
}

uint64_t work_bytes(void) { return bytes_in(AT_FDCWD, WORK, 0); }
