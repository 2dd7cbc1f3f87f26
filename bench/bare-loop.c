/* The least that a grader could do: bare-loop JOBS PROGRAM < list of scripts */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static void start(char *program, char *script, int nowhere) {
  if (vfork() == 0) {
    dup2(nowhere, STDOUT_FILENO);
    dup2(nowhere, STDERR_FILENO);
    execl(program, program, script, (char *)NULL);
    _exit(127);
  }
}

int main(int count, char **arguments) {
  if (count != 3) {
    return 2;
  }
  int free_jobs = atoi(arguments[1]), nowhere = open("/dev/null", O_WRONLY);
  for (char script[4096]; fgets(script, sizeof script, stdin) != NULL;) {
    script[strcspn(script, "\n")] = '\0';
    if (free_jobs == 0) {
      wait(NULL);
    } else {
      free_jobs--;
    }
    start(arguments[2], script, nowhere);
  }
  while (wait(NULL) > 0) {
  }
  return 0;
}
