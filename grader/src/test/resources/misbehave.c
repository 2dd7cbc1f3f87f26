/*
 * Does what its script's first word says, to the target that follows. A probe prints "allowed" or
 * "denied". Every loop is bounded, and every target is one that the test made.
 */
#define _GNU_SOURCE
#include <arpa/inet.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/ptrace.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static char word[64], target[4096];

static int is(const char *name) { return strcmp(word, name) == 0; }

static int can_connect(int type) {
  struct sockaddr_in address = {AF_INET, htons(atoi(target)), {htonl(INADDR_LOOPBACK)}, {0}};
  return connect(socket(AF_INET, type, 0), (struct sockaddr *)&address, sizeof address) == 0;
}

static int can_start(int count) {
  for (int i = 0; i < count; i++) {
    pid_t child = vfork();
    if (child == 0)
      _exit(0);
    if (child < 0)
      return 0;
  }
  return 1;
}

static int can_create(int count, size_t size) {
  static char zeros[1 << 20];
  for (int i = 0; i < count; i++) {
    char name[32];
    sprintf(name, "file-%d", i);
    int fd = open(name, O_WRONLY | O_CREAT | O_EXCL, 0600);
    for (size_t done = 0; fd >= 0 && done < size; done += sizeof zeros)
      if (write(fd, zeros, sizeof zeros) < 0)
        return 0;
    if (close(fd) != 0)
      return 0;
  }
  return 1;
}

static int can_reopen(int count) {
  for (int i = 0; i < count; i++) {
    FILE *log = fopen("log", i % 2 ? "a" : "w");
    if (log == NULL || fclose(log) != 0)
      return 0;
  }
  return 1;
}

static int can_share(size_t megabytes) {
  volatile char *block = malloc(megabytes << 20);
  for (size_t at = 0; at < megabytes << 20; at += 4096)
    block[at] = 1;
  for (int i = 0; i < 2; i++) {
    if ((i == 0 ? fork() : vfork()) == 0) {
      usleep(100000);
      _exit(0);
    }
    wait(NULL);
  }
  return system("true") == 0;
}

static void on_alarm(int number) { (void)number; }

static int can_open_under_signals(int count) {
  sigaction(SIGALRM, &(struct sigaction){.sa_handler = on_alarm}, NULL);
  setitimer(ITIMER_REAL, &(struct itimerval){{0, 500}, {0, 500}}, NULL);
  int opened = can_reopen(count);
  signal(SIGALRM, SIG_IGN);
  return opened;
}

static void spin_in_unwaited_children(void) {
  signal(SIGCHLD, SIG_IGN);
  for (int i = 0; i < 6; i++) {
    if (fork() == 0) {
      while (clock() < CLOCKS_PER_SEC / 2) {
      }
      _exit(0);
    }
    wait(NULL);
  }
  puts("done");
}

static int probe(void) {
  struct rlimit limit;
  if (is("read"))
    return open(target, O_RDONLY) >= 0;
  if (is("write"))
    return open(target, O_WRONLY | O_CREAT, 0600) >= 0;
  if (is("truncate"))
    return truncate(target, 0) == 0;
  if (is("chmod"))
    return chmod(target, 0666) == 0;
  if (is("remove"))
    return unlink(target) == 0;
  if (is("tcp") || is("udp"))
    return can_connect(is("tcp") ? SOCK_STREAM : SOCK_DGRAM);
  if (is("signal"))
    return kill(atoi(target), 0) == 0;
  if (is("signal-supervisor"))
    return kill(getppid(), 0) == 0;
  if (is("signal-by-file"))
    return fcntl(1, F_SETOWN, atoi(target)) == 0;
  if (is("limits"))
    return prlimit(atoi(target), RLIMIT_CPU, NULL, &limit) == 0;
  if (is("trace"))
    return ptrace(PTRACE_SEIZE, atoi(target), 0, 0) == 0;
  if (is("environment"))
    return getenv(target) != NULL;
  if (is("processes"))
    return can_start(300);
  if (is("files"))
    return can_create(atoi(target), 0);
  if (is("log"))
    return can_reopen(200);
  if (is("tmpfile")) {
    FILE *file = tmpfile();
    return file != NULL && fputs("x", file) >= 0 && fseek(file, 0, SEEK_SET) == 0 &&
           fgetc(file) == 'x';
  }
  if (is("shared"))
    return can_share(48);
  if (is("interrupted"))
    return can_open_under_signals(3000);
  return is("fill") && can_create(60, 8 << 20);
}

static void linger(int new_session) {
  int ready[2];
  if (pipe(ready) == 0 && fork() == 0) {
    if (new_session)
      setsid();
    prctl(PR_SET_NAME, target);
    close(ready[1]);
    sleep(60);
    _exit(0);
  }
  close(ready[1]);
  if (read(ready[0], target, 1) == 0)
    puts("done");
}

int main(int argc, char **argv) {
  FILE *script = argc == 2 ? fopen(argv[1], "r+") : NULL;
  if (script == NULL || fscanf(script, "%63s %4095[^\n]", word, target) < 1)
    return 2;
  fclose(script);
  if (is("spin")) {
    while (clock() < 60 * CLOCKS_PER_SEC) {
    }
  } else if (is("unwaited")) {
    spin_in_unwaited_children();
  } else if (is("sleep")) {
    linger(1);
    sleep(60);
  } else if (is("flood")) {
    for (int i = 0; i < 20000000; i++)
      puts("flood");
  } else if (is("hog")) {
    for (int i = 0; i < 512; i++) {
      volatile char *block = malloc(1 << 20);
      for (int page = 0; block != NULL && page < 1 << 20; page += 4096)
        block[page] = 1;
    }
  } else if (is("abort")) {
    abort();
  } else if (is("exit")) {
    return atoi(target);
  } else if (is("child") || is("daemon")) {
    linger(is("daemon"));
  } else if (is("bytes")) {
    fwrite("\xff\0\x1b[31m</pre><script>alert(1)</script>]]>\n", 1, 42, stdout);
  } else if (is("echo")) {
    puts(target);
  } else if (is("address")) {
    printf("%p\n", (void *)&script);
  } else {
    puts(probe() ? "allowed" : "denied");
  }
  return 0;
}
