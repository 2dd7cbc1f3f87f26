#include "tree.h"

#include "filter.h"

#ifdef HAVE_LINUX
#include <dirent.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

/* The supervisor comes first. What does not fit is found once these have been killed. */
static pid_t members[8192];
static size_t member_count;

/* Returns the text of a file in /proc, which is empty if its process has gone. */
static char *read_proc(const char *format, pid_t pid, pid_t thread) {
  static char text[65536];
  char path[64];
  snprintf(path, sizeof path, format, pid, thread);
  int fd = open(path, O_RDONLY | O_CLOEXEC);
  ssize_t size = fd < 0 ? 0 : read(fd, text, sizeof text - 1);
  text[size > 0 ? size : 0] = '\0';
  if (fd >= 0) {
    close(fd);
  }
  return text;
}

/* Returns the fields after the name, which may itself hold spaces and brackets. */
static const char *stat_fields(pid_t pid, pid_t thread) {
  const char *format = thread == 0 ? "/proc/%d/stat" : "/proc/%d/task/%d/stat";
  const char *name_end = strrchr(read_proc(format, pid, thread), ')');
  return name_end == NULL ? "" : name_end + 1;
}

static DIR *open_threads(pid_t pid) {
  char path[64];
  snprintf(path, sizeof path, "/proc/%d/task", pid);
  return opendir(path);
}

/* Returns the next number in a folder of /proc. At the end it closes the folder and returns 0. */
static pid_t next_id(DIR *folder) {
  if (folder == NULL) {
    return 0;
  }
  for (struct dirent *entry; (entry = readdir(folder)) != NULL;) {
    if (atoi(entry->d_name) > 0) {
      return atoi(entry->d_name);
    }
  }
  closedir(folder);
  return 0;
}

static bool is_member(pid_t pid) {
  for (size_t i = 0; i < member_count; i++) {
    if (members[i] == pid) {
      return true;
    }
  }
  return false;
}

static void add_member(pid_t pid) {
  if (member_count < COUNT(members)) {
    members[member_count++] = pid;
  }
}

static void follow_child_lists(void) {
  for (size_t i = 0; i < member_count; i++) {
    DIR *threads = open_threads(members[i]);
    for (pid_t thread; (thread = next_id(threads)) != 0;) {
      char *list = read_proc("/proc/%d/task/%d/children", members[i], thread);
      /* Each id ends with a space. One without it was cut short, and names some other process. */
      for (pid_t child; (child = (pid_t)strtol(list, &list, 10)) > 0 && *list == ' ';) {
        add_member(child);
      }
    }
  }
}

/* The slow way, for a kernel built without lists of children. */
static void search_all_processes(void) {
  for (size_t known = 0; known < member_count;) {
    known = member_count;
    DIR *all = opendir("/proc");
    for (pid_t pid, parent; (pid = next_id(all)) != 0;) {
      if (sscanf(stat_fields(pid, 0), " %*c %d", &parent) == 1 && is_member(parent) &&
          !is_member(pid)) {
        add_member(pid);
      }
    }
  }
}

static void find_members(void) {
  member_count = 0;
  add_member(getpid());
  if (access("/proc/thread-self/children", R_OK) == 0) {
    follow_child_lists();
  } else {
    search_all_processes();
  }
}

static uint64_t kilobytes(const char *status, const char *field) {
  const char *found = strstr(status, field);
  return found == NULL ? 0 : strtoull(found + strlen(field), NULL, 10);
}

static void remember(struct history *history, pid_t pid, uint64_t cpu_us) {
  size_t i = 0;
  while (i < history->count && history->seen[i].pid != pid) {
    i++;
  }
  if (i < COUNT(history->seen)) {
    history->count += i == history->count;
    history->seen[i].pid = pid;
    history->seen[i].cpu_us = cpu_us;
  }
}

