/*
 * Runs a command as Linux 5.4 would: Landlock's calls do not exist, and seccomp refuses the flags
 * that came later. With -DLISTENER the kernel is whole, but the one seccomp listener is taken.
 * With -DCONTAINER it refuses personality, as Docker does. With -DCOMMAND=path it stands in for
 * that command.
 */
#include <errno.h>
#include <fcntl.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <stddef.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

int main(int count, char **words) {
  struct sock_filter code[] = {
#ifdef CONTAINER
      BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, nr)),
      BPF_JUMP(BPF_JMP | BPF_JEQ, SYS_personality, 0, 1),
      BPF_STMT(BPF_RET, SECCOMP_RET_ERRNO | EPERM),
#elif !defined(LISTENER)
      BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, nr)),
      BPF_JUMP(BPF_JMP | BPF_JGE, 436, 0, 1),
      BPF_STMT(BPF_RET, SECCOMP_RET_ERRNO | ENOSYS),
      BPF_JUMP(BPF_JMP | BPF_JEQ, SYS_seccomp, 0, 3),
      BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, args[1])),
      BPF_JUMP(BPF_JMP | BPF_JGE, 16, 0, 1),
      BPF_STMT(BPF_RET, SECCOMP_RET_ERRNO | EINVAL),
#endif
      BPF_STMT(BPF_RET, SECCOMP_RET_ALLOW)};
  struct sock_fprog filter = {sizeof code / sizeof *code, code};
  (void)count;
  prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0);
#ifdef LISTENER
  int status;
  /* The listener counts only while someone holds it, so this process stays. */
  syscall(SYS_seccomp, SECCOMP_SET_MODE_FILTER, SECCOMP_FILTER_FLAG_NEW_LISTENER, &filter);
  if (fork() != 0) {
    return wait(&status) > 0 ? WEXITSTATUS(status) : 127;
  }
#else
  prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter);
#endif
#ifdef COMMAND
  return execv(COMMAND, words);
#else
  return execv(words[1], words + 1);
#endif
}
