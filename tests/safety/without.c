/*
 * without FEATURES COMMAND...: run a command as if its file systems lacked some features.
 * FEATURES holds "tmpfile" (O_TMPFILE, which JFFS2 lacks), "links" (vfat has none), or both.
 */
#include <endian.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <unistd.h>

enum {
	ALWAYS = 0,
	TMPFILE_BIT = O_TMPFILE & ~O_DIRECTORY,
	LOW_WORD = BYTE_ORDER == BIG_ENDIAN ? sizeof(__u32) : 0,
};

/* Make a system call fail with `error` whenever its argument number `argument` has all `bits`. */
static void fail_call(unsigned call, unsigned argument, unsigned bits, unsigned error)
{
	unsigned offset = offsetof(struct seccomp_data, args) + argument * sizeof(__u64) + LOW_WORD;
	struct sock_filter code[] = {
		BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, nr)),
		BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, call, 0, 4),
		BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offset),
		BPF_STMT(BPF_ALU | BPF_AND | BPF_K, bits),
		BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, bits, 0, 1),
		BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | error),
		BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW),
	};
	struct sock_fprog filter = { sizeof(code) / sizeof(code[0]), code };

	if (prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) != 0 ||
	    prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter) != 0) {
		perror("without: seccomp");
		exit(EXIT_FAILURE);
	}
}

static void remove_tmpfile(void)
{
#ifdef SYS_open
	fail_call(SYS_open, 1, TMPFILE_BIT, EOPNOTSUPP);
#endif
	fail_call(SYS_openat, 2, TMPFILE_BIT, EOPNOTSUPP);
}

static void remove_links(void)
{
#ifdef SYS_link
	fail_call(SYS_link, 0, ALWAYS, EPERM);
#endif
	fail_call(SYS_linkat, 0, ALWAYS, EPERM);
}

int main(int argc, char **argv)
{
	if (argc < 3) {
		fputs("usage: without [tmpfile][,links] COMMAND...\n", stderr);
		return EXIT_FAILURE;
	}
	if (strstr(argv[1], "tmpfile"))
		remove_tmpfile();
	if (strstr(argv[1], "links"))
		remove_links();
	execvp(argv[2], argv + 2);
	perror(argv[2]);
	return EXIT_FAILURE;
}