/* A parent in vfork waits uninterruptibly, and its child has the very same memory. */
static uint64_t own_share_kb(pid_t pid) {
  uint64_t share_kb = 0;
  DIR *threads = open_threads(pid);
  for (pid_t thread; (thread = next_id(threads)) != 0;) {
    if (strncmp(stat_fields(pid, thread), " D", 2) == 0 &&
        read_proc("/proc/%d/task/%d/children", pid, thread)[0] != '\0') {
      closedir(threads);
      return 0;
    }
    if (share_kb == 0) {
      const char *maps = read_proc("/proc/%d/task/%d/smaps_rollup", pid, thread);
      share_kb = kilobytes(maps, "\nPss:") + kilobytes(maps, "\nSwapPss:");
    }
    /* A process can hide its maps, and is then charged all that it has. */
    if (share_kb == 0) {
      share_kb = kilobytes(read_proc("/proc/%d/task/%d/status", pid, thread), "\nVmRSS:");
    }
  }
  return share_kb;
}

static void measure(pid_t pid, struct usage *usage, struct history *history) {
  const uint64_t tick_us = 1000000 / (uint64_t)sysconf(_SC_CLK_TCK);
  unsigned long long user, system, children_user, children_system;
  if (sscanf(stat_fields(pid, 0),
             " %*c %*d %*d %*d %*d %*d %*u %*u %*u %*u %*u %llu %llu %llu %llu", &user, &system,
             &children_user, &children_system) == 4) {
    /* The clock is exact, where those counts lag by up to 20 ms. */
    clockid_t clock;
    struct timespec used;
    uint64_t own_us = clock_getcpuclockid(pid, &clock) == 0 && clock_gettime(clock, &used) == 0
                          ? (uint64_t)used.tv_sec * 1000000 + (uint64_t)used.tv_nsec / 1000
                          : (user + system) * tick_us;
    usage->cpu_us += own_us + (children_user + children_system) * tick_us;
    remember(history, pid, own_us);
  }
  /* Memory is asked of each thread, because the first one may have ended before the others. */
  uint64_t memory_kb = 0;
  DIR *threads = open_threads(pid);
  for (pid_t thread; (thread = next_id(threads)) != 0;) {
    usage->runnable |= strncmp(stat_fields(pid, thread), " R", 2) == 0;
    if (memory_kb == 0) {
      const char *status = read_proc("/proc/%d/task/%d/status", pid, thread);
      memory_kb = kilobytes(status, "\nVmRSS:") + kilobytes(status, "\nVmSwap:") +
                  kilobytes(status, "\nVmPTE:");
    }
  }
  usage->memory_kb += memory_kb;
}

struct usage measure_tree(struct history *history, uint64_t memory_kb) {
  find_members();
  struct usage usage = {.processes = member_count - 1};
  for (size_t i = 1; i < member_count; i++) {
    measure(members[i], &usage, history);
  }
  if (usage.memory_kb > memory_kb && usage.processes > 1) {
    usage.memory_kb = 0;
    for (size_t i = 1; i < member_count; i++) {
      usage.memory_kb += own_share_kb(members[i]);
    }
  }
  return usage;
}

bool in_tree(pid_t pid) {
  find_members();
  return pid != getpid() && is_member(pid);
}

#else

struct usage measure_tree(struct history *history, uint64_t memory_kb) {
  (void)history;
  (void)memory_kb;
  return (struct usage){0};
}

#endif

uint64_t history_cpu_us(const struct history *history) {
  uint64_t total = 0;
  for (size_t i = 0; i < history->count; i++) {
    total += history->seen[i].cpu_us;
  }
  return total;
}

/* Killing the group is atomic. Those who left it are then killed one by one. */
void kill_tree(pid_t group) {
  if (group != 0) {
    trusted_kill(-group);
  }
#ifdef HAVE_LINUX
  find_members();
  for (size_t i = 1; i < member_count; i++) {
    trusted_kill(members[i]);
  }
#endif
}
