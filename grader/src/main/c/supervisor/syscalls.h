/*
 * What a confined program may ask of the kernel. Anything not named here fails with ENOSYS:
 * sockets, tracing, namespaces, shared memory objects, and every call added to Linux later.
 * Paths are Landlock's concern. Only filter.c includes this file.
 */

#ifdef __x86_64__
#define ARCHITECTURE AUDIT_ARCH_X86_64
#else
#define ARCHITECTURE AUDIT_ARCH_AARCH64
#endif

/* clang-format off */
static const int allowed[] = {
    /* Descriptors */
    SYS_read, SYS_write, SYS_readv, SYS_writev, SYS_pread64, SYS_pwrite64, SYS_lseek, SYS_close,
    SYS_dup, SYS_dup3, SYS_pipe2, SYS_ppoll, SYS_pselect6, SYS_ftruncate, SYS_fsync, SYS_fdatasync,
    SYS_sendfile, SYS_fadvise64, SYS_eventfd2, SYS_epoll_create1, SYS_epoll_ctl, SYS_epoll_pwait,
    /* Files */
    SYS_fstat, SYS_newfstatat, SYS_statx, SYS_statfs, SYS_fstatfs, SYS_faccessat, SYS_readlinkat,
    SYS_getdents64, SYS_getcwd, SYS_chdir, SYS_fchdir, SYS_umask, SYS_unlinkat, SYS_renameat,
    SYS_renameat2,
    /* Memory */
    SYS_brk, SYS_mmap, SYS_munmap, SYS_mremap, SYS_mprotect, SYS_madvise, SYS_msync, SYS_mincore,
    /* Its own process */
    SYS_exit, SYS_exit_group, SYS_wait4, SYS_waitid, SYS_setsid, SYS_setpgid, SYS_prctl,
    SYS_futex, SYS_set_tid_address, SYS_set_robust_list, SYS_rseq, SYS_sched_yield, SYS_getrlimit,
    SYS_setrlimit, SYS_getrusage,
    /* Giving up rights: capset cannot add any, and the numbers are Landlock's calls. */
    SYS_capset, 444, 445, 446,
    /* Its own signals, and time */
    SYS_rt_sigprocmask, SYS_rt_sigreturn, SYS_rt_sigsuspend, SYS_rt_sigpending, SYS_rt_sigtimedwait,
    SYS_sigaltstack, SYS_restart_syscall, SYS_setitimer, SYS_getitimer, SYS_nanosleep,
    SYS_clock_nanosleep, SYS_clock_gettime, SYS_clock_getres, SYS_gettimeofday, SYS_times,
    /* Questions */
    SYS_getpid, SYS_getppid, SYS_gettid, SYS_getpgid, SYS_getsid, SYS_getuid, SYS_geteuid,
    SYS_getgid, SYS_getegid, SYS_getresuid, SYS_getresgid, SYS_getgroups, SYS_uname, SYS_sysinfo,
    SYS_getrandom, SYS_getcpu, SYS_sched_getaffinity, SYS_getpriority,
#ifdef __x86_64__
    /* Older forms of the above */
    SYS_stat, SYS_lstat, SYS_access, SYS_readlink, SYS_getdents, SYS_unlink, SYS_rmdir, SYS_rename,
    SYS_dup2, SYS_pipe, SYS_poll, SYS_select, SYS_epoll_wait, SYS_pause, SYS_alarm, SYS_time,
    SYS_getpgrp, SYS_arch_prctl,
#endif
};

static const int notified[] = {
    SYS_clone, SYS_execve, SYS_rt_sigaction, SYS_mkdirat, SYS_symlinkat, SYS_linkat,
#ifdef __x86_64__
    SYS_fork, SYS_vfork, SYS_creat, SYS_mkdir, SYS_symlink, SYS_link,
#endif
};

static const int signalling[] = {SYS_kill, SYS_tkill, SYS_tgkill};

static const int changing_modes[] = {
    SYS_fchmod, SYS_fchmodat, SYS_utimensat,
#ifdef __x86_64__
    SYS_chmod,
#endif
};

/* Libraries try these and then fall back, so refusing them is not worth a word. The numbers are
   clone3, close_range, openat2, faccessat2 and fchmodat2. */
static const int probed[] = {
    435, 436, 437, 439, 452, SYS_membarrier, SYS_copy_file_range, SYS_fallocate, SYS_getxattr,
    SYS_lgetxattr, SYS_fgetxattr, SYS_get_mempolicy,
};

#define ALLOW SECCOMP_RET_ALLOW
#define NOTIFY SECCOMP_RET_USER_NOTIF
#define OTHERWISE 0, BPF_JGE, 0
/* The loader and the compiler open many files so. Any other open is looked at, to say what fails. */
#define ROUTINE (O_CLOEXEC | O_NOCTTY)
#define CHANGES_FILES (O_CREAT | O_TRUNC | (O_TMPFILE & ~O_DIRECTORY))

/* The first that matches decides. */
static const struct condition {
  int call;
  size_t argument;
  uint16_t test;
  uint32_t value, action;
} conditions[] = {
    {SYS_openat, 2, BPF_JSET, CHANGES_FILES, NOTIFY},
    {SYS_openat, 2, BPF_JSET, ROUTINE, ALLOW},
    {SYS_openat, OTHERWISE, NOTIFY},
#ifdef __x86_64__
    {SYS_open, 1, BPF_JSET, CHANGES_FILES, NOTIFY},
    {SYS_open, 1, BPF_JSET, ROUTINE, ALLOW},
    {SYS_open, OTHERWISE, NOTIFY},
#endif
    /* These come from the program's own doing, and so never interrupt a call that waits for us. */
    {SYS_rt_sigaction, 0, BPF_JEQ, SIGSEGV, ALLOW},
    {SYS_rt_sigaction, 0, BPF_JEQ, SIGBUS, ALLOW},
    {SYS_rt_sigaction, 0, BPF_JEQ, SIGFPE, ALLOW},
    {SYS_rt_sigaction, 0, BPF_JEQ, SIGABRT, ALLOW},
    /* Another process's limits would be a way to kill it. */
    {SYS_prlimit64, 0, BPF_JEQ, 0, ALLOW},
    /* From F_SETOWN on come the commands that make the kernel send signals. */
    {SYS_fcntl, 1, BPF_JEQ, F_DUPFD_CLOEXEC, ALLOW},
    {SYS_fcntl, 1, BPF_JGE, F_SETOWN, SECCOMP_RET_ERRNO | EINVAL},
    {SYS_fcntl, OTHERWISE, ALLOW},
    {SYS_ioctl, 1, BPF_JEQ, FIONREAD, ALLOW},
    {SYS_ioctl, 1, BPF_JEQ, FIOCLEX, ALLOW},
    {SYS_ioctl, OTHERWISE, SECCOMP_RET_ERRNO | ENOTTY},
    /* make and posix_spawn set the ids that they already have. -1 leaves the real id alone. */
    {SYS_setresuid, 0, BPF_JEQ, (uint32_t)-1, ALLOW},
    {SYS_setresgid, 0, BPF_JEQ, (uint32_t)-1, ALLOW},
};
/* clang-format on */
